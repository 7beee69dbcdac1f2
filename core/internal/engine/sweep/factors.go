package sweep

import (
	"unique"

	"stilllife/core/internal/model/cost"
)

// A factor is the cost of assigning one cell, by the 3 x 3 cells that end on
// it; see factorIndex.
// Equal factors have equal handles, which is how strips recognise a row.
type factor = unique.Handle[[cost.Blocks]uint8]

// maxFactorCost is nine blocks, each as dear as can be.
const maxFactorCost = 9 * cost.MostWaste

// A FactorGrid is all that a sweep knows: a grid of bits with a factor each. Fixed
// cells, pins, the goal and the symmetry are folded into the factors.
type FactorGrid struct {
	Width, Height int
	factors       []factor
	free          []bool // a bit that is not free stays 0
	base          int    // the cost that no assignment avoids; may be unreachable
}

// idle reports whether assigning a cell leaves every state as it is: a 0 that
// costs nothing takes the place of a 0.
func (m *FactorGrid) idle(x, y int) bool {
	return m.factors[y*m.Width+x] == zeroBit && (x < 2 || y < 2 || !m.free[(y-2)*m.Width+x-2])
}

// neighbour is the next factor on a side, if there is one.
func (m *FactorGrid) neighbour(at int, towards side) (other int, ok bool) {
	switch towards {
	case left:
		return at - 1, at%m.Width > 0
	case right:
		return at + 1, at%m.Width < m.Width-1
	case up:
		return at - m.Width, at >= m.Width
	}
	return at + m.Width, at+m.Width < len(m.factors)
}

// Cost prices one assignment.
func (m *FactorGrid) Cost(rows []uint64) int {
	total := m.base
	var above, twoAbove uint64
	for y, row := range rows {
		for x := range m.Width {
			price := m.factors[y*m.Width+x].Value()[factorIndex(threeEndingAt(row, x), threeEndingAt(above, x), threeEndingAt(twoAbove, x))]
			if price == cost.Forbidden {
				return cost.Unreachable
			}
			total += int(price)
		}
		above, twoAbove = row, above
	}
	return total
}
