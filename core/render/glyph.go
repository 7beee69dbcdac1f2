package render

import (
	"image"

	"golang.org/x/image/vector"

	"stilllife/core/life"
)

// A glyph is a mark within one cell. Pixels and vectors are both made from its contour, so they always agree.
type glyph uint8

const (
	squareGlyph glyph = iota
	dotGlyph          // a cell pinned live
	slashGlyph        // a cell pinned dead
	crossGlyph        // a cell that breaks the rule
)

func (g glyph) at(cell image.Point) (c contour) {
	switch g {
	case dotGlyph:
		return circle(cell, 0.17)
	case slashGlyph:
		c = polygon(0.72, 0.2, 0.8, 0.28, 0.28, 0.8, 0.2, 0.72)
	case crossGlyph:
		c = polygon(0.3, 0.2, 0.5, 0.4, 0.7, 0.2, 0.8, 0.3, 0.6, 0.5, 0.8, 0.7, 0.7, 0.8, 0.5, 0.6, 0.3, 0.8, 0.2, 0.7, 0.4, 0.5, 0.2, 0.3)
	default:
		c = polygon(0, 0, 1, 0, 1, 1, 0, 1)
	}
	for i := range c {
		c[i].to = c[i].to.plus(cell, 1)
	}
	return c
}

// maskOf rasterises what some contours cover of cell (0, 0), in a square of the given side.
func maskOf(side int, contours ...contour) *image.Alpha {
	z := vector.NewRasterizer(side, side)
	px := func(v float64) float32 { return float32(v * float64(side)) }
	for _, c := range contours {
		z.MoveTo(px(c[0].to.x), px(c[0].to.y))
		for i, e := range c[1:] {
			if !e.curved {
				z.LineTo(px(e.to.x), px(e.to.y))
				continue
			}
			a, b := e.controls(c[i].to)
			z.CubeTo(px(a.x), px(a.y), px(b.x), px(b.y), px(e.to.x), px(e.to.y))
		}
		z.ClosePath()
	}
	mask := image.NewAlpha(z.Bounds())
	z.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	return mask
}

// A neighbourhood has bit 3x + y for cell (x, y) of the nine round one. They decide what ink falls on it.
type neighbourhood uint16

const neighbourhoods = 512

// shifted moves a neighbourhood right, to have its new column at x.
func (h neighbourhood) shifted(board life.Board, x, y int) neighbourhood {
	h >>= 3
	for row := range 3 {
		var live neighbourhood
		if board.At(x, y+row-1) {
			live = 1
		}
		h |= live << (6 + row)
	}
	return h
}

func (h neighbourhood) live(x, y int) bool {
	return image.Pt(x, y).In(image.Rect(-1, -1, 2, 2)) && h>>(3*(x+1)+y+1)&1 == 1
}

// mask is the ink on the middle cell of a neighbourhood.
func (n nib) mask(side int, h neighbourhood) *image.Alpha {
	var cells []image.Point
	for i := range 9 {
		if h.live(i/3-1, i%3-1) {
			cells = append(cells, image.Pt(i/3-1, i%3-1))
		}
	}
	return maskOf(side, n.contours(cells, h.live)...)
}

// coverage is the share of each neighbourhood's middle cell that is inked.
func (n nib) coverage() (shares [neighbourhoods]float32) {
	const side = 8
	for h := range neighbourhood(neighbourhoods) {
		for _, alpha := range n.mask(side, h).Pix {
			shares[h] += float32(alpha) / (255 * side * side)
		}
	}
	return shares
}
