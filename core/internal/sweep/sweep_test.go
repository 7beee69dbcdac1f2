package sweep

import (
	"image"
	"math/rand/v2"
	"runtime"
	"testing"

	"stilllife/core/internal/bucket"
	"stilllife/core/internal/search"
	"stilllife/core/life"
)

func TestWasteAllows259BlocksOfWhich170AreFree(t *testing.T) {
	counts := map[uint8]int{}
	for _, cost := range wasteCosts {
		counts[cost]++
	}
	if allowed := counts[0] + counts[1] + counts[2]; allowed != 259 || counts[0] != 170 || counts[forbidden] != blockCount-allowed {
		t.Errorf("got %v", counts)
	}
}

func TestStripsPriceEachColumnOnceAndOverlapByTwo(t *testing.T) {
	for width := 1; width <= maxWidth; width++ {
		for widths := range points(image.Rect(minStrip, minStrip, maxStrip+1, maxStrip+1)) {
			for inner := minStrip; inner <= maxStrip; inner++ {
				strips, end := stripWidths{widths.X, inner, widths.Y}.cut(width), 2
				for _, s := range strips {
					if s.first != end-2 || s.width > maxStrip || len(strips) > 1 && s.width < minStrip {
						t.Fatalf("width %d cut by %v and %d: %v", width, widths, inner, strips)
					}
					end = s.first + s.width
				}
				if end != width {
					t.Fatalf("width %d cut by %v and %d: %v", width, widths, inner, strips)
				}
			}
		}
	}
}

func newTestSweeper(in search.Instance, threads int) *sweeper {
	return &sweeper{
		run: search.NewRun(in, search.Limits{}, nil), cache: &rowCache{limit: 32 << 20},
		rng: rand.New(rand.NewPCG(1, 1)), threads: threads, memory: 1 << 30,
	}
}

func wholeBoard(p *problem, s *sweeper) *model {
	return s.compile(p.relaxation(p.rect.Inset(-1), life.Upright))
}

// Whatever the strips and the beam, no floor may pass the true lowest cost,
// which the paper's elimination over rows supplies.
func TestFloorsHoldForAnyStripsAndBeam(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 150 {
		in := search.Instance{Width: 1 + rng.IntN(16), Height: 1 + rng.IntN(7), Fewest: rng.IntN(3) == 0}
		in.Pins = life.NewPins(in.Width, in.Height)
		for range rng.IntN(6) {
			in.Pins.Set(rng.IntN(in.Width), rng.IntN(in.Height), life.PinTo(rng.IntN(2) == 0))
		}
		oracle := search.NewRun(in, search.Limits{}, nil)
		bucket.Solve(oracle, in, 1)
		truth := oracle.State()
		p, _ := newProblem(in)
		if p == nil || truth.Infeasible {
			if !truth.Infeasible {
				t.Fatalf("%+v is feasible", in)
			}
			continue
		}
		s, lowest := newTestSweeper(in, 1), p.cost(truth.Live)
		m, widths := wholeBoard(p, s), stripWidths{4 + rng.IntN(3), 4 + rng.IntN(3), 4 + rng.IntN(3)}
		if narrow := s.sweep(m, unreachable, effort{1 + rng.IntN(30), widths}); narrow.floor > lowest || narrow.rows != nil && m.cost(narrow.rows) != narrow.cost {
			t.Fatalf("%+v: a narrow sweep gave %+v, and the lowest cost is %d", in, narrow, lowest)
		}
		if found := s.sweep(m, lowest, effort{1 << 20, widths}); found.rows == nil || found.cost != lowest || found.floor != lowest {
			t.Fatalf("%+v: a full sweep gave %+v, and the lowest cost is %d", in, found, lowest)
		}
		if min(in.Width, in.Height) > 6 && p.bandFloor(s, 4) > lowest {
			t.Fatalf("%+v: the bands pass the lowest cost", in)
		}
	}
}

func TestThreadsShareASweepWithoutLosingAState(t *testing.T) {
	in := search.Instance{Width: 17, Height: 17}
	p, _ := newProblem(in)
	for _, threads := range []int{1, 3} {
		s := newTestSweeper(in, threads)
		out := s.sweep(wholeBoard(p, s), p.cost(152), effort{1 << 20, stripWidths{5, 5, 5}})
		if out.rows == nil || out.cost != p.cost(152) || out.floor != out.cost || s.run.State().States < 100*minLaneStates {
			t.Errorf("%d threads: cost %d and floor %d after %d states", threads, out.cost, out.floor, s.run.State().States)
		}
	}
}

// BenchmarkSweep shows the speed of one wide sweep; compare -cpu 1,2.
func BenchmarkSweep(b *testing.B) {
	in := search.Instance{Width: 28, Height: 28}
	p, _ := newProblem(in)
	s := newTestSweeper(in, runtime.GOMAXPROCS(0))
	m := wholeBoard(p, s)
	for b.Loop() {
		s.sweep(m, p.cost(400), effort{200_000, stripWidths{7, 5, 7}})
	}
	b.ReportMetric(float64(s.run.State().States)/b.Elapsed().Seconds(), "states/s")
}
