package ring

import (
	"slices"
	"sort"
)

// keptBits leaves room in a node for one more increment.
const keptBits = 64 - incrementBits

// restrict settles outer cells as a path has them: in each layer, so many that at
// most width nodes are left. The nodes no longer hold those cells.
func (w *worker) restrict(dd *diagram, p path, width int) *diagram {
	layers, open := make([]layer, len(dd.layers)), make([]int, len(dd.layers))
	for t, c := range dd.layers {
		for open[t] = min(c.bits, keptBits); len(c.nodes) > width && open[t] > dd.neededBits(c.index); open[t]-- {
			if from, to := c.agreeing(p[t], open[t]); int(to-from) <= width {
				break
			}
		}
	}
	if last := len(open) - 1; w.closed {
		open[1] = min(open[1], open[last])
		open[last] = open[1]
	}
	for t, c := range dd.layers {
		w.pass(c)
		from, to := c.agreeing(p[t], open[t])
		kept := layer{index: c.index, bits: open[t], nodes: slices.Clone(c.nodes[from:to])}
		for i := range kept.nodes {
			kept.nodes[i] &= 1<<open[t] - 1
		}
		if c.arcs != nil {
			nextFrom, nextTo := dd.layers[t+1].agreeing(p[t+1], open[t+1])
			for _, a := range c.arcs {
				if a.from-from < to-from && a.to()-nextFrom < nextTo-nextFrom {
					kept.arcs = append(kept.arcs, newArc(a.from-from, a.to()-nextFrom, a.reducedCost()))
				}
			}
		}
		layers[t] = kept
	}
	shell := dd.increments[len(dd.increments)-1].shell
	kept := layers[:2]
	for t := 2; t < len(layers); t++ {
		if t == len(layers)-1 || !w.behind(layers[t].index-1, shell) || !layers[t].repeatedBy(layers[t+1]) {
			kept = append(kept, layers[t])
		}
	}
	return dd.withLayers(kept)
}

// repeatedBy reports whether the next layer merely has the same nodes again.
func (c layer) repeatedBy(next layer) bool {
	return c.bits == next.bits && len(c.arcs) == len(c.nodes) && slices.Equal(c.nodes, next.nodes) &&
		!slices.ContainsFunc(c.arcs, func(a arc) bool { return a != newArc(a.from, a.from, 0) })
}

// neededBits are those of the last three shells, which later increments may read.
func (dd *diagram) neededBits(layer int) (bits int) {
	for _, s := range slices.Backward(dd.increments) {
		if s.shell < dd.increments[len(dd.increments)-1].shell-2 {
			break
		}
		bits += len(s.held[layer])
	}
	return bits
}

// agreeing is the range of the nodes that differ from one of them only in the lowest bits.
func (c layer) agreeing(node uint32, lowest int) (from, to uint32) {
	outer := c.nodes[node] >> lowest
	return uint32(sort.Search(len(c.nodes), func(i int) bool { return c.nodes[i]>>lowest >= outer })),
		uint32(sort.Search(len(c.nodes), func(i int) bool { return c.nodes[i]>>lowest > outer }))
}
