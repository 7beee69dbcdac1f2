package study

import (
	"cmp"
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
	// Standings has one for each size that has at least two groups.
	Standings []Standing `json:"standings"`
	// Crowded says that other programs took much of the cores during some of the runs.
	Crowded bool `json:"crowded"`
}

// Report sums up the runs finished so far.
func (s *Study) Report() Report {
	r := Report{Version: 1, Plan: s.plan, Total: s.plan.Total(), Groups: s.groups(), Tests: []Test{}, Standings: []Standing{}}
	for _, g := range r.Groups {
		r.Finished += g.Runs
	}
	s.mu.Lock()
	r.Crowded = s.crowded
	s.mu.Unlock()
	for _, size := range s.plan.Sizes {
		if groups := r.groupsAt(size); len(groups) > 1 {
			tests := testAll(groups)
			r.Tests, r.Standings = append(r.Tests, tests...), append(r.Standings, newStanding(groups, tests))
		}
	}
	return r
}

// groups has those with a finished run.
func (s *Study) groups() []Group {
	s.mu.Lock()
	finished := maps.Clone(s.finished)
	s.mu.Unlock()
	groups := []Group{}
	for _, key := range s.plan.groups() {
		var runs []core.Record
		for number := range s.plan.Runs {
			if record, done := finished[slot{key, number}]; done {
				runs = append(runs, record)
			}
		}
		if runs != nil {
			groups = append(groups, newGroup(key.variant, s.plan.valuesOf(key.variant), runs))
		}
	}
	return groups
}

func (r Report) groupsAt(size Size) []Group {
	return slices.DeleteFunc(slices.Clone(r.Groups), func(g Group) bool { return g.size() != size })
}

// Winner is the index of the group with the most live cells on average at the
// last size, the soonest if several agree; -1 if there are no groups.
//
// Deprecated: it names a group even if the lead is only chance. Use Standings.
func (r Report) Winner() int {
	best := -1
	seconds := func(g Group) float64 { return *cmp.Or(g.SecondsToTarget, new(float64)) }
	live := func(g Group) float64 { return *cmp.Or(g.MeanLive, new(float64)) * (1 - g.UnstableShare) }
	for i, g := range r.Groups {
		if best < 0 || g.size() != r.Groups[best].size() ||
			cmp.Or(cmp.Compare(live(g), live(r.Groups[best])), cmp.Compare(seconds(r.Groups[best]), seconds(g))) > 0 {
			best = i
		}
	}
	return best
}

// Plain returns the report with its groups labelled as the window names methods and settings.
func (r Report) Plain() Report {
	r.Groups, r.Tests, r.Standings = slices.Clone(r.Groups), slices.Clone(r.Tests), slices.Clone(r.Standings)
	plain := map[string]string{}
	for i, g := range r.Groups {
		r.Groups[i].Label = r.Plan.variantOf(g).plainLabel(true)
		plain[g.Label] = r.Groups[i].Label
	}
	for i, t := range r.Tests {
		r.Tests[i].A, r.Tests[i].B, r.Tests[i].Better = plain[t.A], plain[t.B], plain[t.Better]
	}
	for i, s := range r.Standings {
		r.Standings[i] = s.relabelled(plain)
	}
	return r
}
