package engine

import (
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func TestThreadsShareAPortfolio(t *testing.T) {
	highLife, _ := life.ParseRule("B36/S23")
	for live, p := range map[int]model.Problem{301: {Width: 24, Height: 24}, 32: {Width: 8, Height: 8, Connected: true}, 54: {Width: 10, Height: 10, Rule: highLife}} {
		run, config := trial.NewRun(t, p), windowsWithin(1<<30)
		config.Threads = 3
		if Solve(run, Config{Config: config}); !run.State().Proved() || run.State().Live != live {
			t.Errorf("%d live cells under the bound %d, want %d", run.State().Live, *run.State().Bound, live)
		}
	}
}

func TestWithTooLittleMemoryEveryProverFinishesWithoutAProof(t *testing.T) {
	trial.Sequential(t)
	p := model.Problem{Width: 21, Height: 14, Fewest: true, Pins: life.NewPins(21, 14)}
	for i := 0; i < p.Width*p.Height; i += 13 {
		p.Pins.Set(i%p.Width, i/p.Width, life.Live) // They lie too far apart to support each other.
	}
	task := trial.NewTask(t, p)
	s := scheduler{task: task, patience: 1, accounts: newPortfolio(task, Config{Config: windowsWithin(16 << 20), Prove: true})}
	s.schedule(1)
	if state := task.Run.State(); !state.OutOfMemory || !state.Stable() || *state.Bound >= state.Live {
		t.Errorf("out of memory: %t, with %d cells over the bound %d", state.OutOfMemory, state.Live, *state.Bound)
	}
}
