package ring

import (
	"maps"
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
// whether that is a proof. The other causes are the limit, a cutoff
// that is too high to prove, and a true ring that is as deep as any can go.
func (w *worker) advance(dd *diagram, cutoff, limit int) (deeper *diagram, refuted bool) {
	var complete bool
	if next := w.increment(len(dd.increments)); next != nil && w.seamHolds(dd, next) {
		deeper, complete = w.deepen(dd, cutoff, limit)
	} else {
		complete = !w.hasRing(dd, cutoff)
	}
	return deeper, deeper == nil && complete && cutoff <= highestProvable
}

// seamHolds reports whether the nodes of the seam have room for more increments. They must lose no bits, or they could not be compared.
func (l *layout) seamHolds(dd *diagram, more ...*increment) bool {
	return !l.closed || dd.layers[1].bits+heldBits(more, 1) <= 64
}

// hasRing tries every node of the seam.
func (w *worker) hasRing(dd *diagram, cutoff int) bool {
	_, found := w.ringStart(dd, cutoff-dd.lowerBound, math.MaxInt)
	return found
}

func (b *border) relaxation(cutoff int) *relaxation {
	if b.relaxations[cutoff] == nil {
		b.relaxations[cutoff] = &relaxation{cutoff: cutoff, deepest: b.first, whole: b.first}
	}
	return b.relaxations[cutoff]
}

// toTighten returns nil if no relaxation is ready. The one at the lower bound gets most of the
// work. Those above it, up to the aim, only serve the dives, with rings that it may lack.
func (b *border) toTighten(aim int) (next *relaxation) {
	soonest := int64(math.MaxInt64)
	for cutoff := b.lowerBound; cutoff <= aim; cutoff++ {
		r := b.relaxation(cutoff)
		ready, due := !r.busy && r.deepest != nil, r.work
		if cutoff > b.lowerBound {
			ready, due = ready && !r.waiting && r.deepest.depth() < b.rootDepth, 2*(r.work+b.headStart())
		}
		if ready && due < soonest {
			next, soonest = r, due
		}
	}
	return next
}

// tighten deepens a relaxation by one increment, and raises the lower bound if it dies out.
func (b *border) tighten(w *worker, r *relaxation) {
	dd, limit, refuted, lowest := r.deepest, b.limit, false, r.cutoff == b.lowerBound
	if !lowest {
		limit /= max(len(b.relaxations), 3)
	}
	r.busy = true
	b.do(&b.tightening, w, func() {
		w.show(life.Board{}, dd.depth()+1)
		dd, refuted = w.advance(dd, r.cutoff, limit)
	})
	if dd != nil && r.whole == r.deepest && !dd.overflows() {
		r.whole = dd
	}
	if dd == nil && !refuted && lowest && r.cutoff == b.lowerBound {
		b.leapAtLimit(w, r)
	}
	r.deepest, r.busy, r.work = dd, false, r.work+w.work
	if dd == nil && !refuted && !lowest {
		if b.long() && r.whole.depth() < b.rootDepth-3 {
			r.whole = b.first // It is too shallow for a dive, and large.
		}
		r.deepest, r.waiting = r.whole, true
	}
	if refuted {
		b.raise(r.cutoff + 1)
	}
}

// raise takes a lower bound that has been proved.
func (b *border) raise(lowerBound int) {
	b.lowerBound = max(b.lowerBound, lowerBound)
	maps.DeleteFunc(b.relaxations, func(cutoff int, _ *relaxation) bool { return cutoff < b.lowerBound })
	if b.leap != nil && b.leap.cutoff < b.lowerBound {
		b.leap = nil
	}
}

// mayTighten reports whether the lower bound may yet rise.
func (b *border) mayTighten() bool { return b.leap != nil || b.relaxation(b.lowerBound).deepest != nil }

// tightenSome does a step of tightening for the cutoffs up to an aim, and reports false if none is ready.
func (b *border) tightenSome(w *worker, aim int) bool {
	switch r := b.toTighten(aim); {
	case b.leap != nil && !b.leap.busy:
		b.leapOn(w)
	case b.leap == nil && r != nil:
		b.tighten(w, r)
	default:
		return false
	}
	return true
}
