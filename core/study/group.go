package study

import (
	"math"
	"slices"

	"stilllife/core"
)

// Group is the runs of one variant at one size.
type Group struct {
	Size   int         `json:"size"` // the width
	Height int         `json:"height"`
	Method core.Method `json:"method"`
	Value  string      `json:"value,omitempty"` // as in its Variant
	Label  string      `json:"label"`           // names the group in a Test
	// Values has what the group sets apart from the plan's settings, by the names of the parameters.
	Values map[string]string `json:"values,omitempty"`

	Runs          int           `json:"runs"`
	Unstable      int           `json:"unstable"`       // runs that found no still life
	UnstableShare float64       `json:"unstable_share"` // from 0 to 1
	Live          []int         `json:"live"`           // by run; 0, as on the empty board, if it found no still life
	Status        []core.Status `json:"status"`         // by run

	// These cover the stable runs, and are nil if there is nothing to cover.
	Best         *float64 `json:"best"`
	MeanLive     *float64 `json:"mean_live"`
	MeanDistance *float64 `json:"mean_distance"` // percent, as in core.Record.Distance
	// A hit reached the target: a number if the study sets one, else the
	// published optimum, else a proof.
	Hits            int      `json:"hits"`
	SecondsToTarget *float64 `json:"seconds_to_target"` // the median over the hits

	Records []core.Record `json:"-"`
}

func (g Group) size() Size { return Size{g.Size, g.Height} }

func (g Group) goal() core.Goal { return g.Records[0].Problem.Goal }

func newGroup(v Variant, values map[string]string, records []core.Record) Group {
	problem := records[0].Problem
	g := Group{
		Size: problem.Width, Height: problem.Height, Method: v.Method, Value: v.Value, Label: v.String(), Values: values,
		Runs: len(records), Records: records,
	}
	var live, hitSeconds []float64
	for _, r := range records {
		g.Status = append(g.Status, r.Result.Status)
		if !r.Result.Status.StillLife() {
			g.Live = append(g.Live, 0)
			continue
		}
		g.Live, live = append(g.Live, r.Result.Live), append(live, float64(r.Result.Live))
		if hit(r) {
			hitSeconds = append(hitSeconds, r.Result.FoundAt.Seconds())
		}
	}
	g.Unstable, g.Hits = g.Runs-len(live), len(hitSeconds)
	g.UnstableShare = float64(g.Unstable) / float64(g.Runs)
	g.Best, g.MeanLive = summarise(live, g.best), summarise(live, mean)
	g.MeanDistance, g.SecondsToTarget = summarise(g.distances(), mean), summarise(hitSeconds, median)
	return g
}

func (g Group) best(values []float64) float64 {
	if g.goal().Minimises() {
		return slices.Min(values)
	}
	return slices.Max(values)
}

func hit(r core.Record) bool {
	target := r.Settings.Target
	if target == core.TargetNone {
		target = core.TargetPublished
	}
	if live, ok := target.Live(r.Problem); ok {
		return reaches(r.Problem.Goal, r.Result.Live, live)
	}
	return r.Result.Status == core.Optimal
}

func reaches(goal core.Goal, live, target int) bool {
	return live == target || live < target == goal.Minimises()
}

func (g Group) distances() (values []float64) {
	for _, r := range g.Records {
		if distance, ok := r.Distance(); ok {
			values = append(values, distance)
		}
	}
	return values
}

// Outcome is the number by which a run is judged: its live cells, or how far
// a picture is off, in percent. It reports false for a run that found no still life.
func Outcome(r core.Record) (float64, bool) {
	if r.Result.Error != nil {
		return 100 * *r.Result.Error, r.Result.Status.StillLife()
	}
	return float64(r.Result.Live), r.Result.Status.StillLife()
}

// outcomeName is the title of an axis of outcomes.
func outcomeName(goal core.Goal) string {
	if goal.Shaded() {
		return "Shades off by (%)"
	}
	return "Live cells"
}

// outcomes are those of the stable runs.
func (g Group) outcomes() (values []float64) {
	for _, r := range g.Records {
		if value, stable := Outcome(r); stable {
			values = append(values, value)
		}
	}
	return values
}

// scores rank the runs: a higher one is better. The runs without a still life tie, below all others.
func (g Group) scores() []float64 {
	scores := g.outcomes()
	for i := range scores {
		if g.goal().Minimises() {
			scores[i] = -scores[i]
		}
	}
	return append(scores, slices.Repeat([]float64{math.Inf(-1)}, g.Unstable)...)
}
