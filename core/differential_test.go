package core_test

import (
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/life"
	"stilllife/core/outline"
)

func problemOf(c oracle.Case) core.Problem {
	p := core.Problem{Width: c.Pins.Width(), Height: c.Pins.Height(), Rule: c.Rule, Symmetry: c.Symmetry, Connected: c.Connected, Pins: c.Pins}
	if c.Fewest {
		p.Goal = core.Fewest
	}
	return p
}

// shapes counts the boards that are not turned, mirrored or, for the fewest cells, moved copies of each other.
func shapes(c oracle.Case) int {
	seen := map[string]bool{}
	for _, rows := range c.Boards {
		board, _ := life.ParseBoard(rows...)
		if c.Fewest {
			board = board.Trim()
		}
		var views []string
		for o := range life.Orientation(8) {
			views = append(views, strings.Join(board.Orient(o).Rows(), "/"))
		}
		seen[slices.Min(views)] = true
	}
	return len(seen)
}

func TestOptimaCountsAndAlternativesAgreeWithTheOracle(t *testing.T) {
	long(t)
	const alternatives = 6
	for name, batch := range map[string]struct {
		oracle.Kind
		cases int
	}{
		"small":              {oracle.Kind{MinSide: 1, MaxSide: 11}, 100},
		"large":              {oracle.Kind{MinSide: 12, MaxSide: 30}, 80},
		"small in one piece": {oracle.Kind{MinSide: 1, MaxSide: 10, Connected: true}, 120},
		"large in one piece": {oracle.Kind{MinSide: 11, MaxSide: 20, Connected: true}, 80},
		"deep rings":         {oracle.Kind{MinSide: 28, MaxSide: 36, LifeOnly: true, MostOnly: true}, 160},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			oracle.Each(t, batch.Kind, batch.cases, func(t *testing.T, c oracle.Case) {
				p := problemOf(c)
				found := survey(t, core.Record{Problem: p, Settings: budgeted(core.Exact, 0), Result: proveWithSoundBounds(t, p, c.Live)}, alternatives)
				if found.Count == nil || found.Count.Int64() != int64(len(c.Boards)) {
					t.Errorf("the count is %v", found.Count)
				}
				if want := shapes(c); len(found.Boards) != min(want, alternatives) || want < alternatives && !found.Complete {
					t.Errorf("%d alternatives, complete: %t; there are %d", len(found.Boards), found.Complete, want)
				}
			})
		})
	}
}

// Threads share the rings' provers, the incumbent and the caches, so here the order of events is left to chance.
func TestTwoThreadsProveWhatTheOracleAndOneThreadDo(t *testing.T) {
	t.Parallel()
	cases, sizes := 40, []int{23, 29, 33}
	if testing.Short() {
		cases, sizes = 4, []int{14}
	}
	onTwo := func(t *testing.T, p core.Problem, live int) {
		s := budgeted(core.Exact, 0)
		s.Threads = 2
		r := solve(t, p, s)
		if live < 0 && r.Status != core.Infeasible || live >= 0 && (r.Status != core.Optimal || r.Live != live) {
			t.Errorf("%s is %s with %d live, want %d", name(s.Method, p), r.Status, r.Live, live)
		}
		checkBounds(t, p, r, live)
	}
	for _, kind := range []oracle.Kind{{MinSide: 4, MaxSide: 32}, {MinSide: 4, MaxSide: 16, Connected: true}} {
		oracle.Each(t, kind, cases, func(t *testing.T, c oracle.Case) { onTwo(t, problemOf(c), c.Live) })
	}
	for _, n := range sizes {
		for _, p := range []core.Problem{{Width: n, Height: n - 2}, {Width: n, Height: n, Outline: outline.Of(outline.Disc)}} {
			onTwo(t, p, solve(t, p, budgeted(core.Exact, 0)).Live)
		}
	}
}
