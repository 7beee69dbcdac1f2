package ring

import (
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

func newTestSearch(t *testing.T, p model.Problem) *Search {
	return NewSearch(trial.NewTask(t, p), Outside)
}

// onlyBorder begins a search, and returns a worker for its one border.
func onlyBorder(t *testing.T, s *Search, memory int) (*border, *worker) {
	t.Helper()
	m := s.Run.NewMeter(memory)
	if s.begin(m); len(s.borders) != 1 {
		t.Fatalf("there are %d borders", len(s.borders))
	}
	return s.borders[0], &worker{planner: s.borders[0].planner, Meter: m, rng: trial.Rand()}
}

// deepened goes on to the last increment, or until no ring is left.
func deepened(w *worker, dd *diagram, cutoff int) *diagram {
	for dd != nil && w.increment(len(dd.increments)) != nil {
		dd, _ = w.deepen(dd, cutoff, math.MaxInt)
	}
	return dd
}

// countRings follows each node of the seam on its own, with none of the tallies.
func countRings(dd *diagram, slack int, closed bool) (total int) {
	type way struct {
		node        uint32
		reducedCost int16
	}
	starts, ends := dd.seam()
	leaving := make([]map[uint32][]arc, len(dd.layers)-1)
	for t := range leaving {
		leaving[t] = map[uint32][]arc{}
		for _, a := range dd.layers[t].arcs {
			leaving[t][a.from] = append(leaving[t][a.from], a)
		}
	}
	for _, entry := range dd.layers[0].arcs {
		ways := map[way]int{{entry.to(), entry.reducedCost()}: 1}
		for _, arcs := range leaving[1:] {
			next := map[way]int{}
			for w, n := range ways {
				for _, a := range arcs[w.node] {
					if reducedCost := w.reducedCost + a.reducedCost(); int(reducedCost) <= slack {
						next[way{a.to(), reducedCost}] += n
					}
				}
			}
			ways = next
		}
		for w, n := range ways {
			if !closed || ends[w.node] == starts[entry.to()] {
				total += n
			}
		}
	}
	return total
}

// This is the sharpest test that nothing is pruned in error.
func TestTheRingsHoldEveryOptimalBoard(t *testing.T) {
	for _, row := range reference.Optima("counts") {
		n := row.Int("n")
		if n < 6 || row.Int("boards") > 5000 {
			continue
		}
		t.Run(row["n"], func(t *testing.T) {
			s := newTestSearch(t, model.Problem{Width: n, Height: n})
			b, w := onlyBorder(t, s, 1<<30)
			live, _ := life.PublishedOptimum(n, n)
			cutoff := s.pathCutoff(s.Cost(live))
			dd := deepened(w, b.first, cutoff)
			if dd == nil {
				t.Fatal("the optimum is refuted")
			}
			if got := countRings(dd, cutoff-dd.lowerBound, w.closed); got != row.Int("boards") {
				t.Errorf("%d boards, want %d", got, row.Int("boards"))
			}
		})
	}
}

// boundOf is what so many steps of tightening prove.
func boundOf(s *Search, memory, steps int) int {
	s.ProveLowerBound(0)
	return *trial.Drive(s.Task, s.Worker(s.Run.NewMeter(memory), nil, trial.Rand()), steps).Bound
}

// A small limit leaves the rings shallow, or makes them leap.
func TestBoundsHoldAtAnyDepthAndWithPins(t *testing.T) {
	rng := trial.Rand()
	for _, walls := range []Walls{Outside, AllPins} {
		trial.Each(t, oracle.Kind{MinSide: 6, MaxSide: 24, LifeOnly: true, MostOnly: true}, 70, func(task *model.Task) {
			boundOf(NewSearch(task, walls), 1<<30>>(5*rng.IntN(3)), 2000)
		})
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

func TestBoundsHoldForTheReferenceRectanglesBothWaysRound(t *testing.T) {
	for _, row := range reference.Optima("rectangles") {
		w, h := row.Int("width"), row.Int("height")
		for _, size := range []image.Point{{w, h}, {h, w}} {
			if min(w, h) < 10 {
				continue
			}
			t.Run(size.String(), func(t *testing.T) {
				s := newTestSearch(t, model.Problem{Width: size.X, Height: size.Y})
				if bound := boundOf(s, 64<<20, math.MaxInt); bound < row.Int("live") {
					t.Errorf("the bound %d cuts off the optimum %s", bound, row["live"])
				}
			})
		}
	}
}

// Every path of this diagram is dearer than the slack can hold, but within the cutoff.
func TestACutoffBeyondTheSlackRefutesNothing(t *testing.T) {
	s, w := onlyBorder(t, newTestSearch(t, model.Problem{Width: 20, Height: 20}), 1<<30)
	dear := s.first.withLayers(slices.Clone(s.first.layers))
	for i := range dear.layers {
		dear.layers[i].arcs = slices.Clone(dear.layers[i].arcs)
		for j, a := range dear.layers[i].arcs {
			dear.layers[i].arcs[j] = newArc(a.from, a.to(), maxReducedCost)
		}
	}
	cutoff := 2 * maxReducedCost * len(dear.layers)
	if deeper, refuted := w.advance(dear, cutoff, math.MaxInt); deeper != nil || refuted {
		t.Errorf("a deeper diagram: %t; refuted: %t", deeper != nil, refuted)
	}
}

func TestNearSquaresAreFilledToTheCentre(t *testing.T) {
	for _, symmetry := range life.Symmetries() {
		for i := range 14 {
			p := model.Problem{Width: 16 + i%2, Height: 13 + i%2 + i/2, Symmetry: symmetry}
			if symmetry.NeedsSquare() && p.Width != p.Height {
				continue
			}
			t.Run(fmt.Sprint(p.Size(), symmetry), func(t *testing.T) {
				s, w := onlyBorder(t, newTestSearch(t, p), 1<<30)
				for i := 0; w.increment(i) != nil; i++ {
					if slices.ContainsFunc(w.increment(i).held, func(held []variable) bool { return len(held) > incrementBits }) {
						t.Errorf("increment %d has too many bits", i)
					}
				}
				if !s.whole {
					t.Error("some block does not see all its cells")
				}
			})
		}
	}
}
