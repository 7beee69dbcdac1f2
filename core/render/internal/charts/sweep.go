package charts

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/wcharczuk/go-chart/v2"
)

// Sweep is a BoxPlot on a numeric axis, on which each category has a place. A box
// of any other category is drawn as a level line at its median.
func Sweep(boxes []Box, places map[string]float64, spacing Spacing, xTitle, yTitle string, t Theme) Chart {
	isLevel := func(b Box) bool {
		_, placed := places[b.Category]
		return !placed
	}
	if len(places) == 0 {
		return BoxPlot(boxes, xTitle, yTitle, t)
	}
	c := boxChart(slices.DeleteFunc(slices.Clone(boxes), isLevel), places, valueAxis(xTitle, places).spacedAs(spacing), yTitle, t)
	for _, b := range boxes {
		if isLevel(b) && len(b.Values) > 0 && c.panels != nil {
			p, median := &c.panels[0], b.Quartiles[1]
			if !p.y.holds(median) {
				p.y = linearAxis(p.y.title, min(median, p.y.min), max(median, p.y.max), 0.5)
			}
			c.plot(p, b.Series+", median", line{pen: t.seriesPen(len(c.legend)), xs: []float64{-math.MaxFloat32, math.MaxFloat32}, ys: []float64{median, median}, level: true})
		}
	}
	return c
}

// valueAxis is linear, and has a tick at each of some named values. It can be made logarithmic if they are all positive.
func valueAxis(title string, places map[string]float64) axis {
	values := slices.Sorted(maps.Values(places))
	least, most := values[0], values[len(values)-1]
	padding := 0.5 / float64(max(len(values)-1, 1)) // This share of the span leaves room for the outer boxes.
	spaced := func(logarithmic bool) axis {
		span := max(most-least, 1e-9)
		a := axis{title: title, min: least - padding*span, max: most + padding*span}
		if logarithmic {
			factor := math.Pow(max(most/least, 2), padding)
			a = axis{title: title + " (log scale)", min: least / factor, max: most * factor, warp: func(v float64) float64 { return math.Log(max(v, least/factor)) }}
		}
		for _, name := range slices.Sorted(maps.Keys(places)) {
			a.ticks = append(a.ticks, chart.Tick{Value: places[name], Label: name})
		}
		slices.SortStableFunc(a.ticks, func(a, b chart.Tick) int { return cmp.Compare(a.Value, b.Value) })
		a.categories = true
		return a
	}
	a := spaced(false)
	if least > 0 {
		a.respace = spaced
	}
	return a
}
