package study

import (
	"math"
	"slices"
	"sort"
	"time"

	"stilllife/core"
	"stilllife/core/render"
)

// BoxPlot charts the distance to the optimum by size and variant, or the live
// cells if some size has no published optimum.
func (r Report) BoxPlot(theme render.Theme) render.Chart {
	published := !slices.ContainsFunc(r.Plan.Sizes, func(s Size) bool {
		_, ok := r.Plan.problem(s).Published()
		return !ok
	})
	title := "Distance to the optimum (%)"
	if !published {
		title = "Live cells"
	}
	var boxes []render.Box
	for _, g := range r.Groups {
		box := render.Box{Category: g.size().String(), Series: g.Label, Values: g.distances(), Unstable: g.Unstable}
		if !published {
			box.Values = nil
			for i, live := range g.scores() {
				if g.Status[i].StillLife() {
					box.Values = append(box.Values, live)
				}
			}
		}
		if len(box.Values) > 0 {
			box.Quartiles = quartiles(box.Values)
		}
		boxes = append(boxes, box)
	}
	return render.BoxPlot(boxes, "Board size", title, theme)
}

// Convergence charts the median course of each variant at one size.
func (r Report) Convergence(size Size, theme render.Theme) render.Chart {
	groups := slices.DeleteFunc(slices.Clone(r.Groups), func(g Group) bool { return g.size() != size })
	end := 10 * time.Millisecond
	for _, g := range groups {
		for _, record := range g.Records {
			end = max(end, record.Result.Elapsed)
		}
	}
	var times []time.Duration
	for at := end; at >= time.Millisecond; at -= at / 16 {
		times = append(times, at)
	}
	slices.Reverse(times)

	var bands []render.Band
	for _, g := range groups {
		band := render.Band{Label: g.Label, Times: times}
		live := make([]float64, g.Runs)
		for _, at := range times {
			for i, record := range g.Records {
				live[i] = liveAt(record.Result.Trace, at)
			}
			band.Quartiles = append(band.Quartiles, quartiles(live))
		}
		bands = append(bands, band)
	}
	if optimum, ok := r.Plan.problem(size).Published(); ok {
		return render.Bands(bands, theme, optimum)
	}
	return render.Bands(bands, theme)
}

// liveAt ranks a run without a still life below all others.
func liveAt(trace []core.Sample, at time.Duration) float64 {
	next := sort.Search(len(trace), func(i int) bool { return trace[i].Time > at })
	if next == 0 || trace[next-1].Live == nil {
		return math.Inf(-1)
	}
	return float64(*trace[next-1].Live)
}
