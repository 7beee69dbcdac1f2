package band

import (
	"testing"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func newSweeper(t *model.Task) *sweep.Sweeper {
	return sweep.NewSweeper(t.Run, sweep.NewCache(32<<20), trial.Rand(), 1, 64<<20)
}

func TestBandsNeverCutOffTheOptimum(t *testing.T) {
	trial.Each(t, oracle.Kind{MinSide: 21, MaxSide: 30}, 25, func(task *model.Task) { trial.Drive(task, New(task, newSweeper(task)), 2) })
}

func TestBandsSeeTheWasteOfLongEdges(t *testing.T) {
	task := trial.NewTask(t, model.Problem{Width: 100, Height: 100})
	optimum, _ := life.PublishedOptimum(100, 100)
	if bound := *trial.Drive(task, New(task, newSweeper(task)), 2).Bound; bound < optimum || bound > optimum+20 {
		t.Errorf("the bound is %d, and the optimum %d; no waste at all would allow %d", bound, optimum, task.BoundFor(0))
	}
}
