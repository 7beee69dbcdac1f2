package charts

import (
	"math"
	"slices"
	"sort"
)

// A line has a gap wherever a value is NaN.
type line struct {
	label  string
	pen    pen
	xs, ys []float64
	dotted bool // at its end
	level  bool // a reference, which a readout leaves out
}

// step extends the line level to x, and then up or down to y.
func (l *line) step(x, y float64) {
	switch n := len(l.ys); {
	case n > 0 && l.ys[n-1] != y:
		l.add(x, l.ys[n-1])
	case n > 1 && l.ys[n-2] == y: // one long segment keeps its dashes
		l.xs, l.ys = l.xs[:n-1], l.ys[:n-1]
	}
	l.add(x, y)
}

func (l *line) add(x, y float64) { l.xs, l.ys = append(l.xs, x), append(l.ys, y) }

// within cuts the line into the pieces that lie inside the axes. go-chart clips
// nothing, and hangs on values that are far outside or not finite.
func (l line) within(x, y axis) (pieces []line) {
	var piece line
	for i := 1; i < len(l.xs); i++ {
		x0, y0, x1, y1 := l.xs[i-1], l.ys[i-1], l.xs[i], l.ys[i]
		sum := x0 + y0 + x1 + y1
		visible := !math.IsNaN(sum) && !math.IsInf(sum, 0) && max(y0, y1) >= y.min && min(y0, y1) <= y.max
		if visible {
			for _, end := range [][2]float64{{x0, y0}, {x1, y1}}[min(len(piece.xs), 1):] {
				if clamped := y.clamp(end[1]); clamped != end[1] {
					end = [2]float64{x0 + (x1-x0)*(clamped-y0)/(y1-y0), clamped}
				}
				piece.add(x.clamp(end[0]), end[1])
			}
		}
		if piece.xs != nil && (!visible || !y.holds(y1) || i == len(l.xs)-1) {
			pieces, piece = append(pieces, piece), line{}
		}
	}
	return pieces
}

func (l line) values() []float64 {
	return slices.DeleteFunc(slices.Clone(l.ys), func(y float64) bool { return math.IsNaN(y) || math.IsInf(y, 0) })
}

// at is the line's latest value at x, or NaN before its start. A finished run
// keeps its last value.
func (l line) at(x float64) float64 {
	if next := sort.Search(len(l.xs), func(i int) bool { return l.xs[i] > x }); next > 0 {
		return l.ys[next-1]
	}
	return math.NaN()
}

// asShares maps the line onto axes that run from 0 to 1.
func (l line) asShares(x, y axis) line {
	var shares line
	for i := range l.xs {
		shares.add(x.share(l.xs[i]), y.share(l.ys[i]))
	}
	return shares
}
