package ring

import "math/rand/v2"

// A worker is one thread's buffers and count of work.
type worker struct {
	*planner
	rng  *rand.Rand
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

// passed counts the work on a layer, and reports whether the run goes on.
func (w *worker) passed(arcs int) bool {
	const perLayer = 32 // So many arcs take as long as setting a layer up.
	w.count(arcs + perLayer)
	return w.Run.Alive()
}

func (w *worker) count(arcs int) {
	w.work += int64(arcs)
	w.Run.CountStates(arcs)
}

// deepen adds the next increment, and keeps the rings that cost at most a cutoff.
// The diagram is nil if there are none, and then ok is false if it only stopped
// short, at the limit on arcs or at the end of the run.
func (w *worker) deepen(old *diagram, cutoff, limit int) (dd *diagram, ok bool) {
	if cutoff < old.lowerBound {
		return nil, true
	}
	dd = w.refine(old, w.increment(len(old.increments)), cutoff-old.lowerBound, limit)
	if dd == nil {
		return nil, false
	}
	if !w.reduce(dd, cutoff-old.lowerBound) {
		return nil, w.Run.Alive()
	}
	dd = w.prune(dd, cutoff)
	return dd, w.Run.Alive()
}

// prune keeps the rings of a reduced diagram that cost at most a cutoff. It returns nil if there are none.
func (w *worker) prune(dd *diagram, cutoff int) *diagram {
	if slack := cutoff - dd.lowerBound; !w.closed || slack > maxClassSetSlack {
		return w.trim(dd, slack)
	}
	return w.close(dd, cutoff-dd.lowerBound)
}
