package sweep

import (
	"unique"

	"stilllife/core/internal/model/cost"
)

// A Factor is the cost of assigning one bit, by the 3 x 3 bits that end on it; see
// factorIndex. Equal factors have equal handles, which is how strips recognise a row.
type Factor = unique.Handle[[cost.Blocks]uint8]

// MaxFactorCost is nine blocks, each as dear as can be. A dearer entry is lowered to it, which only weakens a bound.
const MaxFactorCost = 9 * cost.MostWaste

// A FactorGrid is all that a sweep knows: a grid of bits with a factor each. Fixed
// cells, pins, the goal and the symmetry are folded into the factors.
type FactorGrid struct {
	Width, Height int
	Factors       []Factor
	// Base is the cost that no assignment avoids. It may be cost.Unreachable.
	Base int
	// A bit that is not free stays 0.
	free []bool
}

// idle reports whether assigning a cell leaves every state as it is: a 0 that
// costs nothing takes the place of a 0.
func (g *FactorGrid) idle(x, y int) bool {
	return g.Factors[y*g.Width+x] == zeroBit && (x < 2 || y < 2 || !g.free[(y-2)*g.Width+x-2])
}

// Cost prices one assignment.
func (g *FactorGrid) Cost(rows []uint64) int {
	total := g.Base
	var above, twoAbove uint64
	for y, row := range rows {
		for x := range g.Width {
			price := g.Factors[y*g.Width+x].Value()[factorIndex(threeEndingAt(row, x), threeEndingAt(above, x), threeEndingAt(twoAbove, x))]
			if price == cost.Forbidden {
				return cost.Unreachable
			}
			total += int(price)
		}
		above, twoAbove = row, above
	}
	return total
}
