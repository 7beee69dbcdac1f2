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
	// A plunge keeps no checkpoints, so its nodes may come to so many thirds of the limit on arcs.
	plungeThirds = 2

	// A layer that is kept has up to keptArcsPerNode, in its diagram and the one that is made from it.
	keptArcsPerNode = 5
	// Under leastWidth a diagram is no use, however little memory there is.
	leastWidth = 16
	// A width is doubled at most mostDoublings times, which no memory holds and no int overflows.
	mostDoublings = 16
	// The dives of all threads may hold so many times the limit on arcs, as few of them fill their share.
	overbooking = 2
)

// layerArcs is a layer's share of the limit on arcs.
func (b *border) layerArcs() int { return b.prover.Limit() / b.layout.Period }

// widest caps the nodes of a layer at what the memory holds.
func (b *border) widest(nodes int) int {
	return min(nodes, max(b.layerArcs()/keptArcsPerNode, leastWidth))
}

// diveWidth is narrow as a rule, and every so often twice as wide as any before: 1, 2, 1, 4, 1, 2, 1, 8 times the least.
// A longer border has more places at which a dive can fail, so its least is wider.
func (b *border) diveWidth() int {
	widening := 1 << bits.TrailingZeros(uint(b.diving.count+1))
	return min(max(leastDiveWidth, b.layout.Period/2)*widening, max(b.layerArcs()/arcsPerNode, leastWidth))
}

func (b *border) plungeWidth() int {
	return max(min(firstPlungeWidth<<min(2*b.plunging.count, mostDoublings), b.layerArcs()*plungeThirds/3), leastWidth)
}

// deep reports whether the cheapest rings are as good a start for a dive as a root.
func (b *border) deep() bool { return b.prover.Cheapest().Depth() >= b.layout.WasteDepth-1 }

// plungeDue gives plunges half of the work while just the last cell is missing. Where very few of
// the cheapest rings can be completed, only a diagram that holds a good share of them all is likely to have one.
func (b *border) plungeDue(aim, top int) bool {
	return !b.long() && top < aim+b.costStep && b.plunging.busy == 0 && b.plunging.work < b.diving.work-plungeDelay*b.headStart()
}

// claimDive starts from the cheapest rings, or from the best root. It returns nil while the other dives fill the memory.
func (b *border) claimDive(w *worker, aim, top int, rooted bool) *job {
	rings, cost, deep := b.prover.Cheapest(), b.prover.LowerBound(), b.deep()
	d, account, arcs := dive{root: b.best, aim: aim, top: top, costStep: b.costStep}, &b.diving, 0
	d.plunge = b.plungeDue(aim, top)
	if d.plunge {
		d.width, account = b.plungeWidth(), &b.plunging
		d.earlyWidth = d.width
	} else {
		d.width, d.spare = b.diveWidth(), w.rng.IntN(mostSpare+1)
		d.earlyWidth, arcs = b.widest(earlyWidening*d.width), d.width*b.layout.Period*arcsPerNode
	}
	if b.diveArcs > 0 && b.diveArcs+arcs > overbooking*b.prover.Limit() {
		return nil
	}
	b.diveArcs += arcs
	var board life.Board
	run := func() {
		if !rooted || deep && (d.root.cost > cost || w.rng.IntN(2) == 0) {
			at, _ := w.checkpointOn(rings, cost)
			d.root = w.rootAt(at)
		}
		if d.root.diagram != nil {
			board = w.dive(d)
		}
	}
	return account.open(w, run, func() outcome {
		b.diveArcs -= arcs
		return outcome{board: board}
	})
}
