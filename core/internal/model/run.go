package model

import (
	"context"
	"sync"
	"sync/atomic"

	"stilllife/core/watch"
)

// Limits say what a run may use, and end it before a proof does.
type Limits struct {
	// Iterations and Work, which counts states, are 0 for no limit.
	Iterations, Work int64
	// Target, if not nil, ends the run at an answer with that many live cells or a better one.
	Target *int
	// Audit, if not nil, hears at each check of a Meter how much has been charged since its last.
	Audit func(work int64)
}

// Run collects the findings of one search and tells its workers when to pause
// and stop. It is safe for concurrent use. Boards handed to it must not change
// afterwards.
type Run struct {
	Problem Problem
	limits  Limits
	listen  func(s State, improved bool)

	// observer may be nil. Whoever tells it a step first fills telling, so that it hears one step at a time.
	observer watch.Observer
	telling  chan struct{}

	stopped, viewWanted atomic.Bool
	iterations, states  atomic.Int64
	// holds counts the reasons for the workers to stand still: a pause, and a step that is being told.
	holds atomic.Int32

	// ctx is done once the run has been stopped.
	ctx context.Context
	end context.CancelFunc

	mu      sync.Mutex
	resumed *sync.Cond
	paused  bool
	state   State
	// inPieces is the best board that only its islands keep from being an answer, until it is taken.
	inPieces Candidate
}

// NewRun starts a run. listen, if not nil, hears in order of each better board
// or bound and of each Sample; it must not call back into the Run.
func NewRun(problem Problem, limits Limits, listen func(s State, improved bool)) *Run {
	r := &Run{Problem: problem, limits: limits, listen: listen, telling: make(chan struct{}, 1)}
	r.ctx, r.end = context.WithCancel(context.Background())
	r.resumed = sync.NewCond(&r.mu)
	r.viewWanted.Store(true)
	return r
}

// Alive blocks while the run is paused, then reports whether to carry on.
// A Meter calls it for the engine, and other solvers at least every few milliseconds.
func (r *Run) Alive() bool {
	if r.holds.Load() > 0 {
		r.mu.Lock()
		for r.holds.Load() > 0 && !r.stopped.Load() {
			r.resumed.Wait()
		}
		r.mu.Unlock()
	}
	return !r.stopped.Load()
}

// Stopped reports whether the run has ended. Unlike Alive, it does not wait for the end of a pause.
func (r *Run) Stopped() bool { return r.stopped.Load() }

// Await does work that cannot be interrupted and has no effects, and reports false if the run ends first.
// The work is then left to finish on its own.
func (r *Run) Await(work func()) bool {
	done := make(chan struct{})
	go func() {
		defer close(done)
		work()
	}()
	select {
	case <-done:
		return true
	case <-r.ctx.Done():
		return false
	}
}

// NextIteration is Alive, and also claims one iteration of the budget. Once the
// budget is spent, iterations under way still finish.
func (r *Run) NextIteration() bool {
	if r.Wants(watch.Iterations) && r.Iterations() > 0 && r.HasIterations() {
		r.Tell(watch.Iteration{Done: r.Iterations()})
	}
	if !r.Alive() {
		return false
	}
	if n := r.iterations.Add(1); r.limits.Iterations > 0 && n > r.limits.Iterations {
		r.iterations.Add(-1)
		return false
	}
	return true
}

// Iterations counts those that have been claimed.
func (r *Run) Iterations() int64 { return r.iterations.Load() }

// HasIterations reports whether some of the budget is left.
func (r *Run) HasIterations() bool {
	return r.limits.Iterations == 0 || r.iterations.Load() < r.limits.Iterations
}

// Stop makes Alive false for good.
func (r *Run) Stop() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.stopLocked()
}

// GiveUp ends a run whose proof cannot be finished within its memory.
func (r *Run) GiveUp() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.state.OutOfMemory = true
	r.stopLocked()
}

func (r *Run) stopLocked() {
	r.stopped.Store(true)
	r.end()
	r.resumed.Broadcast()
}

// SetPaused holds or releases the workers.
func (r *Run) SetPaused(paused bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch {
	case paused && !r.paused:
		r.holds.Add(+1)
	case !paused && r.paused:
		r.holds.Add(-1)
	}
	r.paused = paused
	r.resumed.Broadcast()
}

// hold adds a reason for the workers to stand still, or takes one away.
func (r *Run) hold(change int32) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.holds.Add(change)
	r.resumed.Broadcast()
}

func (r *Run) tellLocked(improved bool) {
	if r.listen != nil {
		r.listen(r.stateLocked(), improved)
	}
}

// spend counts work, and ends the run at its limit of that.
func (r *Run) spend(states int64) {
	if spent := r.states.Add(states); r.limits.Work > 0 && spent >= r.limits.Work {
		r.Stop()
	}
}

// nextStretch is the work that a job may do before it checks the run again. It
// is shorter near the limit, so that a run on one thread stops in the charge that reaches that.
func (r *Run) nextStretch() int64 {
	if r.limits.Work == 0 {
		return CheckWork
	}
	return min(CheckWork, r.limits.Work-r.states.Load())
}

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
	if r.limits.Work > 0 {
		s.States = min(s.States, r.limits.Work) // The charge that reaches the limit counts only up to it.
	}
	return s
}
