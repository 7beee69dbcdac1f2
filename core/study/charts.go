package study

import (
	"cmp"
	"slices"
	"strconv"

	"stilllife/core"
	"stilllife/core/render"
)

// A ChartKind names one of a report's charts.
type ChartKind string

const (
	// BoxesChart has a box for each size and variant.
	BoxesChart ChartKind = "boxes"
	// SweepChart has the values of one varied parameter along the bottom.
	SweepChart ChartKind = "sweep"
	// HeatChart has the mean for each pair of values of two varied parameters.
	HeatChart ChartKind = "heat"
	// ConvergenceChart has the median course of each variant, between its quartiles.
	ConvergenceChart ChartKind = "convergence"
	// TargetChart has the share of each variant's runs that have reached a target.
	TargetChart ChartKind = "target"
	// PairsChart has the effect size of each variant against each other.
	PairsChart ChartKind = "pairs"
)

// ChartKinds lists the charts that suit a plan, the most telling first.
func (p Plan) ChartKinds() []ChartKind {
	kinds := []ChartKind{BoxesChart}
	switch axes := len(p.Axes()); {
	case axes == 1 && len(p.Sizes) == 1:
		kinds = []ChartKind{SweepChart}
	case axes == 1:
		kinds = append(kinds, SweepChart)
	case axes == 2:
		kinds = []ChartKind{HeatChart, BoxesChart}
	}
	if p.problem(Size{}).Goal.CountsCells() {
		kinds = append(kinds, ConvergenceChart, TargetChart)
	}
	return append(kinds, PairsChart)
}

// A ChartRequest picks a chart. Its zero fields ask for the usual choice.
type ChartRequest struct {
	// Kind is one of the plan's ChartKinds, by default the first.
	Kind ChartKind
	// Size is that of the runs to show, by default the last. BoxesChart shows them all.
	Size Size
	// AgainstWork puts work along the bottom in place of time.
	AgainstWork bool
	// Target is the live cells of a TargetChart, by default the report's UsualTarget.
	Target *int
}

// Chart draws one of the report's charts.
func (r Report) Chart(request ChartRequest, theme render.Theme) render.Chart {
	if len(r.Groups) == 0 {
		return render.BoxPlot(nil, "", "", theme)
	}
	size := cmp.Or(request.Size, r.Groups[len(r.Groups)-1].size())
	kinds := r.Plan.ChartKinds()
	switch kind := cmp.Or(request.Kind, kinds[0]); {
	case !slices.Contains(kinds, kind):
	case kind == SweepChart:
		return r.sweep(size, theme)
	case kind == HeatChart:
		return r.heatMap(size).Chart(theme)
	case kind == ConvergenceChart:
		return r.convergence(size, request.AgainstWork, theme)
	case kind == TargetChart:
		return r.arrivals(size, *cmp.Or(request.Target, new(r.UsualTarget(size))), request.AgainstWork, theme)
	case kind == PairsChart:
		return r.pairs(size).Chart(theme)
	}
	return r.BoxPlot(theme)
}

// BoxPlot charts the distance to the optimum by size and variant, or the live cells if some size has no
// published optimum. A study of one parameter at one size has that parameter along the bottom instead.
func (r Report) BoxPlot(theme render.Theme) render.Chart {
	if len(r.Plan.Axes()) == 1 && len(r.Plan.Sizes) == 1 {
		return r.sweep(r.Plan.Sizes[0], theme)
	}
	var boxes []render.Box
	if len(r.Plan.Candidates) > 0 && len(r.Plan.Sizes) == 1 {
		for _, g := range r.Groups {
			boxes = append(boxes, r.boxOf(g, g.Label, core.PlainWords.Method(g.Method)))
		}
		return render.BoxPlot(boxes, "", r.boxTitle(), theme)
	}
	for _, g := range r.Groups {
		boxes = append(boxes, r.boxOf(g, g.size().String(), g.Label))
	}
	return render.BoxPlot(boxes, "Board size", r.boxTitle(), theme)
}

// chartsDistance is false for candidates, since the verdict of a tuning is in cells.
func (r Report) chartsDistance() bool {
	return len(r.Plan.Candidates) == 0 && !slices.ContainsFunc(r.Plan.Sizes, func(s Size) bool {
		_, ok := r.Plan.problem(s).Published()
		return !ok
	})
}

func (r Report) boxTitle() string {
	if r.chartsDistance() {
		return "Distance to the optimum (%)"
	}
	return outcomeName(r.Plan.problem(Size{}).Goal)
}

func (r Report) boxOf(g Group, category, series string) render.Box {
	box := render.Box{Category: category, Series: series, Values: g.outcomes(), Unstable: g.Unstable}
	if r.chartsDistance() {
		box.Values = g.distances()
	}
	if len(box.Values) > 0 {
		box.Quartiles = quartiles(box.Values)
	}
	return box
}

// sweep has a numeric axis, unless some value of the parameter is a word.
func (r Report) sweep(size Size, theme render.Theme) render.Chart {
	parameter, _ := core.ParameterNamed(r.Plan.Vary)
	var boxes []render.Box
	for _, g := range r.groupsAt(size) {
		boxes = append(boxes, r.boxOf(g, cmp.Or(g.Value, "does not apply"), core.PlainWords.Method(g.Method)))
	}
	places, spacing := map[string]float64{}, render.Linear
	for _, value := range r.Plan.Values {
		number, numeric := numberOf(parameter, value)
		if !numeric {
			return render.BoxPlot(boxes, parameter.Label, r.boxTitle(), theme)
		}
		places[value] = number
	}
	if parameter.Scale.Log || parameter.Limit {
		spacing = render.Logarithmic
	}
	return render.Sweep(boxes, places, spacing, parameter.Label, r.boxTitle(), theme)
}

// numberOf reports false for a value that is a word, or the lack of a limit.
func numberOf(p core.Parameter, value string) (float64, bool) {
	var s core.Settings
	_ = p.Set(&s, value) // The plan is valid.
	if limit := cmp.Or(s.Time.Seconds(), float64(s.Work), float64(s.Memory), float64(s.Iterations)); p.Limit && s.Target == "" {
		return limit, limit > 0
	}
	number, err := strconv.ParseFloat(p.Get(s), 64)
	return number, err == nil
}
