package sweep

import (
	"image"
	"slices"

	"stilllife/core/life"
)

// While a board is being repaired, a block near a violation may be unstable at
// a price, and every other has to stay stable.
var strictCosts, lenientCosts = repairCosts(forbidden), repairCosts(2)

func repairCosts(unstable uint8) *blockCosts {
	var costs blockCosts
	for b := range block(blockCount) {
		if !b.stable() {
			costs[b] = unstable
		}
	}
	return &costs
}

// repair works on one violation of a board that meets the pins, and returns a
// board with no more violations than before. After failures it looks further
// afield, and tries to prove that the place cannot be mended at all.
func (c *climber) repair(board life.Board, violations []image.Point) life.Board {
	cell := violations[c.rng.IntN(len(violations))]
	reach := min(6+c.failures/8, 14)
	if c.failures > 0 && c.rng.IntN(4) == 0 && c.refuteAround(cell, 1+c.rng.IntN(min(c.failures/2+1, 7))) {
		return board
	}
	w := c.windowAround(c.rng, cell, reach)
	slack := c.rng.IntN(3) // lets violations wander
	nearby := slices.DeleteFunc(slices.Clone(violations), func(p image.Point) bool { return !p.In(w.rect.Inset(-1 - slack)) })
	sc := c.windowScene(w, board, func(centre image.Point) *blockCosts {
		if slices.ContainsFunc(nearby, func(p image.Point) bool { return centre.In(cellRect(p).Inset(-slack)) }) {
			return lenientCosts
		}
		return strictCosts
	})
	c.show(board, w.rect)
	next := board
	if rows := c.resolve(sc, effort{min(200<<min(c.failures/8, 10), 4*c.config.Beam), stripWidths{5, 5, 5}}); rows != nil {
		next = sc.write(board, rows, w.sector.group)
	}
	c.failures++
	if next.CountViolations() < len(violations) {
		c.failures = 0
	}
	return next
}

// refuteAround ends the run if no choice of cells makes the blocks near a cell stable.
func (c *climber) refuteAround(cell image.Point, radius int) bool {
	counted := cellRect(cell).Inset(-radius).Intersect(c.rect.Inset(-1))
	sc := c.relaxation(counted, life.Orientation(c.rng.IntN(8)))
	sc.costs = everywhere(strictCosts)
	if c.sweep(c.compile(sc), 0, effort{8 * c.config.Beam, stripWidths{6, 6, 6}}).floor <= 0 {
		return false
	}
	var trouble []image.Point
	for p := range points(sc.rect) {
		if c.pinsOnly.At(p.X, p.Y) {
			trouble = append(trouble, p)
		}
	}
	c.run.Refute(trouble)
	return true
}
