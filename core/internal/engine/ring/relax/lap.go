package relax

import "slices"

// A Lap adds several increments to a diagram in one pass. A path that is doomed in the last
// of them then drops out a few layers later, before its variants can multiply.
type Lap struct {
	old        *Diagram
	increments []*Increment
	// AtSeam may drop nodes of each increment's first frontier, to which so many bits are yet to come. A proof leaves it nil.
	AtSeam func(f *Frontier, moreBits int)
	// limit is the most arcs between two layers, of all the increments together.
	limit int
	// layer is the one that it has come to.
	layer int
	// here has a frontier for each increment that has joined, and there has those of the next layer.
	here, there []Frontier
	buffers     [][]Arc
	// Made has the layers so far. It is nil if they are not kept.
	Made *Diagram
	// Kept counts their arcs.
	Kept int
}

// lapFrom starts from every node of a layer, and keeps no layers. The increments join one to a layer, or their free cells would be too many.
func lapFrom(layer int, old *Diagram, increments []*Increment, limit int) *Lap {
	return &Lap{
		old: old, increments: increments, layer: layer, limit: min(limit, maxNodes-1),
		there: make([]Frontier, len(increments)), buffers: make([][]Arc, len(increments)),
	}
}

// FullLap has all the increments from the seam on, and keeps its layers.
func FullLap(old *Diagram, increments []*Increment, limit int) *Lap {
	l := lapFrom(0, old, increments, limit)
	l.Made = old.WithLayers(slices.Clone(old.Layers))
	l.Made.Increments = slices.Concat(old.Increments, increments)
	for range increments {
		l.here = append(l.here, startFrontier())
	}
	for t := range l.Made.Layers {
		l.Made.Layers[t].Bits += heldBits(increments, old.Layers[t].Index)
	}
	return l
}

func (l *Lap) Finished() bool { return l.layer == len(l.old.Layers)-1 }

// join lets the next increment start, with any values of the cells that it holds here.
func (l *Lap) join() (fits bool) {
	old := l.old.Layers[l.layer]
	outer := Frontier{Nodes: old.Nodes, Spent: make([]int16, len(old.Nodes))}
	if len(l.here) > 0 {
		outer = l.here[len(l.here)-1]
	}
	f, bits := Frontier{first: []uint32{0}}, len(l.increments[len(l.here)].Held[old.Index])
	if len(outer.Nodes)<<bits > l.limit {
		return false
	}
	for i, node := range outer.Nodes {
		for value := range uint64(1) << bits {
			f.Nodes, f.Spent = append(f.Nodes, node<<bits|value), append(f.Spent, outer.Spent[i])
		}
		f.first = append(f.first, uint32(len(f.Nodes)))
	}
	l.here = append(l.here, f)
	return true
}

// Cross works out the next frontiers, within a slack, and returns the arcs to the deepest in a buffer.
// They do not fit if they are past the limit.
func (l *Lap) Cross(w *Worker, slack int) (arcs []Arc, fits bool) {
	const triedPerKept = 4 // Few of the ways that a step tries are within the slack, but seldom fewer than this.
	if len(l.here) < len(l.increments) && !l.join() {
		return nil, false
	}
	w.count(layerArcs)
	old, next := l.old.Layers[l.layer], l.old.Layers[l.layer+1]
	arcs, to, room := old.Arcs, next.Nodes, l.limit
	for i, increment := range l.increments[:len(l.here)] {
		s := increment.steps[old.Index]
		if len(l.here[i].Nodes)*len(s.fresh) > triedPerKept*l.limit || l.layer == 0 && len(arcs)*len(s.fresh) > l.limit {
			return nil, false
		}
		if !w.split(s, arcs, l.here[i], to, slack, room) {
			return nil, false
		}
		l.buffers[i] = w.settle(s, l.here[i], &l.there[i], to, l.buffers[i])
		arcs, to = l.buffers[i], l.there[i].Nodes
		if l.layer == 0 && l.AtSeam != nil {
			l.AtSeam(&l.there[i], heldBits(l.increments[i+1:], next.Index))
			arcs = l.there[i].ArcsKept(arcs)
		}
		w.count(len(arcs))
		room -= len(arcs)
	}
	return arcs, true
}

func heldBits(increments []*Increment, layer int) (bits int) {
	for _, s := range increments {
		bits += len(s.Held[layer])
	}
	return bits
}

// Reached is the deepest of the frontiers that cross has worked out.
func (l *Lap) Reached() *Frontier { return &l.there[len(l.here)-1] }

// MoveOn goes to the next layer by some arcs, and lets the outer frontiers know what the deepest has spent.
func (l *Lap) MoveOn(arcs []Arc) {
	if l.Made != nil {
		l.Made.Layers[l.layer].Arcs, l.Made.Layers[l.layer+1].Nodes = slices.Clone(arcs), l.Reached().Nodes
		l.Kept += len(arcs)
	}
	for i := len(l.here) - 1; i > 0; i-- {
		l.there[i].reportTo(l.there[i-1].Spent)
	}
	for i := range l.here {
		l.here[i], l.there[i] = l.there[i], l.here[i]
	}
	l.layer++
}

// reportTo gives each node of the increment before the least that its own nodes have spent.
func (f *Frontier) reportTo(spent []int16) {
	for old := range spent {
		spent[old] = Never
		for _, own := range f.Spent[f.first[old]:f.first[old+1]] {
			spent[old] = min(spent[old], own)
		}
	}
}

// ArcsKept filters in place.
func (f *Frontier) ArcsKept(arcs []Arc) []Arc {
	return slices.DeleteFunc(arcs, func(a Arc) bool { return f.Spent[a.To()] == Never })
}
