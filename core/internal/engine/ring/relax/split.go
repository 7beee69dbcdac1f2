package relax

import (
	"math/bits"
	"slices"

	"stilllife/core/internal/model/cost"
)

// A splitArc leads to an old node with a value of the increment's bits.
type splitArc struct {
	from, oldTo        uint32
	value, reducedCost uint8
}

// values is a set of values of an increment's bits.
type values uint64

// valueMask changes no value, but spares a shift its check.
const valueMask = 1<<IncrementBits - 1

func (v values) below(value uint8) uint32 {
	return uint32(bits.OnesCount64(uint64(v) & (1<<(value&valueMask) - 1)))
}

// split takes one step from a frontier along the old arcs, which lead to the given old nodes, and
// keeps the new arcs for settle. It reports false if they are more than a limit.
func (w *Worker) split(s *step, old []Arc, here Frontier, to []uint64, slack, limit int) bool {
	const batchArcs = 1 << 12 // One layer may take seconds, and so many of its arcs under a millisecond.
	w.fromKeys = gather(w.fromKeys, here.Nodes, s.fromMask, s.freshBits())
	w.toKeys = gather(w.toKeys, to, s.toMask, s.freshBits()+bits.OnesCount64(s.fromMask))
	w.arcs, w.reached = w.arcs[:0], resized(w.reached, len(to), 0)
	for batch := range slices.Chunk(old, batchArcs) {
		w.splitArcs(s, batch, here, to, int16(min(slack, AnySlack)))
		if len(w.arcs) > limit {
			w.count(len(w.arcs))
			return false
		}
	}
	return true
}

// splitArcs is the engine's hot loop. It notes in reached where its arcs lead.
func (w *Worker) splitArcs(s *step, old []Arc, here Frontier, to []uint64, slack int16) {
	const triesPerState = 6 // So many take as long as a state of a sweep.
	tried := len(old)
	arcs, reached, fromKeys, toKeys, prices := w.arcs, w.reached, w.fromKeys, w.toKeys, s.prices
	for _, a := range old {
		oldTo := a.To()
		for from := here.first[a.From]; from < here.first[a.From+1]; from++ {
			room := slack - here.Spent[from] - a.ReducedCost()
			if room < 0 {
				continue
			}
			tried += len(s.fresh)
			node, key := here.Nodes[from], fromKeys[from]|toKeys[oldTo]
			copied := s.copies[node%(1<<IncrementBits)]
			for i, fresh := range s.fresh {
				value, price := copied|fresh, uint8(0)
				if at := key + uint32(i); int(at) < len(prices) {
					price = uint8(prices[at].Load())
				}
				if price == 0 {
					price = s.learn(key+uint32(i), node, to[oldTo]<<s.toBits|uint64(value))
				}
				if price != cost.Forbidden && int16(price-1) <= room {
					reached[oldTo] |= 1 << (value & valueMask)
					arcs = append(arcs, splitArc{from, oldTo, value, price - 1 + uint8(a.ReducedCost())})
				}
			}
		}
	}
	w.arcs = arcs
	w.meter.Charge(tried / triesPerState)
}

// settle follows a split. It fills in the next frontier, and returns the arcs to that in a buffer.
func (w *Worker) settle(s *step, here Frontier, there *Frontier, to []uint64, buffer []Arc) []Arc {
	there.setNodes(to, w.reached, s.toBits)
	there.Spent = resized(there.Spent, len(there.Nodes), Never)
	arcs := slices.Grow(buffer[:0], len(w.arcs))[:len(w.arcs)]
	for i, a := range w.arcs {
		node := there.first[a.oldTo] + w.reached[a.oldTo].below(a.value)
		arcs[i], there.Spent[node] = NewArc(a.from, node, int16(a.reducedCost)), min(there.Spent[node], here.Spent[a.from]+int16(a.reducedCost))
	}
	return arcs
}

// setNodes makes a node of each old one with each value that has been reached.
func (f *Frontier) setNodes(old []uint64, reached []values, newBits uint8) {
	f.first = append(f.first[:0], 0)
	count := 0
	for _, set := range reached {
		count += bits.OnesCount64(uint64(set))
		f.first = append(f.first, uint32(count))
	}
	f.Nodes = make([]uint64, 0, count)
	for i, set := range reached {
		for ; set != 0; set &= set - 1 {
			f.Nodes = append(f.Nodes, old[i]<<newBits|uint64(bits.TrailingZeros64(uint64(set))))
		}
	}
}
