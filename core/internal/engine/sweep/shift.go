package sweep

import (
	"math"
	"unique"

	"stilllife/core/internal/model/cost"
)

// Reparametrised is the split's model with tokens passed between its factors as the last
// round suggests, so that strips start from about the split's offset. Tokens cancel:
// an assignment costs what it did, or less if a factor has grown too dear to hold.
func (s *Dual) Reparametrised() *FactorGrid {
	m := *s.model
	m.factors = make([]factor, len(m.factors))
	for at := range m.factors {
		var taken [sides]tokens
		for towards := range sides {
			if other, ok := m.neighbour(at, towards); ok {
				taken[towards] = tokensBetween(&s.junctions[at].from[towards], &s.junctions[other].from[towards.opposite()])
			}
		}
		f, offset := factorOf(s.junctions[at].entries, &taken)
		m.factors[at], m.base = f, m.base+offset
	}
	m.base = min(m.base, cost.Unreachable)
	return &m
}

// tokens is what a factor takes from a neighbour, by the pair that they share.
type tokens [pairValues]int

// tokensBetween makes each pair cost as much on both sides. Seen from the other side, they are exactly the negative.
func tokensBetween(there, here *byPair) (taken tokens) {
	for p := range taken {
		taken[p] = int(math.Round(float64(there[p]-here[p]) / (2 * partsPerUnit)))
	}
	return taken
}

// factorOf returns a factor whose lowest cost is 0, and what it has taken off for that.
func factorOf(entries []entry, taken *[sides]tokens) (_ factor, offset int) {
	price := func(e entry) int {
		total := int(e.cost) / partsPerUnit
		for towards, p := range e.pairs {
			total += taken[towards][p]
		}
		return total
	}
	offset = cost.Unreachable
	for _, e := range entries {
		offset = min(offset, price(e))
	}
	var costs [cost.Blocks]uint8
	for bits := range costs {
		costs[bits] = cost.Forbidden
	}
	for _, e := range entries {
		costs[e.bits] = uint8(min(price(e)-offset, maxFactorCost))
	}
	return unique.Make(costs), offset
}
