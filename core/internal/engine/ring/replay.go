package ring

import "slices"

// A full lap may have far more arcs than the memory holds, though few of them lie on a ring.
// So it keeps only its latest stretch, and a copy of itself from the start of each. Once it is
// round, it thins that stretch, and then goes over each earlier one again to thin that.

// mark starts a new stretch, and forgets the layers of the last.
func (l *lap) mark() {
	for t := range l.layer {
		l.made.layers[t].nodes, l.made.layers[t].arcs = nil, nil
	}
	start := *l
	start.marks, start.here = nil, slices.Clone(l.here)
	for i, f := range l.here {
		start.here[i].spent, start.here[i].first = slices.Clone(f.spent), slices.Clone(f.first)
	}
	l.marks, l.kept = append(l.marks, &start), 0
}

// rings returns the paths of a finished lap that are within its slack, yet to be reduced. The slack before
// each layer has to be what it was. The diagram is nil if it has more arcs than a limit.
func (l *lap) rings(w *worker, slackAt func(layer int) int, limit int) *diagram {
	end := l.layer
	toGo := make([]int16, len(l.made.layers[end].nodes))
	for _, start := range slices.Backward(l.marks) {
		first, spent := start.layer, slices.Clone(start.here[len(start.here)-1].spent)
		if end < l.layer {
			thinned := l.made.layers[end].nodes
			start.there, start.buffers = l.there, l.buffers
			l.made.layers[first].nodes = start.here[len(start.here)-1].nodes
			for start.layer < end {
				arcs, _ := start.cross(w, slackAt(start.layer+1)) // It has fitted before.
				start.moveOn(arcs)
			}
			l.made.layers[end].nodes = thinned
		}
		toGo = w.thin(l.made.layers[first:end+1], spent, toGo, int16(slackAt(l.layer)), end == l.layer)
		end = first
		if l.made.size() > limit {
			return nil
		}
	}
	return l.made
}

// thin keeps what lies on a path within a slack, in a stretch of layers. It takes the least reduced costs up to the
// first and on from the last, and returns those on from the first. The last layer's nodes belong to the next stretch, if there is one.
func (w *worker) thin(layers []layer, spent, toGo []int16, slack int16, final bool) []int16 {
	last, spentAt := len(layers)-1, [][]int16{spent}
	for t, c := range layers[:last] {
		w.pass(c)
		size := len(toGo)
		if t+1 < last {
			size = len(layers[t+1].nodes)
		}
		next := resized(nil, size, int16(never))
		for _, a := range c.arcs {
			next[a.to()] = min(next[a.to()], spentAt[t][a.from]+a.reducedCost())
		}
		spentAt = append(spentAt, next)
	}
	numbers := renumbered(spentAt[last], toGo, slack)
	if final {
		layers[last].nodes = numbers.keep(layers[last].nodes)
	}
	for t := last - 1; t >= 0; t-- {
		w.pass(layers[t])
		c, before := &layers[t], resized(nil, len(spentAt[t]), int16(never))
		c.arcs = slices.DeleteFunc(c.arcs, func(a arc) bool { return spentAt[t][a.from]+a.reducedCost()+toGo[a.to()] > slack })
		for _, a := range c.arcs {
			before[a.from] = min(before[a.from], a.reducedCost()+toGo[a.to()])
		}
		own, arcs := renumbered(spentAt[t], before, slack), make([]arc, len(c.arcs))
		for i, a := range c.arcs {
			arcs[i] = newArc(own[a.from], numbers[a.to()], a.reducedCost())
		}
		c.nodes, c.arcs, toGo, numbers = own.keep(c.nodes), arcs, before, own
	}
	return toGo
}

// A numbering has, for each node of a layer and one more, how many before it are kept.
type numbering []uint32

func renumbered(spent, toGo []int16, slack int16) numbering {
	n := make(numbering, len(spent)+1)
	for i := range spent {
		n[i+1] = n[i]
		if spent[i]+toGo[i] <= slack {
			n[i+1]++
		}
	}
	return n
}

func (n numbering) keep(nodes []uint64) []uint64 {
	kept := make([]uint64, 0, n[len(nodes)])
	for i, node := range nodes {
		if n[i+1] > n[i] {
			kept = append(kept, node)
		}
	}
	return kept
}
