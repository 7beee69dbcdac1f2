package relax

import (
	"math/rand/v2"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Worker is one thread's buffers for one step of work.
type Worker struct {
	// Work counts the arcs that it has made, by which a search weighs its jobs.
	Work int64

	plan  *plan
	meter *model.Meter
	// rng orders the nodes of the seam that are tried.
	rng *rand.Rand

	// The keys pack the bits of each node that a step's price depends on. The price's place in the
	// table is the sum of the keys of the two nodes and the number of the fresh value.
	fromKeys, toKeys []uint32
	arcs             []splitArc
	// reached has the values of the new bits that each old node has got.
	reached []values
}

// NewWorker works on the diagrams of one prover's border.
func (p *Prover) NewWorker(m *model.Meter, rng *rand.Rand) *Worker {
	return &Worker{plan: p.plan, meter: m, rng: rng}
}

// So many arcs take as long as setting a layer up. A pass goes over passedArcs in the time of one state.
const layerArcs, passedArcs = 32, 4

func (w *Worker) count(arcs int) {
	w.Work += int64(arcs)
	w.meter.Charge(arcs)
}

// Pass charges for going over a layer.
func (w *Worker) Pass(c Layer) { w.meter.Charge((layerArcs + len(c.Nodes) + len(c.Arcs)) / passedArcs) }

// Increment returns nil past the last.
func (w *Worker) Increment(i int) *Increment { return w.plan.increment(w.meter, i) }

// Complete reports whether a diagram has all the increments.
func (w *Worker) Complete(dd *Diagram) bool { return w.Increment(len(dd.Increments)) == nil }

// Deepen adds the next increment, and keeps the rings that cost at most a cutoff.
// The diagram is nil if there are none, and then ok is false if it only stopped short at the limit on arcs.
func (w *Worker) Deepen(old *Diagram, cutoff, limit int) (dd *Diagram, ok bool) {
	if cutoff < old.LowerBound {
		return nil, true
	}
	dd = w.refine(old, w.Increment(len(old.Increments)), cutoff-old.LowerBound, limit)
	if dd == nil {
		return nil, false
	}
	if !w.Reduce(dd, cutoff-old.LowerBound) {
		return nil, true
	}
	return w.Prune(dd, cutoff), true
}

// Prune keeps the rings of a reduced diagram that cost at most a cutoff. It returns nil if there are none.
func (w *Worker) Prune(dd *Diagram, cutoff int) *Diagram {
	if slack := cutoff - dd.LowerBound; !w.plan.layout.Closed || slack > MaxClassSetSlack {
		return w.trim(dd, slack)
	}
	return w.close(dd, cutoff-dd.LowerBound)
}

// A Path is a node's number in each layer.
type Path []uint32

// Paint sets the cells that a path holds, and their images.
func (w *Worker) Paint(dd *Diagram, p Path, board life.Board) {
	for t, c := range dd.Layers {
		w.meter.Charge(c.Bits / passedArcs)
		node, left := c.Nodes[p[t]], c.Bits
		for i := len(dd.Increments) - 1; i >= 0 && left > 0; i-- {
			held := dd.Increments[i].Held[c.Index]
			for _, v := range held[:min(len(held), left)] {
				w.plan.task.SetOrbit(board, v.Cell, node&1 == 1)
				node, left = node>>1, left-1
			}
		}
	}
}
