package charts

import (
	"image"
	"image/color"
	"math"
	"slices"
)

// Band is the course of several runs: their quartiles at each amount of effort.
type Band struct {
	Label     string
	Efforts   []float64
	Quartiles [][3]float64 // of live cells; NaN while too few runs have a still life
}

// Bands charts median convergence with the middle half of the runs shaded, and
// a line at each published optimum.
func Bands(bands []Band, e Effort, t Theme, optima ...int) Chart {
	c := Chart{theme: t, effort: e, empty: "Too few runs have found a still life"}
	p := panel{weight: 1}
	var efforts []float64
	for i, b := range bands {
		quartiles := [3]line{1: {pen: t.seriesPen(i), dotted: true}}
		for j, at := range b.Efforts {
			if median := b.Quartiles[j][1]; !math.IsNaN(median) && !math.IsInf(median, 0) {
				efforts = append(efforts, at)
				for k := range quartiles {
					quartiles[k].step(at, b.Quartiles[j][k])
				}
			}
		}
		if len(quartiles[1].xs) == 0 {
			c.legend = append(c.legend, key{label: b.Label + " (mostly unstable)", pen: t.seriesPen(i)})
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
	best, falling := slices.Max(append([]int{0}, optima...)), false
	for _, l := range p.lines {
		best, falling = max(best, int(l.ys[len(l.ys)-1])), falling || l.ys[len(l.ys)-1] < l.ys[0]
	}
	c.x = e.axis(slices.Min(efforts), slices.Max(efforts))
	for _, optimum := range optima {
		c.plotOptimum(&p, optimum, false)
	}
	const title = "Live cells: median and quartiles"
	if p.y = p.fittedAxis(title); !falling { // Runs for the fewest cells fall.
		p.y = lensAxis(title+" (the last few magnified)", 0, best, best+1).withLinear(p.y)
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
