package cost

import (
	"image"
	"math"

	"stilllife/core/life"
)

// Unreachable is the cost of what cannot be done.
const Unreachable = math.MaxInt32 / 2

// Objective turns the goal into a cost to minimise: cost = empty + perCell·live.
type Objective struct {
	Costs          *Table
	empty, perCell int
}

// NewObjective is for a symmetry under which a block stands for so many.
func NewObjective(size image.Point, rule life.Rule, fewest bool, images int) Objective {
	if fewest {
		return Objective{tableOf(possibleBlocks(rule), Block.live), 0, 1}
	}
	w := NewWaste(rule, MostWaste/images)
	return Objective{w.Costs, w.Allowance * (size.X + 2) * (size.Y + 2), -w.Worth}
}

func (o Objective) Cost(live int) int { return o.empty + o.perCell*live }

// CellWorth is the difference that one cell makes.
func (o Objective) CellWorth() int { return max(o.perCell, -o.perCell) }

// BestLive is the best count of live cells among those that cost at least lower bound.
func (o Objective) BestLive(lowerBound int) int {
	if o.perCell > 0 {
		return lowerBound
	}
	return max(o.empty-lowerBound, -o.CellWorth()) / o.CellWorth()
}
