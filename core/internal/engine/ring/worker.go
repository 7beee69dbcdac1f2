package ring

import (
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/model"
)

// A worker is one thread's buffers and count of work.
type worker struct {
	*planner
	*model.Meter
	rng *rand.Rand
	// work counts the arcs that its step has made, by which a border weighs its jobs.
	work int64
	// aimedLive is the bound when its step began.
	aimedLive int

	// The keys pack the bits of each node that a step's price depends on. The price's place in the
	// table is the sum of the keys of the two nodes and the number of the fresh value.
	fromKeys, toKeys []uint32
	arcs             []splitArc
	// reached has the values of the new bits that each old node has got.
	reached []values
}

// So many arcs take as long as setting a layer up. A pass goes over passedArcs in the time of one state.
const layerArcs, passedArcs = 32, 4

func (w *worker) count(arcs int) {
	w.work += int64(arcs)
	w.Charge(arcs)
}

// pass charges for going over a layer.
func (w *worker) pass(c layer) { w.Charge((layerArcs + len(c.nodes) + len(c.arcs)) / passedArcs) }

// unlocked does some work without a lock that it holds.
func (w *worker) unlocked(mu *sync.Mutex, work func()) {
	w.Unlock(mu)
	defer w.Lock(mu)
	work()
}

// increment returns nil past the last.
func (w *worker) increment(i int) *increment { return w.planner.increment(w.Meter, i) }

// deepen adds the next increment, and keeps the rings that cost at most a cutoff.
// The diagram is nil if there are none, and then ok is false if it only stopped short at the limit on arcs.
func (w *worker) deepen(old *diagram, cutoff, limit int) (dd *diagram, ok bool) {
	if cutoff < old.lowerBound {
		return nil, true
	}
	dd = w.refine(old, w.increment(len(old.increments)), cutoff-old.lowerBound, limit)
	if dd == nil {
		return nil, false
	}
	if !w.reduce(dd, cutoff-old.lowerBound) {
		return nil, true
	}
	return w.prune(dd, cutoff), true
}

// prune keeps the rings of a reduced diagram that cost at most a cutoff. It returns nil if there are none.
func (w *worker) prune(dd *diagram, cutoff int) *diagram {
	if slack := cutoff - dd.lowerBound; !w.closed || slack > maxClassSetSlack {
		return w.trim(dd, slack)
	}
	return w.close(dd, cutoff-dd.lowerBound)
}
