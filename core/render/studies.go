package render

import (
	"image"
	"time"

	"stilllife/core/render/internal/charts"
)

// These are the charts of several runs at once. The package study fills them.

// Band is the course of several runs: their quartiles at each time.
type Band struct {
	Label     string
	Times     []time.Duration
	Quartiles [][3]float64 // of live cells; NaN while too few runs have a still life
	// Work, if it is not nil, takes the place of Times. It has to be so for all the bands of a chart.
	Work []int64
}

// Bands charts median convergence with the middle half of the runs shaded, and
// a line at each published optimum.
func Bands(bands []Band, t Theme, optima ...int) Chart {
	var inner []charts.Band
	for _, b := range bands {
		inner = append(inner, charts.Band{Label: b.Label, Efforts: effortsOf(b.Times, b.Work), Quartiles: b.Quartiles})
	}
	return Chart{charts.Bands(inner, effortOf(len(bands) > 0 && bands[0].Work != nil), charts.Theme(t), optima...)}
}

func effortsOf(times []time.Duration, work []int64) (efforts []float64) {
	for _, states := range work {
		efforts = append(efforts, float64(states))
	}
	if work == nil {
		for _, at := range times {
			efforts = append(efforts, at.Seconds())
		}
	}
	return efforts
}

// Arrivals charts the share of each group's runs that have reached a target, against their work or else their time.
// Curves with the same label form a group. The title should name the target.
func Arrivals(runs []Curve, reached func(live int) bool, title string, againstWork bool, t Theme) Chart {
	return Chart{charts.Arrivals(innerCurves(runs), reached, title, effortOf(againstWork), charts.Theme(t))}
}

// Box is the spread of one series in one category.
type Box struct {
	Category, Series string
	Values           []float64
	Quartiles        [3]float64 // of Values, if there are any
	Unstable         int        // runs without a value, counted above the box
}

func innerBoxes(boxes []Box) (inner []charts.Box) {
	for _, b := range boxes {
		inner = append(inner, charts.Box(b))
	}
	return inner
}

// BoxPlot groups boxes by category, in the order in which they come. Whiskers
// reach 1.5 quartile ranges, and values beyond them are dots.
func BoxPlot(boxes []Box, xTitle, yTitle string, t Theme) Chart {
	return Chart{charts.BoxPlot(innerBoxes(boxes), xTitle, yTitle, charts.Theme(t))}
}

// Sweep is a BoxPlot on a numeric axis, on which each category has a place. A box
// of any other category is drawn as a level line at its median.
func Sweep(boxes []Box, places map[string]float64, spacing Spacing, xTitle, yTitle string, t Theme) Chart {
	return Chart{charts.Sweep(innerBoxes(boxes), places, charts.Spacing(spacing), xTitle, yTitle, charts.Theme(t))}
}

// A Grid is a table of shaded cells, such as a heat map.
type Grid struct {
	// Title stands above the grid, and should say what its rows and its cells are.
	Title, ColumnsTitle string
	Rows, Columns       []string
	// Cells are by row, from the top, and then by column.
	Cells [][]GridCell
}

// A GridCell has some short lines of text. Those that do not fit are left out, the last first.
type GridCell struct {
	Lines []string
	// Shade is the strength of its colour, up to 1. Down to -1 it has a second colour.
	Shade  float64
	Framed bool
}

// Chart draws the grid.
func (g Grid) Chart(t Theme) Chart {
	cell := func(row, column int) charts.GridCell { return charts.GridCell(g.Cells[row][column]) }
	return Chart{charts.Grid(g.Title, g.ColumnsTitle, g.Rows, g.Columns, cell, charts.Theme(t))}
}

// A Scatter is the part of one parameter in Scatters.
type Scatter struct {
	Title string
	// The axis runs from Least to Most, unless it has Choices, whose values are their indices.
	Least, Most float64
	Log         bool
	Choices     []string
	// Values has the parameter's value in each run.
	Values []float64
	// Present and Leading are marked by a line, unless they are NaN or off the axis.
	Present, Leading float64
}

// Scatters has a small plot for each parameter, in which each run is a point at its outcome. A run whose outcome is NaN found no still life.
func Scatters(parameters []Scatter, outcomes []float64, outcomeTitle string, t Theme) Chart {
	var inner []charts.Scatter
	for _, p := range parameters {
		inner = append(inner, charts.Scatter(p))
	}
	return Chart{charts.Scatters(inner, outcomes, outcomeTitle, charts.Theme(t))}
}

// RunAt is the index of the run whose point in Scatters is at or near a pixel of the Image of the same size and scale.
func (c Chart) RunAt(pixel image.Point, width, height int, scale float64) (int, bool) {
	return c.inner.RunAt(pixel, width, height, scale)
}
