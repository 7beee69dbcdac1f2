package rows

import (
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func TestItBoundsWhatTheOracleFindsUnderAnySymmetry(t *testing.T) {
	trial.Each(t, oracle.Kind{MinSide: 1, MaxSide: 6}, 100, func(task *model.Task) { trial.Drive(task, New(task, task.Run.NewMeter(1<<30), 1), 1) })
}

func TestItsBoundIsRoundedToTheSymmetry(t *testing.T) {
	task := trial.NewTask(t, model.Problem{Width: 4, Height: 10, Symmetry: life.Rotate180})
	if bound := *trial.Drive(task, New(task, task.Run.NewMeter(1<<30), 1), 1).Bound; bound != 20 {
		t.Errorf("the bound is %d; want the even number under the plain optimum of 21", bound)
	}
}

func TestAGraphPastItsIndicesIsRefusedWhateverTheMemory(t *testing.T) {
	rule, _ := life.ParseRule("B/S012345678")
	if Suits(trial.NewTask(t, model.Problem{Width: 11, Height: 40, Rule: rule}), 1<<62) {
		t.Error("it takes 2^33 edges")
	}
}
