package model

import (
	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// countStep is the greatest common divisor of the sizes of the free orbits. The
// count of live cells differs from that of the live pins by a multiple of it.
func (p *Presolved) countStep() int {
	step := len(p.Symmetry.Group())
	for cell := range grid.Points(p.Rect) {
		if step > 1 && p.Pins.At(cell.X, cell.Y) == life.Free {
			step = min(step, len(p.Symmetry.Orbit(cell, p.Size()))) // all are powers of two
		}
	}
	return step
}

// BoundFor is the best count of live cells that the symmetry allows at a cost of at least lower bound.
func (p *Presolved) BoundFor(lowerBound int) int {
	free := min(max(p.BestLive(lowerBound)-p.pinnedLive, 0), p.freeCells)
	if p.Fewest {
		free += p.step - 1
	}
	return p.pinnedLive + free/p.step*p.step
}

// Cutoff is the most that a board can cost which is better than one of so many live cells.
func (p *Presolved) Cutoff(live int) int { return p.Cost(live) - p.step*p.CellWorth() }
