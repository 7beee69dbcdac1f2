package prove

import (
	"image"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// whole is the part of a board that stands for all of it.
type whole struct {
	*model.Task
	sector sweep.Sector
	bounds image.Rectangle
}

func wholeOf(p *model.Task) whole {
	sector := sweep.Sector{Group: p.Symmetry.Group(), Size: p.Size(), Quadrant: p.Symmetry == life.Rotate90}
	bounds := sector.Bounds()
	if rotates(p.Symmetry) {
		bounds = bounds.Inset(-1).Intersect(p.Rect)
	}
	return whole{p, sector, bounds}
}

func rotates(s life.Symmetry) bool { return s == life.Rotate90 || s == life.Rotate180 }

// subproblem takes the problem's pins, or more of them.
func (w whole) subproblem(pins life.Pins) sweep.Subproblem {
	isFree := func(cell, _ image.Point) bool {
		return pins.At(cell.X, cell.Y) == life.Free && (rotates(w.Symmetry) || w.sector.Contains(cell))
	}
	return sweep.Subproblem{
		Region:  sweep.NewRegion(w.bounds, sweep.Lengthwise(w.bounds), isFree),
		Sector:  w.sector,
		Board:   pins.Impose(w.PinsOnly),
		Counted: w.bounds.Inset(-1),
		Costs:   sweep.Everywhere(w.Costs),
	}
}

// NewDual bounds the whole board by its rows and columns. It is nil if the memory is too small.
func NewDual(p *model.Task, s *sweep.Sweeper) *sweep.Dual {
	return s.NewDual(s.Compile(wholeOf(p).subproblem(p.Pins)), p.CellWorth())
}
