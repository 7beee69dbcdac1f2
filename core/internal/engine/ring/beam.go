package ring

import "slices"

// beamPassWindow is how far above the cheapest of its layer a node may be. It is one cell's worth, past which a node is seldom of use.
const beamPassWindow = 4

// beamPass adds several increments in one lap, and keeps only a beam of the cheapest
// nodes in each layer. A path that is doomed in the last of them then drops out a
// few layers later, before its variants can crowd out the others. The seam may have
// only the given starts, in order. The diagram is yet to be reduced, or nil if no path gets round.
func (w *worker) beamPass(old *diagram, increments []*increment, beam int, starts []uint64) *diagram {
	dd := &diagram{increments: slices.Concat(old.increments, increments), layers: slices.Clone(old.layers), lowerBound: old.lowerBound}
	here, there, buffers := make([]frontier, len(increments)), make([]frontier, len(increments)), make([][]arc, len(increments))
	for i := range here {
		here[i] = startFrontier()
	}
	deepest, slack := len(increments)-1, int16(anySlack)
	for t := 0; t < len(old.layers)-1; t++ {
		arcs, to, bitsToCome := old.layers[t].arcs, old.layers[t+1].nodes, 0
		for _, s := range increments {
			bitsToCome += len(s.held[old.layers[t+1].index])
		}
		dd.layers[t+1].bits = old.layers[t+1].bits + bitsToCome
		for i, increment := range increments {
			s := increment.steps[old.layers[t].index]
			buffers[i] = w.split(s, arcs, here[i], &there[i], to, slack, buffers[i])
			arcs, to, bitsToCome = buffers[i], there[i].nodes, bitsToCome-int(s.toBits)
			if t == 0 {
				there[i].keepPrefixes(starts, bitsToCome)
				arcs = there[i].arcsKept(arcs)
			}
			w.count(len(arcs))
		}
		cheapest, dearest := there[deepest].keepCheapest(beam, w.rng.Uint64())
		if !w.passed(0) || cheapest >= anySlack && slack == anySlack {
			return nil
		} else if cheapest >= anySlack {
			// Every way on is dear, so the layer is done again with them all.
			t, slack = t-1, anySlack
			continue
		}
		for i := deepest; i > 0; i-- {
			there[i].reportTo(there[i-1].spent)
		}
		dd.layers[t].arcs, dd.layers[t+1].nodes = slices.Clone(there[deepest].arcsKept(arcs)), to
		here, there, slack = there, here, min(dearest, slack+1)
	}
	return dd
}

// keepPrefixes drops the nodes that no start begins with, which has so many more bits.
func (f *frontier) keepPrefixes(starts []uint64, moreBits int) {
	for i, node := range f.nodes {
		if at, _ := slices.BinarySearch(starts, node<<moreBits); at == len(starts) || starts[at]>>moreBits != node {
			f.spent[i] = never
		}
	}
}

// keepCheapest drops all but about beam nodes, and returns the least that any has
// spent and the most that one could have spent to be kept.
func (f *frontier) keepCheapest(beam int, salt uint64) (cheapest, dearest int16) {
	cheapest = never
	for _, spent := range f.spent {
		cheapest = min(cheapest, spent)
	}
	var counts [beamPassWindow + 2]int
	for _, spent := range f.spent {
		counts[min(spent-cheapest, beamPassWindow+1)]++
	}
	level := 0
	for ; level <= beamPassWindow && counts[level] <= beam; level++ {
		beam -= counts[level]
	}
	for i, spent := range f.spent {
		const scatter = 0x9e3779b97f4a7c15
		above := int(spent - cheapest)
		if above > min(level, beamPassWindow) || above == level && int((f.nodes[i]^salt)*scatter>>32)*counts[level]>>32 >= beam {
			f.spent[i] = never
		}
	}
	return cheapest, cheapest + int16(min(level, beamPassWindow))
}

// reportTo gives each node of the increment before the least that its own nodes have spent.
func (f *frontier) reportTo(spent []int16) {
	for old := range spent {
		spent[old] = never
		for _, own := range f.spent[f.first[old]:f.first[old+1]] {
			spent[old] = min(spent[old], own)
		}
	}
}

// arcsKept filters in place.
func (f *frontier) arcsKept(arcs []arc) []arc {
	return slices.DeleteFunc(arcs, func(a arc) bool { return f.spent[a.to()] == never })
}
