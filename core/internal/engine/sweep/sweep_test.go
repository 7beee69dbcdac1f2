package sweep_test

import (
	"math/rand/v2"
	"runtime"
	"testing"

	"stilllife/core/internal/engine/prove"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/life"
)

func newTestSweeper(in model.Problem, threads int) (*sweep.Sweeper, *model.Run) {
	run := model.NewRun(in, model.Limits{}, nil)
	return sweep.NewSweeper(run, sweep.NewCache(32<<20), rand.New(rand.NewPCG(1, 1)), threads, 1<<30), run
}

func wholeBoard(p *model.Task, s *sweep.Sweeper) *sweep.FactorGrid {
	return s.Compile(sweep.Relaxation(p, p.Rect.Inset(-1), life.Upright))
}

// Whatever the strips and the beam, no lower bound may pass the true lowest cost,
// which the paper's elimination over rows supplies.
func TestLowerBoundsHoldForAnyStripsAndBeam(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 150 {
		in := model.Problem{Width: 1 + rng.IntN(16), Height: 1 + rng.IntN(7), Fewest: rng.IntN(3) == 0}
		in.Pins = reference.RandomPins(rng, in.Width, in.Height, rng.IntN(6))
		oracle := model.NewRun(in, model.Limits{}, nil)
		bucket.Solve(oracle, 1)
		truth := oracle.State()
		p, ok := model.NewTask(model.NewRun(in, model.Limits{}, nil))
		if !ok || truth.Infeasible {
			if !truth.Infeasible {
				t.Fatalf("%+v is feasible", in)
			}
			continue
		}
		s, run := newTestSweeper(in, 1)
		lowest := p.Cost(truth.Live)
		m, widths := wholeBoard(p, s), sweep.Strips{Left: 4 + rng.IntN(3), Inner: 4 + rng.IntN(3), Right: 4 + rng.IntN(3)}
		if narrow := s.Sweep(m, cost.Unreachable, sweep.Effort{Beam: 1 + rng.IntN(30), Strips: widths}); narrow.LowerBound > lowest || narrow.Rows != nil && m.Cost(narrow.Rows) != narrow.Cost {
			t.Fatalf("%+v: a narrow sweep gave %+v, and the lowest cost is %d", in, narrow, lowest)
		}
		if found := s.Sweep(m, lowest, sweep.Effort{Beam: 1 << 20, Strips: widths}); found.Rows == nil || found.Cost != lowest || found.LowerBound != lowest {
			t.Fatalf("%+v: a full sweep gave %+v, and the lowest cost is %d", in, found, lowest)
		}
		if min(in.Width, in.Height) > 6 && prove.BandLowerBound(run, p, s, 4) > lowest {
			t.Fatalf("%+v: the bands pass the lowest cost", in)
		}
	}
}

func TestASplitNeverPassesTheLowestCostAndItsModelKeepsIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	for range 40 {
		in := model.Problem{Width: 1 + rng.IntN(8), Height: 1 + rng.IntN(12), Rule: life.Presets()[rng.IntN(6)].Rule}
		in.Pins = reference.RandomPins(rng, in.Width, in.Height, rng.IntN(4))
		oracle := model.NewRun(in, model.Limits{}, nil)
		bucket.Solve(oracle, 1)
		if oracle.State().Infeasible {
			continue
		}
		p, _ := model.NewTask(model.NewRun(in, model.Limits{}, nil))
		s, _ := newTestSweeper(in, 1)
		m, lowest := wholeBoard(p, s), p.Cost(oracle.State().Live)
		dual := s.NewDual(m, p.CellWorth())
		for range 3 {
			lowerBound := dual.Advance()
			out := s.Sweep(dual.Reparametrised(), lowest, sweep.Effort{Beam: 1 << 20, Strips: sweep.Even(4)})
			if lowerBound > lowest || out.Rows == nil || out.LowerBound != lowest || m.Cost(out.Rows) != lowest {
				t.Fatalf("%+v: the lower bound is %d and the sweep gave %+v, but the lowest cost is %d", in, lowerBound, out, lowest)
			}
		}
	}
}

