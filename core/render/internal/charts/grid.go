package charts

import (
	"image"
	"image/color"
	"math"

	"github.com/wcharczuk/go-chart/v2"

	"stilllife/core/render/internal/paint"
)

// A GridCell has some short lines of text. Those that do not fit are left out, the last first.
type GridCell struct {
	Lines []string
	// Shade is the strength of its colour, up to 1. Down to -1 it has a second colour.
	Shade  float64
	Framed bool
}

// Grid is a table of shaded cells, whose first row is at the top.
func Grid(title, columnsTitle string, rows, columns []string, cellAt func(row, column int) GridCell, t Theme) Chart {
	if len(rows) == 0 || len(columns) == 0 {
		return Empty("No runs have finished yet", t)
	}
	x, y := axis{title: columnsTitle, max: float64(len(columns)), categories: true}, axis{title: title, max: float64(len(rows)), categories: true}
	for i, name := range columns {
		x.ticks = append(x.ticks, chart.Tick{Value: float64(i) + 0.5, Label: name})
	}
	for i, name := range rows {
		y.ticks = append(y.ticks, chart.Tick{Value: y.max - float64(i) - 0.5, Label: name})
	}
	draw := func(p plotter) {
		for row := range rows {
			for column := range columns {
				top := y.max - float64(row)
				p.drawCell(image.Rectangle{p.at(float64(column), top), p.at(float64(column+1), top-1)}, cellAt(row, column))
			}
		}
	}
	return Chart{theme: t, x: x, rows: len(rows), panels: []panel{{weight: 1, y: y, shapes: []func(plotter){draw}}}}
}

func (p plotter) drawCell(area image.Rectangle, cell GridCell) {
	colour, strength, ink := p.theme.Series(0), math.Abs(cell.Shade), 1.0
	if cell.Shade < 0 {
		colour, strength = p.theme.Series(1), strength/3 // It stays pale, so that the two can be told apart in grey.
	}
	// The middle shades are skipped, since neither dark nor light text could be read on them.
	if strength > 0.6 {
		strength, ink = 0.55+0.45*strength, 0
	} else {
		strength *= 0.9
	}
	p.rect(area.Inset(p.px(0.6)), paint.Mix(p.theme.ink(0.03), colour, strength), pen{})
	if cell.Framed {
		p.rect(area.Inset(p.px(1.4)), color.NRGBA{}, pen{colour: p.theme.ink(1), width: 1.6})
	}
	const leading = 13
	lines := cell.Lines[:min(len(cell.Lines), area.Dy()/p.px(leading-1))]
	for i, line := range lines {
		if p.textWidth(line) > area.Dx()-p.px(4) {
			lines = lines[:i]
			break
		}
	}
	for i, line := range lines {
		middle := area.Min.Add(area.Max).Div(2).Add(image.Pt(0, p.px(leading*(float64(i)-float64(len(lines)-1)/2))))
		p.text(line, middle, centred, ink)
	}
}
