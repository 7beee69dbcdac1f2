package prove

import (
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

// settle proves a problem after so many rounds of a dual. It returns the best board, and the highest lower bound on the way.
func settle(p *model.Task, rounds int) (best model.State, lowerBound int) {
	run := model.NewRun(p.Problem, model.Limits{}, nil)
	p, _ = model.NewTask(run)
	s := sweep.NewSweeper(run, sweep.NewCache(32<<20), rand.New(rand.NewPCG(1, 1)), 1, 1<<30)
	dual := NewDual(p, s)
	for range rounds {
		lowerBound = dual.Advance()
	}
	for prover := New(run, p, s, dual, 1<<30); !prover.Finished(); {
		lowerBound = max(lowerBound, prover.Advance())
	}
	return run.State(), lowerBound
}

func TestASplitChangesNoProofUnderAnySymmetry(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for _, symmetry := range life.Symmetries() {
		for _, preset := range life.Presets() {
			side := 6 + len(symmetry.Group())/2 + rng.IntN(2)
			in := model.Problem{Width: side, Height: side, Rule: preset.Rule, Symmetry: symmetry, Pins: life.NewPins(side, side)}
			in.Pins.Set(rng.IntN(side), rng.IntN(side), life.Dead)
			p, _ := model.NewTask(model.NewRun(in, model.Limits{}, nil))
			plain, _ := settle(p, 0)
			shifted, lowerBound := settle(p, 2)
			if err := verify.StillUnder(preset.Rule.String(), shifted.Incumbent.Rows()); err != nil {
				t.Fatal(err)
			}
			if shifted.Live != plain.Live || p.BoundFor(lowerBound) != plain.Live {
				t.Errorf("%s, %s, %q: %d live under a bound of %d, want %d", preset.Name, symmetry, in.Pins.Rows(), shifted.Live, p.BoundFor(lowerBound), plain.Live)
			}
		}
	}
}
