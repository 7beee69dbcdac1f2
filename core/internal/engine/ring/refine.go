package ring

import "slices"

// never is the reduced cost of what cannot be done. The sum of three still fits an int16.
const never = 1 << 13

// anySlack is the most slack that a diagram can keep.
const anySlack = never / 2

// highestProvable is the highest cutoff under which a diagram is sure to hold every ring,
// since no path costs less than 0. Above it, rings are only good for finding boards.
const highestProvable = anySlack

// A frontier is a layer of the diagram under construction.
type frontier struct {
	nodes []uint64
	// spent has the least reduced cost on the way to each node.
	spent []int16
	// first says where the new nodes of each old one start, and where the last ones end.
	first []uint32
}

// refine adds an increment to the paths, as far as the start of each stays within a
// slack of the old lower bound. It returns nil if that takes more arcs than the limit.
func (w *worker) refine(old *diagram, next *increment, slack, limit int) *diagram {
	dd := &diagram{increments: append(slices.Clip(old.increments), next), layers: slices.Clone(old.layers), lowerBound: old.lowerBound, saturated: old.saturated}
	here, there := startFrontier(), frontier{}
	for t := range len(old.layers) - 1 {
		s := next.steps[old.layers[t].index]
		if !w.split(s, old.layers[t].arcs, here, old.layers[t+1].nodes, slack, limit) {
			return nil
		}
		dd.layers[t].arcs = w.settle(s, here, &there, old.layers[t+1].nodes, nil)
		limit -= len(dd.layers[t].arcs)
		if w.count(layerArcs + len(dd.layers[t].arcs)); len(there.nodes) >= maxNodes {
			return nil
		}
		dd.layers[t+1].nodes, dd.layers[t+1].bits = there.nodes, old.layers[t+1].bits+int(s.toBits)
		here, there = there, here
	}
	return dd
}

func startFrontier() frontier {
	return frontier{nodes: []uint64{0}, spent: []int16{0}, first: []uint32{0, 1}}
}
