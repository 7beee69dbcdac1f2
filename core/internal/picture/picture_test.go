package picture

import (
	"math"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func TestWindowsKeepTheBoardStillAndItsErrorTrue(t *testing.T) {
	const width, height = 37, 29
	tones := make([]float32, width*height)
	for i := range tones {
		tones[i] = 0.45 * float32(i%width) / width
	}
	c := newCanvas(life.NewBoard(width, height), life.Pins{}, tones)
	_, blank := c.snapshot()
	run := model.NewRun(model.Problem{Width: width, Height: height}, model.Limits{Iterations: 150}, nil)
	paint(run, c, &beam{successors: successorsOf(life.Rule{})}, trial.Rand(), maxBeam)
	board, kept := c.snapshot()
	if err := verify.Still(board.Rows()); err != nil {
		t.Error(err)
	}
	if want, _ := verify.Mismatch(board.Rows(), tones); math.Abs(kept-want) > 1e-4 || kept > blank/4 {
		t.Errorf("the error has gone from %f to %f, and is %f", blank, kept, want)
	}
}
