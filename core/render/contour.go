package render

import (
	"image"
	"math"

	"stilllife/core/internal/grid"
)

// A point is in cells.
type point struct{ x, y float64 }

func (p point) plus(step image.Point, times float64) point {
	return point{p.x + times*float64(step.X), p.y + times*float64(step.Y)}
}

func (p point) towards(q point, t float64) point { return point{p.x + (q.x-p.x)*t, p.y + (q.y-p.y)*t} }

// A contour is closed, and starts where its first edge ends. It runs clockwise round ink, and the other way round a hole.
type contour []edge

// An edge is a line, or a quarter circle that bends towards a corner.
type edge struct {
	to, corner point
	curved     bool
}

// controls makes the curve from p a quarter circle.
func (e edge) controls(p point) (point, point) {
	const kappa = 0.5523
	return p.towards(e.corner, kappa), e.to.towards(e.corner, kappa)
}

// radius is that of the curve from p, and is negative if it turns left.
func (e edge) radius(p point) float64 {
	turn := (e.corner.x-p.x)*(e.to.y-e.corner.y) - (e.corner.y-p.y)*(e.to.x-e.corner.x)
	return math.Copysign(math.Abs(e.to.x-p.x), turn)
}

func polygon(xy ...float64) (c contour) {
	for i := 0; i < len(xy); i += 2 {
		c = append(c, edge{to: point{xy[i], xy[i+1]}})
	}
	return c
}

func circle(cell image.Point, radius float64) contour {
	centre, out := point{float64(cell.X) + 0.5, float64(cell.Y) + 0.5}, image.Pt(0, -1)
	c := contour{{to: centre.plus(out, radius)}}
	for range 4 {
		c = append(c, edge{centre.plus(turnedRight(out), radius), centre.plus(out.Add(turnedRight(out)), radius), true})
		out = turnedRight(out)
	}
	return c
}

func turnedRight(step image.Point) image.Point { return image.Pt(-step.Y, step.X) }

// A nib draws live cells: in a shape, and grown by some part of a cell on every side.
type nib struct {
	shape  Shape
	growth float64
}

const circleRadius, joinRadius = 0.44, 0.42

// contours go round some cells, which have to be all the live ones that touch them. Cells
// that meet only at a corner share a contour, so an island has one, and one for each hole.
func (n nib) contours(cells []image.Point, live func(x, y int) bool) (all []contour) {
	traced := map[image.Point]bool{}
	for _, cell := range cells {
		switch startsTop := !live(cell.X, cell.Y-1) && (!live(cell.X-1, cell.Y) || live(cell.X-1, cell.Y-1)); {
		case n.shape == Circle:
			all = append(all, circle(cell, circleRadius+n.growth))
		case startsTop && !traced[cell]:
			all = append(all, n.trace(cell, live, traced))
		}
	}
	return all
}

// trace starts at the top left of a cell where a stretch of top sides begins, and walks with the
// live cells on its right. It marks every corner from which it sets off to the right.
func (n nib) trace(start image.Point, live func(x, y int) bool, traced map[image.Point]bool) (c contour) {
	// ahead is the cell that lies past a corner, on the right of a heading.
	ahead := func(corner, heading image.Point) bool {
		cell := corner.Mul(2).Add(heading).Add(turnedRight(heading)).Sub(image.Pt(1, 1)).Div(2)
		return live(cell.X, cell.Y)
	}
	right := image.Pt(1, 0)
	for at, heading := start, right; ; {
		at = at.Add(heading)
		next, left := heading, turnedRight(heading).Mul(-1)
		if ahead(at, left) {
			next = left
		} else if !ahead(at, heading) {
			next = turnedRight(heading)
		}
		if next == heading {
			continue
		}
		c, heading = n.turn(c, at, heading, next), next
		if heading == right {
			traced[at] = true
			if at == start {
				return c
			}
		}
	}
}

// turn adds the edges that lead to a corner and round it.
func (n nib) turn(c contour, at, from, to image.Point) contour {
	corner := point{float64(at.X), float64(at.Y)}.plus(turnedRight(from).Add(turnedRight(to)), -n.growth)
	if n.shape != Rounded {
		return append(c, edge{to: corner})
	}
	radius := joinRadius - n.growth
	if to == turnedRight(from) {
		radius = joinRadius + n.growth
	}
	return append(c, edge{to: corner.plus(from, -radius)}, edge{corner.plus(to, radius), corner, true})
}

// XML libraries accept 10 MB in an attribute. A line takes at most lineBytes there, a curve curveBytes, and the start of a contour startBytes.
const outlineBytes, lineBytes, curveBytes, startBytes = 9_500_000, 7, 30, 20

func fitsAnAttribute(contours []contour) bool {
	bytes := 0
	for _, c := range contours {
		bytes += startBytes
		for _, e := range c {
			bytes += lineBytes
			if e.curved {
				bytes += curveBytes - lineBytes
			}
		}
	}
	return bytes <= outlineBytes
}

// islands yields the contours of each island. One with too many comes in bands, which overlap so that no seam shows.
func (n nib) islands(r image.Rectangle, live func(x, y int) bool) func(yield func([]contour) bool) {
	const overlap, mostCellBytes = 2, startBytes + 4*(lineBytes+curveBytes)
	return func(yield func([]contour) bool) {
		for _, island := range grid.Islands(r, live) {
			if whole := n.contours(island, live); fitsAnAttribute(whole) {
				if !yield(whole) {
					return
				}
				continue
			}
			rows := max(outlineBytes/mostCellBytes/r.Dx()-overlap, 1)
			bands := make([][]image.Point, r.Max.Y/rows+1)
			for _, cell := range island {
				for band := max(cell.Y-overlap, 0) / rows; band <= cell.Y/rows; band++ {
					bands[band] = append(bands[band], cell)
				}
			}
			for band, cells := range bands {
				within := func(x, y int) bool { return y >= band*rows && y < (band+1)*rows+overlap && live(x, y) }
				if cells != nil && !yield(n.contours(cells, within)) {
					return
				}
			}
		}
	}
}
