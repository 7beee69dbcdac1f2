package charts

import (
	"image"
	"image/color"
	"io"
	"slices"

	"stilllife/core/render/internal/paint"

	"github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"
)

// Chart is a legend over panels that share their x axis.
type Chart struct {
	theme  Theme
	legend []key
	x      axis
	effort Effort // that x measures, if any
	title  string // may be empty
	// rows is the number of rows of a grid, each of which needs some height.
	rows int
	// tiles are small charts that take the place of the panels. spots locates the points of such a one, by their index.
	tiles  []Chart
	spots  func(plotter) []image.Point
	panels []panel
	empty  string // shown if there are no panels
}

type key struct {
	label string
	pen   pen
	// mark, if not nil, draws the sample in place of a line.
	mark func(s sheet, at image.Point)
}

// A pen's width and dashes are in the chart's units, before scaling.
type pen struct {
	colour color.NRGBA
	width  float64
	dashes []float64
}

var dashes = [][]float64{nil, {7, 3}, {2, 2}, {9, 3, 2, 3}, {4, 5}, {15, 4}, {7, 2, 2, 2, 2, 2}, {2, 6}, {7, 2, 7, 7}}

// seriesPen varies the dashes too, so that colour is not the only signal.
func (t Theme) seriesPen(i int) pen {
	return pen{t.Series(i), 2, dashes[i%len(dashes)]}
}

type panel struct {
	y      axis
	unit   string  // follows its values in a readout
	digits int     // after the point in a readout; 0 for one
	weight float64 // its share of the height
	minor  bool    // left out where the height is short; only the last may be
	lines  []line
	shapes []func(plotter) // drawn under the lines
}

// chartFont is loaded at once, because go-chart's first load is not thread-safe.
var chartFont = paint.Must(chart.GetDefaultFont())

// LinearTime returns the chart with its time or its work, if it has either, on a linear scale.
func (c Chart) LinearTime() Chart {
	if c.effort != 0 {
		return c.Spaced(Linear, "")
	}
	return c
}

// Spaced returns the chart with other scales along the bottom and up the side, where it has a choice.
func (c Chart) Spaced(x, y Spacing) Chart {
	c.x, c.panels, c.tiles = c.x.spacedAs(x), slices.Clone(c.panels), slices.Clone(c.tiles)
	for i, tile := range c.tiles {
		c.tiles[i] = tile.Spaced(x, y)
	}
	for i := range c.panels {
		c.panels[i].y = c.panels[i].y.spacedAs(y)
	}
	return c
}

// Respaceable reports which of its axes Spaced can change.
func (c Chart) Respaceable() (x, y bool) {
	x = c.x.respace != nil || slices.ContainsFunc(c.tiles, func(tile Chart) bool { return tile.x.respace != nil })
	return x, slices.ContainsFunc(c.panels, func(p panel) bool { return p.y.respace != nil })
}

// Titled returns the chart under a title.
func (c Chart) Titled(title string) Chart {
	c.title = title
	return c
}

// Image draws the chart at a size in pixels, with scale pixels to a unit.
func (c Chart) Image(width, height int, scale float64) *image.RGBA {
	s := rasterSheet(width, height, scale, c.theme)
	c.draw(s)
	return s.image()
}

// unsaved lets several go-chart charts draw on one renderer.
type unsaved struct{ chart.Renderer }

func (unsaved) Save(io.Writer) error { return nil }

const (
	lineHeight  = 16
	titleHeight = lineHeight + 8
)

// arrange draws the legend, drops a panel that does not fit, and returns the
// area for the rest, which is empty if it is too small.
func (c *Chart) arrange(s sheet) image.Rectangle {
	if last := len(c.panels) - 1; last > 0 && c.panels[last].minor && s.size.Y < s.px(280) {
		c.panels = c.panels[:last]
	}
	left := s.textWidth("000")
	for _, p := range c.panels {
		for _, t := range p.y.ticks {
			left = max(left, s.textWidth(t.Label))
		}
	}
	foot := lineHeight + 4.0
	if c.x.title != "" {
		foot += lineHeight
	}
	area := image.Rectangle{image.Pt(left+s.px(12), s.drawLegend(c.legend, s.drawTitle(c.title))), s.size.Sub(image.Pt(s.px(14), s.px(foot)))}
	if len(c.panels) == 0 || area.Dx() < s.px(40) || area.Dy() < s.px(30*float64(len(c.panels))) {
		return image.Rectangle{}
	}
	return area
}

func (c Chart) draw(s sheet) {
	s.rect(image.Rectangle{Max: s.size}, c.theme.Background(), pen{})
	if c.tiles != nil {
		c.drawTiles(s)
		return
	}
	if len(c.panels) == 0 {
		s.text(c.empty, s.size.Div(2), centred, 0.6)
		return
	}
	area, weights := c.arrange(s), 0.0
	if area.Empty() {
		return
	}
	for _, p := range c.panels {
		weights += p.weight
	}
	top := area.Min.Y
	for _, p := range c.panels {
		bottom := top + int(float64(area.Dy())*p.weight/weights)
		s.text(p.y.title, image.Pt(s.px(6), top+s.px(lineHeight/2+2)), leftAligned, 0.9)
		c.drawPanel(plotter{s, image.Rect(area.Min.X, top+s.px(titleHeight), area.Max.X, bottom), c.x, p.y}, p)
		top = bottom
	}
	s.drawXLabels(c.x, area)
}

func (c Chart) drawPanel(p plotter, content panel) {
	p.drawGrid()
	for _, shape := range content.shapes {
		shape(p)
	}
	var series []chart.Series
	for _, l := range content.lines {
		for _, piece := range l.asShares(p.x, p.y).within(axis{max: 1}, axis{max: 1}) {
			series = append(series, chart.ContinuousSeries{Style: p.style(l.pen), XValues: piece.xs, YValues: piece.ys})
		}
	}
	if series != nil {
		invisible := chart.Style{FillColor: drawing.Color{R: 1}, StrokeColor: drawing.Color{R: 1}}
		frame := invisible
		frame.Padding = chart.NewBox(p.area.Min.Y, p.area.Min.X, p.size.X-p.area.Max.X, p.size.Y-p.area.Max.Y)
		plot := chart.Chart{
			Width: p.size.X, Height: p.size.Y, DPI: p.GetDPI(), Font: chartFont, Background: frame, Canvas: invisible, Series: series,
			XAxis:          chart.XAxis{Style: chart.Hidden(), Range: &chart.ContinuousRange{Max: 1}},
			YAxis:          chart.YAxis{Style: chart.Hidden(), Range: &chart.ContinuousRange{Max: 1}},
			YAxisSecondary: chart.HideYAxis(),
		}
		// Its only errors are about ranges, and an axis is never empty.
		_ = plot.Render(func(int, int) (chart.Renderer, error) { return unsaved{p.Renderer}, nil }, io.Discard)
	}
	for _, l := range content.lines {
		if last := len(l.xs) - 1; l.dotted && last >= 0 && p.y.holds(l.ys[last]) {
			p.dot(p.at(l.xs[last], l.ys[last]), 3.2, l.pen.colour)
		}
	}
}
