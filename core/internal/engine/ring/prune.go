package ring

// reduce makes the reduced cost of each arc of a fresh diagram what it adds to the
// cheapest way on, and raises the lower bound to the cheapest path. It drops the arcs
// whose reduced cost alone is over the slack, and reports false if no path is left.
func (w *worker) reduce(dd *diagram, slack int) bool {
	last := len(dd.layers) - 1
	before, after := []int16(nil), make([]int16, len(dd.layers[last].nodes))
	for t := last - 1; t >= 0; t-- {
		w.pass(dd.layers[t])
		c := &dd.layers[t]
		before = resized(before, len(c.nodes), never)
		for _, a := range c.arcs {
			before[a.from] = min(before[a.from], a.reducedCost()+after[a.to()])
		}
		kept := c.arcs[:0]
		for _, a := range c.arcs {
			if on := a.reducedCost() + after[a.to()]; int(on) <= min(slack, anySlack) {
				kept = append(kept, newArc(a.from, a.to(), on-before[a.from]))
				dd.saturated = dd.saturated || max(a.reducedCost(), on-before[a.from]) >= maxReducedCost
			}
		}
		c.arcs, before, after = kept, after, before
	}
	dd.lowerBound += int(after[0])
	return int(after[0]) <= min(slack, anySlack)
}

// trim drops the arcs of a reduced diagram that are on no path within the slack.
func (w *worker) trim(dd *diagram, slack int) *diagram {
	return sift(w, dd, int16(0), never, func(_ int, arcs, kept []arc, spent, next []int16) []arc {
		for _, a := range arcs {
			if total := spent[a.from] + a.reducedCost(); int(total) <= min(slack, anySlack) {
				next[a.to()], kept = min(next[a.to()], total), append(kept, a)
			}
		}
		return kept
	})
}

// sift copies a diagram from the first layer on. At each, pass appends the arcs to
// keep, and marks the nodes that they lead to from the marks of those they leave.
func sift[Mark comparable](w *worker, dd *diagram, start, none Mark, pass func(layer int, arcs, kept []arc, marks, next []Mark) []arc) *diagram {
	layers := append([]layer(nil), dd.layers...)
	marks, next, number, nextNumber := []Mark{start}, []Mark(nil), []uint32{0}, []uint32(nil)
	var kept []arc
	for t := range len(layers) - 1 {
		w.pass(layers[t])
		nodes := layers[t+1].nodes
		next, nextNumber = resized(next, len(nodes), none), resized(nextNumber, len(nodes), 0)
		kept = pass(t, layers[t].arcs, kept[:0], marks, next)
		count := uint32(0)
		for i, mark := range next {
			nextNumber[i] = count
			if mark != none {
				count++
			}
		}
		layers[t].arcs, layers[t+1].nodes = make([]arc, len(kept)), make([]uint64, count)
		for i, mark := range next {
			if mark != none {
				layers[t+1].nodes[nextNumber[i]] = nodes[i]
			}
		}
		for i, a := range kept {
			layers[t].arcs[i] = newArc(number[a.from], nextNumber[a.to()], a.reducedCost())
		}
		marks, next, number, nextNumber = next, marks, nextNumber, number
	}
	return dd.withLayers(layers)
}
