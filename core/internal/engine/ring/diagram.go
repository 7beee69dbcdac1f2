package ring

import "slices"

// A diagram holds every path that is within its cutoff, and perhaps others.
// Nothing changes its layers, so diagrams may share them.
type diagram struct {
	increments []*increment
	layers     []layer
	// No path costs less than lowerBound, in the layout's units.
	lowerBound int
	// No ring has a lower reduced cost than least.
	least int
	// saturated says that some arc has cost more than it can hold. Paths may then
	// seem cheaper than they are, which is safe for a bound but not for a count.
	saturated bool
}

type layer struct {
	// index counts all the layers, of which a restricted diagram may skip some.
	index int
	// A node has bits for the variables that the layer holds, those of the latest
	// increment lowest. So nodes in order are sorted by their outer cells first.
	nodes []uint64
	// bits is the length of a node. Any past the word's 64 are lost, though the nodes stay apart.
	bits int
	// arcs lead to the next layer.
	arcs []arc
}

// An arc's reduced cost is what it adds to the cheapest way on from its start. So a
// path costs the lower bound, plus the reduced cost of its first node and of its arcs.
type arc struct {
	from uint32
	// target has the next node above reducedCostBits bits of reduced cost, which saturate.
	target uint32
}

const (
	reducedCostBits = 7
	maxReducedCost  = 1<<reducedCostBits - 1
	maxNodes        = 1 << (32 - reducedCostBits)
)

func newArc(from, to uint32, reducedCost int16) arc {
	return arc{from, to<<reducedCostBits | uint32(min(reducedCost, maxReducedCost))}
}

func (a arc) to() uint32         { return a.target >> reducedCostBits }
func (a arc) reducedCost() int16 { return int16(a.target & maxReducedCost) }

// newDiagram has no increments, and so one path. Layer t + 1 comes just before position t.
// Layer 0 always has one node, so that those of the seam can have a reduced cost too.
func newDiagram(period int) *diagram {
	dd := &diagram{layers: slices.Repeat([]layer{{nodes: []uint64{0}, arcs: []arc{{}}}}, period+2)}
	for i := range dd.layers {
		dd.layers[i].index = i
	}
	dd.layers[period+1].arcs = nil
	return dd
}

// seam is the nodes at the two ends.
func (dd *diagram) seam() (starts, ends []uint64) {
	return dd.layers[1].nodes, dd.layers[len(dd.layers)-1].nodes
}

// withLayers shares all but the layers.
func (dd *diagram) withLayers(layers []layer) *diagram {
	return &diagram{dd.increments, layers, dd.lowerBound, dd.least, dd.saturated}
}

// resized reuses a buffer for n copies of a value.
func resized[T any](buffer []T, n int, value T) []T {
	buffer = slices.Grow(buffer[:0], n)[:n]
	for i := range buffer {
		buffer[i] = value
	}
	return buffer
}

func (dd *diagram) size() (arcs int) {
	for _, c := range dd.layers {
		arcs += len(c.arcs)
	}
	return arcs
}

// width is the most nodes in a layer.
func (dd *diagram) width() (nodes int) {
	for _, c := range dd.layers {
		nodes = max(nodes, len(c.nodes))
	}
	return nodes
}

func (dd *diagram) depth() int { return depthOf(dd.increments) }

// depthOf counts the shells, of which the last may not be whole.
func depthOf(increments []*increment) int {
	if len(increments) == 0 {
		return 0
	}
	return increments[len(increments)-1].shell + 1
}

// overflows reports whether some nodes have lost their outermost bits.
func (dd *diagram) overflows() bool {
	return slices.ContainsFunc(dd.layers, func(c layer) bool { return c.bits > 64 })
}
