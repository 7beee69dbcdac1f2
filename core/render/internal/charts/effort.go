package charts

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/dustin/go-humanize"

	"stilllife/core"
)

// An Effort is what a chart of runs has along the bottom.
type Effort int

// Time is in seconds, and Work in states. The zero Effort is for a chart that has neither.
const (
	Time Effort = iota + 1
	Work
)

func (e Effort) ofSample(s core.Sample) float64 {
	if e == Work {
		return float64(s.Work)
	}
	return s.Time.Seconds()
}

func (e Effort) ofResult(r core.Result) float64 {
	return e.ofSample(core.Sample{Time: r.Elapsed, Work: r.States})
}

// ofChange places a change of a parameter, which has only a time, at the latest sample before it.
func (e Effort) ofChange(r core.Result, change core.Change) float64 {
	at := core.Sample{Time: change.Time}
	for _, sample := range r.Trace {
		if sample.Time <= change.Time {
			at.Work = sample.Work
		}
	}
	return e.ofSample(at)
}

// words gives an amount of effort to a reader.
func (e Effort) words(amount float64) string {
	switch {
	case e == Work:
		return workWords(amount) + " states"
	case amount < 0.1:
		return humanize.FtoaWithDigits(1000*amount, 1) + " ms"
	}
	return core.FormatDuration(time.Duration(amount * float64(time.Second)))
}

func workWords(states float64) string {
	value, prefix := humanize.ComputeSI(states)
	return strconv.FormatFloat(math.Round(10*value)/10, 'f', -1, 64) + prefix
}

// axis spans some amounts of effort. It is logarithmic, so the first second and the last hour both show.
func (e Effort) axis(from, to float64) axis {
	least := map[Effort]float64{Time: 0.001, Work: 1000}[e]
	to = max(to, 10*least)
	from = max(min(from, to/3), to/maxSpan, least)
	a := axis{min: from, max: 1.1 * to, warp: func(amount float64) float64 { return math.Log(max(amount, from)) }}
	even := axis{max: 1.02 * to}
	if e == Work {
		markWork(&a, &even)
	} else {
		markTimes(&a, &even)
	}
	return a.withLinear(even)
}

func markWork(logarithmic, even *axis) {
	logarithmic.title, even.title = "Work in states (log scale)", "Work in states"
	firsts := []float64{1, 3}
	if logarithmic.max < 40*logarithmic.min {
		firsts = []float64{1, 2, 5}
	}
	for _, first := range firsts {
		for states := first; states <= logarithmic.max; states *= 10 {
			logarithmic.mark(states, workWords(states))
		}
	}
	for _, tick := range linearAxis("", 0, even.max, 1).ticks {
		even.mark(tick.Value, workWords(tick.Value))
	}
}

type timeUnit struct {
	length time.Duration
	name   string
}

var timeUnits = []timeUnit{{time.Millisecond, " ms"}, {time.Second, " s"}, {time.Minute, " min"}, {time.Hour, " h"}}

func markTimes(logarithmic, even *axis) {
	logarithmic.title, even.title = "Time (log scale)", "Time"
	for _, counts := range [][]int{{1, 10, 100}, {3, 30, 300}} {
		for i, unit := range timeUnits {
			for _, n := range counts {
				if at := time.Duration(n) * unit.length; i == len(timeUnits)-1 || at < timeUnits[i+1].length {
					logarithmic.mark(at.Seconds(), strconv.Itoa(n)+unit.name)
				}
			}
		}
	}
	for _, unit := range slices.Backward(timeUnits) {
		if length := unit.length.Seconds(); even.max >= 3*length || unit == timeUnits[0] {
			for _, tick := range linearAxis("", 0, even.max/length, 1).ticks {
				even.mark(tick.Value*length, tick.Label+unit.name)
			}
			break
		}
	}
}

// effortAxis is the frame's own for time. For work it reaches to the limit of a run
// under way, or to a power of ten above what that has done, so that it seldom moves.
func (f Frame) effortAxis(e Effort, curves []Curve) axis {
	if e == Time {
		return e.axis(f.from.Seconds(), f.to.Seconds())
	}
	from, to := math.Inf(1), 0.0
	for _, c := range curves {
		r := c.Record.Result
		if i := slices.IndexFunc(r.Trace, isNews); i >= 0 {
			from = min(from, e.ofSample(r.Trace[i])*2/3)
		}
		end := e.ofResult(r)
		if r.Ending == "" {
			end = cmp.Or(float64(c.Record.Settings.Work), math.Pow(10, math.Ceil(math.Log10(max(end, 1e8)))))
		}
		to = max(to, end)
	}
	return e.axis(from, to)
}

// lacksWork reports whether a run is from a release that did not note the work of its samples.
func lacksWork(c Curve) bool {
	r := c.Record.Result
	return r.Ending != "" && len(r.Trace) > 0 && !slices.ContainsFunc(r.Trace, func(s core.Sample) bool { return s.Work > 0 })
}
