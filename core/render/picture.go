package render

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"slices"

	"stilllife/core/life"
)

// MaxPixels is the longest side of an exported image.
const MaxPixels = 10_000

// Picture is a board to export. Cells that break the rule or a pin are always
// marked, so that no picture passes for a still life that is not one.
type Picture struct {
	Board life.Board
	Pins  life.Pins // may be zero
	Style Style
	Rule  life.Rule
	// Inside has the cells within an outline, and may be zero.
	Inside life.Board
	// Photo has a pixel for each cell, and may be nil. It shows only if the style asks for it.
	Photo *image.RGBA
}

// layout is a picture's geometry in pixels.
type layout struct {
	size    image.Point
	board   image.Rectangle // the cells alone
	cell    int             // 0 if the cells are too small for whole pixels
	caption caption
	// page is turned as it suits. On it a pixel is pixelLength millimetres long. Both are zero without a page.
	page        Page
	pixelLength float64
}

// Size is the picture's size in pixels, or an error that names the limit.
func (p Picture) Size() (image.Point, error) {
	l, err := p.layout()
	return l.size, err
}

// Resolution is the dots to an inch at which the picture fills its page, or 0 without one.
func (p Picture) Resolution() float64 {
	if l, err := p.layout(); err == nil && l.pixelLength > 0 {
		return inch / l.pixelLength
	}
	return 0
}

// InEffect is the style with what is drawn in place of what is automatic, and without a grid that has no room.
func (p Picture) InEffect() Style {
	s := p.Style
	if s.Weight.growth() == 0 {
		s.Weight = NoWeight
	}
	if l, err := p.layout(); err == nil {
		s.CellSize, s.ImageSize, s.Grid = l.cell, max(l.size.X, l.board.Min.Y+l.board.Max.Y), s.Grid && l.cell >= minGridCell
	}
	return s
}

// layout gives a picture for a page enough pixels to print, unless it has a size of its own.
func (p Picture) layout() (layout, error) {
	l, err := p.layoutInPixels()
	if err != nil || p.Style.Page == (Page{}) {
		return l, err
	}
	if l.page, l.pixelLength, err = p.Style.Page.fit(l.size, p.Style.PageMargin); err != nil || p.Style.CellSize > 0 || p.Style.ImageSize > 0 {
		return l, err
	}
	largest := (MaxPixels - 100) * l.cell / max(l.size.X, l.size.Y)
	p.Style.CellSize = max(min(int(math.Ceil(float64(l.cell)*l.pixelLength*printDots/inch)), largest), minCrispCell)
	return p.layout()
}

func (p Picture) layoutInPixels() (layout, error) {
	if p.Board.IsZero() {
		return layout{}, errors.New("there is no board to draw")
	}
	s, cells := p.Style, p.Board.Rect().Max
	if s.Margin == 0 && slices.ContainsFunc(p.Rule.Violations(p.Board), func(c image.Point) bool { return !c.In(p.Board.Rect()) }) {
		s.Margin = 1 // to show the births outside the board
	}
	span := cells.Add(image.Pt(2*s.Margin, 2*s.Margin))
	longer := max(span.X, span.Y)
	l := layout{cell: cmp.Or(s.CellSize, s.automaticCell(longer))}
	l.size = span.Mul(l.cell)
	inner := cells.Mul(l.cell)
	if s.CellSize == 0 && s.ImageSize > 0 {
		// Whole pixels a cell keep it crisp; the margin takes what is left over.
		scaled := func(p image.Point) image.Point {
			return image.Pt(max((p.X*s.ImageSize+longer-1)/longer, 1), max((p.Y*s.ImageSize+longer-1)/longer, 1))
		}
		l.cell, l.size = s.ImageSize/longer, scaled(span)
		inner = cells.Mul(l.cell)
		if l.cell < minCrispCell && s.ImageSize != longer {
			l.cell, inner = 0, scaled(cells)
		}
	}
	l.board = image.Rectangle{Max: inner}.Add(l.size.Sub(inner).Div(2))
	if s.Caption != "" {
		band, err := image.Rect(0, l.size.Y, l.size.X, l.size.Y+max(l.size.X/16, 14)), error(nil)
		if l.caption, err = s.setCaption(band); err != nil {
			return l, err
		}
		l.size.Y = band.Max.Y
	}
	if max(l.size.X, l.size.Y) > MaxPixels {
		return l, fmt.Errorf("the image would be %d x %d pixels, and the limit is %d a side", l.size.X, l.size.Y, MaxPixels)
	}
	return l, nil
}

// automaticCell makes an image of about 1000 pixels. Bold cells get four each if they can, so that their quarters are whole ones.
// With a purpose it fills a large screen, and cells get eight pixels if they can, which curves need.
func (s Style) automaticCell(longer int) int {
	const usual, boldCell, largestBold = 1000, 4, 4100
	const large, curvedCell = 1800, 8
	if s.Purpose != "" && curvedCell*longer <= largestBold {
		return min(max(large/longer, curvedCell), 128)
	}
	least := minCrispCell
	if s.Weight.growth() > 0 && boldCell*longer <= largestBold {
		least = boldCell
	}
	return min(max(usual/longer, least), 64)
}

func (p Picture) scene() Scene {
	s := Scene{Board: p.Board, Inside: p.Inside, Palette: p.Style.Palette, Shape: p.Style.Shape, Weight: p.Style.Weight, Grid: p.Style.Grid}
	s.Marks = p.Rule.Faults(p.Board, p.Pins.Within(p.Inside))
	if p.Style.PhotoColours {
		s.Photo = p.Photo
	}
	if p.Style.Pins {
		s.Pins = p.Pins
	}
	return s
}

// Image draws the picture.
func (p Picture) Image() (*image.RGBA, error) {
	l, err := p.layout()
	if err != nil {
		return nil, err
	}
	return p.draw(l, p.scene()), nil
}

func (p Picture) draw(l layout, scene Scene) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: l.size})
	if !p.Style.Transparent {
		fill(img, img.Rect, p.Style.Palette.Dead)
	}
	if l.cell > 0 {
		scene.rasterise(img, Viewport{l.board.Min, l.cell})
	} else {
		scene.shade(img, l.board)
	}
	l.caption.ink.Fill(img, p.Style.Palette.Live)
	return img
}
