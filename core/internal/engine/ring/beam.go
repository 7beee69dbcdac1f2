package ring

// beamPassWindow is how far above the cheapest of its layer a node may be. It is one cell's worth, past which a node is seldom of use.
const beamPassWindow = 4

// beamPass is a lap that keeps only a beam of the cheapest nodes in each layer. The seam may have
// only the given starts, in order. The diagram is yet to be reduced, or nil if no path gets round.
func (w *worker) beamPass(old *diagram, increments []*increment, beam int, starts []uint64) *diagram {
	l, slack := fullLap(old, increments, w.mostArcs), int16(anySlack)
	for l.starts = starts; !l.finished(); {
		arcs, fits := l.cross(w, int(slack))
		if !fits || l.kept > w.mostArcs {
			return nil
		}
		switch cheapest, dearest := l.reached().keepCheapest(beam, w.rng.Uint64()); {
		case cheapest < anySlack:
			l.moveOn(l.reached().arcsKept(arcs))
			slack = min(dearest, slack+1)
		case slack < anySlack:
			slack = anySlack // Every way on is dear, so the layer is done again with them all.
		default:
			return nil
		}
	}
	return l.made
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
