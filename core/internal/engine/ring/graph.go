package ring

import "slices"

// A graph holds every path that costs at most floor + slack, and perhaps others.
// Nothing changes its cuts, so graphs may share them.
type graph struct {
	stages []*stage
	cuts   []cut
	floor  int // no path is cheaper; in the layout's units
	least  int // the excess that a ring has at least
	// saturated says that some arc has cost more than it can hold. Paths may then
	// seem cheaper than they are, which is safe for a bound but not for a count.
	saturated bool
}

type cut struct {
	index int // among all the cuts, of which a graph may skip some
	// A node has bits for the variables that the cut holds, those of the latest
	// stage lowest. So nodes in order are sorted by their outer cells first.
	nodes []uint64
	bits  int   // of a node; any past the word's are lost
	arcs  []arc // to the next cut
}

// An arc's excess is what it adds to the cheapest way on from its start. So a
// path costs the floor, plus the excess of its first node and of its arcs.
type arc struct {
	from   uint32
	target uint32 // the next node, above excessBits bits of excess
}

const (
	excessBits = 7
	maxExcess  = 1<<excessBits - 1
	maxNodes   = 1 << (32 - excessBits)
)

func newArc(from, to uint32, excess int16) arc {
	return arc{from, to<<excessBits | uint32(min(excess, maxExcess))}
}

func (a arc) to() uint32    { return a.target >> excessBits }
func (a arc) excess() int16 { return int16(a.target & maxExcess) }

// newGraph has no stages, and so one path. Cut t + 1 comes just before time t.
// Cut 0 always has one node, so that those of the seam can have an excess too.
func newGraph(period int) *graph {
	g := &graph{cuts: slices.Repeat([]cut{{nodes: []uint64{0}, arcs: []arc{{}}}}, period+2)}
	for i := range g.cuts {
		g.cuts[i].index = i
	}
	g.cuts[period+1].arcs = nil
	return g
}

// seam is the nodes at the two ends.
func (g *graph) seam() (starts, ends []uint64) { return g.cuts[1].nodes, g.cuts[len(g.cuts)-1].nodes }

// withCuts shares all but the cuts.
func (g *graph) withCuts(cuts []cut) *graph {
	return &graph{g.stages, cuts, g.floor, g.least, g.saturated}
}

// resized reuses a buffer for n copies of a value.
func resized[T any](buffer []T, n int, value T) []T {
	buffer = slices.Grow(buffer[:0], n)[:n]
	for i := range buffer {
		buffer[i] = value
	}
	return buffer
}

func (g *graph) size() (arcs int) {
	for _, c := range g.cuts {
		arcs += len(c.arcs)
	}
	return arcs
}

// width is the most nodes in a cut.
func (g *graph) width() (nodes int) {
	for _, c := range g.cuts {
		nodes = max(nodes, len(c.nodes))
	}
	return nodes
}

func (g *graph) depth() int { return depthOf(g.stages) }

// depthOf counts the layers, of which the last may not be whole.
func depthOf(stages []*stage) int {
	if len(stages) == 0 {
		return 0
	}
	return stages[len(stages)-1].layer + 1
}

// overflows reports whether some nodes have lost their outermost bits.
func (g *graph) overflows() bool {
	return slices.ContainsFunc(g.cuts, func(c cut) bool { return c.bits > 64 })
}
