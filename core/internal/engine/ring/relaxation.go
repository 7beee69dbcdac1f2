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
	busy  bool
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

// tighten deepens the relaxation by one increment, and raises the lower bound if it dies out.
func (b *border) tighten(w *worker) {
	r := b.relaxed
	dd, refuted := r.deepest, false
	r.busy = true
	b.do(&b.tightening, w, func() {
		w.show(life.Board{}, dd.depth()+1)
		dd, refuted = w.advance(dd, r.cutoff, b.limit)
	})
	if dd != nil && r.whole == r.deepest && !dd.overflows() {
		r.whole = dd
	}
	if dd == nil && !refuted && r == b.relaxed {
		b.leapAtLimit(w, r)
	}
	r.deepest, r.busy = dd, false
	if refuted {
		b.raise(r.cutoff + 1)
	}
}

// raise takes a lower bound that has been proved.
func (b *border) raise(lowerBound int) {
	if b.relaxed == nil || lowerBound > b.lowerBound {
		b.lowerBound, b.relaxed = lowerBound, &relaxation{cutoff: lowerBound, deepest: b.first, whole: b.first}
	}
	if b.leap != nil && b.leap.cutoff < b.lowerBound {
		b.leap = nil
	}
}

// mayTighten reports whether the lower bound may yet rise.
func (b *border) mayTighten() bool { return b.leap != nil || b.relaxed.deepest != nil }

// tightenSome does a step of tightening, and reports false if none is ready.
func (b *border) tightenSome(w *worker) bool {
	switch {
	case b.leap != nil && !b.leap.busy:
		b.leapOn(w)
	case b.leap == nil && b.relaxed.deepest != nil && !b.relaxed.busy:
		b.tighten(w)
	default:
		return false
	}
	return true
}
