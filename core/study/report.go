package study

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"stilllife/core"
)

// Report is the statistics of the runs finished so far. Its JSON is that of
// the report command.
type Report struct {
	Version  int     `json:"version"`
	Plan     Plan    `json:"plan"`
	Finished int     `json:"finished"`
	Total    int     `json:"total"`
	Groups   []Group `json:"groups"` // those with a finished run
	Tests    []Test  `json:"tests"`
}

// Group is the runs of one variant at one size.
type Group struct {
	Size   int         `json:"size"` // the width
	Height int         `json:"height"`
	Method core.Method `json:"method"`
	Value  string      `json:"value,omitempty"` // of the varied parameter
	Label  string      `json:"label"`           // names the group in a Test

	Runs     int           `json:"runs"`
	Unstable int           `json:"unstable"` // runs that found no still life
	Live     []int         `json:"live"`     // by run; 0, as on the empty board, if it found no still life
	Status   []core.Status `json:"status"`   // by run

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

// Test is a two-sided Wilcoxon rank-sum test on the Live of two groups.
type Test struct {
	Size   int     `json:"size"`
	Height int     `json:"height"`
	A      string  `json:"a"`
	B      string  `json:"b"`
	U      float64 `json:"u"` // pairs of runs in which A's is the better, a tie as a half
	P      float64 `json:"p"`
	Better string  `json:"better,omitempty"` // A or B, if P is under 0.05
}

const significance = 0.05

// Verdict states the test in plain words.
func (t Test) Verdict() string {
	p := t.pValue()
	switch t.Better {
	case t.A:
		return fmt.Sprintf("%s does better than %s (%s)", t.A, t.B, p)
	case t.B:
		return fmt.Sprintf("%s does better than %s (%s)", t.B, t.A, p)
	}
	return fmt.Sprintf("no clear difference between %s and %s (%s)", t.A, t.B, p)
}

func (t Test) pValue() string {
	if t.P < 0.0001 {
		return "p < 0.0001"
	}
	return fmt.Sprintf("p = %.2g", t.P)
}

// Report sums up the runs finished so far.
func (s *Study) Report() Report {
	s.mu.Lock()
	finished := maps.Clone(s.finished)
	s.mu.Unlock()

	variants := s.plan.Variants()
	records := make([][]core.Record, len(s.plan.Sizes)*len(variants))
	for _, index := range slices.Sorted(maps.Keys(finished)) {
		records[index%len(records)] = append(records[index%len(records)], finished[index])
	}
	r := Report{Version: 1, Plan: s.plan, Finished: len(finished), Total: s.plan.Total(), Groups: []Group{}, Tests: []Test{}}
	for i, runs := range records {
		if runs != nil {
			r.Groups = append(r.Groups, newGroup(variants[i%len(variants)], runs))
		}
	}
	for i, a := range r.Groups {
		for _, b := range r.Groups[i+1:] {
			if a.size() == b.size() {
				r.Tests = append(r.Tests, newTest(a, b))
			}
		}
	}
	return r
}

func newGroup(v Variant, records []core.Record) Group {
	problem := records[0].Problem
	g := Group{Size: problem.Width, Height: problem.Height, Method: v.Method, Value: v.Value, Label: v.String(), Runs: len(records), Records: records}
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
	g.Best, g.MeanLive = summarise(live, slices.Max), summarise(live, mean)
	g.MeanDistance, g.SecondsToTarget = summarise(g.distances(), mean), summarise(hitSeconds, median)
	return g
}

func hit(r core.Record) bool {
	target := r.Settings.Target
	if target == core.TargetNone {
		target = core.TargetPublished
	}
	if live, ok := target.Live(r.Problem); ok {
		return r.Result.Live >= live
	}
	return r.Result.Status == core.Optimal
}

func (g Group) distances() (values []float64) {
	for _, r := range g.Records {
		if distance, ok := r.Distance(); ok {
			values = append(values, distance)
		}
	}
	return values
}

func (g Group) scores() (values []float64) {
	for _, live := range g.Live {
		values = append(values, float64(live))
	}
	return values
}

func newTest(a, b Group) Test {
	t := Test{Size: a.Size, Height: a.Height, A: a.Label, B: b.Label}
	t.U, t.P = rankSum(a.scores(), b.scores())
	if t.P < significance {
		t.Better = a.Label
		if t.U < float64(a.Runs*b.Runs)/2 {
			t.Better = b.Label
		}
	}
	return t
}

// Winner is the index of the group with the most live cells on average at the
// last size, the soonest if several agree; -1 if there are no groups.
func (r Report) Winner() int {
	best := -1
	seconds := func(g Group) float64 { return *cmp.Or(g.SecondsToTarget, new(float64)) }
	for i, g := range r.Groups {
		if best < 0 || g.size() != r.Groups[best].size() ||
			cmp.Or(cmp.Compare(mean(g.scores()), mean(r.Groups[best].scores())), cmp.Compare(seconds(r.Groups[best]), seconds(g))) > 0 {
			best = i
		}
	}
	return best
}

// Plain returns the report with its groups labelled as the window names methods and settings.
func (r Report) Plain() Report {
	r.Groups, r.Tests = slices.Clone(r.Groups), slices.Clone(r.Tests)
	plain := map[string]string{}
	for i, g := range r.Groups {
		label := core.PlainWords.Method(g.Method)
		if g.Value != "" {
			label += ", " + core.PlainWords.Setting(r.Plan.Vary, g.Value)
		}
		plain[g.Label], r.Groups[i].Label = label, label
	}
	for i, t := range r.Tests {
		r.Tests[i].A, r.Tests[i].B, r.Tests[i].Better = plain[t.A], plain[t.B], plain[t.Better]
	}
	return r
}
