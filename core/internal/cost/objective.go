package cost

import (
	"image"
	"math"
)

// Unreachable is the cost of what cannot be done.
const Unreachable = math.MaxInt32 / 2

var (
	wasteTable = NewTable(Waste)
	cellTable  = NewTable(func(b Block) int { return b.at(image.Point{}) })
)

// Objective turns the goal into a cost to minimise: cost = empty + perCell·live.
type Objective struct {
	Costs          *Table
	empty, perCell int
}

func NewObjective(size image.Point, fewest bool) Objective {
	if fewest {
		return Objective{cellTable, 0, 1}
	}
	return Objective{wasteTable, 2 * (size.X + 2) * (size.Y + 2), -4}
}

func (o Objective) Cost(live int) int { return o.empty + o.perCell*live }

// CellWorth is the difference that one cell makes.
func (o Objective) CellWorth() int { return max(o.perCell, -o.perCell) }

// BestLive is the best count of live cells among those that cost at least floor.
func (o Objective) BestLive(floor int) int {
	if o.perCell > 0 {
		return floor
	}
	return (o.empty - floor) >> 2
}
