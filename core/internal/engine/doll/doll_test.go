package doll

import (
	"fmt"
	"image"
	"math"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func TestBoundsHoldToTheOracle(t *testing.T) {
	proved := trial.Each(t, oracle.Kind{MinSide: 1, MaxSide: 7, MostOnly: true}, 100, func(task *model.Task) {
		trial.Drive(task, New(task, task.Run.NewMeter(1<<22)), math.MaxInt)
	})
	if proved < 20 {
		t.Errorf("only %d bounds are exact", proved)
	}
}

func TestBoundsMeetTheReferenceRectangles(t *testing.T) {
	for _, row := range reference.Optima("rectangles") {
		p := model.Problem{Width: row.Int("width"), Height: row.Int("height")}
		if min(p.Width, p.Height) > 8 {
			continue
		}
		task := trial.NewTask(t, p)
		if bound := *trial.Drive(task, New(task, task.Run.NewMeter(1<<28)), math.MaxInt).Bound; bound != row.Int("live") {
			t.Errorf("%v: the bound is %d, want %s", p.Size(), bound, row["live"])
		}
	}
}

// A narrow beam drops most ways, so that the bound rests on the ledger.
func TestNoBeamOrCutoffCutsOffWhatEliminationFinds(t *testing.T) {
	rng, exact := trial.Rand(), 0
	for i := range 36 {
		p := model.Problem{Width: 3 + rng.IntN(5), Height: 8 + rng.IntN(40), Rule: life.Presets()[max(i%9-3, 0)].Rule}
		t.Run(fmt.Sprint(p.Size(), p.Rule), func(t *testing.T) {
			run, task := trial.NewRun(t, p), trial.NewTask(t, p)
			bucket.Solve(run, 1)
			optimum, rows := task.Cost(run.State().Live), p.Height+2
			for beam := 1; beam <= 1<<12; beam *= 4 {
				stretches := newPass(task, task.Run.NewMeter(0), beam).boundStretches(rows/2, math.MaxInt)
				for _, cutoff := range []int{optimum - 1, optimum, optimum + 1 + rng.IntN(8), cost.Unreachable - 1} {
					bound := newPass(task, task.Run.NewMeter(0), 1<<rng.IntN(13)).boundBoard(rows, stretches, cutoff)
					if bound > optimum {
						t.Errorf("with a beam of %d and the cutoff %d, the bound %d cuts off %d", beam, cutoff, bound, optimum)
					} else if bound == optimum {
						exact++
					}
				}
			}
		})
	}
	if exact < 100 {
		t.Errorf("only %d bounds are exact", exact)
	}
}

// These optima are from the rings, which share only the prices of blocks with the dolls.
func TestBoundsHoldAndComeNearUpToTheWidestBoard(t *testing.T) {
	for size, live := range map[image.Point]int{{9, 30}: 143, {10, 30}: 159, {11, 29}: 169, {12, 28}: 177, {13, 27}: 185, {maxWidth, 26}: 192} {
		t.Run(size.String(), func(t *testing.T) {
			t.Parallel()
			task := trial.NewTask(t, model.Problem{Width: size.X, Height: size.Y})
			optimum, rows := task.Cost(live), size.Y+2
			stretches := newPass(task, task.Run.NewMeter(0), 1<<15).boundStretches(rows/2, math.MaxInt)
			bound := newPass(task, task.Run.NewMeter(0), 1<<15).boundBoard(rows, stretches, optimum+1)
			if most := task.BoundFor(bound); bound > optimum || most > live*103/100 {
				t.Errorf("the bound is %d, and the optimum %d", most, live)
			}
		})
	}
}
