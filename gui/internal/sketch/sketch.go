// Package sketch draws simple diagrams, either as pixels or as SVG, from one description.
// It serves the figures of the algorithms, which are neither charts nor single boards.
package sketch

import (
	"image/color"
)

// A Sheet is a surface to draw on. Its lengths are in units, of which a line of text has about 12.
type Sheet interface {
	Fill(Box, color.NRGBA)
	// Line joins points with straight strokes.
	Line(Pen, ...Point)
	// Text draws one line, whose middle is at the height of the point.
	Text(text string, at Point, style Style)
	// Cells fills a box with a grid of coloured cells.
	Cells(box Box, columns, rows int, colourAt func(x, y int) color.NRGBA)
	// Shows reports whether a detail of some length would be large enough to be seen.
	Shows(length float64) bool
}

type Point struct{ X, Y float64 }

// A Pen draws solid lines, unless Dash gives the length of its dashes.
type Pen struct {
	Colour      color.NRGBA
	Width, Dash float64
}

// Style is the look of a text.
type Style struct {
	Size   float64
	Bold   bool
	Colour color.NRGBA
	Align  Alignment
}

// An Alignment is the share of a text's width that lies left of its point.
type Alignment float64

const (
	Left   Alignment = 0
	Centre Alignment = 0.5
	Right  Alignment = 1
)

// Aligned returns the style with another alignment.
func (s Style) Aligned(align Alignment) Style {
	s.Align = align
	return s
}

// Frame draws the edge of a box, just inside it.
func Frame(s Sheet, b Box, colour color.NRGBA, width float64) {
	s.Fill(Box{b.X, b.Y, b.W, width}, colour)
	s.Fill(Box{b.X, b.Bottom() - width, b.W, width}, colour)
	s.Fill(Box{b.X, b.Y, width, b.H}, colour)
	s.Fill(Box{b.Right() - width, b.Y, width, b.H}, colour)
}

// Cross draws both diagonals of a box.
func Cross(s Sheet, b Box, pen Pen) {
	s.Line(pen, Point{b.X, b.Y}, Point{b.Right(), b.Bottom()})
	s.Line(pen, Point{b.Right(), b.Y}, Point{b.X, b.Bottom()})
}

// Mix goes from one colour to another as share goes from 0 to 1.
func Mix(from, to color.NRGBA, share float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(float64(a)*(1-share) + float64(b)*share + 0.5) }
	return color.NRGBA{channel(from.R, to.R), channel(from.G, to.G), channel(from.B, to.B), 255}
}
