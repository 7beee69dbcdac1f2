package charts

import (
	"math"

	"github.com/dustin/go-humanize"
	"github.com/wcharczuk/go-chart/v2"
)

// An axis always has min < max.
type axis struct {
	title      string
	min, max   float64
	ticks      []chart.Tick // those whose labels matter most come first
	categories bool         // the ticks name groups
	// warp spaces the values, and keeps their order; nil spaces them evenly.
	warp func(float64) float64
	// respace, if not nil, returns the same quantity on a logarithmic scale or on a linear one.
	respace func(logarithmic bool) axis
}

func (a axis) holds(v float64) bool { return v >= a.min && v <= a.max }

func (a axis) clamp(v float64) float64 {
	if math.IsNaN(v) {
		return a.min
	}
	return min(max(v, a.min), a.max)
}

// share is how far along the axis a value lies: 0 at min, and 1 at max.
func (a axis) share(v float64) float64 {
	if a.warp == nil {
		return (v - a.min) / (a.max - a.min)
	}
	return (a.warp(v) - a.warp(a.min)) / (a.warp(a.max) - a.warp(a.min))
}

// valueAt is the inverse of share.
func (a axis) valueAt(share float64) float64 {
	low, high := a.min, a.max
	for range 60 {
		if middle := (low + high) / 2; a.share(middle) < share {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// offset rounds as go-chart does, so that our grid meets its lines.
func (a axis) offset(v float64, length int) int {
	return int(math.Ceil(a.share(a.clamp(v)) * float64(length)))
}

// A Spacing is the scale of an axis. The zero Spacing leaves that to the chart.
type Spacing string

const (
	Linear      Spacing = "linear"
	Logarithmic Spacing = "log"
)

// spacedAs returns the axis itself if it has only one scale.
func (a axis) spacedAs(s Spacing) axis {
	if s == "" || a.respace == nil {
		return a
	}
	other := a.respace(s == Logarithmic)
	other.respace = a.respace
	return other
}

// withLinear gives a logarithmic axis a linear twin.
func (a axis) withLinear(twin axis) axis {
	own := a
	a.respace = func(logarithmic bool) axis {
		if logarithmic {
			return own
		}
		return twin
	}
	return a
}

func (a *axis) mark(v float64, label string) {
	if a.holds(v) {
		a.ticks = append(a.ticks, chart.Tick{Value: v, Label: label})
	}
}

// roundStep is the i-th of 1, 2, 5, 10, 20 and so on.
func roundStep(i int) float64 { return []float64{1, 2, 5}[i%3] * math.Pow10(i/3) }

// linearAxis pads a range, and puts ticks at round numbers at least finest apart.
func linearAxis(title string, low, high, finest float64) axis {
	span := max(high-low, finest)
	a := axis{title: title, min: low - span/16, max: low + span + span/12}
	step := finest
	for i := 0; span/step > 6; i++ {
		step = finest * roundStep(i)
	}
	for i := math.Ceil(a.min / step); i*step <= a.max; i++ {
		if i >= 0 || low < 0 {
			a.mark(i*step, humanize.Commaf(math.Round(i*step*1000)/1000+0))
		}
	}
	return a
}

// lensAxis magnifies the counts near a focus, on a logarithmic scale of the
// distance from it. So one fixed axis shows both the first climb and the last cell.
func lensAxis(title string, low, focus, high int) axis {
	centre := float64(focus)
	a := axis{title: title, warp: func(v float64) float64 { return math.Asinh((v - centre) / 2) }}
	padding := func(end int) float64 { return 0.4 + math.Abs(float64(end-focus))/8 }
	a.min, a.max = float64(low)-padding(low), float64(high)+padding(high)
	mark := func(count float64) {
		if count >= 0 {
			a.mark(count, humanize.Commaf(count))
		}
	}
	mark(centre)
	mark(0)
	for i := 0; roundStep(i) <= a.max-a.min; i++ {
		unit := 1.0 // to which the far ticks are rounded
		if i >= 3 {
			unit = math.Pow10(i/3) / 2
		}
		mark(math.Round((centre-roundStep(i))/unit) * unit)
		mark(math.Round((centre+roundStep(i))/unit) * unit)
	}
	return a
}

// countAxis is logarithmic, but has room for 0.
func countAxis(title string, high float64) axis {
	a := axis{title: title, min: -0.15, max: 1.3 * max(high, 3), warp: func(v float64) float64 { return math.Log1p(2 * v) }}
	for count := 0.0; count <= a.max; count = max(10*count, 1) {
		a.mark(count, humanize.Commaf(count))
	}
	return a
}
