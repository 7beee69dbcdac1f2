package relax

import (
	"slices"

	"stilllife/core/internal/engine/ring/shell"
)

// A Diagram holds every path that is within its cutoff, and perhaps others.
// Nothing changes its layers, so diagrams may share them.
type Diagram struct {
	Increments []*Increment
	Layers     []Layer
	// No path costs less than LowerBound, in the layout's units.
	LowerBound int
	// No ring has a lower reduced cost than Least.
	Least int
	// Saturated says that some arc has cost more than it can hold. Paths may then
	// seem cheaper than they are, which is safe for a bound but not for a count.
	Saturated bool
}

type Layer struct {
	// Index counts all the layers, of which a restricted diagram may skip some.
	Index int
	// A node has bits for the variables that the layer holds, those of the latest
	// increment lowest. So nodes in order are sorted by their outer cells first.
	Nodes []uint64
	// Bits is the length of a node. Any past the word's are lost, though the nodes stay apart.
	Bits int
	// Arcs lead to the next layer.
	Arcs []Arc
}

// An Arc has a reduced cost, which it adds to the cheapest way on from its start. So a
// path costs the lower bound, plus the reduced cost of its first node and of its arcs.
type Arc struct {
	From uint32
	// target has the next node above reducedCostBits bits of reduced cost, which saturate.
	target uint32
}

const (
	reducedCostBits = 7
	maxReducedCost  = 1<<reducedCostBits - 1
	maxNodes        = 1 << (32 - reducedCostBits)
)

func NewArc(from, to uint32, reducedCost int16) Arc {
	return Arc{from, to<<reducedCostBits | uint32(min(reducedCost, maxReducedCost))}
}

func (a Arc) To() uint32         { return a.target >> reducedCostBits }
func (a Arc) ReducedCost() int16 { return int16(a.target & maxReducedCost) }

// newDiagram has no increments, and so one path. Layer t + 1 comes just before position t.
// Layer 0 always has one node, so that those of the seam can have a reduced cost too.
func newDiagram(period int) *Diagram {
	dd := &Diagram{Layers: slices.Repeat([]Layer{{Nodes: []uint64{0}, Arcs: []Arc{{}}}}, period+2)}
	for i := range dd.Layers {
		dd.Layers[i].Index = i
	}
	dd.Layers[period+1].Arcs = nil
	return dd
}

// Seam is the nodes at the two ends.
func (dd *Diagram) Seam() (starts, ends []uint64) {
	return dd.Layers[1].Nodes, dd.Layers[len(dd.Layers)-1].Nodes
}

// WithLayers shares all but the layers.
func (dd *Diagram) WithLayers(layers []Layer) *Diagram {
	return &Diagram{dd.Increments, layers, dd.LowerBound, dd.Least, dd.Saturated}
}

// resized reuses a buffer for n copies of a value.
func resized[T any](buffer []T, n int, value T) []T {
	buffer = slices.Grow(buffer[:0], n)[:n]
	for i := range buffer {
		buffer[i] = value
	}
	return buffer
}

// Size counts the arcs.
func (dd *Diagram) Size() (arcs int) {
	for _, c := range dd.Layers {
		arcs += len(c.Arcs)
	}
	return arcs
}

// Width is the most nodes in a layer.
func (dd *Diagram) Width() (nodes int) {
	for _, c := range dd.Layers {
		nodes = max(nodes, len(c.Nodes))
	}
	return nodes
}

func (dd *Diagram) Depth() int { return DepthOf(dd.Increments) }

// DepthOf counts the shells, of which the last may not be complete.
func DepthOf(increments []*Increment) int {
	if len(increments) == 0 {
		return 0
	}
	return increments[len(increments)-1].Shell + 1
}

// Overflows reports whether some nodes have lost their outermost bits.
func (dd *Diagram) Overflows() bool {
	return slices.ContainsFunc(dd.Layers, func(c Layer) bool { return c.Bits > shell.NodeBits })
}
