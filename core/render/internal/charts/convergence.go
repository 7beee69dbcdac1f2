package charts

import (
	"image"
	"math"
	"slices"

	"stilllife/core"
)

// Curve is a run on a chart.
type Curve struct {
	Label  string
	Record core.Record
}

// series draws one quantity of a run; value returns NaN where there is none.
func (e Effort) series(r core.Result, p pen, stepped bool, value func(core.Sample) float64) line {
	l := line{pen: p}
	for _, s := range r.Trace {
		if stepped {
			l.step(e.ofSample(s), value(s))
		} else {
			l.add(e.ofSample(s), value(s))
		}
	}
	if n := len(l.xs); n > 0 {
		l.add(max(e.ofResult(r), l.xs[n-1]), l.ys[n-1])
	}
	return l
}

func orNaN(n *int) float64 {
	if n == nil {
		return math.NaN()
	}
	return float64(*n)
}

func bestLive(s core.Sample) float64 { return orNaN(s.Live) }

func provedBound(s core.Sample) float64 { return orNaN(s.Bound) }

func bestViolations(s core.Sample) float64 {
	if s.Live == nil && s.Violations == 0 {
		return math.NaN()
	}
	return float64(s.Violations)
}

func ofCensus(value func(core.Census) float64) func(core.Sample) float64 {
	return func(s core.Sample) float64 {
		if s.Census == nil {
			return math.NaN()
		}
		return value(*s.Census)
	}
}

var meanLive = ofCensus(func(c core.Census) float64 {
	if c.StableShare == 0 {
		return math.NaN()
	}
	return c.MeanLive
})

// plot adds a line and its key, unless it has no values.
func (c *Chart) plot(p *panel, label string, l line) {
	if len(l.values()) == 0 {
		return
	}
	l.label = label
	p.lines = append(p.lines, l)
	if !slices.ContainsFunc(c.legend, func(k key) bool { return k.label == label }) {
		c.legend = append(c.legend, key{label: label, pen: l.pen})
	}
}

// Convergence charts live cells against time or work, and violations and a picture's error in
// panels of their own. One run is shown with its mean and its bound; several by their best alone.
func (f Frame) Convergence(curves []Curve, e Effort, t Theme) Chart {
	if e == Work && slices.ContainsFunc(curves, lacksWork) {
		return Empty("A run of an earlier release has its times, but not its work", t)
	}
	f = f.orFitted(curves)
	c := Chart{theme: t, x: f.effortAxis(e, curves), effort: e, empty: absenceOf(curves)}
	live := panel{weight: 3, y: f.liveAxis()}
	match := panel{weight: 3, y: f.match.axis(), digits: 2, unit: "% off"}
	broken := panel{weight: 1, y: countAxis("Unstable cells", float64(f.unstable)), unit: " unstable"}
	for i, curve := range curves {
		r, label := curve.Record.Result, curve.Label
		if len(curves) == 1 {
			label = "Best"
		}
		best, violations := e.series(r, t.seriesPen(i), true, bestLive), e.series(r, t.seriesPen(i), true, bestViolations)
		best.dotted, violations.dotted = true, true
		if curve.isPicture() {
			best = e.series(r, t.seriesPen(i), false, matchError)
			best.dotted = true
			c.plot(&match, label, best)
		} else {
			c.plot(&live, label, best)
		}
		if f.unstable > 0 {
			c.plot(&broken, label, violations)
		}
	}
	if len(curves) == 1 {
		r, meanPen := curves[0].Record.Result, pen{t.Series(2), 1.5, []float64{2, 2}}
		c.plot(&live, "Population mean", e.series(r, meanPen, false, meanLive))
		c.plot(&live, "Proved bound", e.series(r, pen{t.Series(1), 2, []float64{7, 3}}, true, provedBound))
		if f.unstable > 0 {
			c.plot(&broken, "Population mean", e.series(r, meanPen, false, ofCensus(func(c core.Census) float64 { return c.MeanViolations })))
		}
	}
	if f.live != (liveRange{}) {
		for _, curve := range curves {
			if optimum, ok := curve.Record.Problem.Published(); ok {
				c.plotOptimum(&live, optimum, curve.Record.Problem.Corrected())
			}
		}
		live.y = live.y.withLinear(live.fittedAxis("Live cells"))
		c.panels = append(c.panels, live)
	}
	if f.match != noMatch {
		c.panels = append(c.panels, match)
	}
	if f.unstable > 0 {
		broken.minor = !slices.ContainsFunc(curves, func(c Curve) bool { return !c.Record.Result.Status.StillLife() })
		c.panels = append(c.panels, broken)
	}
	if len(curves) == 1 {
		c.markChanges(curves[0].Record.Result)
	}
	return c
}

// absenceOf says why some curves have nothing to chart.
func absenceOf(curves []Curve) string {
	switch {
	case len(curves) == 0:
		return "Press Run to watch the search converge"
	case curves[len(curves)-1].Record.Result.Ending == "":
		return "Waiting for a first board"
	}
	return "This run has no course to chart"
}

// fittedAxis is linear, and spans a panel's lines but for the empty board that a run may start from.
func (p panel) fittedAxis(title string) axis {
	var values []float64
	for _, l := range p.lines {
		values = append(values, slices.DeleteFunc(l.values(), func(y float64) bool { return y == 0 })...)
	}
	if values == nil {
		values = []float64{0}
	}
	return linearAxis(title, slices.Min(values), slices.Max(values), 1)
}

func (c *Chart) plotOptimum(p *panel, optimum int, corrected bool) {
	y, label := float64(optimum), "Published optimum"
	if corrected {
		label = "Optimum, as we correct it"
	}
	c.plot(p, label, line{pen: pen{c.theme.ink(0.5), 1, nil}, xs: []float64{0, c.x.max}, ys: []float64{y, y}, level: true})
}

// markChanges draws a line at each parameter set mid-run.
func (c *Chart) markChanges(r core.Result) {
	changes, effort := r.Changes, c.effort
	for i := range c.panels {
		c.panels[i].shapes = append(c.panels[i].shapes, func(p plotter) {
			for j, change := range changes {
				top := p.at(effort.ofChange(r, change), p.y.max)
				p.line(pen{p.theme.Series(3), 1.2, []float64{3, 2}}, top, image.Pt(top.X, p.area.Max.Y))
				if row := len(changes) - 1 - j; i == 0 && row < 3 {
					at := image.Pt(top.X-p.px(4), p.area.Max.Y-p.px(float64(9+13*row)))
					p.text(core.PlainWords.Setting(change.Parameter, change.Value), at, rightAligned, 0.8)
				}
			}
		})
	}
}

// Population charts the diversity of an evolutionary run and its share of stable boards.
func (f Frame) Population(r core.Record, e Effort, t Theme) Chart {
	curves := []Curve{{Record: r}}
	c := Chart{theme: t, x: f.orFitted(curves).effortAxis(e, curves), effort: e, empty: "There is no population yet"}
	p := panel{weight: 1, y: linearAxis("Percent", 0, 100, 25), unit: "%"}
	stable := ofCensus(func(c core.Census) float64 { return 100 * c.StableShare })
	diversity := ofCensus(func(c core.Census) float64 { return 100 * c.Diversity })
	c.plot(&p, "Stable boards", e.series(r.Result, t.seriesPen(0), false, stable))
	c.plot(&p, "Diversity (cells that differ)", e.series(r.Result, t.seriesPen(1), false, diversity))
	if p.lines != nil {
		c.panels = []panel{p}
		c.markChanges(r.Result)
	}
	return c
}
