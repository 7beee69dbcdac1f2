package render

import (
	"image"
	"time"

	"stilllife/core"
	"stilllife/core/render/internal/charts"
)

// Chart is a legend over panels that share their x axis.
type Chart struct{ inner charts.Chart }

// LinearTime returns the chart with its time or its work, if it has either, on a linear scale.
func (c Chart) LinearTime() Chart { return Chart{c.inner.LinearTime()} }

// Image draws the chart at a size in pixels, with scale pixels to a unit.
func (c Chart) Image(width, height int, scale float64) *image.RGBA {
	return c.inner.Image(width, height, scale)
}

// PNG encodes the chart at 1600 x 900 pixels.
func (c Chart) PNG() ([]byte, error) { return Figure{Chart: c}.PNG() }

// SVG encodes the chart as vectors.
func (c Chart) SVG() ([]byte, error) { return Figure{Chart: c}.SVG() }

// Readout is what the lines of a chart say at one time.
type Readout struct {
	Plot  image.Rectangle // the pixels that the panels span
	Lines []string        // the time, and then each line's name and value
}

// ReadoutAt reads the Image of the same size and scale at a pixel. It reports
// false outside the panels, and for a chart that is not against time or work.
func (c Chart) ReadoutAt(pixel image.Point, width, height int, scale float64) (Readout, bool) {
	r, ok := c.inner.ReadoutAt(pixel, width, height, scale)
	return Readout(r), ok
}

// TimeAt is the time in one column of pixels of the Image of the same size and scale. Beside the panels it is
// that of their nearer end. It reports false for a chart that is empty, or not against time.
func (c Chart) TimeAt(column, width, height int, scale float64) (time.Duration, bool) {
	seconds, ok := c.inner.EffortAt(charts.Time, column, width, height, scale)
	return time.Duration(seconds * float64(time.Second)), ok
}

// WorkAt is TimeAt for a chart against work.
func (c Chart) WorkAt(column, width, height int, scale float64) (int64, bool) {
	states, ok := c.inner.EffortAt(charts.Work, column, width, height, scale)
	return int64(states), ok
}

// Curve is a run on a chart.
type Curve struct {
	Label  string
	Record core.Record
}

func innerCurves(curves []Curve) (inner []charts.Curve) {
	for _, c := range curves {
		inner = append(inner, charts.Curve(c))
	}
	return inner
}

// Frame is the axes of a run's charts. Keep one and Follow a run with it, and
// the axes stand still while the run goes on and when it ends. The zero Frame
// fits the curves that it is given.
type Frame struct {
	inner charts.Frame
	work  bool
}

// AgainstWork returns the frame with work along the bottom of its charts, in place of time.
func (f Frame) AgainstWork() Frame { return Frame{f.inner, true} }

func effortOf(work bool) charts.Effort {
	if work {
		return charts.Work
	}
	return charts.Time
}

// Follow returns the frame for the curves as they are now. It changes only where
// they no longer fit, or where the cells that matter have left the magnified part.
func (f Frame) Follow(curves []Curve) Frame {
	return Frame{f.inner.Follow(innerCurves(curves)), f.work}
}

// Convergence charts live cells against time, and violations and a picture's error in
// panels of their own. One run is shown with its mean and its bound; several by their best alone.
func (f Frame) Convergence(curves []Curve, t Theme) Chart {
	return Chart{f.inner.Convergence(innerCurves(curves), effortOf(f.work), charts.Theme(t))}
}

// Population charts the diversity of an evolutionary run and its share of stable boards.
func (f Frame) Population(r core.Record, t Theme) Chart {
	return Chart{f.inner.Population(r, effortOf(f.work), charts.Theme(t))}
}

// Convergence is that of the zero Frame.
func Convergence(curves []Curve, t Theme) Chart { return Frame{}.Convergence(curves, t) }

// Population is that of the zero Frame.
func Population(r core.Record, t Theme) Chart { return Frame{}.Population(r, t) }
