package ring

import (
	"math/rand/v2"

	"stilllife/core/internal/model"
)

// A worker is one thread's buffers and count of work.
type worker struct {
	*planner
	run  *model.Run
	rng  *rand.Rand
	work int64

	keys    keys
	arcs    []splitArc
	reached []values // by old node
}

// passed counts the work on a cut, and reports whether the run goes on.
func (w *worker) passed(arcs int) bool {
	const perCut = 32
	w.count(arcs + perCut)
	return w.run.Alive()
}

func (w *worker) count(arcs int) {
	w.work += int64(arcs)
	w.run.CountStates(arcs)
}

// deepen adds the next stage, and keeps the rings that cost at most a ceiling.
// The graph is nil if there are none, and then ok is false if it only stopped
// short, at the limit on arcs or at the end of the run.
func (w *worker) deepen(old *graph, ceiling, limit int) (g *graph, ok bool) {
	if ceiling < old.floor {
		return nil, true
	}
	g = w.lift(old, w.stage(len(old.stages)), ceiling-old.floor, limit)
	if g == nil {
		return nil, false
	}
	if !w.rebase(g, ceiling-old.floor) {
		return nil, w.run.Alive()
	}
	g = w.prune(g, ceiling)
	return g, w.run.Alive()
}

// prune keeps the rings of a rebased graph that cost at most a ceiling; nil if there are none.
func (w *worker) prune(g *graph, ceiling int) *graph {
	if slack := ceiling - g.floor; !w.closed || slack > maxTallySlack {
		return w.trim(g, slack)
	}
	return w.close(g, ceiling-g.floor)
}
