package charts

import (
	"image"
	"image/color"
	"math"
	"slices"
	"time"
)

// Band is the course of several runs: their quartiles at each time.
type Band struct {
	Label     string
	Times     []time.Duration
	Quartiles [][3]float64 // of live cells; NaN while too few runs have a still life
}

// Bands charts median convergence with the middle half of the runs shaded, and
// a line at each published optimum.
func Bands(bands []Band, t Theme, optima ...int) Chart {
	c := Chart{theme: t, timed: true, empty: "Too few runs have found a still life"}
	p := panel{weight: 1}
	var times []time.Duration
	for i, b := range bands {
		quartiles := [3]line{1: {pen: t.seriesPen(i), dotted: true}}
		for j, at := range b.Times {
			if median := b.Quartiles[j][1]; !math.IsNaN(median) && !math.IsInf(median, 0) {
				times = append(times, at)
				for k := range quartiles {
					quartiles[k].step(at.Seconds(), b.Quartiles[j][k])
				}
			}
		}
		if len(quartiles[1].xs) == 0 {
			c.legend = append(c.legend, key{b.Label + " (mostly unstable)", t.seriesPen(i)})
			continue
		}
		c.plot(&p, b.Label, quartiles[1])
		shade := t.Series(i)
		shade.A = 40
		p.shapes = append(p.shapes, func(p plotter) { p.shade(quartiles[0], quartiles[2], shade) })
	}
	if p.lines == nil {
		return c
	}
	var ends []int
	for _, l := range p.lines {
		ends = append(ends, int(l.ys[len(l.ys)-1]))
	}
	best := slices.Max(slices.Concat(ends, optima))
	c.x = Frame{from: slices.Min(times), to: max(slices.Max(times), 10*time.Millisecond)}.timeAxis()
	p.y = lensAxis("Live cells: median, and the middle half of the runs", 0, best, best+1)
	for _, optimum := range optima {
		c.plotOptimum(&p, optimum, false)
	}
	c.panels = []panel{p}
	return c
}

func (p plotter) shade(lower, upper line, colour color.NRGBA) {
	var outline []image.Point
	for i := range upper.xs {
		outline = append(outline, p.at(upper.xs[i], upper.ys[i]))
	}
	for i := range slices.Backward(lower.xs) {
		outline = append(outline, p.at(lower.xs[i], lower.ys[i]))
	}
	p.polygon(colour, pen{}, outline...)
}
