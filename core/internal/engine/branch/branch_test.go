package branch

import (
	"testing"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func newSweeper(t *model.Task) *sweep.Sweeper {
	return sweep.NewSweeper(t.Run.NewMeter(64<<20), sweep.NewCache(32<<20), trial.Rand())
}

func TestItAloneProvesWhatTheOracleFinds(t *testing.T) {
	const cases = 100
	proved := trial.Each(t, oracle.Kind{MinSide: 1, MaxSide: 9}, cases, func(task *model.Task) {
		trial.Drive(task, New(task, newSweeper(task), Unchanged), 1e6)
	})
	if proved != cases {
		t.Errorf("it proves %d of %d", proved, cases)
	}
}

func TestWithoutTheSymmetryItOnlyBoundsAndThenFinishes(t *testing.T) {
	trial.Each(t, oracle.Kind{MinSide: 3, MaxSide: 8}, 60, func(task *model.Task) {
		p := New(task.WithoutSymmetry(), newSweeper(task), Unchanged)
		if trial.Drive(task, p, 12); task.Run.Alive() && !p.Plan().Finished {
			t.Errorf("%s goes on widening its beam", task.Symmetry)
		}
	})
	task := trial.NewTask(t, model.Problem{Width: 7, Height: 7, Symmetry: life.Mirror})
	if s := trial.Drive(task, New(task.WithoutSymmetry(), newSweeper(task), Unchanged), 12); *s.Bound != 28 || s.Live > 26 {
		t.Errorf("%d cells under the bound %d; want at most 26, under the 28 of a board without symmetry", s.Live, *s.Bound)
	}
}

func TestItAloneProvesBoardsInOnePiece(t *testing.T) {
	const cases = 100
	proved := trial.Each(t, oracle.Kind{MinSide: 1, MaxSide: 8, Connected: true}, cases, func(task *model.Task) {
		trial.Drive(task, New(task, newSweeper(task), Unchanged), 1e6)
	})
	if proved != cases {
		t.Errorf("it proves %d of %d", proved, cases)
	}
}
