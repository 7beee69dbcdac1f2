package ring

import (
	"math/bits"
	"slices"

	"stilllife/core/internal/model/cost"
)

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
// slack of the old lower bound. It returns nil if that takes more arcs than the limit,
// or the run ends.
func (w *worker) refine(old *diagram, next *increment, slack, limit int) *diagram {
	dd := &diagram{increments: append(slices.Clip(old.increments), next), layers: slices.Clone(old.layers), lowerBound: old.lowerBound, saturated: old.saturated}
	here, there := startFrontier(), frontier{}
	for t := range len(old.layers) - 1 {
		s := next.steps[old.layers[t].index]
		dd.layers[t].arcs = w.split(s, old.layers[t].arcs, here, &there, old.layers[t+1].nodes, int16(min(slack, anySlack)), nil)
		limit -= len(dd.layers[t].arcs)
		if limit < 0 || len(there.nodes) >= maxNodes || !w.passed(len(dd.layers[t].arcs)) {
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

// split takes one step from a frontier along the old arcs, which lead to the
// given old nodes. It fills in the next frontier, and returns the arcs to it in a buffer.
func (w *worker) split(s *step, old []arc, here frontier, there *frontier, to []uint64, slack int16, buffer []arc) []arc {
	found := w.splitArcs(s, old, here, to, slack)
	w.settle(there, to, s.toBits)
	arcs := slices.Grow(buffer[:0], len(found))[:len(found)]
	there.spent = resized(there.spent, len(there.nodes), never)
	for i, a := range found {
		to := there.first[a.oldTo] + w.reached[a.oldTo].below(a.value)
		arcs[i], there.spent[to] = newArc(a.from, to, int16(a.reducedCost)), min(there.spent[to], here.spent[a.from]+int16(a.reducedCost))
	}
	return arcs
}

// A splitArc leads to an old node with a value of the increment's bits.
type splitArc struct {
	from, oldTo        uint32
	value, reducedCost uint8
}

// splitArcs is the engine's hot loop. It notes in reached where its arcs lead.
func (w *worker) splitArcs(s *step, old []arc, here frontier, to []uint64, slack int16) []splitArc {
	w.fromKeys = gather(w.fromKeys, here.nodes, s.fromMask, s.freshBits())
	w.toKeys = gather(w.toKeys, to, s.toMask, s.freshBits()+bits.OnesCount64(s.fromMask))
	w.reached = resized(w.reached, len(to), 0)
	arcs, reached, fromKeys, toKeys, prices := w.arcs[:0], w.reached, w.fromKeys, w.toKeys, s.prices
	for _, a := range old {
		oldTo := a.to()
		for from := here.first[a.from]; from < here.first[a.from+1]; from++ {
			room := slack - here.spent[from] - a.reducedCost()
			if room < 0 {
				continue
			}
			node, key := here.nodes[from], fromKeys[from]|toKeys[oldTo]
			copied := s.copies[node%(1<<incrementBits)]
			for i, fresh := range s.fresh {
				value, price := copied|fresh, uint8(0)
				if at := key + uint32(i); int(at) < len(prices) {
					price = uint8(prices[at].Load())
				}
				if price == 0 {
					price = s.learn(key+uint32(i), node, to[oldTo]<<s.toBits|uint64(value))
				}
				if price != cost.Forbidden && int16(price-1) <= room {
					reached[oldTo] |= 1 << (value & 63)
					arcs = append(arcs, splitArc{from, oldTo, value, price - 1 + uint8(a.reducedCost())})
				}
			}
		}
	}
	w.arcs = arcs
	return arcs
}

// values is a set of values of an increment's bits.
type values uint64

func (v values) below(value uint8) uint32 {
	return uint32(bits.OnesCount64(uint64(v) & (1<<(value&63) - 1)))
}

// settle makes a node of each old one with each value that has been reached.
func (w *worker) settle(f *frontier, old []uint64, newBits uint8) {
	f.first = append(f.first[:0], 0)
	count := 0
	for _, set := range w.reached {
		count += bits.OnesCount64(uint64(set))
		f.first = append(f.first, uint32(count))
	}
	f.nodes = make([]uint64, 0, count)
	for i, set := range w.reached {
		for ; set != 0; set &= set - 1 {
			f.nodes = append(f.nodes, old[i]<<newBits|uint64(bits.TrailingZeros64(uint64(set))))
		}
	}
}
