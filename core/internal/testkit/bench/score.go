//go:build linux

package main

import (
	"fmt"

	"gonum.org/v1/gonum/stat"
)

const (
	// tolerance is the share of its cells that a board may lack and still look full.
	tolerance = 0.02
	// No dense board of Life has an empty square whose side is plainHole.
	plainHole = 5
)

// A score sums up a draw.
type score struct {
	problems, proved, openByOne int
	// These count among the problems that ask for the most cells in Life.
	fillings, fullEarly, holed, nearBound, levelWithSearch int
	// These have the gap between each board and its bound, in percent of the larger.
	ruleGaps, bridgeGaps []float64
}

func (s *score) add(r drawnResult) {
	count := func(counter *int, holds bool) {
		if holds {
			*counter++
		}
	}
	live, bound := r.late.Live, r.late.Bound
	open := max(bound-live, live-bound)
	gap := 100 * float64(open) / float64(max(bound, live, 1))
	s.problems++
	count(&s.proved, r.late.settled())
	count(&s.openByOne, open == 1)
	switch {
	case r.late.fillsLife():
		s.fillings++
		count(&s.fullEarly, float64(r.early.Live) >= (1-tolerance)*float64(live))
		count(&s.holed, r.early.widestHole() >= plainHole)
		count(&s.nearBound, gap <= 100*tolerance)
		count(&s.levelWithSearch, live >= r.alone-1)
	case r.late.Goal == "max":
		s.ruleGaps = append(s.ruleGaps, gap)
	case r.late.Connected:
		s.bridgeGaps = append(s.bridgeGaps, gap)
	}
}

func (s *score) print() {
	fmt.Printf("Of %d problems, %d are proved in 10 s, and %d are open by one cell.\n", s.problems, s.proved, s.openByOne)
	fmt.Printf("Of %d for the most cells in Life,\n", s.fillings)
	fmt.Printf("  after 1 s, %d are within 2%% of their board at 10 s, and %d have an empty square of %d a side;\n", s.fullEarly, s.holed, plainHole)
	fmt.Printf("  after 10 s, %d are within 2%% of their bound, and %d at most a cell under the search alone.\n", s.nearBound, s.levelWithSearch)
	fmt.Printf("The mean gap to the bound is %.1f%% for %d under other rules, and %.1f%% for %d with the fewest cells in one piece.\n",
		stat.Mean(s.ruleGaps, nil), len(s.ruleGaps), stat.Mean(s.bridgeGaps, nil), len(s.bridgeGaps))
}
