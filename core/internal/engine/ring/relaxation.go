package ring

import (
	"math"

	"stilllife/core/life"
)

// A relaxation is the relaxed diagram of all the rings within one cutoff.
type relaxation struct {
	cutoff int
	// deepest is nil once the relaxation can go no further.
	deepest *diagram
	// whole is the deepest diagram whose nodes have lost no bits, which a dive needs.
	whole *diagram
	work  int64
	busy  bool
	// waiting says that it needs the larger limit which it gets once its cutoff is the lower bound.
	waiting bool
}

// advance returns the rings one increment deeper. If there are none, refuted says
// whether that is a proof. The other causes are the limit, the end of the run, a
// cutoff that is too high to prove, and a true ring that is as deep as any can go.
func (w *worker) advance(dd *diagram, cutoff, limit int) (deeper *diagram, refuted bool) {
	var complete bool
	if next := w.increment(len(dd.increments)); next != nil && (!w.closed || dd.layers[1].bits+len(next.held[1]) <= 64) {
		deeper, complete = w.deepen(dd, cutoff, limit)
	} else if _, found := w.ringStart(dd, cutoff-dd.lowerBound, math.MaxInt); !found {
		complete = w.Run.Alive()
	}
	return deeper, deeper == nil && complete && cutoff <= highestProvable
}

func (s *Search) relaxation(cutoff int) *relaxation {
	if s.relaxations[cutoff] == nil {
		s.relaxations[cutoff] = &relaxation{cutoff: cutoff, deepest: s.first, whole: s.first}
	}
	return s.relaxations[cutoff]
}

// toTighten returns nil if no relaxation is ready. The one at the lower bound gets most of the
// work. Those above it, up to the aim, only serve the dives, with rings that it may lack.
func (s *Search) toTighten(aim int) (next *relaxation) {
	soonest := int64(math.MaxInt64)
	for cutoff := s.lowerBound; cutoff <= aim; cutoff++ {
		r := s.relaxation(cutoff)
		ready, due := !r.busy && r.deepest != nil, r.work
		if cutoff > s.lowerBound {
			ready, due = ready && !r.waiting && r.deepest.depth() < rootDepth, 2*(r.work+s.headStart())
		}
		if ready && due < soonest {
			next, soonest = r, due
		}
	}
	return next
}

// tighten deepens a relaxation by one increment, and raises the lower bound if it dies out.
func (s *Search) tighten(w *worker, r *relaxation) {
	dd, limit, refuted := r.deepest, s.limit, false
	if r.cutoff > s.lowerBound {
		limit /= max(len(s.relaxations), 3)
	}
	r.busy = true
	s.do(&s.tightening, w, func() {
		w.show(life.Board{}, dd.depth()+1)
		dd, refuted = w.advance(dd, r.cutoff, limit)
	})
	if dd != nil && r.whole == r.deepest && !dd.overflows() {
		r.whole = dd
	}
	r.deepest, r.busy, r.work = dd, false, r.work+w.work
	if dd == nil && !refuted && limit < s.limit {
		if s.long() && r.whole.depth() < rootDepth-3 {
			r.whole = s.first // It is too shallow for a dive, and large.
		}
		r.deepest, r.waiting = r.whole, true
	}
	for ; refuted && s.lowerBound <= r.cutoff; s.lowerBound++ {
		delete(s.relaxations, s.lowerBound)
	}
}
