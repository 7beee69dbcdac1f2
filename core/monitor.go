package core

import (
	"context"
	"image"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"stilllife/core/internal/model"
	"stilllife/core/life"
	"stilllife/core/watch"
)

// Snapshot is a run at one moment. It is immutable.
type Snapshot struct {
	Result
	// Current is the board being worked on. It may be zero.
	Current life.Board
	// Region is the part of Current that is being solved again. It may be empty.
	Region image.Rectangle
	// Stage says what an exact method is doing. It may be empty.
	Stage string
	// Progress runs from 0 to 1 through the Stage.
	Progress float64
	// Family is a recent recombination, or nil.
	Family *Family
	Paused bool
}

// Share is how far the run has come, from 0 to 1: through its limits if it has
// any, or else through its Stage.
func (s Snapshot) Share(settings Settings) float64 {
	if settings.Time == 0 && settings.Iterations == 0 && settings.Work == 0 {
		return s.Progress
	}
	var share float64
	if settings.Time > 0 {
		share = s.Elapsed.Seconds() / settings.Time.Seconds()
	}
	if settings.Iterations > 0 {
		share = max(share, float64(s.Iterations)/float64(settings.Iterations))
	}
	if settings.Work > 0 {
		share = max(share, float64(s.States)/float64(settings.Work))
	}
	return min(share, 1)
}

// Family is one optimal recombination: the parents as they entered it, after
// mutation, and the child before its tabu search.
type Family struct {
	Parents []life.Board
	Child   life.Board
	// Origins has one for each row of Child.
	Origins []Origin
}

// Origin says which line of which parent a row came from.
type Origin struct {
	Parent, Line     int
	Column, Mirrored bool
}

// Monitor observes and steers one call of Solve from other goroutines. The zero
// value is ready to use, before, during and after that call.
type Monitor struct {
	// Background has no effect.
	//
	// Deprecated: every search runs at the program's priority.
	Background bool

	run      atomic.Pointer[model.Run]
	settings atomic.Pointer[Settings]

	// mu is taken inside the Run's lock, so it is never held while calling the Run.
	mu      sync.Mutex
	history history
	// The clock last started at since, which is zero while it stands. The run time before that is banked.
	since  time.Time
	banked time.Duration
	paused bool
	// waiting says that a watch.Observer is keeping a step.
	waiting bool
	ending  Ending
}

// Snapshot returns the run as it is now.
func (m *Monitor) Snapshot() Snapshot {
	var state model.State
	if run := m.run.Load(); run != nil {
		state = run.State()
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	h := m.history
	s := Snapshot{
		Result: Result{
			Status: statusOf(state), Ending: m.ending, Error: state.Error, Trouble: state.Trouble,
			Elapsed: m.elapsedLocked(), FoundAt: h.foundAt, Iterations: state.Iterations, States: state.States,
			Trace: slices.Clip(h.trace), Changes: slices.Clip(h.changes), Film: slices.Clip(h.film),
		},
		Current: state.Current, Region: state.Region, Stage: stageOf(state), Progress: state.Activity.Progress, Paused: m.paused,
	}
	if !state.Infeasible {
		s.Board, s.Live, s.Violations, s.Bound = state.Incumbent, state.Live, state.Violations, state.Bound
	}
	if f := state.Family; f != nil {
		s.Family = &Family{Parents: f.Parents, Child: f.Child}
		for _, origin := range f.Origins {
			s.Family.Origins = append(s.Family.Origins, Origin(origin))
		}
	}
	return s
}

// SetPaused holds or releases the search and its clock.
func (m *Monitor) SetPaused(paused bool) {
	m.mu.Lock()
	m.paused = paused
	m.mu.Unlock()
	m.applyPause()
}

func (m *Monitor) applyPause() {
	run := m.run.Load()
	m.mu.Lock()
	paused := m.paused
	m.syncClockLocked()
	m.mu.Unlock()
	if run != nil {
		run.SetPaused(paused)
	}
}

// Tune changes a Live parameter of the running search, and notes it in the result.
func (m *Monitor) Tune(name, value string) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	before := m.settings.Load()
	parameter, _ := ParameterNamed(name)
	if before == nil || m.ending != "" || !parameter.Live || !parameter.AppliesTo(before.Method) {
		return &InputError{name, "cannot be changed at this point of the run"}
	}
	after := *before
	if err := parameter.Set(&after, value); err != nil || after == *before {
		return err
	}
	m.settings.Store(&after)
	m.history.changes = append(m.history.changes, Change{m.elapsedLocked(), name, parameter.Get(after)})
	return nil
}

// offTheClock is an observer whose time does not count as the run's.
type offTheClock struct {
	watch.Observer
	monitor *Monitor
}

func (o offTheClock) Observe(ctx context.Context, step watch.Step) {
	o.monitor.setWaiting(true)
	defer o.monitor.setWaiting(false)
	o.Observer.Observe(ctx, step)
}

func (m *Monitor) setWaiting(waiting bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.waiting = waiting
	m.syncClockLocked()
}

// syncClockLocked lets the clock go only while the search itself does.
func (m *Monitor) syncClockLocked() {
	m.banked, m.since = m.elapsedLocked(), time.Time{}
	if m.run.Load() != nil && !m.paused && !m.waiting && m.ending == "" {
		m.since = time.Now()
	}
}

func (m *Monitor) elapsedLocked() time.Duration {
	if m.since.IsZero() {
		return m.banked
	}
	return m.banked + time.Since(m.since)
}

func (m *Monitor) elapsed() time.Duration {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.elapsedLocked()
}

// note is called with the Run's lock held, so states arrive in order.
func (m *Monitor) note(state model.State, improved bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.paused || improved {
		m.history.note(m.elapsedLocked(), state, improved)
	}
}

func (m *Monitor) end(state model.State, ending Ending) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.ending, m.paused = ending, false
	m.syncClockLocked()
	m.history.note(m.banked, state, true)
}
