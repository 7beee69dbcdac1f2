package engine

import (
	"math"
	"sync"
	"testing"

	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

// The rings' first steps only tighten, which takes the same work whoever does it.
func TestThreadsShareTheRings(t *testing.T) {
	const threads = 3
	rings := func() (*model.Task, *account) {
		task := trial.NewTask(t, model.Problem{Width: 24, Height: 24})
		return task, newPortfolio(task, lns.Config{Beam: 500, Strip: 6, Window: 20, Threads: threads, Memory: 1 << 30}).searchers[1]
	}
	_, single := rings()
	task, shared := rings()
	for step := range 2 * threads {
		if alone, inTurn := single.byThread[0].Step(), shared.byThread[step%threads].Step(); alone != inTurn || alone == 0 {
			t.Fatalf("step %d takes the work %d on one thread, and %d when they take turns", step, alone, inTurn)
		}
	}
	var all sync.WaitGroup
	for _, diver := range shared.byThread {
		all.Go(func() { trial.Drive(task, diver, math.MaxInt) })
	}
	if all.Wait(); !task.Run.State().Proved() || task.Run.State().Live != 301 {
		t.Errorf("%d live cells under the bound %d", task.Run.State().Live, *task.Run.State().Bound)
	}
}

func TestSweepsJoinTheRingsWhereIslandsMayBeForced(t *testing.T) {
	for name, c := range map[string]struct {
		problem model.Problem
		provers bool
	}{
		"plain":                  {model.Problem{Width: 14, Height: 14}, false},
		"small in one piece":     {model.Problem{Width: 14, Height: 14, Connected: true}, true},
		"large in one piece":     {model.Problem{Width: 50, Height: 50, Connected: true}, false},
		"symmetric in one piece": {model.Problem{Width: 50, Height: 50, Connected: true, Symmetry: life.Diagonal}, true},
	} {
		t.Run(name, func(t *testing.T) {
			if p := newPortfolio(trial.NewTask(t, c.problem), lns.Config{Threads: 1, Memory: 1 << 30}); (p.provers != nil) != c.provers {
				t.Errorf("there are %d provers", len(p.provers))
			}
		})
	}
}

func TestWithTooLittleMemoryEveryProverFinishesWithoutAProof(t *testing.T) {
	p := model.Problem{Width: 21, Height: 14, Fewest: true, Pins: life.NewPins(21, 14)}
	for i := 0; i < p.Width*p.Height; i += 13 {
		p.Pins.Set(i%p.Width, i/p.Width, life.Live) // They lie too far apart to support each other.
	}
	task := trial.NewTask(t, p)
	s := scheduler{run: task.Run, favourProof: true, portfolio: newPortfolio(task, lns.Config{Beam: 4000, Strip: 7, Window: 40, Threads: 1, Memory: 16 << 20})}
	s.schedule()
	if state := task.Run.State(); !state.OutOfMemory || !state.Stable() || *state.Bound >= state.Live {
		t.Errorf("out of memory: %t, with %d cells over the bound %d", state.OutOfMemory, state.Live, *state.Bound)
	}
}