// This rule's densest crystal cannot meet an edge, which strips are too narrow to see.
func TestASplitSeesFurtherThanStrips(t *testing.T) {
	rule, _ := life.ParseRule("B36/S236")
	in := model.Problem{Width: 23, Height: 23, Rule: rule}
	p, _ := model.NewTask(model.NewRun(in, model.Limits{}, nil))
	s, _ := newTestSweeper(in, 1)
	m := wholeBoard(p, s)
	dual, lowerBound := s.NewDual(m, p.CellWorth()), 0
	for !dual.Finished() {
		lowerBound = dual.Advance()
	}
	plain, _ := s.LowerBound(m, sweep.Even(5), false)
	shifted, _ := s.LowerBound(dual.Reparametrised(), sweep.Even(5), false)
	if p.BoundFor(lowerBound) > p.BoundFor(plain)-5 || p.BoundFor(shifted) > p.BoundFor(lowerBound)+1 {
		t.Errorf("strips allow %d cells, the dual %d, and both together %d", p.BoundFor(plain), p.BoundFor(lowerBound), p.BoundFor(shifted))
	}
}

// The board lies across the sweep, so that its rows take up to all the bits of a state.
func TestWideRowsAreSweptExactly(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for _, width := range []int{29, 30, 31, 32, 33, 47, 59, 60} {
		in := model.Problem{Width: width, Height: 4, Pins: life.NewPins(width, 4)}
		for x := range width {
			for y := range 4 {
				if (x+2)%width > 6 && rng.IntN(8) > 0 {
					in.Pins.Set(x, y, life.PinTo(x%3 != 2 && y < 2 && x > 7 && x/3 < (width-5)/3))
				}
			}
		}
		oracle := model.NewRun(in, model.Limits{}, nil)
		bucket.Solve(oracle, 1)
		p, _ := model.NewTask(model.NewRun(in, model.Limits{}, nil))
		s, _ := newTestSweeper(in, 1)
		m, lowest := wholeBoard(p, s), p.Cost(oracle.State().Live)
		if out := s.Sweep(m, lowest+4, sweep.Effort{Beam: 1 << 18, Strips: sweep.Even(5)}); m.Width < width || out.Cost != lowest || out.LowerBound != lowest {
			t.Errorf("%d cells across: cost %d and lower bound %d, want %d", m.Width, out.Cost, out.LowerBound, lowest)
		}
	}
}

func TestThreadsShareASweepWithoutLosingAState(t *testing.T) {
	in := model.Problem{Width: 17, Height: 17}
	p, _ := model.NewTask(model.NewRun(in, model.Limits{}, nil))
	for _, threads := range []int{1, 3} {
		s, run := newTestSweeper(in, threads)
		out := s.Sweep(wholeBoard(p, s), p.Cost(152), sweep.Effort{Beam: 1 << 20, Strips: sweep.Even(5)})
		if out.Rows == nil || out.Cost != p.Cost(152) || out.LowerBound != out.Cost || run.State().States < 100*sweep.MinShardStates {
			t.Errorf("%d threads: cost %d and lower bound %d after %d states", threads, out.Cost, out.LowerBound, run.State().States)
		}
	}
}

// BenchmarkSweep shows the speed of one wide sweep; compare -cpu 1,2.
func BenchmarkSweep(b *testing.B) {
	in := model.Problem{Width: 28, Height: 28}
	p, _ := model.NewTask(model.NewRun(in, model.Limits{}, nil))
	s, run := newTestSweeper(in, runtime.GOMAXPROCS(0))
	m := wholeBoard(p, s)
	for b.Loop() {
		s.Sweep(m, p.Cost(400), sweep.Effort{Beam: 200_000, Strips: sweep.Strips{Left: 7, Inner: 5, Right: 7}})
	}
	b.ReportMetric(float64(run.State().States)/b.Elapsed().Seconds(), "states/s")
}
