package dual

import (
	"testing"

	"stilllife/core/internal/engine/branch"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func newSweeper(t *model.Task) *sweep.Sweeper {
	return sweep.NewSweeper(t.Run.NewMeter(64<<20), sweep.NewCache(32<<20), trial.Rand())
}

func TestNeitherItsBoundNorItsGridChangesAProof(t *testing.T) {
	const cases = 80
	proved := trial.Each(t, oracle.Kind{MinSide: 2, MaxSide: 8, MostOnly: true}, cases, func(task *model.Task) {
		sweeper := newSweeper(task)
		d := New(task, sweeper)
		trial.Drive(task, d, 2)
		trial.Drive(task, branch.New(task, sweeper, d.Reparametrised), 1e6)
	})
	if proved != cases {
		t.Errorf("%d of %d are proved", proved, cases)
	}
}

// This rule's densest crystal cannot meet an edge, which strips are too narrow to see.
func TestItSeesFurtherThanStrips(t *testing.T) {
	rule, _ := life.ParseRule("B36/S236")
	task := trial.NewTask(t, model.Problem{Width: 23, Height: 23, Rule: rule})
	sweeper := newSweeper(task)
	d, whole := New(task, sweeper), sweeper.Compile(sweep.Whole(task, task.Pins))
	bound := *trial.Drive(task, d, 1e6).Bound
	plain := sweeper.LowerBound(whole, sweep.Even(5))
	both := sweeper.LowerBound(d.Reparametrised(whole), sweep.Even(5))
	if bound > task.BoundFor(plain)-5 || task.BoundFor(both) > bound+1 {
		t.Errorf("strips allow %d cells, the decomposition %d, and both together %d", task.BoundFor(plain), bound, task.BoundFor(both))
	}
}
