package ring

// The passes here and in seam.go give up when the run ends, as if no path were left.

// rebase makes the excess of each arc of a fresh graph what it adds to the
// cheapest way on, and raises the floor to the cheapest path. It drops the arcs
// whose excess alone is over the slack, and reports false if no path is left.
func (w *worker) rebase(g *graph, slack int) bool {
	last := len(g.cuts) - 1
	before, after := []int16(nil), make([]int16, len(g.cuts[last].nodes))
	for t := last - 1; t >= 0; t-- {
		if !w.run.Alive() {
			return false
		}
		c := &g.cuts[t]
		before = resized(before, len(c.nodes), never)
		for _, a := range c.arcs {
			before[a.from] = min(before[a.from], a.excess()+after[a.to()])
		}
		kept := c.arcs[:0]
		for _, a := range c.arcs {
			if on := a.excess() + after[a.to()]; int(on) <= min(slack, anySlack) {
				kept = append(kept, newArc(a.from, a.to(), on-before[a.from]))
				g.saturated = g.saturated || max(a.excess(), on-before[a.from]) >= maxExcess
			}
		}
		c.arcs, before, after = kept, after, before
	}
	g.floor += int(after[0])
	return int(after[0]) <= min(slack, anySlack)
}

// trim drops the arcs of a rebased graph that are on no path within the slack.
func (w *worker) trim(g *graph, slack int) *graph {
	return sift(w, g, int16(0), never, func(_ int, arcs, kept []arc, spent, next []int16) []arc {
		for _, a := range arcs {
			if total := spent[a.from] + a.excess(); int(total) <= min(slack, anySlack) {
				next[a.to()], kept = min(next[a.to()], total), append(kept, a)
			}
		}
		return kept
	})
}

// sift copies a graph from the first cut on. At each, pass appends the arcs to
// keep, and marks the nodes that they lead to from the marks of those they leave.
func sift[Mark comparable](w *worker, g *graph, start, none Mark, pass func(cut int, arcs, kept []arc, marks, next []Mark) []arc) *graph {
	cuts := append([]cut(nil), g.cuts...)
	marks, next, number, nextNumber := []Mark{start}, []Mark(nil), []uint32{0}, []uint32(nil)
	var kept []arc
	for t := range len(cuts) - 1 {
		if !w.run.Alive() {
			return nil
		}
		nodes := cuts[t+1].nodes
		next, nextNumber = resized(next, len(nodes), none), resized(nextNumber, len(nodes), 0)
		kept = pass(t, cuts[t].arcs, kept[:0], marks, next)
		count := uint32(0)
		for i, mark := range next {
			nextNumber[i] = count
			if mark != none {
				count++
			}
		}
		cuts[t].arcs, cuts[t+1].nodes = make([]arc, len(kept)), make([]uint64, count)
		for i, mark := range next {
			if mark != none {
				cuts[t+1].nodes[nextNumber[i]] = nodes[i]
			}
		}
		for i, a := range kept {
			cuts[t].arcs[i] = newArc(number[a.from], nextNumber[a.to()], a.excess())
		}
		marks, next, number, nextNumber = next, marks, nextNumber, number
	}
	return g.withCuts(cuts)
}
