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

// ReadoutAt reads the Image of the same size and scale at a pixel. It reports
// false outside the panels, and for a chart that is not against time.
func (c Chart) ReadoutAt(pixel image.Point, width, height int, scale float64) (Readout, bool) {
	s := rasterSheet(1, 1, scale, c.theme) // only to measure text
	s.size = image.Pt(width, height)
	area := c.arrange(s)
	if !c.timed || !pixel.In(area) {
		return Readout{}, false
	}
	seconds := c.x.valueAt(float64(pixel.X-area.Min.X) / float64(area.Dx()))
	area.Min.Y += s.px(titleHeight)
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
