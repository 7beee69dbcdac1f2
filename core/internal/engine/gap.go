package engine

import "stilllife/core/internal/model"

// A gap lies between a lower bound and the cost of a board. The costs of two boards differ by a step or more.
type gap struct {
	model.Found
	step int
}

// gapOf is the run's own.
func gapOf(t *model.Task) gap {
	g, state := gap{t.Widest(), t.CostStep()}, t.Run.State()
	if state.Bound != nil {
		g.LowerBound = t.Cost(*state.Bound)
	}
	if state.Stable() {
		g.Best = t.Cost(state.Live)
	}
	return g
}

// steps is at least 1, since a gap that has closed ends the run.
func (g gap) steps() float64 { return max(float64(g.Best-g.LowerBound)/float64(g.step), 1) }

// from is the steps that would be left with another lower bound, and upTo with another board.
func (g gap) from(lowerBound int) float64 { g.LowerBound = lowerBound; return g.steps() }
func (g gap) upTo(best int) float64       { g.Best = best; return g.steps() }
