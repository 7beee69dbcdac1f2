package dual

import (
	"cmp"
	"math"
	"unique"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model/cost"
)

// Reparametrised takes the grid of the whole task, and returns it with the tokens of the
// last round, if there has been one. It is safe for concurrent use.
func (d *Decomposition) Reparametrised(whole *sweep.FactorGrid) *sweep.FactorGrid {
	return cmp.Or(d.reparametrised.Load(), whole)
}

// reparametrise passes tokens between the factors as the junctions suggest, so that strips start from about the
// decomposition's lower bound. Tokens cancel: an assignment costs what it did, or less if a factor has grown too dear to hold.
func (d *Decomposition) reparametrise() *sweep.FactorGrid {
	g := *d.grid
	g.Factors = make([]sweep.Factor, len(g.Factors))
	for at := range g.Factors {
		d.sweeper.Charge(statesPerJunction)
		var taken [sides]tokens
		for towards := range sides {
			if other, ok := d.neighbour(at, towards); ok {
				taken[towards] = tokensBetween(&d.junctions[at].from[towards], &d.junctions[other].from[towards.opposite()])
			}
		}
		f, offset := factorOf(d.junctions[at].entries, &taken)
		g.Factors[at], g.Base = f, g.Base+offset
	}
	g.Base = min(g.Base, cost.Unreachable)
	return &g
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
func factorOf(entries []entry, taken *[sides]tokens) (_ sweep.Factor, offset int) {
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
		costs[e.bits] = uint8(min(price(e)-offset, sweep.MaxFactorCost))
	}
	return unique.Make(costs), offset
}
