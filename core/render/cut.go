package render

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/dustin/go-humanize/english"

	"stilllife/core/internal/grid"
)

// ForCutting is the style as it applies to a cutter, which would cut every line that it finds. Cells that meet
// at a corner have to be joined by some width, so they are never circles, nor squares without weight.
func (s Style) ForCutting() Style {
	cut := Style{
		Purpose: Cutter, Shape: Rounded, Weight: s.Weight, Palette: s.Palette, Transparent: true,
		Margin: max(s.Margin, 1), Page: cmp.Or(s.Page, DefaultPage()), PageMargin: s.PageMargin,
	}
	if s.Shape == Square {
		cut.Shape = Square
		if s.Weight.growth() == 0 {
			cut.Weight = Light
		}
	}
	return cut
}

// A Cut is what a cutter makes of a picture. Its lengths are in millimetres.
type Cut struct {
	Pieces        int
	Width, Height float64
	// Join is the width at which two cells that meet at a corner hold together. Nothing is narrower.
	Join float64
}

// Cut takes the style ForCutting, whatever its purpose.
func (p Picture) Cut() (Cut, error) {
	p.Style = p.Style.ForCutting()
	l, err := p.layout()
	if err != nil {
		return Cut{}, err
	}
	n, cell, live := nib{p.Style.Shape, p.Style.Weight.growth()}, l.pixelLength*float64(l.cell), p.Board.LiveRect()
	length := func(cells int) float64 { return cell * (float64(cells) + 2*n.growth) }
	return Cut{Pieces: p.Board.Islands(), Width: length(live.Dx()), Height: length(live.Dy()), Join: cell * n.join()}, nil
}

// join is in cells. Growth moves the two corners of the gap apart, and rounding fills each in.
func (n nib) join() float64 {
	width := 2 * math.Sqrt2 * n.growth
	if n.shape == Rounded {
		width += 2 * (math.Sqrt2 - 1) * (joinRadius - n.growth)
	}
	return width
}

// Frail reports whether the joins are under a millimetre, of which a laser's beam would take about a fifth.
func (c Cut) Frail() bool { return c.Join < 1 }

func (c Cut) String() string {
	words := fmt.Sprintf("%s, %.0f × %.0f mm in all, with joins of %.1f mm", english.Plural(c.Pieces, "piece", ""), c.Width, c.Height, math.Floor(10*c.Join)/10)
	if c.Frail() {
		words += ", which may break; choose a larger page or more weight"
	}
	return words
}

// cutSVG has one path for each piece, however long, since bands would be cut apart.
func (p Picture) cutSVG() ([]byte, error) {
	p.Style = p.Style.ForCutting()
	l, err := p.layout()
	scene := p.scene()
	switch {
	case err != nil:
		return nil, err
	case len(scene.Marks) > 0:
		return nil, errors.New("this is no still life, and a cutter cannot mark its faults")
	case p.Board.Population() == 0:
		return nil, errors.New("there is nothing to cut")
	}
	var svg svgPainter
	size, corner := point{}.plus(l.size, l.pixelLength), point{}.plus(l.board.Min, l.pixelLength)
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" width="%.3fmm" height="%.3fmm" viewBox="0 0 %.3[1]f %.3[2]f">`+"\n", size.x, size.y)
	for _, piece := range grid.Islands(p.Board.Rect(), p.Board.At) {
		svg.begin(`<path fill="%s" d="`, hex(p.Style.Palette.Live))
		for _, c := range scene.nib().contours(piece, p.Board.At) {
			svg.writeContour(c.placed(corner, l.pixelLength*float64(l.cell)))
		}
		svg.end()
	}
	svg.WriteString("</svg>\n")
	return svg.Bytes(), nil
}

// placed changes a contour to other units. It rounds each point, so that the steps between them add up exactly.
func (c contour) placed(origin point, cell float64) contour {
	place := func(p point) point {
		return point{math.Round((origin.x+cell*p.x)/precision) * precision, math.Round((origin.y+cell*p.y)/precision) * precision}
	}
	for i, e := range c {
		c[i] = edge{place(e.to), place(e.corner), e.curved}
	}
	return c
}
