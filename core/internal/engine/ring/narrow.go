package ring

import (
	"slices"
	"sort"
)

// keptBits leaves room in a node for one more stage.
const keptBits = 64 - stageBits

// narrow settles outer cells as a path has them: in each cut, so many that at
// most width nodes are left. The nodes no longer hold those cells.
func (w *worker) narrow(g *graph, p path, width int) *graph {
	cuts, open := make([]cut, len(g.cuts)), make([]int, len(g.cuts))
	for t, c := range g.cuts {
		for open[t] = min(c.bits, keptBits); len(c.nodes) > width && open[t] > g.neededBits(c.index); open[t]-- {
			if from, to := c.agreeing(p[t], open[t]); int(to-from) <= width {
				break
			}
		}
	}
	if last := len(open) - 1; w.closed {
		open[1] = min(open[1], open[last])
		open[last] = open[1]
	}
	for t, c := range g.cuts {
		from, to := c.agreeing(p[t], open[t])
		kept := cut{index: c.index, bits: open[t], nodes: slices.Clone(c.nodes[from:to])}
		for i := range kept.nodes {
			kept.nodes[i] &= 1<<open[t] - 1
		}
		if c.arcs != nil {
			nextFrom, nextTo := g.cuts[t+1].agreeing(p[t+1], open[t+1])
			for _, a := range c.arcs {
				if a.from-from < to-from && a.to()-nextFrom < nextTo-nextFrom {
					kept.arcs = append(kept.arcs, newArc(a.from-from, a.to()-nextFrom, a.excess()))
				}
			}
		}
		cuts[t] = kept
	}
	layer := g.stages[len(g.stages)-1].layer
	kept := cuts[:2]
	for t := 2; t < len(cuts); t++ {
		if t == len(cuts)-1 || !w.behind(cuts[t].index-1, layer) || !cuts[t].repeatedBy(cuts[t+1]) {
			kept = append(kept, cuts[t])
		}
	}
	return g.withCuts(kept)
}

// repeatedBy reports whether the next cut merely has the same nodes again.
func (c cut) repeatedBy(next cut) bool {
	return c.bits == next.bits && len(c.arcs) == len(c.nodes) && slices.Equal(c.nodes, next.nodes) &&
		!slices.ContainsFunc(c.arcs, func(a arc) bool { return a != newArc(a.from, a.from, 0) })
}

// neededBits are those of the last three layers, which later stages may read.
func (g *graph) neededBits(cut int) (bits int) {
	for _, s := range slices.Backward(g.stages) {
		if s.layer < g.stages[len(g.stages)-1].layer-2 {
			break
		}
		bits += len(s.held[cut])
	}
	return bits
}

// agreeing is the range of the nodes that differ from one of them only in the lowest bits.
func (c cut) agreeing(node uint32, lowest int) (from, to uint32) {
	outer := c.nodes[node] >> lowest
	return uint32(sort.Search(len(c.nodes), func(i int) bool { return c.nodes[i]>>lowest >= outer })),
		uint32(sort.Search(len(c.nodes), func(i int) bool { return c.nodes[i]>>lowest > outer }))
}
