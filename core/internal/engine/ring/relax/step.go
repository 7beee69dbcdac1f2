package relax

import (
	"fmt"
	"math/bits"
	"sync/atomic"

	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// A step is what an increment adds between two layers: some of its bits are copied
// from the first to the second, some are fresh, and its terms are priced.
type step struct {
	toBits uint8
	// copies maps the increment's bits in the first layer to those that the second keeps.
	copies [1 << IncrementBits]uint8
	// fresh lists each value that the other bits can take.
	fresh []uint8
	terms []placedTerm

	// The price depends on a few bits of the two nodes, and is remembered as those
	// come up: 0 until then, and else one more than it is.
	// The masks pick those bits: of the first node with the increment's bits, and of the second without.
	fromMask, toMask uint64
	prices           []atomic.Uint32
}

// A placedTerm reads its cells from the two nodes.
type placedTerm struct {
	before, after *cost.Table
	weight        int
	pinnedLive    cost.Block
	places        [cost.BlockCells]place
}

// A place is a bit of the first node, one of the second if inSecond is set, or nowhere.
type place = uint8

const inSecond, nowhere = 1 << 6, 1 << 7

// maxKeyBits keeps the table of a step's prices to a megabyte. Only the very centre needs more, and goes without.
const maxKeyBits, priceBytes = 18, 4

// A step takes so much beside its prices, and so much more for each term.
const stepBytes, termBytes = 400, 100

// step describes the latest increment between a layer and the next.
func (p *plan) step(m *model.Meter, layer int, terms []term) *step {
	m.Charge(shell.StatesPerCell + len(terms)*(shell.StatesPerCell+len(p.increments)))
	held := p.increments[len(p.increments)-1].Held
	s := step{toBits: uint8(len(held[layer+1]))}
	sources, signature := make([]int, s.toBits), []byte{s.toBits}
	for bit, v := range held[layer+1] {
		sources[bit] = p.bitOf(v, layer)
		signature = append(signature, byte(sources[bit]))
	}
	for _, t := range terms {
		costs := p.task.CostsAt(t.centre)
		placed := placedTerm{p.partials.Least(costs, t.before), p.partials.Least(costs, t.after), t.weight, t.pinnedLive, [cost.BlockCells]place{}}
		for i, v := range t.cells {
			if t.free>>i&1 == 0 {
				placed.places[i] = nowhere
			} else if bit := p.bitOf(v, layer); bit >= 0 {
				placed.places[i], s.fromMask = place(bit), s.fromMask|1<<bit
			} else {
				bit = p.bitOf(v, layer+1)
				placed.places[i], s.toMask = place(bit)|inSecond, s.toMask|1<<bit>>s.toBits
			}
		}
		s.terms, signature = append(s.terms, placed), append(append(signature, byte(t.weight)), placed.places[:]...)
		if costs != p.task.Costs {
			signature = fmt.Append(signature, t.centre) // No other step has this corner's table.
		}
		for _, cells := range []cost.Block{t.before, t.after, t.pinnedLive} {
			signature = append(signature, byte(cells), byte(cells>>8))
		}
	}
	if p.steps[string(signature)] == nil {
		m.Take(stepBytes + termBytes*len(terms))
		made := s.withTables(sources, p.tableBytes)
		m.Charge(len(made.prices) / shell.StatesPerCell)
		p.steps[string(signature)], p.tableBytes = made, p.tableBytes-priceBytes*len(made.prices)
	}
	return p.steps[string(signature)]
}

// withTables takes, for each bit in the second layer, its place in the first or -1.
func (s step) withTables(sources []int, tableBytes int) *step {
	s.fresh = []uint8{0}
	for bit, source := range sources {
		if source < 0 {
			for _, value := range s.fresh {
				s.fresh = append(s.fresh, value|1<<bit)
			}
			continue
		}
		for x := range s.copies {
			s.copies[x] |= uint8(x >> source & 1 << bit)
		}
	}
	if keyBits := s.freshBits() + bits.OnesCount64(s.fromMask) + bits.OnesCount64(s.toMask); keyBits <= maxKeyBits && priceBytes<<keyBits <= tableBytes {
		s.prices = make([]atomic.Uint32, 1<<keyBits)
	}
	return &s
}

func (s *step) freshBits() int { return bits.Len(uint(len(s.fresh))) - 1 }

// gather moves the bits of a mask together, from a given place up.
func gather(keys []uint32, nodes []uint64, mask uint64, at int) []uint32 {
	const nodeShifts, keyShifts = 63, 31 // These masks change nothing, but spare each shift its check.
	keys = resized(keys, len(nodes), 0)
	for mask != 0 {
		start := bits.TrailingZeros64(mask)
		length := bits.TrailingZeros64(^(mask >> start))
		run := uint64(1)<<length - 1
		for i, node := range nodes {
			keys[i] |= uint32(node>>(start&nodeShifts)&run) << (at & keyShifts)
		}
		mask, at = mask&^(run<<start), at+length
	}
	return keys
}

// learn works a price out as the table holds it, for two nodes with the increment's bits.
func (s *step) learn(key uint32, from, to uint64) uint8 {
	words, price := [3]uint64{from, to, 0}, 1
	for i := range s.terms {
		t := &s.terms[i]
		b := t.pinnedLive
		for cell, place := range t.places {
			b |= cost.Block(words[place/inSecond]>>(place%inSecond)&1) << cell
		}
		if t.after[b] == cost.Forbidden {
			price = cost.Forbidden
			break
		}
		price = min(price+t.weight*int(t.after[b]-t.before[b]), 1+maxReducedCost)
	}
	if s.prices != nil {
		s.prices[key].Store(uint32(price))
	}
	return uint8(price)
}
