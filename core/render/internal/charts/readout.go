package charts

import (
	"image"
	"math"
	"time"

	"github.com/dustin/go-humanize"

	"stilllife/core"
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

// TimeAt is the time in one column of pixels of the Image of the same size and scale. Beside the panels it is
// that of their nearer end. It reports false for a chart that is empty, or not against time.
func (c Chart) TimeAt(column, width, height int, scale float64) (time.Duration, bool) {
	area, seconds := c.locate(column, width, height, scale)
	return time.Duration(seconds * float64(time.Second)), c.timed && !area.Empty()
}

// ReadoutAt reads the Image of the same size and scale at a pixel. It reports
// false outside the panels, and for a chart that is not against time.
func (c Chart) ReadoutAt(pixel image.Point, width, height int, scale float64) (Readout, bool) {
	area, seconds := c.locate(pixel.X, width, height, scale)
	if !c.timed || !pixel.In(area) {
		return Readout{}, false
	}
	area.Min.Y += int(math.Round(titleHeight * scale))
	r := Readout{Plot: area, Lines: []string{formatInstant(seconds)}}
	for _, p := range c.panels {
		steps := math.Pow10(max(p.digits, 1))
		for _, l := range p.lines {
			if y := l.at(seconds); !l.level && !math.IsNaN(y) && !math.IsInf(y, 0) {
				r.Lines = append(r.Lines, l.label+": "+humanize.Commaf(math.Round(y*steps)/steps)+p.unit)
			}
		}
	}
	return r, true
}

func formatInstant(seconds float64) string {
	if seconds < 0.1 {
		return humanize.FtoaWithDigits(1000*seconds, 1) + " ms"
	}
	return core.FormatDuration(time.Duration(seconds * float64(time.Second)))
}
