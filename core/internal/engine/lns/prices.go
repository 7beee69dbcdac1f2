package lns

import (
	"image"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

const rimDepth = 7

// prices are what a searcher uses besides the problem's own.
type prices struct {
	rim, core *cost.Table
	// While a board is being repaired, a block near a violation may be unstable at
	// a price, and every other has to stay stable.
	strict, lenient *cost.Table
}

func pricesOf(p *model.Task) *prices {
	return &prices{p.Costs.Times(3), p.Costs.Times(2), repairCosts(p.Rule, cost.Forbidden), repairCosts(p.Rule, 2)}
}

// rimFirst prices waste higher near the edges. It drives waste inwards, where
// it moves freely, instead of waiting for four units to meet in one edge.
func (c *Searcher) rimFirst(centre image.Point) *cost.Table {
	if centre.In(c.Rect.Inset(rimDepth)) {
		return c.core
	}
	return c.rim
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
