package charts

import (
	"math"
	"slices"
)

// Arrivals charts the share of each group's runs that have reached a target, against their effort.
// Curves with the same label form a group.
func Arrivals(runs []Curve, reached func(live int) bool, title string, e Effort, t Theme) Chart {
	c := Chart{theme: t, effort: e, empty: "No runs have finished yet"}
	var labels []string
	arrivals, sizes := map[string][]float64{}, map[string]int{}
	first, last := math.Inf(1), 0.0
	for _, run := range runs {
		if sizes[run.Label]++; sizes[run.Label] == 1 {
			labels = append(labels, run.Label)
		}
		last = max(last, e.ofResult(run.Record.Result))
		for _, sample := range run.Record.Result.Trace {
			if sample.Live != nil && reached(*sample.Live) {
				arrivals[run.Label], first = append(arrivals[run.Label], e.ofSample(sample)), min(first, e.ofSample(sample))
				break
			}
		}
	}
	c.x = e.axis(first/2, last)
	p := panel{weight: 1, y: linearAxis(title, 0, 100, 25), unit: "%"}
	for i, label := range labels {
		l := line{pen: t.seriesPen(i), dotted: true}
		l.step(0, 0)
		for arrived, at := range slices.Sorted(slices.Values(arrivals[label])) {
			l.step(at, 100*float64(arrived+1)/float64(sizes[label]))
		}
		l.add(last, l.ys[len(l.ys)-1])
		c.plot(&p, label, l)
	}
	if labels != nil {
		c.panels = []panel{p}
	}
	return c
}
