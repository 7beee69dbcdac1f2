package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"time"

	"stilllife/core"
	"stilllife/core/render"
)

// This file has the charts of how fast the runs improve.

// Convergence charts the median course of each variant at one size, against time.
func (r Report) Convergence(size Size, theme render.Theme) render.Chart {
	return r.convergence(size, false, theme)
}

// effortOf is the states of a sample, or its nanoseconds.
func effortOf(s core.Sample, inWork bool) int64 {
	if inWork {
		return s.Work
	}
	return int64(s.Time)
}

// HasWork reports whether every run has noted the work of its improvements, which those of earlier releases have not.
func (r Report) HasWork() bool {
	return !slices.ContainsFunc(r.Curves(), func(c render.Curve) bool {
		return !slices.ContainsFunc(c.Record.Result.Trace, func(s core.Sample) bool { return s.Work > 0 })
	})
}

func (r Report) convergence(size Size, inWork bool, theme render.Theme) render.Chart {
	groups := r.groupsAt(size)
	efforts := effortsToChart(groups, inWork)
	var bands []render.Band
	for _, g := range groups {
		band := render.Band{Label: g.Label}
		live := make([]float64, g.Runs)
		for _, at := range efforts {
			for i, record := range g.Records {
				live[i] = liveAt(record, at, inWork)
			}
			band.Quartiles = append(band.Quartiles, quartiles(live))
			if inWork {
				band.Work = append(band.Work, at)
			} else {
				band.Times = append(band.Times, time.Duration(at))
			}
		}
		bands = append(bands, band)
	}
	if optimum, ok := r.Plan.problem(size).Published(); ok {
		return render.Bands(bands, theme, optimum)
	}
	return render.Bands(bands, theme)
}

// effortsToChart are evenly spread on a logarithmic axis, up to the end of the longest run.
func effortsToChart(groups []Group, inWork bool) (efforts []int64) {
	least := effortOf(core.Sample{Time: time.Millisecond, Work: 1000}, inWork)
	end := 10 * least
	for _, g := range groups {
		for _, record := range g.Records {
			end = max(end, effortOf(core.Sample{Time: record.Result.Elapsed, Work: record.Result.States}, inWork))
		}
	}
	for at := end; at >= least; at -= at / 16 {
		efforts = append(efforts, at)
	}
	slices.Reverse(efforts)
	return efforts
}

// liveAt ranks a run without a still life below all others.
func liveAt(r core.Record, effort int64, inWork bool) float64 {
	trace := r.Result.Trace
	next := sort.Search(len(trace), func(i int) bool { return effortOf(trace[i], inWork) > effort })
	switch {
	case next > 0 && trace[next-1].Live != nil:
		return float64(*trace[next-1].Live)
	case r.Problem.Goal.Minimises():
		return math.Inf(1)
	}
	return math.Inf(-1)
}

// UsualTarget is the number that the runs at a size stop at, if they have one. Otherwise it is the median of their
// stable boards, which about half of them reach; few runs may reach the optimum, and its chart would then be empty.
func (r Report) UsualTarget(size Size) int {
	if live, err := strconv.Atoi(string(r.Plan.Settings.Target)); err == nil {
		return live
	}
	var outcomes []float64
	for _, g := range r.groupsAt(size) {
		outcomes = append(outcomes, g.outcomes()...)
	}
	return int(*cmp.Or(summarise(outcomes, median), new(float64)))
}

func (r Report) arrivals(size Size, target int, inWork bool, theme render.Theme) render.Chart {
	r.Groups = r.groupsAt(size)
	reached := func(live int) bool { return reaches(r.Plan.problem(size).Goal, live, target) }
	return render.Arrivals(r.Curves(), reached, fmt.Sprintf("Runs that have reached %d live cells (%%)", target), inWork, theme)
}
