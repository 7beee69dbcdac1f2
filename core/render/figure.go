package render

import (
	"fmt"
	"image"
	"regexp"
	"strconv"
	"strings"

	"stilllife/core/render/internal/charts"
)

// A Figure is a chart as it is to be printed. Its text is at least 8 points high at any width from 85 mm on.
type Figure struct {
	Chart Chart
	// Width is in millimetres. If it is 0, a PNG has 1600 x 900 pixels, an SVG half as many, and a PDF is 170 mm wide.
	Width float64
	// Title may be empty.
	Title string
	// X and Y are the scales of the axes along the bottom and up the side. An axis that has only one scale keeps that.
	X, Y Spacing
}

// A Spacing is the scale of an axis. The zero Spacing leaves that to the chart.
type Spacing string

// For live cells, Logarithmic is in their distance from the best that can be hoped for.
const (
	Linear      Spacing = "linear"
	Logarithmic Spacing = "log"
)

// Respaceable reports for which of a chart's axes a Figure can choose the scale.
func (c Chart) Respaceable() (x, y bool) { return c.inner.Respaceable() }

func (f Figure) sheet() charts.Printed {
	return f.Chart.inner.Spaced(charts.Spacing(f.X), charts.Spacing(f.Y)).Titled(f.Title).Printed(f.Width)
}

// Preview draws the figure as large as fits some pixels.
func (f Figure) Preview(width, height int) *image.RGBA { return f.sheet().Preview(width, height) }

// PNG has 600 pixels to an inch if the figure has a width, or fewer if that is very large.
func (f Figure) PNG() ([]byte, error) { return f.sheet().PNG() }

// SVG keeps its text as text, so it takes a title in any script.
func (f Figure) SVG() ([]byte, error) { return f.sheet().SVG() }

// PDF is one page of the figure's own size, with its font embedded.
func (f Figure) PDF() ([]byte, error) { return f.sheet().PDF() }

var measuredLength = regexp.MustCompile(`^(.+?)(mm|cm|in|)$`)

// ParseWidth reads a width such as 85mm, 8.5cm or 3.3in, from 10 to 5000 mm. It returns millimetres, which a bare number is taken for.
func ParseWidth(text string) (float64, error) {
	const least, most = 10, 5000
	if parts := measuredLength.FindStringSubmatch(plainUnits.Replace(strings.ToLower(text))); parts != nil {
		number, err := strconv.ParseFloat(parts[1], 64)
		if length := number * unitLengths[parts[2]]; err == nil && length >= least && length <= most {
			return length, nil
		}
	}
	return 0, fmt.Errorf("must be a width from %d to %d mm, as in 85mm or 3.5in, not %q", least, most, text)
}
