package render

import (
	"math"
	"strconv"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/wcharczuk/go-chart/v2"
)

// An axis always has min < max.
type axis struct {
	title      string
	min, max   float64
	ticks      []chart.Tick
	categories bool // the ticks name groups
}

func (a axis) holds(v float64) bool { return v >= a.min && v <= a.max }

func (a axis) clamp(v float64) float64 {
	if math.IsNaN(v) {
		return a.min
	}
	return min(max(v, a.min), a.max)
}

// offset rounds as go-chart does, so that our grid meets its lines.
func (a axis) offset(v float64, length int) int {
	return int(math.Ceil((a.clamp(v) - a.min) / (a.max - a.min) * float64(length)))
}

// linearAxis pads a range, and puts ticks at round numbers at least finest apart.
func linearAxis(title string, low, high, finest float64) axis {
	span := max(high-low, finest)
	a := axis{title: title, min: low - span/16, max: low + span + span/12}
	step := finest
	for i := 0; span/step > 6; i++ {
		step = finest * []float64{1, 2, 5}[i%3] * math.Pow10(i/3)
	}
	for i := math.Ceil(a.min / step); i*step <= a.max; i++ {
		if i >= 0 || low < 0 {
			a.ticks = append(a.ticks, chart.Tick{Value: i * step, Label: humanize.Commaf(math.Round(i*step*1000)/1000 + 0)})
		}
	}
	return a
}

// countAxis is logarithmic but has room for 0; place values with logCount.
func countAxis(title string, high float64) axis {
	a := axis{title: title, min: -0.15, max: logCount(max(high, 3)) * 1.05}
	for count := 0; logCount(float64(count)) <= a.max; count = max(10*count, 1) {
		a.ticks = append(a.ticks, chart.Tick{Value: logCount(float64(count)), Label: humanize.Comma(int64(count))})
	}
	return a
}

func logCount(count float64) float64 { return math.Log10(1 + 2*count) }

// logTime places a time on a timeAxis.
func logTime(t time.Duration) float64 { return math.Log10(max(t, time.Millisecond).Seconds()) }

// timeAxis is logarithmic, so the first second and the last hour both show.
func timeAxis(first, last time.Duration) axis {
	end := max(logTime(last), -2) + 0.04
	return logTimeAxis(min(max(logTime(first), end-5), end-1), end)
}

func logTimeAxis(from, to float64) axis {
	a := axis{title: "Time (log scale)", min: from, max: to}
	units := []struct {
		length time.Duration
		name   string
		counts []int
	}{
		{time.Millisecond, " ms", []int{1, 3, 10, 30, 100, 300}}, {time.Second, " s", []int{1, 3, 10, 30}},
		{time.Minute, " min", []int{1, 3, 10, 30}}, {time.Hour, " h", []int{1, 3, 10, 30, 100}},
	}
	for _, unit := range units {
		for _, n := range unit.counts {
			if v := logTime(time.Duration(n) * unit.length); a.holds(v) && (n%3 != 0 || a.max-a.min < 2.2) {
				a.ticks = append(a.ticks, chart.Tick{Value: v, Label: strconv.Itoa(n) + unit.name})
			}
		}
	}
	return a
}
