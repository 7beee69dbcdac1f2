package ring

import (
	"slices"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/life"
)

// drawPath picks one of the cheapest rings through a node of the seam. All are
// equally likely, which favours outer cells that leave many ways to go on.
func (w *worker) drawPath(dd *relax.Diagram, start uint32) relax.Path {
	const countedPerArc = 4 // The ways of so many arcs are counted in the time that one is made.
	ways := w.waysBack(dd, start)
	w.diagrams.Work += int64(dd.Size() / countedPerArc)
	p := relax.Path{0, start}
	for t := 1; t < len(dd.Layers)-1; t++ {
		w.diagrams.Pass(dd.Layers[t])
		var next uint32
		var seen float32
		for _, a := range dd.Layers[t].Arcs {
			if a.From != p[t] {
				continue
			}
			if on := ways[t+1][a.To()]; a.ReducedCost()+on.reducedCost == ways[t][a.From].reducedCost {
				seen += on.count
				if w.rng.Float32()*seen <= on.count {
					next = a.To()
				}
			}
		}
		p = append(p, next)
	}
	return p
}

// ways describes the cheapest paths on from a node.
type ways struct {
	reducedCost int16
	// count is in proportion to those of the other nodes of its layer.
	count float32
}

// waysBack works backwards from the last layer, where a closed ring has to come
// back to its start.
func (w *worker) waysBack(dd *relax.Diagram, start uint32) [][]ways {
	const leastCount = 1e-20 // No way is rounded away, and products of two still fit.
	last, noWays := len(dd.Layers)-1, []ways{{reducedCost: relax.Never}}
	all := make([][]ways, last+1)
	all[last] = slices.Repeat(noWays, len(dd.Layers[last].Nodes))
	for i, node := range dd.Layers[last].Nodes {
		if node == dd.Layers[1].Nodes[start] || !w.layout.Closed {
			all[last][i] = ways{count: 1}
		}
	}
	for t := last - 1; t > 0; t-- {
		w.diagrams.Pass(dd.Layers[t])
		here, most := slices.Repeat(noWays, len(dd.Layers[t].Nodes)), float32(0)
		for _, a := range dd.Layers[t].Arcs {
			best, on := &here[a.From], all[t+1][a.To()]
			on.reducedCost += a.ReducedCost()
			if on.reducedCost < best.reducedCost {
				*best = on
			} else if on.reducedCost == best.reducedCost {
				best.count += on.count
			}
		}
		for _, best := range here {
			most = max(most, best.count)
		}
		for i := range here {
			here[i].count = max(here[i].count/most, leastCount)
		}
		all[t] = here
	}
	return all
}

// boardOf draws a ring of some cost from a diagram that has all the shells. The board is zero otherwise.
func (w *worker) boardOf(dd *relax.Diagram, cost int) (board life.Board) {
	if !w.diagrams.Complete(dd) {
		return board
	}
	if at, ok := w.checkpointOn(dd, cost); ok {
		board = w.task.PinsOnly.Clone()
		w.diagrams.Paint(at.diagram, w.drawPath(at.diagram, at.start), board)
	}
	return board
}
