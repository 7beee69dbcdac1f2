package ring

import (
	"slices"

	"stilllife/core/internal/engine/ring/relax"
)

// beamPassWindow is how far above the cheapest of its layer a node may be. It is one cell's worth, past which a node is seldom of use.
const beamPassWindow = 4

// beamPass is a lap that keeps only a beam of the cheapest nodes in each layer. The seam may have
// only the given starts, in order. The diagram is yet to be reduced, or nil if no path gets round.
func (w *worker) beamPass(old *relax.Diagram, increments []*relax.Increment, beam int, starts []uint64) *relax.Diagram {
	l, slack := relax.FullLap(old, increments, w.mostArcs), int16(relax.AnySlack)
	l.AtSeam = func(f *relax.Frontier, moreBits int) { keepPrefixes(f, starts, moreBits) }
	for !l.Finished() {
		arcs, fits := l.Cross(w.diagrams, int(slack))
		if !fits || l.Kept > w.mostArcs {
			return nil
		}
		switch cheapest, dearest := keepCheapest(l.Reached(), beam, w.rng.Uint64()); {
		case cheapest < relax.AnySlack:
			l.MoveOn(l.Reached().ArcsKept(arcs))
			slack = min(dearest, slack+1)
		case slack < relax.AnySlack:
			slack = relax.AnySlack // Every way on is dear, so the layer is done again with them all.
		default:
			return nil
		}
	}
	return l.Made
}

// keepCheapest drops all but about beam nodes, and returns the least that any has
// spent and the most that one could have spent to be kept.
func keepCheapest(f *relax.Frontier, beam int, salt uint64) (cheapest, dearest int16) {
	cheapest = relax.Never
	for _, spent := range f.Spent {
		cheapest = min(cheapest, spent)
	}
	var counts [beamPassWindow + 2]int
	for _, spent := range f.Spent {
		counts[min(spent-cheapest, beamPassWindow+1)]++
	}
	level := 0
	for ; level <= beamPassWindow && counts[level] <= beam; level++ {
		beam -= counts[level]
	}
	for i, spent := range f.Spent {
		const scatter = 0x9e3779b97f4a7c15 // The golden ratio mixes a node into the top 32 bits, which draw its lot.
		above := int(spent - cheapest)
		if above > min(level, beamPassWindow) || above == level && int((f.Nodes[i]^salt)*scatter>>32)*counts[level]>>32 >= beam {
			f.Spent[i] = relax.Never
		}
	}
	return cheapest, cheapest + int16(min(level, beamPassWindow))
}

// keepPrefixes drops the nodes that no start begins with, which has so many more bits.
func keepPrefixes(f *relax.Frontier, starts []uint64, moreBits int) {
	for i, node := range f.Nodes {
		if at, _ := slices.BinarySearch(starts, node<<moreBits); at == len(starts) || starts[at]>>moreBits != node {
			f.Spent[i] = relax.Never
		}
	}
}
