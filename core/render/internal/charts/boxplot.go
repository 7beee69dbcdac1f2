package charts

import (
	"image"
	"slices"
	"strconv"

	"stilllife/core/render/internal/paint"

	"github.com/wcharczuk/go-chart/v2"
)

// Box is the spread of one series in one category.
type Box struct {
	Category, Series string
	Values           []float64
	Quartiles        [3]float64 // of Values, if there are any
	Unstable         int        // runs without a value, counted above the box
}

// BoxPlot groups boxes by category, in the order in which they come. Whiskers
// reach 1.5 quartile ranges, and values beyond them are dots.
func BoxPlot(boxes []Box, xTitle, yTitle string, t Theme) Chart {
	c := Chart{theme: t, empty: "No runs have finished yet"}
	var categories, names []string
	values := []float64{}
	for _, b := range boxes {
		if !slices.Contains(categories, b.Category) {
			c.x.ticks = append(c.x.ticks, chart.Tick{Value: float64(len(categories)), Label: b.Category})
			categories = append(categories, b.Category)
		}
		if !slices.Contains(names, b.Series) {
			c.legend = append(c.legend, key{Letter(len(names)) + ": " + b.Series, pen{colour: t.Series(len(names)), width: 7}})
			names = append(names, b.Series)
		}
		values = append(values, b.Values...)
	}
	unstable := slices.ContainsFunc(boxes, func(b Box) bool { return b.Unstable > 0 })
	if len(values) == 0 && !unstable {
		return Chart{theme: t, empty: c.empty}
	}
	if unstable {
		xTitle += "   (×n: runs that found no still life)"
	}
	if len(values) == 0 {
		values = []float64{0}
	}
	c.x.title, c.x.min, c.x.max, c.x.categories = xTitle, -0.5, float64(len(categories))-0.5, true
	p := panel{weight: 1, y: linearAxis(yTitle, slices.Min(values), slices.Max(values), 0.5)}
	room := (p.y.max - p.y.min) / 20 // for the letters below and the counts above
	p.y.min, p.y.max = p.y.min-room, p.y.max+room
	for _, b := range boxes {
		series, slot := slices.Index(names, b.Series), 0.8/float64(len(names))
		x := float64(slices.Index(categories, b.Category)) - 0.4 + (float64(series)+0.5)*slot
		p.shapes = append(p.shapes, func(p plotter) { p.drawBox(b, series, x, slot) })
	}
	c.panels = []panel{p}
	return c
}

// Letter names a series, for those who cannot go by its colour.
func Letter(i int) string { return string(rune('A' + i%26)) }

func (p plotter) drawBox(b Box, series int, x, slot float64) {
	room := p.at(x+slot, 0).X - p.at(x, 0).X
	half, colour := image.Pt(max(min(room*2/5, p.px(22)), 1), 0), p.theme.Series(series)
	if room >= p.px(9) {
		p.text(Letter(series), p.at(x, p.y.min).Sub(image.Pt(0, p.px(8))), centred, 0.6)
	}
	if b.Unstable > 0 {
		p.text("×"+strconv.Itoa(b.Unstable), p.at(x, p.y.max).Add(image.Pt(0, p.px(3))), centred, 0.9)
	}
	if len(b.Values) == 0 {
		return
	}
	q1, median, q3 := b.Quartiles[0], b.Quartiles[1], b.Quartiles[2]
	low, high, thin := q1, q3, pen{colour: colour, width: 1.2}
	for _, v := range b.Values {
		if v < q1-1.5*(q3-q1) || v > q3+1.5*(q3-q1) {
			p.dot(p.at(x, v), 2, colour)
		} else {
			low, high = min(low, v), max(high, v)
		}
	}
	p.line(thin, p.at(x, low), p.at(x, high))
	for _, end := range []float64{low, high} {
		p.line(thin, p.at(x, end).Sub(half.Div(2)), p.at(x, end).Add(half.Div(2)))
	}
	p.rect(image.Rectangle{p.at(x, q3).Sub(half), p.at(x, q1).Add(half)}, paint.Mix(p.theme.Background(), colour, 0.25), thin)
	p.line(pen{colour: colour, width: 3}, p.at(x, median).Sub(half), p.at(x, median).Add(half))
}
