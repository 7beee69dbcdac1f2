package charts

import (
	"image"
	"maps"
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
	x, places := axis{title: xTitle, categories: true}, map[string]float64{}
	for _, b := range boxes {
		if _, known := places[b.Category]; !known {
			places[b.Category] = float64(len(places))
			x.ticks = append(x.ticks, chart.Tick{Value: places[b.Category], Label: b.Category})
		}
	}
	x.min, x.max = -0.5, float64(len(places))-0.5
	return boxChart(boxes, places, x, yTitle, t)
}

// boxChart draws the boxes of each category side by side, around the category's place on an axis.
func boxChart(boxes []Box, places map[string]float64, x axis, yTitle string, t Theme) Chart {
	c := Chart{theme: t, x: x}
	var names []string
	var values []float64
	for _, b := range boxes {
		if !slices.Contains(names, b.Series) {
			c.legend = append(c.legend, key{label: Letter(len(names)) + ": " + b.Series, pen: pen{colour: t.Series(len(names)), width: 7}})
			names = append(names, b.Series)
		}
		values = append(values, b.Values...)
	}
	if slices.ContainsFunc(boxes, func(b Box) bool { return b.Unstable > 0 }) {
		yTitle += "   (×n: runs that found no still life)"
	} else if len(values) == 0 {
		return Empty("No runs have finished yet", t)
	}
	if len(values) == 0 {
		values = []float64{0}
	}
	if len(names) == 1 {
		c.legend[0].label = names[0]
	}
	p := panel{weight: 1, y: linearAxis(yTitle, slices.Min(values), slices.Max(values), 0.5)}
	room := (p.y.max - p.y.min) / 20 // for the letters below and the counts above
	p.y.min, p.y.max = p.y.min-room, p.y.max+room
	p.shapes = append(p.shapes, func(p plotter) {
		slot := 0.8 * float64(p.narrowestGap(places)) / float64(len(names))
		for _, b := range boxes {
			series := slices.Index(names, b.Series)
			column := p.at(places[b.Category], 0).X + int(slot*(float64(series)-float64(len(names)-1)/2))
			p.drawBox(b, series, column, int(slot), len(names) > 1)
		}
	})
	c.panels = []panel{p}
	return c
}

// narrowestGap is the least number of pixels between two places along the bottom.
func (p plotter) narrowestGap(places map[string]float64) int {
	gap, sorted := p.area.Dx(), slices.Compact(slices.Sorted(maps.Values(places)))
	for i := 1; i < len(sorted); i++ {
		gap = min(gap, p.at(sorted[i], 0).X-p.at(sorted[i-1], 0).X)
	}
	return gap
}

// Letter names a series, for those who cannot go by its colour.
func Letter(i int) string { return string(rune('A' + i%26)) }

// drawBox draws around a column of pixels, within some room.
func (p plotter) drawBox(b Box, series, column, room int, lettered bool) {
	at := func(value float64) image.Point { return image.Pt(column, p.at(p.x.min, value).Y) }
	half, colour := image.Pt(max(min(room*2/5, p.px(22)), p.px(1)), 0), p.theme.Series(series)
	if lettered && room >= p.px(9) {
		p.text(Letter(series), at(p.y.min).Sub(image.Pt(0, p.px(8))), centred, 0.6)
	}
	if b.Unstable > 0 {
		p.text("×"+strconv.Itoa(b.Unstable), at(p.y.max).Add(image.Pt(0, p.px(3))), centred, 0.9)
	}
	if len(b.Values) == 0 {
		return
	}
	q1, median, q3 := b.Quartiles[0], b.Quartiles[1], b.Quartiles[2]
	low, high, thin := q1, q3, pen{colour: colour, width: 1.2}
	for _, v := range b.Values {
		if v < q1-1.5*(q3-q1) || v > q3+1.5*(q3-q1) {
			p.dot(at(v), 2, colour)
		} else {
			low, high = min(low, v), max(high, v)
		}
	}
	p.line(thin, at(low), at(high))
	for _, end := range []float64{low, high} {
		p.line(thin, at(end).Sub(half.Div(2)), at(end).Add(half.Div(2)))
	}
	p.rect(image.Rectangle{at(q3).Sub(half), at(q1).Add(half)}, paint.Mix(p.theme.Background(), colour, 0.25), thin)
	p.line(pen{colour: colour, width: 3}, at(median).Sub(half), at(median).Add(half))
}
