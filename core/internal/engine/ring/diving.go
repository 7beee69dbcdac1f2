package ring

import (
	"math/bits"

	"stilllife/core/life"
)

const (
	// A dive holds about arcsPerNode for each node of its width and each layer, in all its checkpoints.
	arcsPerNode = 14
	// leastDiveWidth keeps most dives quick, since on most boards many narrow ones succeed sooner than a few wide ones.
	leastDiveWidth = 250
	// earlyWidening keeps more of the outer shells open, which decide whether a dive can succeed.
	earlyWidening = 8
	// mostSpare is the most slack that a dive keeps. Each unit multiplies its paths.
	mostSpare = 2

	// Plunges begin once the dives have had plungeDelay times the head start of tightening.
	plungeDelay = 4
	// The first has firstPlungeWidth, and each later one four times as much.
	firstPlungeWidth = 4000
)

// widest caps the nodes of a layer at what the memory holds.
func (b *border) widest(nodes int) int { return min(nodes, max(b.limit/b.period/5, 16)) }

// diveWidth is narrow as a rule, and every so often twice as wide as any before: 1, 2, 1, 4, 1, 2, 1, 8 times the least.
func (b *border) diveWidth() int {
	widening := 1 << bits.TrailingZeros(uint(b.diving.count+1))
	return min(max(leastDiveWidth, b.period/2)*widening, max(b.limit/b.period/arcsPerNode, 16))
}

// deep reports whether the relaxation is as good a start for a dive as a root.
func (b *border) deep() bool { return b.relaxed.whole.depth() >= b.rootDepth-1 }

// plungeDue gives plunges half of the work while just the last cell is missing. Where very few of
// the cheapest rings can be completed, only a diagram that holds a good share of them all is likely to have one.
func (b *border) plungeDue(aim, top int) bool {
	return !b.long() && top < aim+b.costStep() && b.plunging.busy == 0 && b.plunging.work < b.diving.work-plungeDelay*b.headStart()
}

// dive starts from the relaxation, or from the best root. It does nothing while the other dives fill the memory.
func (b *border) dive(w *worker, aim, top int, rooted bool) (board life.Board) {
	r, deep := *b.relaxed, b.deep()
	d, account, arcs := dive{root: b.best, aim: aim, top: top, costStep: b.costStep()}, &b.diving, 0
	d.plunge = b.plungeDue(aim, top)
	if d.plunge {
		d.width = max(min(firstPlungeWidth<<min(2*b.plunging.count, 16), b.limit/b.period*2/3), 16)
		d.earlyWidth, account = d.width, &b.plunging
	} else {
		d.width, d.spare = b.diveWidth(), w.rng.IntN(mostSpare+1)
		d.earlyWidth, arcs = b.widest(earlyWidening*d.width), d.width*b.period*arcsPerNode
	}
	if b.diveArcs > 0 && b.diveArcs+arcs > 2*b.limit {
		return board
	}
	b.diveArcs += arcs
	b.do(account, w, func() {
		if !rooted || deep && (d.root.cost > r.cutoff || w.rng.IntN(2) == 0) {
			at, _ := w.checkpointOn(r.whole, r.cutoff)
			d.root = w.rootAt(at)
		}
		if d.root.diagram != nil {
			board = w.dive(d)
		}
	})
	b.diveArcs -= arcs
	return board
}
