package render

import (
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/vector"
)

// A glyph is a shape within one cell. PNG and SVG both draw its outline, so
// they always agree.
type glyph struct {
	kind    glyphKind
	corners uint8 // for joined and fillets: a bit each, clockwise from the top left
}

type glyphKind uint8

const (
	squareGlyph  glyphKind = iota
	circleGlyph            // a live cell
	joinedGlyph            // a square with the given corners rounded
	filletsGlyph           // what rounding would cut from the given corners
	dotGlyph               // a cell pinned live
	slashGlyph             // a cell pinned dead
	crossGlyph             // a cell that breaks the rule
)

// A point is in cells, from the top left corner of its own.
type point struct{ x, y float64 }

// A contour is closed. Each edge is a line, or a curve that bends towards a corner.
type (
	contour []edge
	edge    struct {
		to     point
		corner *point
	}
)

func (p point) towards(q point, t float64) point { return point{p.x + (q.x-p.x)*t, p.y + (q.y-p.y)*t} }

// controls makes the curve from p a quarter circle.
func (e edge) controls(p point) (point, point) {
	const kappa = 0.5523
	return p.towards(*e.corner, kappa), e.to.towards(*e.corner, kappa)
}

const joinRadius = 0.42

func (g glyph) outline() []contour {
	switch g.kind {
	case circleGlyph:
		return []contour{roundedSquare(0.06, 0.5, 0b1111)}
	case joinedGlyph:
		return []contour{roundedSquare(0, joinRadius, g.corners)}
	case filletsGlyph:
		var fillets []contour
		for i := range 4 {
			if before, corner, after := cornerOf(0, joinRadius, i); g.corners>>i&1 == 1 {
				fillets = append(fillets, contour{{to: before}, {to: corner}, {to: after}, {before, &corner}})
			}
		}
		return fillets
	case dotGlyph:
		return []contour{roundedSquare(0.33, 0.5, 0b1111)}
	case slashGlyph:
		return []contour{polygon(0.72, 0.2, 0.8, 0.28, 0.28, 0.8, 0.2, 0.72)}
	case crossGlyph:
		return []contour{polygon(0.3, 0.2, 0.5, 0.4, 0.7, 0.2, 0.8, 0.3, 0.6, 0.5, 0.8, 0.7, 0.7, 0.8, 0.5, 0.6, 0.3, 0.8, 0.2, 0.7, 0.4, 0.5, 0.2, 0.3)}
	default:
		return []contour{roundedSquare(0, 0, 0)}
	}
}

func polygon(xy ...float64) (c contour) {
	for i := 0; i < len(xy); i += 2 {
		c = append(c, edge{to: point{xy[i], xy[i+1]}})
	}
	return c
}

// cornerOf returns a corner of an inset square, between the points where a
// rounding, given as a share of the side, starts and ends.
func cornerOf(inset, rounding float64, i int) (before, corner, after point) {
	near, far := inset, 1-inset
	corners := [4]point{{near, near}, {far, near}, {far, far}, {near, far}}
	corner = corners[i]
	return corner.towards(corners[(i+3)%4], rounding), corner, corner.towards(corners[(i+1)%4], rounding)
}

func roundedSquare(inset, rounding float64, rounded uint8) (c contour) {
	for i := range 4 {
		if before, corner, after := cornerOf(inset, rounding, i); rounded>>i&1 == 1 {
			c = append(c, edge{to: before}, edge{after, &corner})
		} else {
			c = append(c, edge{to: corner})
		}
	}
	return c
}

// mask rasterises the glyph in a square of the given side.
func (g glyph) mask(side int) *image.Alpha {
	z := vector.NewRasterizer(side, side)
	px := func(v float64) float32 { return float32(v * float64(side)) }
	for _, c := range g.outline() {
		z.MoveTo(px(c[0].to.x), px(c[0].to.y))
		for i, e := range c[1:] {
			if e.corner == nil {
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

// path is SVG path data relative to the cell's corner.
func (g glyph) path() string {
	var out strings.Builder
	var pen point
	offset := func(p point) string { return number(p.x-pen.x) + " " + number(p.y-pen.y) }
	for _, c := range g.outline() {
		for i, e := range c {
			switch {
			case e.to == pen && e.corner == nil:
			case i == 0:
				out.WriteString("m" + offset(e.to))
			case e.corner == nil:
				out.WriteString("l" + offset(e.to))
			default:
				a, b := e.controls(pen)
				fmt.Fprintf(&out, "c%s %s %s", offset(a), offset(b), offset(e.to))
			}
			pen = e.to
		}
		out.WriteByte('z')
		pen = c[0].to
	}
	return out.String()
}

func number(v float64) string { return strconv.FormatFloat(math.Round(v*1000)/1000+0, 'f', -1, 64) }
