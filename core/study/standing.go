package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// A Standing says which group is the best at one size, if the tests support that.
type Standing struct {
	Size   int `json:"size"`
	Height int `json:"height"`
	// Winner is the label of the group that beats every other by the corrected tests, on no larger a budget. It is empty if none does.
	Winner string `json:"winner,omitempty"`
	// Level has the group whose runs rank highest, and then each that it does not beat.
	Level []string `json:"level"`
	// UnequalBudgets says that some of the groups were not allowed the same effort.
	UnequalBudgets bool `json:"unequal_budgets"`

	// richest and poorest are the groups whose budgets differ most, and budgets compares them.
	richest, poorest string
	budgets          budgetComparison
	// tooFewRuns says that the corrected tests would not notice if every run of one group beat every run of another.
	tooFewRuns bool
}

func newStanding(groups []Group, tests []Test) Standing {
	rank := map[string]float64{}
	for _, t := range tests {
		rank[t.A], rank[t.B] = rank[t.A]+t.A12, rank[t.B]+1-t.A12
	}
	leader := slices.MaxFunc(groups, func(a, b Group) int { return cmp.Compare(rank[a.Label], rank[b.Label]) })
	s := Standing{Size: leader.Size, Height: leader.Height, Level: []string{leader.Label}}
	for _, t := range tests {
		switch {
		case t.Better == leader.Label:
		case t.A == leader.Label:
			s.Level = append(s.Level, t.B)
		case t.B == leader.Label:
			s.Level = append(s.Level, t.A)
		}
	}
	favoured := slices.ContainsFunc(groups, func(g Group) bool { return compareBudgets(leader, g).favoursFirst() })
	if len(s.Level) == 1 && !favoured {
		s.Winner = leader.Label
	}
	s.noteBudgets(groups)
	most := slices.MaxFunc(groups, func(a, b Group) int { return a.Runs - b.Runs }).Runs
	missed := slices.ContainsFunc(tests, func(t Test) bool { return t.Better == "" && (t.A12 == 0 || t.A12 == 1) })
	s.tooFewRuns = len(s.Level) > 1 && (missed || leastP(most)*float64(len(tests)) >= significance)
	return s
}

func (s *Standing) noteBudgets(groups []Group) {
	for _, a := range groups {
		for _, b := range groups {
			if c := compareBudgets(a, b); c.differ && c.ratio > s.budgets.ratio {
				s.UnequalBudgets, s.richest, s.poorest, s.budgets = true, a.Label, b.Label, c
			}
		}
	}
}

func (s Standing) relabelled(labels map[string]string) Standing {
	s.Winner, s.richest, s.poorest, s.Level = labels[s.Winner], labels[s.richest], labels[s.poorest], slices.Clone(s.Level)
	for i, label := range s.Level {
		s.Level[i] = labels[label]
	}
	return s
}

// Words states the standing in a sentence or two.
func (s Standing) Words() string {
	const mostNamed = 4
	words := fmt.Sprintf("At size %s ", Size{s.Size, s.Height})
	switch {
	case s.Winner != "":
		words += fmt.Sprintf("the winner is %s, which beats every other group.", s.Winner)
	case len(s.Level) == 1:
		words += fmt.Sprintf("there is no clear winner: %s ends ahead, but on a larger budget.", s.Level[0])
	default:
		names := slices.Clone(s.Level)
		if len(names) > mostNamed {
			names = append(names[:mostNamed-1], fmt.Sprintf("and %d more", len(names)-mostNamed+1))
		}
		words += "there is no clear winner. These are level: " + strings.Join(names, "; ") + "."
	}
	if s.tooFewRuns {
		words += " The runs are too few to show even a clean lead among these groups, so add more."
	}
	if s.UnequalBudgets {
		words += " " + s.budgetWords()
	}
	return words
}

func (s Standing) budgetWords() string {
	switch ratio := s.budgets.ratio; {
	case math.IsInf(ratio, 0):
		return fmt.Sprintf("The budgets differ: %s lacks a limit that %s has.", s.richest, s.poorest)
	case s.budgets.byIterations:
		return fmt.Sprintf("The budgets differ: an iteration of %s takes %.3g times the effort of one of %s. A limit of work would be fair.", s.richest, ratio, s.poorest)
	default:
		return fmt.Sprintf("The budgets differ: %s has %.3g times the limit of %s.", s.richest, ratio, s.poorest)
	}
}

// StandingAt reports false if fewer than two groups have runs at a size.
func (r Report) StandingAt(size Size) (Standing, bool) {
	i := slices.IndexFunc(r.Standings, func(s Standing) bool { return Size{s.Size, s.Height} == size })
	if i < 0 {
		return Standing{}, false
	}
	return r.Standings[i], true
}

// Warning says what may have spoilt the runs. It is usually empty.
func (r Report) Warning() string {
	timed := r.Plan.Settings.Time > 0 || r.Plan.varies("time")
	switch {
	case r.Crowded && timed:
		return "Other programs shared the cores, so these runs had less than their time."
	case r.Crowded:
		return "Other programs shared the cores, so the seconds of these runs are too long. Their boards are not affected."
	}
	return ""
}
