package ring

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/life"
)

func newTestSearch(b Board) (*Search, *worker, cost.Objective) {
	objective, run := cost.NewObjective(b.Size, life.Rule{}, false, 1), model.NewRun(model.Problem{}, model.Limits{}, nil)
	b.Costs = objective.Costs
	s := NewSearch(run, b, 1<<30)
	return s, &worker{planner: s.planner, run: run, rng: rand.New(rand.NewPCG(1, 1))}, objective
}

// countRings follows each node of the seam on its own, with none of the tallies.
func countRings(dd *diagram, slack int) (total int) {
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
			if ends[w.node] == starts[entry.to()] {
				total += n
			}
		}
	}
	return total
}

// This is the sharpest test that nothing is pruned in error.
func TestTheRingsHoldEveryOptimalBoard(t *testing.T) {
	for _, row := range reference.Optima(t, "counts") {
		n := row.Int("n")
		if n < MinSide || row.Int("boards") > 5000 {
			continue
		}
		s, w, objective := newTestSearch(Board{Size: image.Pt(n, n)})
		live, _ := life.PublishedOptimum(n, n)
		dd, cutoff := s.first, s.cutoff(objective.Cost(live))
		for dd != nil && s.increment(len(dd.increments)) != nil {
			dd, _ = w.deepen(dd, cutoff, math.MaxInt)
		}
		if dd == nil {
			t.Fatalf("n = %d: the optimum is refuted", n)
		}
		if got := countRings(dd, cutoff-dd.lowerBound); got != row.Int("boards") {
			t.Errorf("n = %d: %d boards, want %d", n, got, row.Int("boards"))
		}
	}
}

// lowerBoundWithin explores until the lower bound passes a cost, or can rise no further.
func lowerBoundWithin(s *Search, cost int) int {
	for goal := (Goal{Aim: cost, Cutoff: cost, ProofOnly: true, OnTighten: func(int) {}}); s.LowerBound() <= cost && !s.Stuck(); {
		s.Step(goal, rand.New(rand.NewPCG(1, 1)))
	}
	return s.LowerBound()
}

// A small limit leaves the rings shallow. The truth is the paper's elimination over rows.
func TestLowerBoundsHoldAtAnyDepthAndWithPins(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 40 {
		in := model.Problem{Width: MinSide + rng.IntN(3), Height: MinSide + rng.IntN(6)}
		in.Pins = reference.RandomPins(rng, in.Width, in.Height, rng.IntN(5))
		oracle := model.NewRun(in, model.Limits{}, nil)
		bucket.Solve(oracle, 1)
		if oracle.State().Infeasible {
			continue
		}
		s, _, objective := newTestSearch(Board{Size: image.Pt(in.Width, in.Height), Pins: in.Pins})
		s.limit >>= 6 * rng.IntN(3)
		if lowest := objective.Cost(oracle.State().Live); lowerBoundWithin(s, lowest) > lowest {
			t.Fatalf("%q: the lower bound %d passes the lowest cost %d", in.Pins.Rows(), s.LowerBound(), lowest)
		}
	}
}

func TestLowerBoundsMeetTheReferenceUnderEverySymmetry(t *testing.T) {
	for _, row := range reference.Optima(t, "symmetric") {
		if n := row.Int("n"); n >= 10 {
			s, _, objective := newTestSearch(Board{Size: image.Pt(n, n), Symmetry: life.Symmetry(row["symmetry"])})
			if lowest := objective.Cost(row.Int("live")); lowerBoundWithin(s, lowest) > lowest || s.LowerBound() <= lowest-objective.CellWorth() {
				t.Errorf("n = %d, %s: the lower bound is %d, and the lowest cost %d", n, row["symmetry"], s.LowerBound(), lowest)
			}
		}
	}
}

func TestLowerBoundsHoldForTheReferenceRectanglesBothWaysRound(t *testing.T) {
	for _, row := range reference.Optima(t, "rectangles") {
		w, h := row.Int("width"), row.Int("height")
		for _, size := range []image.Point{{w, h}, {h, w}} {
			if min(w, h) >= 10 {
				s, _, objective := newTestSearch(Board{Size: size})
				s.limit /= 16
				if lowest := objective.Cost(row.Int("live")); lowerBoundWithin(s, lowest) > lowest {
					t.Errorf("%v: the lower bound %d passes the lowest cost %d", size, s.LowerBound(), lowest)
				}
			}
		}
	}
}

func TestNearSquaresAreFilledToTheCentre(t *testing.T) {
	for _, symmetry := range life.Symmetries() {
		for i := range 14 {
			b := Board{Size: image.Pt(16+i%2, 13+i%2+i/2), Symmetry: symmetry}
			if symmetry.NeedsSquare() && b.Size.X != b.Size.Y {
				continue
			}
			p, last := newPlanner(Board{b.Size, symmetry, life.Pins{}, cost.NewObjective(b.Size, life.Rule{}, false, 1).Costs}), 0
			for i := 0; p.increment(i) != nil; i++ {
				last = p.increment(i).shell
				if slices.ContainsFunc(p.increment(i).held, func(held []variable) bool { return len(held) > incrementBits }) {
					t.Errorf("%v, %s: increment %d has too many bits", b.Size, symmetry, i)
				}
			}
			if !b.ReachesCentre() || last != p.shells()-1 {
				t.Errorf("%v, %s: the increments end at shell %d of %d", b.Size, symmetry, last, p.shells())
			}
		}
	}
}
