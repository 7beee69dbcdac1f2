package figure

import (
	"fmt"
	"math"

	"github.com/dustin/go-humanize"

	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

func (c colours) currentPen() sketch.Pen { return sketch.Pen{Colour: c.theme.Series(0), Width: 1.3} }
func (c colours) bestPen() sketch.Pen {
	return sketch.Pen{Colour: c.theme.Series(1), Width: 2, Dash: 5}
}

var currentKey, bestKey = lineKey("Current fitness", colours.currentPen), lineKey("Best of this search", colours.bestPen)

func lineKey(label string, pen func(colours) sketch.Pen) key {
	return key{label, func(c canvas, box sketch.Box) {
		c.Line(pen(c.colours), sketch.Point{X: box.X - 1, Y: box.Middle().Y}, sketch.Point{X: box.Right() + 1, Y: box.Middle().Y})
	}}
}

// A fitnessAxis has two bands, because one unstable cell outweighs every dead cell many times over (Eq. 4).
// The lower band spreads the still lifes evenly, and the upper one is logarithmic.
type fitnessAxis struct {
	plot sketch.Box
	// A fitness under penalty is that of a still life.
	penalty          float64
	stable, unstable span
}

// A span is the least and the most of some values. It is empty while least is above most.
type span struct{ least, most float64 }

func (s *span) include(value float64) { s.least, s.most = min(s.least, value), max(s.most, value) }

// stableShare is the part of the axis that the still lifes take.
const stableShare = 0.24

func newFitnessAxis(plot sketch.Box, step watch.Flip) fitnessAxis {
	empty := span{math.Inf(1), 0}
	a := fitnessAxis{plot, float64(step.Penalty), empty, empty}
	for _, point := range step.Course {
		for _, fitness := range []float64{float64(point.Current), float64(point.Best)} {
			if fitness < a.penalty {
				a.stable.include(fitness)
			} else {
				a.unstable.include(fitness)
			}
		}
	}
	// The first few moves should not fill the whole band.
	a.unstable.include(max(a.unstable.most/4, a.penalty))
	a.unstable.include(4 * a.unstable.least)
	return a
}

func (a fitnessAxis) y(fitness float64) float64 {
	share := stableShare * (0.15 + 0.45*(fitness-a.stable.least)/max(a.stable.most-a.stable.least, 1))
	if fitness >= a.penalty {
		share = stableShare + (1-stableShare)*(0.08+0.89*math.Log(fitness/a.unstable.least)/math.Log(a.unstable.most/a.unstable.least))
	}
	return a.plot.Bottom() - share*a.plot.H
}

// ticks returns the ends of the lower band, and round values of the upper one.
func (a fitnessAxis) ticks() (ticks []float64) {
	if a.stable.least <= a.stable.most {
		ticks = append(ticks, a.stable.least, a.stable.most)
	}
	for power := 1.0; power <= a.unstable.most; power *= 10 {
		for _, tick := range []float64{power, 2 * power, 5 * power} {
			if tick >= a.unstable.least && tick <= a.unstable.most {
				ticks = append(ticks, tick)
			}
		}
	}
	return ticks
}

// drawCourse charts the current fitness and the best one against the moves.
func (c canvas) drawCourse(area sketch.Box, step watch.Flip) {
	area.CutLeft(6)
	c.label(area.CutTop(18), "Fitness (lower is better)", c.small())
	area.CutLeft(32)
	area.CutRight(4)
	foot := area.CutBottom(16)
	axis := newFitnessAxis(area, step)
	stableBand := sketch.Box{X: area.X, Y: area.Bottom() - stableShare*area.H, W: area.W, H: stableShare * area.H}
	c.Fill(stableBand, sketch.Mix(c.background, c.accent, 0.12))
	c.drawFitnessTicks(axis)
	stableBand.CutLeft(3)
	c.label(stableBand.CutTop(14), "Still lifes", c.small())
	c.edge(area)

	// The axis leaves room for the moves to come, and moves along once the search is longer than its course.
	const leastSpan = 40
	first := step.Move + 1 - len(step.Course)
	last := min(first+leastSpan, step.Moves)
	for last < step.Move {
		last = min(first+2*(last-first), step.Moves)
	}
	if first > 0 {
		last = step.Move
	}
	c.label(foot, number(first), c.small())
	c.label(foot, number(last), c.small().Aligned(sketch.Right))
	c.caption(foot, c.small(), "Move")
	var current, best []sketch.Point
	for i, point := range step.Course {
		x := area.X + area.W*float64(i)/float64(last-first)
		current, best = append(current, sketch.Point{X: x, Y: axis.y(float64(point.Current))}), append(best, sketch.Point{X: x, Y: axis.y(float64(point.Best))})
	}
	c.Line(c.bestPen(), best...)
	c.Line(c.currentPen(), current...)
	now := current[len(current)-1]
	c.Fill(sketch.Box{X: now.X, Y: now.Y}.Inset(-2.5), c.currentPen().Colour)
}

func (c canvas) drawFitnessTicks(axis fitnessAxis) {
	below := math.Inf(1)
	for _, tick := range axis.ticks() {
		if y := axis.y(tick); below-y >= 12 {
			below = y
			text := fmt.Sprint(tick)
			if tick >= axis.penalty {
				value, prefix := humanize.ComputeSI(tick)
				text = fmt.Sprintf("%.0f%s", value, prefix)
			}
			c.Fill(sketch.Box{X: axis.plot.X, Y: y, W: axis.plot.W, H: 0.6}, c.grey(0.14))
			c.Text(text, sketch.Point{X: axis.plot.X - 4, Y: y}, c.small().Aligned(sketch.Right))
		}
	}
}
