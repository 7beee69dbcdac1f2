package ring

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/engine/branch"
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func newTestSearch(t *testing.T, p model.Problem) *Search {
	return NewSearch(trial.NewTask(t, p), shell.Outside)
}

// boundOf is what so many steps of tightening prove.
func boundOf(s *Search, memory, steps int) int {
	s.task.ProveLowerBound(0)
	return *trial.Drive(s.task, s.Worker(s.task.Run.NewMeter(memory), nil, trial.Rand()), steps).Bound
}

// A small limit leaves the rings shallow, or makes them leap.
func TestBoundsHoldAtAnyDepthAndWithPins(t *testing.T) {
	rng := trial.Rand()
	for _, walls := range []shell.Walls{shell.Outside, shell.AllPins} {
		proved := trial.Each(t, oracle.Kind{MinSide: 6, MaxSide: 24, LifeOnly: true, MostOnly: true}, 70, func(task *model.Task) {
			boundOf(NewSearch(task, walls), 1<<30>>(5*rng.IntN(3)), 2000)
		})
		if proved < 60 {
			t.Errorf("only %d bounds are exact", proved)
		}
	}
}

func TestBoundsMeetTheReferenceUnderEverySymmetry(t *testing.T) {
	for _, row := range reference.Optima("symmetric") {
		if n := row.Int("n"); n >= 10 {
			t.Run(row["n"]+" "+row["symmetry"], func(t *testing.T) {
				if bound := boundOf(newTestSearch(t, model.Problem{Width: n, Height: n, Symmetry: life.Symmetry(row["symmetry"])}), 1<<30, math.MaxInt); bound != row.Int("live") {
					t.Errorf("the bound is %d, want %s", bound, row["live"])
				}
			})
		}
	}
}

func TestBoundsMeetTheReferenceRectanglesBothWaysRound(t *testing.T) {
	for _, row := range reference.Optima("rectangles") {
		w, h := row.Int("width"), row.Int("height")
		for _, size := range []image.Point{{w, h}, {h, w}} {
			if min(w, h) < 10 {
				continue
			}
			t.Run(size.String(), func(t *testing.T) {
				s := NewSearch(trial.NewTask(t, model.Problem{Width: size.X, Height: size.Y}), shell.AllPins)
				if bound := boundOf(s, 64<<20, math.MaxInt); bound != row.Int("live") {
					t.Errorf("the bound is %d, want %s", bound, row["live"])
				}
			})
		}
	}
}

// sweptOptimum comes from branch and bound, which shares only the prices of blocks with the rings.
func sweptOptimum(t *testing.T, p model.Problem) int {
	t.Helper()
	task := trial.NewTask(t, p)
	sweeper := sweep.NewSweeper(task.Run.NewMeter(256<<20), sweep.NewCache(64<<20), trial.Rand())
	state := trial.Drive(task, branch.New(task, sweeper, branch.Unchanged), math.MaxInt)
	if !state.Proved() {
		t.Fatal("the sweeps have no proof")
	}
	return state.Live
}

// These outlines are too large for the oracle.
func TestBoundsHoldForRandomOutlines(t *testing.T) {
	const cases = 32
	exact := map[shell.Walls]int{}
	for seed := range uint64(cases) {
		rng := rand.New(rand.NewPCG(seed, 0))
		side, symmetry := 12+rng.IntN(4), []life.Symmetry{life.NoSymmetry, life.NoSymmetry, life.Mirror, life.Diagonal}[seed%4]
		p := model.Problem{Width: side, Height: side, Symmetry: symmetry, Pins: oracle.Outline(rng, side, side, 80+rng.IntN(60), symmetry)}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			optimum := sweptOptimum(t, p)
			for _, walls := range []shell.Walls{shell.Outside, shell.AllPins} {
				task := trial.NewTask(t, p)
				bound := boundOf(NewSearch(task, walls), 32<<20>>(2*rng.IntN(3)), 200)
				if bound < optimum {
					t.Errorf("the bound %d cuts off the optimum %d of\n%v", bound, optimum, p.Pins.Rows())
				} else if bound == optimum {
					exact[walls]++
				}
			}
		})
	}
	if exact[shell.Outside] < cases/4 || exact[shell.AllPins] < cases/2 {
		t.Errorf("of %d bounds, these are exact: %v", cases, exact)
	}
}

func TestPinsMatterInHolesAndNarrowParts(t *testing.T) {
	for name, c := range map[string]struct {
		problem model.Problem
		want    bool
	}{
		"small square": {model.Problem{Width: 14, Height: 14}, false},
		"wide strip":   {model.Problem{Width: 60, Height: 30}, false},
		"narrow strip": {model.Problem{Width: 60, Height: 14}, true},
		"disc":         {trial.Annulus(40, 0), false},
		"hole":         {trial.Annulus(70, 2), true},
	} {
		if got := PinsMatter(trial.NewTask(t, c.problem)); got != c.want {
			t.Errorf("%s: got %t", name, got)
		}
	}
}
