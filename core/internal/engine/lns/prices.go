package lns

import (
	"image"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// rimDepth is about how far from an edge waste is held in place.
const rimDepth = 7

// tearPrice is the waste that an unstable block is taken for. Closing a tear is worth more than a cell for each.
const tearPrice = 6

// prices are what a searcher uses besides the problem's own.
type prices struct {
	// Waste costs half as much again in the rim as in the core.
	rim, core *cost.Table
	// While a board is being repaired, a block near a violation may be unstable at
	// a price, and every other has to stay stable.
	strict, lenient *cost.Table
	// torn is core, but for an unstable block that a dive has left.
	torn *cost.Table
}

func pricesOf(t *model.Task) *prices {
	p := &prices{rim: t.Costs.Times(3), core: t.Costs.Times(2), strict: repairCosts(t.Rule, cost.Forbidden), lenient: repairCosts(t.Rule, 2), torn: t.Costs.Times(2)}
	for b, price := range p.torn {
		if price == cost.Forbidden {
			p.torn[b] = 2 * tearPrice
		}
	}
	return p
}

// rimFirst prices waste higher near the edges. It drives waste inwards, where
// it moves freely, instead of waiting for four units to meet in one edge.
func (s *Searcher) rimFirst(centre image.Point) *cost.Table {
	if s.Depths.At(centre) > rimDepth {
		return s.core
	}
	if corner := s.CostsAt(centre); corner != s.Costs {
		return corner // Its bans matter more than the price of one block.
	}
	return s.rim
}

func repairCosts(rule life.Rule, unstable uint8) *cost.Table {
	var costs cost.Table
	for b := range cost.Block(cost.Blocks) {
		if !b.Stable(rule) {
			costs[b] = unstable
		}
	}
	return &costs
}
