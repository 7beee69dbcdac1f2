package ring

import "stilllife/core/life"

// leapDepth is the first at which all the waste of a long edge shows.
const leapDepth = wasteDepth - 1

// leapFrom makes a leap to leapDepth, or as near to it as the seam allows. It returns nil if that is no further.
func (b *border) leapFrom(w *worker, base *diagram, cutoff int) *leap {
	var increments []*increment
	for i := len(base.increments); w.increment(i) != nil && w.increment(i).shell < leapDepth; i++ {
		more := append(increments, w.increment(i))
		if !b.seamHolds(base, more...) {
			break
		}
		increments = more
	}
	if len(increments) == 0 || cutoff > highestProvable {
		return nil
	}
	return newLeap(base, increments, cutoff, b.mostArcs*passingArcBytes/arcBytes)
}

// leapAtLimit follows a relaxation that can be refined no further. Across a narrow part
// one with a cell's worth of slack is no better a base than the first diagram, which serves every cutoff.
func (b *border) leapAtLimit(w *worker, r *relaxation) {
	if slack := r.cutoff - r.deepest.lowerBound - r.deepest.least; b.narrow && slack >= b.CellWorth() {
		b.leap = b.leapFrom(w, b.first, highestProvable)
	} else {
		b.leap = b.leapFrom(w, r.deepest, r.cutoff)
	}
}

// leapOn takes the leap a step further. If that finds the cheapest rings, they become the relaxation of their cost.
func (b *border) leapOn(w *worker) {
	l, known := b.leap, b.lowerBound
	l.busy = true
	b.do(&b.tightening, w, func() {
		w.show(life.Board{}, depthOf(l.increments))
		l.advance(w, known)
	})
	l.busy = false
	b.raise(l.lowerBound())
	if !l.over() || b.leap != l {
		return
	}
	b.leap = nil
	if l.lowerBound() == b.lowerBound {
		r := b.relaxed
		r.deepest = l.found
		if l.found != nil && !l.found.overflows() {
			r.whole = l.found
		}
	}
}
