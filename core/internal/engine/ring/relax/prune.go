package relax

// Reduce makes the reduced cost of each arc of a fresh diagram what it adds to the
// cheapest way on, and raises the lower bound to the cheapest path. It drops the arcs
// whose reduced cost alone is over the slack, and reports false if no path is left.
func (w *Worker) Reduce(dd *Diagram, slack int) bool {
	last := len(dd.Layers) - 1
	before, after := []int16(nil), make([]int16, len(dd.Layers[last].Nodes))
	for t := last - 1; t >= 0; t-- {
		w.Pass(dd.Layers[t])
		c := &dd.Layers[t]
		before = resized(before, len(c.Nodes), Never)
		for _, a := range c.Arcs {
			before[a.From] = min(before[a.From], a.ReducedCost()+after[a.To()])
		}
		kept := c.Arcs[:0]
		for _, a := range c.Arcs {
			if on := a.ReducedCost() + after[a.To()]; int(on) <= min(slack, AnySlack) {
				kept = append(kept, NewArc(a.From, a.To(), on-before[a.From]))
				dd.Saturated = dd.Saturated || max(a.ReducedCost(), on-before[a.From]) >= maxReducedCost
			}
		}
		c.Arcs, before, after = kept, after, before
	}
	dd.LowerBound += int(after[0])
	return int(after[0]) <= min(slack, AnySlack)
}

// trim drops the arcs of a reduced diagram that are on no path within the slack.
func (w *Worker) trim(dd *Diagram, slack int) *Diagram {
	return sift(w, dd, int16(0), Never, func(_ int, arcs, kept []Arc, spent, next []int16) []Arc {
		for _, a := range arcs {
			if total := spent[a.From] + a.ReducedCost(); int(total) <= min(slack, AnySlack) {
				next[a.To()], kept = min(next[a.To()], total), append(kept, a)
			}
		}
		return kept
	})
}

// sift copies a diagram from the first layer on. At each, pass appends the arcs to
// keep, and marks the nodes that they lead to from the marks of those they leave.
func sift[Mark comparable](w *Worker, dd *Diagram, start, none Mark, pass func(layer int, arcs, kept []Arc, marks, next []Mark) []Arc) *Diagram {
	layers := append([]Layer(nil), dd.Layers...)
	marks, next, number, nextNumber := []Mark{start}, []Mark(nil), []uint32{0}, []uint32(nil)
	var kept []Arc
	for t := range len(layers) - 1 {
		w.Pass(layers[t])
		nodes := layers[t+1].Nodes
		next, nextNumber = resized(next, len(nodes), none), resized(nextNumber, len(nodes), 0)
		kept = pass(t, layers[t].Arcs, kept[:0], marks, next)
		count := uint32(0)
		for i, mark := range next {
			nextNumber[i] = count
			if mark != none {
				count++
			}
		}
		layers[t].Arcs, layers[t+1].Nodes = make([]Arc, len(kept)), make([]uint64, count)
		for i, mark := range next {
			if mark != none {
				layers[t+1].Nodes[nextNumber[i]] = nodes[i]
			}
		}
		for i, a := range kept {
			layers[t].Arcs[i] = NewArc(number[a.From], nextNumber[a.To()], a.ReducedCost())
		}
		marks, next, number, nextNumber = next, marks, nextNumber, number
	}
	return dd.WithLayers(layers)
}
