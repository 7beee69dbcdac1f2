package lns

import (
	"image"
	"slices"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Mend repairs a board until it is still, and asks before each window whether to go on.
func (c *Searcher) Mend(board life.Board, goOn func() bool) (_ life.Board, still bool) {
	for violations := c.Rule.Violations(board); len(violations) > 0; violations = c.Rule.Violations(board) {
		if !goOn() {
			return board, false
		}
		board = c.repair(board, violations)
	}
	return board, true
}

// repair works on one violation of a board that meets the pins, and returns a
// board with no more violations than before. After failures it looks further
// afield, and tries to prove that the place cannot be mended at all.
func (c *Searcher) repair(board life.Board, violations []image.Point) life.Board {
	cell := violations[c.rng.IntN(len(violations))]
	reach := min(6+c.failures/8, 14)
	if c.failures > 0 && c.rng.IntN(4) == 0 && c.refuteAround(cell, 1+c.rng.IntN(min(c.failures/2+1, 7))) {
		return board
	}
	w := c.windowAround(cell, reach)
	slack := c.rng.IntN(3) // lets violations wander
	nearby := slices.DeleteFunc(slices.Clone(violations), func(p image.Point) bool { return !p.In(w.rect.Inset(-1 - slack)) })
	sub := c.subproblem(w, board, func(centre image.Point) *cost.Table {
		if slices.ContainsFunc(nearby, func(p image.Point) bool { return centre.In(grid.Cell(p).Inset(-slack)) }) {
			return c.lenient
		}
		return c.strict
	})
	if !c.hidden {
		c.show(board, w.rect)
	}
	next := board
	if rows := c.resolve(sub, sweep.Effort{Beam: min(200<<min(c.failures/8, 10), 4*c.config.Beam), Strips: sweep.Even(5)}); rows != nil {
		next = sub.Write(board, rows, w.sector.Group)
	}
	c.failures++
	if c.Rule.CountViolations(next) < len(violations) {
		c.failures = 0
	}
	return next
}

// refuteAround ends the run if no choice of cells makes the blocks near a cell stable.
func (c *Searcher) refuteAround(cell image.Point, radius int) bool {
	counted := grid.Cell(cell).Inset(-radius).Intersect(c.Rect.Inset(-1))
	sub := sweep.Relaxation(c.Task, counted, life.Orientation(c.rng.IntN(8)))
	sub.Costs = sweep.Everywhere(c.strict)
	if c.Sweep(c.Compile(sub), 0, sweep.Effort{Beam: 8 * c.config.Beam, Strips: sweep.Even(6)}).LowerBound <= 0 {
		return false
	}
	var trouble []image.Point
	for p := range grid.Points(sub.Rect) {
		if c.PinsOnly.At(p.X, p.Y) {
			trouble = append(trouble, p)
		}
	}
	c.run.Refute(trouble)
	return true
}
