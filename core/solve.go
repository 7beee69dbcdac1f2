package core

import (
	"context"
	"errors"
	"time"

	"stilllife/core/internal/model"
)

const sampleInterval = 25 * time.Millisecond

// Solve searches until it has a proof, meets a limit of s, or ctx is done, and
// returns the best it found by then. Bad input gives an *InputError. The
// observer may be nil; it serves one call only.
func Solve(ctx context.Context, p Problem, s Settings, observer *Monitor) (Result, error) {
	if err := Validate(p, s); err != nil {
		return Result{}, err
	}
	if observer == nil {
		observer = new(Monitor)
	}
	spec := s.Method.spec()
	if p.Goal == Picture {
		spec.solve = spec.match
	}
	limits := model.Limits{Iterations: s.Iterations, Target: spec.stopAt(p, s)}
	run := model.NewRun(p.instance(), limits, observer.note)
	if !observer.run.CompareAndSwap(nil, run) {
		return Result{}, errors.New("the Monitor has observed another run already")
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
	observer.end(state, endingOf(state, p, s, interruption))
	return observer.Snapshot().Result, nil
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

func endingOf(state model.State, p Problem, s Settings, interruption Ending) Ending {
	target := s.Target.resolve(p)
	switch {
	case state.Infeasible || state.Proved():
		return EndProof
	case target != nil && state.Stable() && !p.instance().Better(*target, state.Live):
		return EndTarget
	case interruption != "":
		return interruption
	case s.Iterations > 0 && state.Iterations >= s.Iterations:
		return EndIterations
	}
	return EndMemory
}
