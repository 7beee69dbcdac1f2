package charts

import (
	"cmp"
	"math"
	"slices"
	"time"

	"stilllife/core"
)

// Frame is the axes of a run's charts. Keep one and Follow a run with it, and
// the axes stand still while the run goes on and when it ends. The zero Frame
// fits the curves that it is given.
type Frame struct {
	from, to time.Duration
	live     liveRange
	match    matchRange
	unstable int // the top of the panel of unstable cells; 0 if there is none
}

// A liveRange is the counts of live cells on show.
type liveRange struct {
	low, focus, high int
	lens             bool // the counts near focus are magnified
}

const (
	// moment is too short for a repair at the start to earn a panel.
	moment = 50 * time.Millisecond
	// brief is a run that ends before anyone has studied its axes.
	brief = time.Second
	// maxSpan is the longest ratio of times on a logarithmic axis.
	maxSpan = 10_000
)

// Follow returns the frame for the curves as they are now. It changes only where
// they no longer fit, or where the cells that matter have left the magnified part.
func (f Frame) Follow(curves []Curve) Frame {
	fitted := fit(curves)
	ahead, settled := time.Duration(0), true
	for _, c := range curves {
		if r := c.Record; r.Result.Ending == "" {
			ahead = max(ahead, horizon(r.Result.Elapsed, r.Settings.Time))
			settled = settled && r.Result.Elapsed >= brief
		}
	}
	if ahead == 0 && (f == Frame{} || fitted.to < brief) {
		return fitted
	}
	f.to, f.unstable = max(f.to, ahead), max(f.unstable, fitted.unstable)
	if fitted.to > f.to+f.to/20 { // a run may pass its limit by a little
		f.to = fitted.to
	}
	f.match = max(f.match, fitted.match)
	if f.from == 0 {
		f.from = fitted.from
	}
	if !f.live.serves(fitted.live, settled) {
		f.live = fitted.live
	}
	return f
}

// horizon is the end of the time axis of a run under way: its limit, unless
// that is far off.
func horizon(elapsed, limit time.Duration) time.Duration {
	const growth = 6
	end := 10 * time.Second
	for end < elapsed {
		end *= growth
	}
	if limit > 0 && limit <= growth*end {
		return limit
	}
	return end
}

// serves reports whether r shows well enough what a fitted range would. Until a
// run has settled, its loose first bounds may lie outside.
func (r liveRange) serves(fitted liveRange, settled bool) bool {
	holds := fitted.low+spare >= r.low && fitted.high-spare <= r.high
	drift := math.Abs(float64(r.focus - fitted.focus))
	return r != liveRange{} && r.lens == fitted.lens && (holds || !settled) && drift <= max(spare, math.Sqrt(float64(fitted.focus))/8)
}

// spare is the cells of room that a range leaves for its lines to move into.
const spare = 3

func fit(curves []Curve) Frame {
	f := Frame{from: firstNews(curves), to: 10 * time.Millisecond, live: fitLive(curves), match: fitMatch(curves)}
	for _, c := range curves {
		r := c.Record.Result
		f.to = max(f.to, r.Elapsed)
		if longUnstable(r) {
			for _, s := range r.Trace {
				f.unstable = max(f.unstable, s.Violations, 1)
			}
		}
	}
	return f
}

// longUnstable reports whether a run ended unstable, or was so for more than a moment.
func longUnstable(r core.Result) bool {
	if r.Status == core.Unstable && (r.Ending != "" || r.Elapsed > moment) {
		return true
	}
	return slices.ContainsFunc(r.Trace, func(s core.Sample) bool { return s.Violations > 0 && s.Time > moment })
}

func isNews(s core.Sample) bool { return s.Violations > 0 || s.Live != nil && *s.Live > 0 }

// firstNews is a little before the first board that is more than the empty one.
func firstNews(curves []Curve) time.Duration {
	first := time.Duration(0)
	for _, c := range curves {
		trace := c.Record.Result.Trace
		if i := slices.IndexFunc(trace, isNews); i >= 0 {
			at := max(trace[i].Time*2/3, time.Millisecond)
			first = min(cmp.Or(first, at), at)
		}
	}
	return first
}

// fitLive focuses on the best that the curves can hope for. If those hopes lie
// far apart, as for boards of several sizes, it spaces the counts evenly.
func fitLive(curves []Curve) liveRange {
	var hopes, ends []int
	bounded := false
	for _, c := range curves {
		best, bound := lastOf(c.Record.Result.Trace)
		if c.isPicture() || best == nil && bound == nil || best != nil && *best == 0 && c.Record.Result.Ending == "" {
			continue
		}
		hope := *cmp.Or(bound, best)
		bounded = bounded || bound != nil
		ends = append(ends, hope, *cmp.Or(best, bound))
		if optimum, ok := c.Record.Problem.Published(); ok {
			hope = optimum
		}
		hopes = append(hopes, hope)
	}
	if hopes == nil {
		return liveRange{}
	}
	ends = append(ends, hopes...)
	r := liveRange{focus: slices.Max(hopes), high: slices.Max(ends) + spare}
	if _, ok := curves[0].Record.Problem.Published(); ok && slices.Max(ends) == r.focus && !bounded {
		r.high = r.focus + 1 // nothing is expected above it
	}
	r.lens = r.focus-slices.Min(hopes) <= r.focus/20
	if curves[0].Record.Problem.Goal.Minimises() {
		r.low, r.focus, r.high = max(slices.Min(ends)-spare, 0), slices.Min(hopes), 2*r.high
	}
	return r
}

func lastOf(trace []core.Sample) (best, bound *int) {
	if len(trace) == 0 {
		return nil, nil
	}
	return trace[len(trace)-1].Live, trace[len(trace)-1].Bound
}

func (f Frame) orFitted(curves []Curve) Frame {
	if f == (Frame{}) {
		return fit(curves)
	}
	return f
}

func (f Frame) liveAxis() axis {
	if r := f.live; r.lens {
		return lensAxis("Live cells (the last few magnified)", r.low, r.focus, r.high)
	}
	return linearAxis("Live cells", float64(f.live.low), float64(f.live.high), 1)
}
