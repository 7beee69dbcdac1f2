// Package trial runs the engine's strategies for their tests, one at a time.
package trial

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"testing"
	"time"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/verify"
)

// HangLimit is many times what any one search of the tests takes, even under the race detector.
const HangLimit = 30 * time.Second

// Sequential marks a slow test that runs on one thread. The race detector's pass, which is the one with -short, leaves it out.
func Sequential(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it has nothing for the race detector")
	}
}

// NewRun is stopped when it hangs, which fails the test.
func NewRun(t testing.TB, p model.Problem) *model.Run {
	run := model.NewRun(p, model.Limits{}, nil)
	watchdog := time.AfterFunc(HangLimit, func() {
		t.Errorf("the search has not ended after %s", HangLimit)
		run.Stop()
	})
	t.Cleanup(func() { watchdog.Stop() })
	return run
}

// NewTask is for a problem whose pins are not plainly impossible.
func NewTask(t testing.TB, p model.Problem) *model.Task {
	t.Helper()
	task, ok := model.NewTask(NewRun(t, p))
	if !ok {
		t.Fatal("the presolve refutes the problem")
	}
	return task
}

// Rand always gives the same numbers.
func Rand() *rand.Rand { return rand.New(rand.NewPCG(1, 1)) }

// Drive takes up to so many steps, and returns what is then known.
func Drive(task *model.Task, s strategy.Strategy, steps int) model.State {
	task.Run.NewMeter(0).Do(func() {
		for ; steps > 0 && task.Run.Alive() && !s.Plan().Finished; steps-- {
			s.Step()
		}
	})
	return task.Run.State()
}

// Each holds whatever solve leaves in the run to the oracle: no bound may cut off the optimum,
// and every board has to pass the verifier. It returns how many of the cases have been proved.
func Each(t *testing.T, kind oracle.Kind, cases int, solve func(*model.Task)) (proved int) {
	t.Helper()
	Sequential(t)
	oracle.Each(t, kind, cases, func(t *testing.T, c oracle.Case) {
		p := model.Problem{Width: c.Pins.Width(), Height: c.Pins.Height(), Rule: c.Rule, Symmetry: c.Symmetry, Fewest: c.Fewest, Connected: c.Connected, Pins: c.Pins}
		run := NewRun(t, p)
		if task, ok := model.NewTask(run); ok {
			solve(task)
		}
		s := run.State()
		if s.Contradiction != nil || c.Live >= 0 && (s.Infeasible || s.Bound != nil && p.Better(c.Live, *s.Bound)) {
			t.Errorf("a false proof: the bound is %d, infeasible: %t; %v", *cmp.Or(s.Bound, new(-1)), s.Infeasible, s.Contradiction)
		}
		if rows := s.Incumbent.Rows(); s.Stable() {
			if flaw := errors.Join(verify.StillBy(c.Rule.Next, rows), verify.Pinned(rows, c.Pins.Rows()), verify.Symmetric(rows, string(c.Symmetry))); flaw != nil {
				t.Error(flaw)
			}
			if flaw := verify.OnePiece(rows); flaw != nil && c.Connected {
				t.Error(flaw)
			}
		}
		if s.Infeasible || s.Bound != nil && *s.Bound == c.Live {
			proved++
		}
	})
	return proved
}
