package charts

import (
	"image"
	"math"

	"github.com/dustin/go-humanize"
)

// Readout is what the lines of a chart say at one time.
type Readout struct {
	Plot  image.Rectangle // the pixels that the panels span
	Lines []string        // the time, and then each line's name and value
}

// locate returns the pixels that the panels of an Image span, and the value of the x axis in one column of pixels.
func (c *Chart) locate(column, width, height int, scale float64) (area image.Rectangle, x float64) {
	s := rasterSheet(1, 1, scale, c.theme) // only to measure text
	s.size = image.Pt(width, height)
	area = c.arrange(s)
	return area, c.x.valueAt(float64(column-area.Min.X) / float64(max(area.Dx(), 1)))
}

// EffortAt is the seconds or the states in one column of pixels of the Image of the same size and scale. Beside
// the panels it is that of their nearer end. It reports false for a chart that is empty, or not against that effort.
func (c Chart) EffortAt(e Effort, column, width, height int, scale float64) (float64, bool) {
	area, amount := c.locate(column, width, height, scale)
	return amount, c.effort == e && !area.Empty()
}

// ReadoutAt reads the Image of the same size and scale at a pixel. It reports
// false outside the panels, and for a chart that is not against time or work.
func (c Chart) ReadoutAt(pixel image.Point, width, height int, scale float64) (Readout, bool) {
	area, amount := c.locate(pixel.X, width, height, scale)
	if c.effort == 0 || !pixel.In(area) {
		return Readout{}, false
	}
	area.Min.Y += int(math.Round(titleHeight * scale))
	r := Readout{Plot: area, Lines: []string{c.effort.words(amount)}}
	for _, p := range c.panels {
		steps := math.Pow10(max(p.digits, 1))
		for _, l := range p.lines {
			if y := l.at(amount); !l.level && !math.IsNaN(y) && !math.IsInf(y, 0) {
				r.Lines = append(r.Lines, l.label+": "+humanize.Commaf(math.Round(y*steps)/steps)+p.unit)
			}
		}
	}
	return r, true
}
