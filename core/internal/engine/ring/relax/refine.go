package relax

import "slices"

// Never is the reduced cost of what cannot be done. The sum of three still fits an int16.
const Never = 1 << 13

// AnySlack is the most slack that a diagram can keep.
const AnySlack = Never / 2

// HighestProvable is the highest cutoff under which a diagram is sure to hold every ring,
// since no path costs less than 0. Above it, rings are only good for finding boards.
const HighestProvable = AnySlack

// A Frontier is a layer of the diagram under construction.
type Frontier struct {
	Nodes []uint64
	// Spent has the least reduced cost on the way to each node.
	Spent []int16
	// first says where the new nodes of each old one start, and where the last ones end.
	first []uint32
}

// refine adds an increment to the paths, as far as the start of each stays within a
// slack of the old lower bound. It returns nil if that takes more arcs than the limit.
func (w *Worker) refine(old *Diagram, next *Increment, slack, limit int) *Diagram {
	dd := &Diagram{Increments: append(slices.Clip(old.Increments), next), Layers: slices.Clone(old.Layers), LowerBound: old.LowerBound, Saturated: old.Saturated}
	here, there := startFrontier(), Frontier{}
	for t := range len(old.Layers) - 1 {
		s := next.steps[old.Layers[t].Index]
		if !w.split(s, old.Layers[t].Arcs, here, old.Layers[t+1].Nodes, slack, limit) {
			return nil
		}
		dd.Layers[t].Arcs = w.settle(s, here, &there, old.Layers[t+1].Nodes, nil)
		limit -= len(dd.Layers[t].Arcs)
		if w.count(layerArcs + len(dd.Layers[t].Arcs)); len(there.Nodes) >= maxNodes {
			return nil
		}
		dd.Layers[t+1].Nodes, dd.Layers[t+1].Bits = there.Nodes, old.Layers[t+1].Bits+int(s.toBits)
		here, there = there, here
	}
	return dd
}

func startFrontier() Frontier {
	return Frontier{Nodes: []uint64{0}, Spent: []int16{0}, first: []uint32{0, 1}}
}
