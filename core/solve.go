package core

import (
	"context"
	"errors"
	"fmt"
	"time"

	"stilllife/core/internal/model"
	"stilllife/core/watch"
)

const sampleInterval = 25 * time.Millisecond

// Solve searches until it has a proof, meets a limit of s, or ctx is done, and
// returns the best it found by then. Bad input gives an *InputError. The
// observer may be nil; it serves one call only. To follow the single steps of
// the paper's algorithms, see the package watch.
//
// Every board is checked against the problem. If one should contradict a proof,
// the result ends with EndError and without any proof, and comes with an error.
func Solve(ctx context.Context, p Problem, s Settings, observer *Monitor) (Result, error) {
	if err := Validate(p, s); err != nil {
		return Result{}, err
	}
	if observer == nil {
		observer = new(Monitor)
	}
	spec := s.Method.spec()
	limits := model.Limits{Iterations: s.Iterations, Work: s.Work, Target: spec.stopAt(p, s)}
	run := model.NewRun(p.model(), limits, observer.note)
	if !observer.run.CompareAndSwap(nil, run) {
		return Result{}, errors.New("the Monitor has observed another run already")
	}
	if watcher := watch.From(ctx); watcher != nil {
		run.SetObserver(offTheClock{watcher, observer})
	}
	observer.settings.Store(&s)
	observer.applyPause()

	done := make(chan struct{})
	go func() {
		defer close(done)
		spec.solve(job{run, p, s, func() Settings { return *observer.settings.Load() }})
	}()
	interruption := supervise(ctx, run, s.Time, observer, done)
	run.Stop()
	<-done

	state := run.State()
	ending, fault := endingOf(state, p, s, interruption)
	observer.end(state, ending)
	return observer.Snapshot().Result, Record{Problem: p, Settings: s}.internalError(fault)
}

// supervise samples the run until it is done or has to be interrupted.
func supervise(ctx context.Context, run *model.Run, limit time.Duration, m *Monitor, done <-chan struct{}) Ending {
	for {
		wait := sampleInterval
		if limit > 0 {
			wait = min(wait, limit-m.elapsed())
			if wait <= 0 {
				return EndTime
			}
		}
		select {
		case <-done:
			return ""
		case <-ctx.Done():
			return EndCancelled
		case <-time.After(wait):
			run.Sample()
		}
	}
}

// endingOf returns a fault beside EndError.
func endingOf(state model.State, p Problem, s Settings, interruption Ending) (_ Ending, fault error) {
	target := s.Target.resolve(p)
	switch {
	case state.Contradiction != nil:
		return EndError, state.Contradiction
	case state.Infeasible || state.Proved():
		return EndProof, nil
	case target != nil && state.Stable() && !p.model().Better(*target, state.Live):
		return EndTarget, nil
	case state.OutOfMemory:
		return EndMemory, nil
	case s.Work > 0 && state.States >= s.Work:
		return EndWork, nil
	case interruption != "":
		return interruption, nil
	case s.Iterations > 0 && state.Iterations >= s.Iterations:
		return EndIterations, nil
	}
	return EndError, errors.New("the search ended for no reason")
}

// internalError adds to a fault of ours how to repeat it. It is nil if the fault is.
func (r Record) internalError(fault error) error {
	if fault == nil {
		return nil
	}
	p, command := r.Problem, r.Command()
	if p.Outline != nil || p.Pins.Any() || !p.Start.IsZero() || p.Goal.Shaded() {
		command += ", with the same outline, pins, start board or picture"
	}
	return fmt.Errorf("internal error: %w; please report it, and to repeat it run: %s", fault, command)
}
