package ring

import "math"

// An relaxation is all the rings within one cutoff.
type relaxation struct {
	cutoff  int
	deepest *diagram // nil once it can go no further
	whole   *diagram // the deepest whose nodes have lost no bits
	work    int64
	busy    bool
	waiting bool // for the larger limit that it gets as the lower bound
}

// advance returns the rings one increment deeper. If there are none, refuted says
// whether that is a proof; the other causes are the limit, the end of the run,
// and a true ring that is as deep as any can go.
func (w *worker) advance(dd *diagram, cutoff, limit int) (_ *diagram, refuted bool) {
	if next := w.increment(len(dd.increments)); next != nil && (!w.closed || dd.layers[1].bits+len(next.held[1]) <= 64) {
		deeper, ok := w.deepen(dd, cutoff, limit)
		return deeper, deeper == nil && ok
	}
	_, found := w.ringStart(dd, cutoff-dd.lowerBound, math.MaxInt)
	return nil, !found && w.run.Alive()
}

func (s *Search) relaxation(cutoff int) *relaxation {
	if s.relaxations[cutoff] == nil {
		s.relaxations[cutoff] = &relaxation{cutoff: cutoff, deepest: s.first, whole: s.first}
	}
	return s.relaxations[cutoff]
}

// toTighten may return nil. The lower bound's cutoff gets most of the work. Those
// above it, up to the aim, only serve the dives, with rings that the lower bound's may lack.
func (s *Search) toTighten(aim int) (next *relaxation) {
	owed := int64(math.MaxInt64)
	for cutoff := s.lowerBound; cutoff <= aim; cutoff++ {
		e := s.relaxation(cutoff)
		due := e.work
		if cutoff > s.lowerBound {
			due = 2 * (e.work + s.headStart())
		}
		if !e.busy && e.deepest != nil && (cutoff == s.lowerBound || !e.waiting && e.deepest.depth() < rootDepth) && due < owed {
			next, owed = e, due
		}
	}
	return next
}

func (s *Search) tighten(w *worker, e *relaxation, onDepth func(int)) {
	dd, limit, refuted := e.deepest, s.limit, false
	if e.cutoff > s.lowerBound {
		limit /= max(len(s.relaxations), 3)
	}
	e.busy = true
	s.do(&s.tightening, w, func() {
		onDepth(dd.depth() + 1)
		dd, refuted = w.advance(dd, e.cutoff, limit)
	})
	if dd != nil && e.whole == e.deepest && !dd.overflows() {
		e.whole = dd
	}
	e.deepest, e.busy, e.work = dd, false, e.work+w.work
	if dd == nil && !refuted && limit < s.limit {
		if s.long() && e.whole.depth() < rootDepth-3 {
			e.whole = s.first // too shallow for a dive, and large
		}
		e.deepest, e.waiting = e.whole, true
	}
	for ; refuted && s.lowerBound <= e.cutoff; s.lowerBound++ {
		delete(s.relaxations, s.lowerBound)
	}
}
