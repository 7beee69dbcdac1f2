package ring

import (
	"slices"
	"sort"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/internal/engine/ring/shell"
)

// keptBits leaves room in a node for one more increment.
const keptBits = shell.NodeBits - relax.IncrementBits

// restrict settles outer cells as a path has them: in each layer, so many that at
// most width nodes are left. The nodes no longer hold those cells.
func (w *worker) restrict(dd *relax.Diagram, p relax.Path, width int) *relax.Diagram {
	layers, open := make([]relax.Layer, len(dd.Layers)), make([]int, len(dd.Layers))
	for t, c := range dd.Layers {
		for open[t] = min(c.Bits, keptBits); len(c.Nodes) > width && open[t] > neededBits(dd, c.Index); open[t]-- {
			if from, to := agreeing(c, p[t], open[t]); int(to-from) <= width {
				break
			}
		}
	}
	if last := len(open) - 1; w.layout.Closed {
		open[1] = min(open[1], open[last])
		open[last] = open[1]
	}
	for t, c := range dd.Layers {
		w.diagrams.Pass(c)
		from, to := agreeing(c, p[t], open[t])
		kept := relax.Layer{Index: c.Index, Bits: open[t], Nodes: slices.Clone(c.Nodes[from:to])}
		for i := range kept.Nodes {
			kept.Nodes[i] &= 1<<open[t] - 1
		}
		if c.Arcs != nil {
			nextFrom, nextTo := agreeing(dd.Layers[t+1], p[t+1], open[t+1])
			for _, a := range c.Arcs {
				if a.From-from < to-from && a.To()-nextFrom < nextTo-nextFrom {
					kept.Arcs = append(kept.Arcs, relax.NewArc(a.From-from, a.To()-nextFrom, a.ReducedCost()))
				}
			}
		}
		layers[t] = kept
	}
	kept := layers[:2]
	for t := 2; t < len(layers); t++ {
		if t == len(layers)-1 || !w.layout.Behind(layers[t].Index-1, dd.Depth()-1) || !repeats(layers[t], layers[t+1]) {
			kept = append(kept, layers[t])
		}
	}
	return dd.WithLayers(kept)
}

// repeats reports whether the next layer merely has the same nodes again.
func repeats(c, next relax.Layer) bool {
	return c.Bits == next.Bits && len(c.Arcs) == len(c.Nodes) && slices.Equal(c.Nodes, next.Nodes) &&
		!slices.ContainsFunc(c.Arcs, func(a relax.Arc) bool { return a != relax.NewArc(a.From, a.From, 0) })
}

// neededBits are those of the last shells, which a block of a later increment may reach.
func neededBits(dd *relax.Diagram, layer int) (bits int) {
	const blockShells = 3
	for _, s := range slices.Backward(dd.Increments) {
		if s.Shell < dd.Depth()-blockShells {
			break
		}
		bits += len(s.Held[layer])
	}
	return bits
}

// agreeing is the range of the nodes that differ from one of them only in the lowest bits.
func agreeing(c relax.Layer, node uint32, lowest int) (from, to uint32) {
	outer := c.Nodes[node] >> lowest
	return uint32(sort.Search(len(c.Nodes), func(i int) bool { return c.Nodes[i]>>lowest >= outer })),
		uint32(sort.Search(len(c.Nodes), func(i int) bool { return c.Nodes[i]>>lowest > outer }))
}
