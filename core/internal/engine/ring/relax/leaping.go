package relax

import "stilllife/core/internal/engine/ring/shell"

// leapDepth is the first at which all the waste of a long edge shows.
const leapDepth = shell.MostWasteDepth - 1

// leapFrom makes a leap to leapDepth, or as near to it as the seam allows. It returns nil if that is no further.
func (p *Prover) leapFrom(w *Worker, base *Diagram, cutoff int) *leap {
	var increments []*Increment
	for i := len(base.Increments); w.Increment(i) != nil && w.Increment(i).Shell < leapDepth; i++ {
		more := append(increments, w.Increment(i))
		if !w.seamHolds(base, more...) {
			break
		}
		increments = more
	}
	if len(increments) == 0 || cutoff > HighestProvable {
		return nil
	}
	return newLeap(base, increments, cutoff, p.passingLimit*PassingArcBytes/ArcBytes)
}

// leapAtLimit follows a relaxation that can be refined no further. Across a narrow part
// one with a cell's worth of slack is no better a base than the first diagram, which serves every cutoff.
func (p *Prover) leapAtLimit(w *Worker, r *relaxation) {
	if slack := r.cutoff - r.deepest.LowerBound - r.deepest.Least; p.plan.layout.Narrow && slack >= p.plan.task.CellWorth() {
		p.leap = p.leapFrom(w, p.first, HighestProvable)
	} else {
		p.leap = p.leapFrom(w, r.deepest, r.cutoff)
	}
}

// Concede gives up a leap that could not refute a ring which has been found. That can only leave the bound lower.
func (p *Prover) Concede(cost, depth int) {
	if p.leap != nil && cost <= p.leap.cutoff && depth >= leapDepth {
		p.leap = nil
	}
}

// A leapStep takes a leap a little further.
type leapStep struct {
	prover *Prover
	leap   *leap
	// known is the lower bound when it was claimed.
	known int
}

func (a *leapStep) Depth() int    { return DepthOf(a.leap.increments) }
func (a *leapStep) Run(w *Worker) { a.leap.goOn(w, a.known) }

// Commit makes the cheapest rings, if the leap has found them, the relaxation of their cost.
func (a *leapStep) Commit(*Worker) {
	p, l := a.prover, a.leap
	l.busy = false
	p.raise(l.lowerBound())
	if !l.over() || p.leap != l {
		return
	}
	p.leap = nil
	if l.lowerBound() == p.lowerBound {
		p.relaxed.deepest = l.found
		if l.found != nil && !l.found.Overflows() {
			p.relaxed.intact = l.found
		}
	}
}
