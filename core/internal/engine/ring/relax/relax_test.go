package relax

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

// newTestProver is for a problem with one border.
func newTestProver(t *testing.T, problem model.Problem, walls shell.Walls) (*Proof, *Prover, *Worker) {
	t.Helper()
	task := trial.NewTask(t, problem)
	m := task.Run.NewMeter(1 << 30)
	proof := NewProof(task, m, walls)
	if len(proof.provers) != 1 {
		t.Fatalf("there are %d borders", len(proof.provers))
	}
	return proof, proof.provers[0], proof.provers[0].NewWorker(m, trial.Rand())
}

// deepened goes on to the last increment, or until no ring is left.
func deepened(w *Worker, dd *Diagram, cutoff int) *Diagram {
	for dd != nil && w.Increment(len(dd.Increments)) != nil {
		dd, _ = w.Deepen(dd, cutoff, math.MaxInt)
	}
	return dd
}

// countRings follows each node of the seam on its own, with none of the tallies.
func countRings(dd *Diagram, slack int, closed bool) (total int) {
	type way struct {
		node        uint32
		reducedCost int16
	}
	starts, ends := dd.Seam()
	leaving := make([]map[uint32][]Arc, len(dd.Layers)-1)
	for t := range leaving {
		leaving[t] = map[uint32][]Arc{}
		for _, a := range dd.Layers[t].Arcs {
			leaving[t][a.From] = append(leaving[t][a.From], a)
		}
	}
	for _, entry := range dd.Layers[0].Arcs {
		ways := map[way]int{{entry.To(), entry.ReducedCost()}: 1}
		for _, arcs := range leaving[1:] {
			next := map[way]int{}
			for w, n := range ways {
				for _, a := range arcs[w.node] {
					if reducedCost := w.reducedCost + a.ReducedCost(); int(reducedCost) <= slack {
						next[way{a.To(), reducedCost}] += n
					}
				}
			}
			ways = next
		}
		for w, n := range ways {
			if !closed || ends[w.node] == starts[entry.To()] {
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
			proof, p, w := newTestProver(t, model.Problem{Width: n, Height: n}, shell.Outside)
			live, _ := life.PublishedOptimum(n, n)
			cutoff := proof.PathCutoff(proof.task.Cost(live))
			dd := deepened(w, p.first, cutoff)
			if dd == nil {
				t.Fatal("the optimum is refuted")
			}
			if got := countRings(dd, cutoff-dd.LowerBound, p.Layout().Closed); got != row.Int("boards") {
				t.Errorf("%d boards, want %d", got, row.Int("boards"))
			}
		})
	}
}

// Every path of this diagram is dearer than the slack can hold, but within the cutoff.
func TestACutoffBeyondTheSlackRefutesNothing(t *testing.T) {
	_, p, w := newTestProver(t, model.Problem{Width: 20, Height: 20}, shell.Outside)
	dear := p.first.WithLayers(slices.Clone(p.first.Layers))
	for i := range dear.Layers {
		dear.Layers[i].Arcs = slices.Clone(dear.Layers[i].Arcs)
		for j, a := range dear.Layers[i].Arcs {
			dear.Layers[i].Arcs[j] = NewArc(a.From, a.To(), maxReducedCost)
		}
	}
	cutoff := 2 * maxReducedCost * len(dear.Layers)
	if deeper, refuted := w.deepenOrRefute(dear, cutoff, math.MaxInt); deeper != nil || refuted {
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
				_, prover, w := newTestProver(t, p, shell.Outside)
				for i := 0; w.Increment(i) != nil; i++ {
					if slices.ContainsFunc(w.Increment(i).Held, func(held []shell.Variable) bool { return len(held) > IncrementBits }) {
						t.Errorf("increment %d has too many bits", i)
					}
				}
				if !prover.Layout().Exact {
					t.Error("some block does not see all its cells")
				}
			})
		}
	}
}

func TestALeapFindsTheRingsThatRefiningDoes(t *testing.T) {
	for name, problem := range map[string]model.Problem{"loop": trial.Annulus(17, 4), "strip": {Width: 30, Height: 7}} {
		t.Run(name, func(t *testing.T) {
			_, p, w := newTestProver(t, problem, shell.AllPins)
			p.passingLimit = 1 << 22
			l := p.leapFrom(w, p.first, HighestProvable)
			for !l.over() {
				l.goOn(w, 0)
			}
			cost := l.lowerBound()
			if cheaper := deepened(w, p.first, cost-1); cheaper != nil && w.hasRing(cheaper, cost-1) {
				t.Fatalf("there is a ring under %d", cost)
			}
			refined := deepened(w, p.first, cost)
			if l.found == nil || refined == nil {
				t.Fatalf("at the cost %d, the leap has rings: %t; refining has: %t", cost, l.found != nil, refined != nil)
			}
			got, want := countRings(l.found, cost-l.found.LowerBound, p.Layout().Closed), countRings(refined, cost-refined.LowerBound, p.Layout().Closed)
			if got != want || want == 0 {
				t.Errorf("%d rings, want %d", got, want)
			}
		})
	}
}

func TestALapHasEveryRingThatRefiningHas(t *testing.T) {
	proof, p, w := newTestProver(t, model.Problem{Width: 13, Height: 13}, shell.Outside)
	cutoff := proof.PathCutoff(proof.task.Cost(90))
	slack, increments := cutoff-p.first.LowerBound, p.leapFrom(w, p.first, cutoff).increments
	refined := p.first
	for range increments {
		refined, _ = w.Deepen(refined, cutoff, math.MaxInt)
	}
	want := countRings(refined, cutoff-refined.LowerBound, true)
	l := FullLap(p.first, increments, maxNodes)
	for !l.Finished() {
		arcs, _ := l.Cross(w, slack)
		l.MoveOn(arcs)
	}
	w.Reduce(l.Made, slack)
	if got := countRings(l.Made, cutoff-l.Made.LowerBound, true); got != want || want == 0 {
		t.Errorf("the lap has %d rings, want %d", got, want)
	}
}

func TestAWideLayerIsGivenUpPartOfTheWayThrough(t *testing.T) {
	proof, _, w := newTestProver(t, model.Problem{Width: 20, Height: 20}, shell.Outside)
	step, wide := w.Increment(0).steps[1], slices.Repeat([]Arc{{}}, 1<<18)
	here := startFrontier()
	split := func(limit int) (fits bool, arcs int) {
		fits = w.split(step, wide, here, []uint64{0}, AnySlack, limit)
		return fits, len(w.arcs)
	}
	fits, all := split(math.MaxInt)
	if !fits || all < len(wide) {
		t.Fatalf("without a limit there are %d arcs; they fit: %t", all, fits)
	}
	if fits, arcs := split(100); fits || arcs > all/8 {
		t.Errorf("past the limit it made %d of %d arcs; they fit: %t", arcs, all, fits)
	}
	proof.task.Run.Stop()
	if w.meter.Do(func() { split(math.MaxInt) }) || len(w.arcs) > all/2 {
		t.Errorf("after the run's end it made %d of %d arcs", len(w.arcs), all)
	}
}
