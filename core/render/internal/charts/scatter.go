package charts

import (
	"image"
	"math"
	"slices"

	"github.com/dustin/go-humanize"
	"github.com/wcharczuk/go-chart/v2"
)

// A Scatter is the part of one parameter in Scatters.
type Scatter struct {
	Title            string
	Least, Most      float64
	Log              bool
	Choices          []string
	Values           []float64
	Present, Leading float64
}

// unstableBand is the share of a plot's height, at its foot, in which the runs without a still life lie.
const unstableBand = 0.14

// Scatters has a small plot for each parameter, in which each run is a point at its outcome. A run whose outcome is NaN found no still life.
func Scatters(parameters []Scatter, outcomes []float64, outcomeTitle string, t Theme) Chart {
	if len(outcomes) == 0 {
		return Empty("No runs have finished yet", t)
	}
	presentPen, leadingPen := pen{t.ink(0.8), 1.5, []float64{4, 3}}, pen{t.Series(2), 2, nil}
	c := Chart{theme: t, legend: []key{
		{label: outcomeTitle + " of a run", mark: func(s sheet, at image.Point) { s.markRun(at, true) }},
		{label: "No still life", mark: func(s sheet, at image.Point) { s.markRun(at, false) }},
		{label: "Your value", pen: presentPen}, {label: "Leading value", pen: leadingPen},
	}}
	y := outcomeAxis(outcomes)
	for _, parameter := range parameters {
		y.title = parameter.Title
		spots := func(p plotter) []image.Point { return p.spotsOf(parameter, outcomes) }
		draw := func(p plotter) {
			for i, spot := range spots(p) {
				p.markRun(spot, !math.IsNaN(outcomes[i]))
			}
			p.markValue(parameter.Present, presentPen)
			p.markValue(parameter.Leading, leadingPen)
		}
		c.tiles = append(c.tiles, Chart{theme: t, x: parameter.axis(), spots: spots, panels: []panel{{weight: 1, y: y, shapes: []func(plotter){draw}}}})
	}
	return c
}

// outcomeAxis leaves room under the lowest outcome for the unstable runs, if there are any.
func outcomeAxis(outcomes []float64) axis {
	stable := slices.DeleteFunc(slices.Clone(outcomes), math.IsNaN)
	if len(stable) == 0 {
		return axis{max: 1}
	}
	finest := 1.0
	if slices.ContainsFunc(stable, func(outcome float64) bool { return outcome != math.Round(outcome) }) {
		finest = 0.01
	}
	y := linearAxis("", slices.Min(stable), slices.Max(stable), finest)
	if len(stable) < len(outcomes) {
		y.min -= (y.max - y.min) * unstableBand / (1 - unstableBand)
	}
	return y
}

func (s Scatter) axis() axis {
	if s.Choices != nil {
		a := axis{min: -0.5, max: float64(len(s.Choices)) - 0.5, categories: true}
		for i, choice := range s.Choices {
			a.ticks = append(a.ticks, chart.Tick{Value: float64(i), Label: choice})
		}
		return a
	}
	span := s.Most - s.Least
	even := linearAxis("", s.Least, s.Most, math.Pow10(int(math.Floor(math.Log10(span)))-1))
	if !s.Log {
		return even
	}
	margin := math.Pow(s.Most/s.Least, 0.06)
	a := axis{min: s.Least / margin, max: s.Most * margin, warp: func(v float64) float64 { return math.Log(max(v, s.Least/margin)) }}
	for _, first := range []float64{1, 3, 2, 5}[:max(4-2*int(math.Log10(s.Most/s.Least)), 1)] {
		for power := -3; power < 9; power++ {
			a.mark(first*math.Pow10(power), humanize.FtoaWithDigits(first*math.Pow10(power), 3))
		}
	}
	return a.withLinear(even)
}

// spotsOf places each run. Those that share a choice, or have no outcome, are strewn over some room, so that each can be seen.
func (p plotter) spotsOf(s Scatter, outcomes []float64) []image.Point {
	spots := make([]image.Point, len(outcomes))
	for i, y := range outcomes {
		_, strewn := math.Modf(float64(i) * math.Phi) // Multiples of the golden ratio fill a range evenly.
		x := s.Values[i]
		if s.Choices != nil {
			_, across := math.Modf(float64(i) * math.Sqrt2)
			x += 0.7 * (across - 0.5)
		}
		if math.IsNaN(y) {
			y = p.y.min + (p.y.max-p.y.min)*unstableBand*(0.15+0.6*strewn)
		}
		spots[i] = p.at(x, y)
	}
	return spots
}

func (s sheet) markRun(at image.Point, stable bool) {
	if colour := s.theme.Series(0); stable {
		colour.A = 140
		s.dot(at, 2.2, colour)
		return
	}
	arm, stroke := s.px(2.2), pen{colour: s.theme.Series(1), width: 1}
	s.line(stroke, at.Sub(image.Pt(arm, arm)), at.Add(image.Pt(arm, arm)))
	s.line(stroke, at.Sub(image.Pt(arm, -arm)), at.Add(image.Pt(arm, -arm)))
}

func (p plotter) markValue(x float64, stroke pen) {
	if p.x.holds(x) {
		p.line(stroke, p.at(x, p.y.min), p.at(x, p.y.max))
	}
}
