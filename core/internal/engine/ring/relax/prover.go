package relax

import (
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
)

// A Prover raises the lower bound of one border. It deepens the rings that cost no more than that, until they die out.
type Prover struct {
	plan *plan
	// limit is the most arcs in a diagram that is kept, and passingLimit in one that is pruned as soon as it is made.
	limit, passingLimit int
	// first has all the paths of the first few increments, up to HighestProvable.
	first *Diagram
	// Every cutoff under lowerBound is refuted.
	lowerBound int
	// relaxed has the lower bound as its cutoff.
	relaxed *relaxation
	// leap is nil unless one is under way.
	leap *leap
}

// A relaxation is the diagram of all the rings within one cutoff.
type relaxation struct {
	cutoff int
	// deepest is nil once the relaxation can go no further.
	deepest *Diagram
	// intact is the deepest diagram whose nodes have lost no bits.
	intact *Diagram
	busy   bool
}

const (
	// firstIncrements are added before any path is dropped. Shallower rings cost far
	// less than a board, so a cutoff would not tell them apart. A curved border
	// has firstArcs for each layer sooner, and the next increment would take seconds.
	firstIncrements, firstArcs = 4, 500
	// ArcBytes covers a diagram, the one that it is made from, and what a search makes of them.
	// Across a narrow part there is no search.
	// A diagram that is pruned as soon as it is made takes only PassingArcBytes.
	ArcBytes, narrowArcBytes, PassingArcBytes = 64, 40, 32
	// The tables of prices get one of so many parts of the memory. Steps past that work their prices out each time.
	tableParts = 9
)

func newProver(t *model.Task, m *model.Meter, l *shell.Layout, memory int) *Prover {
	p := &Prover{plan: newPlan(t, l, memory/tableParts), first: newDiagram(l.Period)}
	memory -= p.plan.tableBytes
	p.limit, p.passingLimit = memory/ArcBytes, memory/PassingArcBytes
	if l.Narrow {
		p.limit = memory / narrowArcBytes
	}
	w := p.NewWorker(m, nil)
	for len(p.first.Increments) < firstIncrements && (l.Narrow || p.first.Size() < firstArcs*l.Period) && w.Increment(len(p.first.Increments)+1) != nil {
		deeper, _ := w.Deepen(p.first, HighestProvable, p.limit)
		if deeper == nil {
			break // If there is no path at all, every relaxation will find that again.
		}
		p.first = deeper
	}
	p.raise(p.first.LowerBound)
	return p
}

func (p *Prover) Layout() *shell.Layout { return p.plan.layout }

// LowerBound is a cost that no ring is under.
func (p *Prover) LowerBound() int { return p.lowerBound }

// First has the shallow rings of any cost.
func (p *Prover) First() *Diagram { return p.first }

// Cheapest is the deepest diagram at hand of the rings that cost the lower bound. Its nodes have all their bits.
func (p *Prover) Cheapest() *Diagram { return p.relaxed.intact }

// Limit is the most arcs in a diagram that is kept.
func (p *Prover) Limit() int { return p.limit }

// PassingLimit is the most arcs in a diagram that is pruned as soon as it is made.
func (p *Prover) PassingLimit() int { return p.passingLimit }

// MayRise reports whether the lower bound may yet rise.
func (p *Prover) MayRise() bool { return p.leap != nil || p.relaxed.deepest != nil }

// raise takes a lower bound that has been proved.
func (p *Prover) raise(lowerBound int) {
	if p.relaxed == nil || lowerBound > p.lowerBound {
		p.lowerBound, p.relaxed = lowerBound, &relaxation{cutoff: lowerBound, deepest: p.first, intact: p.first}
	}
	if p.leap != nil && p.leap.cutoff < p.lowerBound {
		p.leap = nil
	}
}

// An Attempt is one step towards a higher bound. Run touches nothing that the prover shares, and Commit hands it the outcome.
type Attempt interface {
	// Depth is the number of shells that it looks at.
	Depth() int
	Run(*Worker)
	Commit(*Worker)
}

// Claim returns nil if there is nothing to attempt, or another thread has claimed it.
func (p *Prover) Claim() Attempt {
	switch {
	case p.leap != nil && !p.leap.busy:
		p.leap.busy = true
		return &leapStep{p, p.leap, p.lowerBound}
	case p.leap == nil && p.relaxed.deepest != nil && !p.relaxed.busy:
		p.relaxed.busy = true
		return &refinement{prover: p, relaxed: p.relaxed, from: p.relaxed.deepest}
	}
	return nil
}

// A refinement deepens a relaxation by one increment.
type refinement struct {
	prover       *Prover
	relaxed      *relaxation
	from, deeper *Diagram
	refuted      bool
}

func (a *refinement) Depth() int { return a.from.Depth() + 1 }

func (a *refinement) Run(w *Worker) {
	a.deeper, a.refuted = w.deepenOrRefute(a.from, a.relaxed.cutoff, a.prover.limit)
}

func (a *refinement) Commit(w *Worker) {
	p, r := a.prover, a.relaxed
	if a.deeper != nil && r.intact == r.deepest && !a.deeper.Overflows() {
		r.intact = a.deeper
	}
	if a.deeper == nil && !a.refuted && r == p.relaxed {
		p.leapAtLimit(w, r)
	}
	r.deepest, r.busy = a.deeper, false
	if a.refuted {
		p.raise(r.cutoff + 1)
	}
}

// deepenOrRefute returns the rings one increment deeper. If there are none, refuted says
// whether that is a proof. The other causes are the limit, a cutoff
// that is too high to prove, and a true ring that is as deep as any can go.
func (w *Worker) deepenOrRefute(dd *Diagram, cutoff, limit int) (deeper *Diagram, refuted bool) {
	var exhaustive bool
	if next := w.Increment(len(dd.Increments)); next != nil && w.seamHolds(dd, next) {
		deeper, exhaustive = w.Deepen(dd, cutoff, limit)
	} else {
		exhaustive = !w.hasRing(dd, cutoff)
	}
	return deeper, deeper == nil && exhaustive && cutoff <= HighestProvable
}

// seamHolds reports whether the nodes of the seam have room for more increments. They must lose no bits, or they could not be compared.
func (w *Worker) seamHolds(dd *Diagram, more ...*Increment) bool {
	return !w.plan.layout.Closed || dd.Layers[1].Bits+heldBits(more, 1) <= shell.NodeBits
}
