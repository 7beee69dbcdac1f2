package render

import (
	"fmt"
	"image"
	"math"
	"slices"
	"time"

	"stilllife/core"
)

// Curve is a run on a chart.
type Curve struct {
	Label  string
	Record core.Record
}

// series draws one quantity of a run; value returns NaN where there is none.
func series(r core.Result, p pen, stepped bool, value func(core.Sample) float64) line {
	l := line{pen: p}
	for _, s := range r.Trace {
		if stepped {
			l.step(logTime(s.Time), value(s))
		} else {
			l.add(logTime(s.Time), value(s))
		}
	}
	if n := len(l.xs); n > 0 {
		l.add(max(logTime(r.Elapsed), l.xs[n-1]), l.ys[n-1])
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

func bestViolations(s core.Sample) float64 {
	if s.Live == nil && s.Violations == 0 {
		return math.NaN()
	}
	return logCount(float64(s.Violations))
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

func (l line) values() []float64 {
	return slices.DeleteFunc(slices.Clone(l.ys), func(y float64) bool { return math.IsNaN(y) || math.IsInf(y, 0) })
}

// plot adds a line and its key, unless it has no values.
func (c *Chart) plot(p *panel, label string, l line) {
	if len(l.values()) == 0 {
		return
	}
	p.lines = append(p.lines, l)
	if !slices.ContainsFunc(c.legend, func(k key) bool { return k.label == label }) {
		c.legend = append(c.legend, key{label, l.pen})
	}
}

func timeSpan(curves []Curve) axis {
	first, last := time.Duration(math.MaxInt64), time.Duration(0)
	for _, c := range curves {
		if r := c.Record.Result; len(r.Trace) > 0 {
			first, last = min(first, r.Trace[0].Time), max(last, r.Elapsed)
		}
	}
	return timeAxis(first, last)
}

// Convergence charts live cells against time, and violations in a panel of their
// own. One run is shown with its mean and its bound; several by their best alone.
func Convergence(curves []Curve, t Theme) Chart {
	c := Chart{theme: t, x: timeSpan(curves), empty: "Nothing to chart yet"}
	live, broken := panel{weight: 2}, panel{weight: 1}
	for i, curve := range curves {
		r, label := curve.Record.Result, curve.Label
		if len(curves) == 1 {
			label = "Best"
		}
		best, violations := series(r, t.seriesPen(i), true, bestLive), series(r, t.seriesPen(i), true, bestViolations)
		best.dotted, violations.dotted = true, true
		c.plot(&live, label, best)
		// A moment's repair at the start does not earn a panel.
		if slices.ContainsFunc(r.Trace, func(s core.Sample) bool { return s.Violations > 0 && s.Time > r.Elapsed/100 }) || r.Status == core.Unstable {
			c.plot(&broken, label, violations)
		}
	}
	if len(curves) == 1 {
		r, meanPen := curves[0].Record.Result, pen{t.Series(2), 1.3, nil}
		c.plot(&live, "Population mean", series(r, meanPen, false, meanLive))
		c.plot(&live, "Proved bound", series(r, pen{t.Series(1), 2, []float64{7, 3}}, true, func(s core.Sample) float64 { return orNaN(s.Bound) }))
		if broken.lines != nil {
			c.plot(&broken, "Population mean", series(r, meanPen, false, ofCensus(func(c core.Census) float64 { return logCount(c.MeanViolations) })))
		}
	}
	if live.lines != nil {
		var optima []int
		for _, curve := range curves {
			if optimum, ok := curve.Record.Problem.Published(); ok {
				optima = append(optima, optimum)
			}
		}
		c.addLivePanel(live, optima, broken.lines == nil)
	}
	broken.minor = !slices.ContainsFunc(curves, func(c Curve) bool { return !c.Record.Result.Status.StillLife() })
	if broken.lines != nil {
		high := 0.0
		for _, l := range broken.lines {
			high = max(high, slices.Max(l.values()))
		}
		broken.y = countAxis("Unstable cells", math.Pow(10, high)/2)
		c.panels = append(c.panels, broken)
	}
	if len(curves) == 1 {
		c.markChanges(curves[0].Record.Result.Changes)
	}
	return c
}

// addLivePanel adds the published optima and frames the lines. With trim, the
// time axis starts just before the first of them comes into the frame.
func (c *Chart) addLivePanel(p panel, optima []int, trim bool) {
	measured := p.lines
	for _, optimum := range optima {
		y := float64(optimum)
		c.plot(&p, "Published optimum", line{pen: pen{c.theme.ink(0.65), 1.2, []float64{2, 3}}, xs: []float64{c.x.min, c.x.max}, ys: []float64{y, y}})
	}
	p.y = liveAxis(p.lines, c.x)
	c.panels = append(c.panels, p)
	if !trim {
		return
	}
	entry := c.x.max - 0.8
	for _, l := range measured {
		if i := slices.IndexFunc(l.ys, p.y.holds); i >= 0 {
			entry = min(entry, l.xs[i])
		}
	}
	c.x = logTimeAxis(max(c.x.min, entry-0.2), c.x.max)
}

// liveAxis frames where the lines end and their later course. The climb from
// the empty board would flatten the last few cells, which are what matters.
func liveAxis(lines []line, x axis) axis {
	var ends, later []float64
	for _, l := range lines {
		values := l.values()
		ends = append(ends, values[len(values)-1])
		from := max(slices.IndexFunc(l.xs, func(v float64) bool { return v > (x.min+x.max)/2 })-1, 0)
		later = append(later, line{ys: l.ys[from:]}.values()...)
	}
	low, high := slices.Min(ends), slices.Max(ends)
	reach := max(2*(high-low), math.Sqrt(high)/2, 4)
	later = append(later, low-2, high+1)
	return linearAxis("Live cells", max(slices.Min(later), low-reach, 0), min(slices.Max(later), high+reach/2), 1)
}

// markChanges draws a line at each parameter set mid-run.
func (c *Chart) markChanges(changes []core.Change) {
	for i := range c.panels {
		c.panels[i].shapes = append(c.panels[i].shapes, func(p plotter) {
			for j, change := range changes {
				top := p.at(logTime(change.Time), p.y.max)
				p.line(pen{p.theme.Series(3), 1.2, []float64{3, 2}}, top, image.Pt(top.X, p.area.Max.Y))
				if row := len(changes) - 1 - j; i == 0 && row < 3 {
					p.text(fmt.Sprintf("%s %s", change.Parameter, change.Value), image.Pt(top.X-p.px(4), p.area.Max.Y-p.px(float64(9+13*row))), rightAligned, 0.8)
				}
			}
		})
	}
}

// Population charts the diversity of an evolutionary run and its share of stable boards.
func Population(r core.Record, t Theme) Chart {
	c := Chart{theme: t, x: timeSpan([]Curve{{Record: r}}), empty: "Only the evolutionary methods have a population"}
	p := panel{weight: 1, y: linearAxis("Percent", 0, 100, 25)}
	c.plot(&p, "Stable boards", series(r.Result, t.seriesPen(0), false, ofCensus(func(c core.Census) float64 { return 100 * c.StableShare })))
	c.plot(&p, "Diversity (cells that differ)", series(r.Result, t.seriesPen(1), false, ofCensus(func(c core.Census) float64 { return 100 * c.Diversity })))
	if p.lines != nil {
		c.panels = []panel{p}
		c.markChanges(r.Result.Changes)
	}
	return c
}
