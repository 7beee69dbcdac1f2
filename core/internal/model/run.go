// Package model is the contract between Solve and the solvers: a Problem
// goes in, and everything a solver finds comes out through a Run.
package model

import (
	"image"
	"sync"
	"sync/atomic"

	"stilllife/core/life"
)

// Problem is a validated problem.
type Problem struct {
	Width, Height int
	Rule          life.Rule
	Symmetry      life.Symmetry
	Fewest        bool       // the goal is the fewest live cells, not the most
	Pins          life.Pins  // may be zero
	Start         life.Board // may be zero, unstable or at odds with the pins
}

// Size is the board's width and height.
func (p Problem) Size() image.Point { return image.Pt(p.Width, p.Height) }

// Better reports whether a live cells beat b.
func (p Problem) Better(a, b int) bool {
	if p.Fewest {
		return a < b
	}
	return a > b
}

// Limits say what a run may use, and end it before a proof does.
type Limits struct {
	Iterations int64 // 0 for no limit
	Target     *int  // stop at a stable board this good
}

// Run collects the findings of one search and tells its workers when to pause
// and stop. It is safe for concurrent use. Boards handed to it must not change
// afterwards.
type Run struct {
	problem Problem
	limits  Limits
	listen  func(s State, improved bool)

	stopped, paused, viewWanted atomic.Bool
	iterations, states          atomic.Int64

	mu      sync.Mutex
	resumed *sync.Cond
	state   State
}

// NewRun starts a run. listen, if not nil, hears in order of each better board
// or bound and of each Sample; it must not call back into the Run.
func NewRun(problem Problem, limits Limits, listen func(s State, improved bool)) *Run {
	r := &Run{problem: problem, limits: limits, listen: listen}
	r.resumed = sync.NewCond(&r.mu)
	r.viewWanted.Store(true)
	return r
}

// Alive blocks while the run is paused, then reports whether to carry on.
// Solvers call it at least every few milliseconds.
func (r *Run) Alive() bool {
	if r.paused.Load() {
		r.mu.Lock()
		for r.paused.Load() && !r.stopped.Load() {
			r.resumed.Wait()
		}
		r.mu.Unlock()
	}
	return !r.stopped.Load()
}

// NextIteration is Alive, and also claims one iteration of the budget. Once the
// budget is spent, iterations under way still finish.
func (r *Run) NextIteration() bool {
	if !r.Alive() {
		return false
	}
	if n := r.iterations.Add(1); r.limits.Iterations > 0 && n > r.limits.Iterations {
		r.iterations.Add(-1)
		return false
	}
	return true
}

// Stop makes Alive false for good.
func (r *Run) Stop() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.stopLocked()
}

func (r *Run) stopLocked() {
	r.stopped.Store(true)
	r.resumed.Broadcast()
}

// SetPaused holds or releases the workers.
func (r *Run) SetPaused(paused bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.paused.Store(paused)
	r.resumed.Broadcast()
}

// Offer keeps the board if it is the best so far: fewer violations first, then
// the goal. The Run judges the board itself rather than trust the solver.
func (r *Run) Offer(board life.Board) {
	live := board.Population()
	violations := len(r.problem.Rule.Faults(board, r.problem.Pins))
	r.improve(func(s *State) bool {
		better := s.Incumbent.IsZero() || violations < s.Violations ||
			violations == s.Violations && r.problem.Better(live, s.Live)
		if better {
			s.Incumbent, s.Live, s.Violations = board, live, violations
		}
		return better
	})
}

// OfferMatch is Offer for a picture: it keeps the still life with the lowest error.
func (r *Run) OfferMatch(board life.Board, mismatch float64) {
	if len(r.problem.Rule.Faults(board, r.problem.Pins)) > 0 {
		return
	}
	live := board.Population()
	r.improve(func(s *State) bool {
		better := s.Error == nil || mismatch < *s.Error
		if better {
			s.Incumbent, s.Live, s.Error = board, live, &mismatch
		}
		return better
	})
}

// Bound records a proof that no still life is better than live cells.
func (r *Run) Bound(live int) {
	r.improve(func(s *State) bool {
		tighter := s.Bound == nil || r.problem.Better(*s.Bound, live)
		if tighter {
			s.Bound = &live
		}
		return tighter
	})
}

// Refute records a proof that no still life exists, and the cells to blame, if known.
func (r *Run) Refute(trouble []image.Point) {
	r.improve(func(s *State) bool {
		s.Infeasible, s.Trouble = true, trouble
		return true
	})
}

func (r *Run) improve(change func(*State) bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	s := &r.state
	if !change(s) {
		return
	}
	onTarget := s.Stable() && r.limits.Target != nil && !r.problem.Better(*r.limits.Target, s.Live)
	if onTarget || s.Infeasible || s.Proved() {
		r.stopLocked()
	}
	r.tellLocked(true)
}

func (r *Run) tellLocked(improved bool) {
	if r.listen != nil {
		r.listen(r.stateLocked(), improved)
	}
}

// CountStates adds to the number of partial boards looked at.
func (r *Run) CountStates(n int) { r.states.Add(int64(n)) }

// Sample tells the listener the state, and asks the solver for a fresh View.
func (r *Run) Sample() {
	r.viewWanted.Store(true)
	r.mu.Lock()
	defer r.mu.Unlock()
	r.tellLocked(false)
}

// ViewWanted reports, once per request, that it is worth preparing a View.
func (r *Run) ViewWanted() bool { return r.viewWanted.Load() && r.viewWanted.Swap(false) }

// Show updates what onlookers see of the search. It has no effect on the result.
func (r *Run) Show(update func(*View)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	update(&r.state.View)
}

// State returns what is known so far.
func (r *Run) State() State {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.stateLocked()
}

func (r *Run) stateLocked() State {
	s := r.state
	s.Iterations, s.States = r.iterations.Load(), r.states.Load()
	return s
}
