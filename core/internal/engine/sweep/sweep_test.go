package sweep

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

// wholeBoard lays the board out as it is, however wide.
func wholeBoard(task *model.Task) (*Sweeper, *FactorGrid) {
	s := NewSweeper(task.Run.NewMeter(1<<30), NewCache(32<<20), trial.Rand())
	return s, s.Compile(Relaxation(task, task.Rect.Inset(-1), life.Upright))
}

// byRows is the truth, from the paper's elimination.
func byRows(t *testing.T, p model.Problem) model.State {
	run := trial.NewRun(t, p)
	bucket.Solve(run, 1)
	return run.State()
}

func TestLowerBoundsHoldForAnyStripsAndBeam(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 150 {
		p := model.Problem{Width: 1 + rng.IntN(16), Height: 1 + rng.IntN(7), Fewest: rng.IntN(3) == 0}
		p.Pins = reference.RandomPins(rng, p.Width, p.Height, rng.IntN(6))
		beam, widths := 1+rng.IntN(30), Strips{Left: 4 + rng.IntN(3), Inner: 4 + rng.IntN(3), Right: 4 + rng.IntN(3)}
		t.Run(fmt.Sprint(i, p.Size()), func(t *testing.T) {
			truth := byRows(t, p)
			if truth.Infeasible {
				return
			}
			task := trial.NewTask(t, p)
			s, g := wholeBoard(task)
			lowest := task.Cost(truth.Live)
			if narrow := s.Sweep(g, cost.Unreachable, Effort{Beam: beam, Strips: widths}); narrow.LowerBound > lowest || narrow.Rows != nil && g.Cost(narrow.Rows) != narrow.Cost {
				t.Errorf("a narrow sweep gave %+v, and the lowest cost is %d", narrow, lowest)
			}
			if under := s.Sweep(g, lowest-1, Effort{Beam: 1 << 20, Strips: widths}); under.Rows != nil || under.LowerBound != lowest {
				t.Errorf("a sweep just under the lowest cost, %d, gave %+v", lowest, under)
			}
			if full := s.Sweep(g, lowest, Effort{Beam: 1 << 20, Strips: widths}); full.Rows == nil || full.Cost != lowest || full.LowerBound != lowest {
				t.Errorf("a full sweep gave %+v, and the lowest cost is %d", full, lowest)
			}
		})
	}
}

// The board lies across the sweep, so that its rows take up to all the bits of a state.
func TestWideRowsAreSweptExactly(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for _, width := range []int{29, 30, 31, 32, 33, 47, 59, 60} {
		p := model.Problem{Width: width, Height: 4, Pins: life.NewPins(width, 4)}
		for x := range width {
			for y := range 4 {
				if (x+2)%width > 6 && rng.IntN(8) > 0 {
					p.Pins.Set(x, y, life.PinTo(x%3 != 2 && y < 2 && x > 7 && x/3 < (width-5)/3))
				}
			}
		}
		t.Run(fmt.Sprint(width), func(t *testing.T) {
			task := trial.NewTask(t, p)
			s, g := wholeBoard(task)
			lowest := task.Cost(byRows(t, p).Live)
			if out := s.Sweep(g, lowest+4, Effort{Beam: 1 << 18, Strips: Even(5)}); g.Width < width || out.Cost != lowest || out.LowerBound != lowest {
				t.Errorf("%d cells across: the cost %d over the lower bound %d, want %d", g.Width, out.Cost, out.LowerBound, lowest)
			}
		})
	}
}

// No table of ours is so dear, but one that were must not make a block look impossible.
func TestAFactorThatOutgrowsItsByteIsLoweredAndNotForbidden(t *testing.T) {
	task := trial.NewTask(t, model.Problem{Width: 2, Height: 2})
	s, _ := wholeBoard(task)
	sub := Relaxation(task, task.Rect.Inset(-1), life.Upright)
	sub.Costs = Everywhere(task.Costs.Times(100))
	if price := s.Compile(sub).Cost([]uint64{0, 0}); price <= 0 || price > 100*task.Cost(0) {
		t.Errorf("the empty board costs %d, want at most %d", price, 100*task.Cost(0))
	}
}

// BenchmarkSweep shows the speed of one wide sweep.
func BenchmarkSweep(b *testing.B) {
	task := trial.NewTask(b, model.Problem{Width: 28, Height: 28})
	s, g := wholeBoard(task)
	for b.Loop() {
		s.Sweep(g, task.Cost(400), Effort{Beam: 200_000, Strips: Strips{Left: 7, Inner: 5, Right: 7}})
	}
	b.ReportMetric(float64(task.Run.State().States)/b.Elapsed().Seconds(), "states/s")
}
