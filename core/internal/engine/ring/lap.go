package ring

import "slices"

// A lap adds several increments to a diagram in one pass. A path that is doomed in the last
// of them then drops out a few layers later, before its variants can multiply.
type lap struct {
	old        *diagram
	increments []*increment
	// starts, if not nil, are the only nodes that the seam may have, in order.
	starts []uint64
	// limit is the most arcs between two layers, of all the increments together.
	limit int
	// layer is the one that it has come to.
	layer int
	// here has a frontier for each increment that has joined, and there has those of the next layer.
	here, there []frontier
	buffers     [][]arc
	// made has the layers so far. It is nil if they are not kept.
	made *diagram
	// kept counts their arcs.
	kept int
}

// lapFrom starts from every node of a layer, and keeps no layers. The increments join one to a layer, or their free cells would be too many.
func lapFrom(layer int, old *diagram, increments []*increment, limit int) *lap {
	return &lap{
		old: old, increments: increments, layer: layer, limit: min(limit, maxNodes-1),
		there: make([]frontier, len(increments)), buffers: make([][]arc, len(increments)),
	}
}

// fullLap has all the increments from the seam on, and keeps its layers.
func fullLap(old *diagram, increments []*increment, limit int) *lap {
	l := lapFrom(0, old, increments, limit)
	l.made = old.withLayers(slices.Clone(old.layers))
	l.made.increments = slices.Concat(old.increments, increments)
	for range increments {
		l.here = append(l.here, startFrontier())
	}
	for t := range l.made.layers {
		l.made.layers[t].bits += heldBits(increments, old.layers[t].index)
	}
	return l
}

func (l *lap) finished() bool { return l.layer == len(l.old.layers)-1 }

// join lets the next increment start, with any values of the cells that it holds here.
func (l *lap) join() (fits bool) {
	old := l.old.layers[l.layer]
	outer := frontier{nodes: old.nodes, spent: make([]int16, len(old.nodes))}
	if len(l.here) > 0 {
		outer = l.here[len(l.here)-1]
	}
	f, bits := frontier{first: []uint32{0}}, len(l.increments[len(l.here)].held[old.index])
	if len(outer.nodes)<<bits > l.limit {
		return false
	}
	for i, node := range outer.nodes {
		for value := range uint64(1) << bits {
			f.nodes, f.spent = append(f.nodes, node<<bits|value), append(f.spent, outer.spent[i])
		}
		f.first = append(f.first, uint32(len(f.nodes)))
	}
	l.here = append(l.here, f)
	return true
}

// cross works out the next frontiers, within a slack, and returns the arcs to the deepest in a buffer.
// They do not fit if they are past the limit.
func (l *lap) cross(w *worker, slack int) (arcs []arc, fits bool) {
	if len(l.here) < len(l.increments) && !l.join() {
		return nil, false
	}
	w.count(layerArcs)
	old, next := l.old.layers[l.layer], l.old.layers[l.layer+1]
	arcs, to, room := old.arcs, next.nodes, l.limit
	for i, increment := range l.increments[:len(l.here)] {
		s := increment.steps[old.index]
		if len(l.here[i].nodes)*len(s.fresh) > 4*l.limit || l.layer == 0 && len(arcs)*len(s.fresh) > l.limit {
			return nil, false
		}
		if !w.split(s, arcs, l.here[i], to, slack, room) {
			return nil, false
		}
		l.buffers[i] = w.settle(s, l.here[i], &l.there[i], to, l.buffers[i])
		arcs, to = l.buffers[i], l.there[i].nodes
		if l.layer == 0 && l.starts != nil {
			l.there[i].keepPrefixes(l.starts, heldBits(l.increments[i+1:], next.index))
			arcs = l.there[i].arcsKept(arcs)
		}
		w.count(len(arcs))
		room -= len(arcs)
	}
	return arcs, true
}

func heldBits(increments []*increment, layer int) (bits int) {
	for _, s := range increments {
		bits += len(s.held[layer])
	}
	return bits
}

// reached is the deepest of the frontiers that cross has worked out.
func (l *lap) reached() *frontier { return &l.there[len(l.here)-1] }

// moveOn goes to the next layer by some arcs, and lets the outer frontiers know what the deepest has spent.
func (l *lap) moveOn(arcs []arc) {
	if l.made != nil {
		l.made.layers[l.layer].arcs, l.made.layers[l.layer+1].nodes = slices.Clone(arcs), l.reached().nodes
		l.kept += len(arcs)
	}
	for i := len(l.here) - 1; i > 0; i-- {
		l.there[i].reportTo(l.there[i-1].spent)
	}
	for i := range l.here {
		l.here[i], l.there[i] = l.there[i], l.here[i]
	}
	l.layer++
}

// keepPrefixes drops the nodes that no start begins with, which has so many more bits.
func (f *frontier) keepPrefixes(starts []uint64, moreBits int) {
	for i, node := range f.nodes {
		if at, _ := slices.BinarySearch(starts, node<<moreBits); at == len(starts) || starts[at]>>moreBits != node {
			f.spent[i] = never
		}
	}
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
