package ring

import "math"

// An exploration is all the rings within one ceiling.
type exploration struct {
	ceiling int
	deepest *graph // nil once it can go no further
	whole   *graph // the deepest whose nodes have lost no bits
	work    int64
	busy    bool
	waiting bool // for the larger limit that it gets as the floor
}

// advance returns the rings one stage deeper. If there are none, refuted says
// whether that is a proof; the other causes are the limit, the end of the run,
// and a true ring that is as deep as any can go.
func (w *worker) advance(g *graph, ceiling, limit int) (_ *graph, refuted bool) {
	if next := w.stage(len(g.stages)); next != nil && (!w.closed || g.cuts[1].bits+len(next.held[1]) <= 64) {
		deeper, ok := w.deepen(g, ceiling, limit)
		return deeper, deeper == nil && ok
	}
	_, found := w.ringStart(g, ceiling-g.floor, math.MaxInt)
	return nil, !found && w.run.Alive()
}

func (s *Search) exploration(ceiling int) *exploration {
	if s.explorations[ceiling] == nil {
		s.explorations[ceiling] = &exploration{ceiling: ceiling, deepest: s.first, whole: s.first}
	}
	return s.explorations[ceiling]
}

// toExplore may return nil. The floor's ceiling gets most of the work. Those
// above it, up to the aim, only serve the dives, with rings that the floor's may lack.
func (s *Search) toExplore(aim int) (next *exploration) {
	owed := int64(math.MaxInt64)
	for ceiling := s.floor; ceiling <= aim; ceiling++ {
		e := s.exploration(ceiling)
		due := e.work
		if ceiling > s.floor {
			due = 2 * (e.work + s.headStart())
		}
		if !e.busy && e.deepest != nil && (ceiling == s.floor || !e.waiting && e.deepest.depth() < seedDepth) && due < owed {
			next, owed = e, due
		}
	}
	return next
}

func (s *Search) explore(w *worker, e *exploration, onDepth func(int)) {
	g, limit, refuted := e.deepest, s.limit, false
	if e.ceiling > s.floor {
		limit /= max(len(s.explorations), 3)
	}
	e.busy = true
	s.do(&s.exploring, w, func() {
		onDepth(g.depth() + 1)
		g, refuted = w.advance(g, e.ceiling, limit)
	})
	if g != nil && e.whole == e.deepest && !g.overflows() {
		e.whole = g
	}
	e.deepest, e.busy, e.work = g, false, e.work+w.work
	if g == nil && !refuted && limit < s.limit {
		if s.long() && e.whole.depth() < seedDepth-3 {
			e.whole = s.first // too shallow for a dive, and large
		}
		e.deepest, e.waiting = e.whole, true
	}
	for ; refuted && s.floor <= e.ceiling; s.floor++ {
		delete(s.explorations, s.floor)
	}
}
