package prove

import (
	"image"

	"stilllife/core/internal/problem"
	"stilllife/core/internal/sweep"
	"stilllife/core/life"
)

// whole is the part of a board that stands for all of it.
type whole struct {
	*problem.Problem
	sector sweep.Sector
	bounds image.Rectangle
}

func wholeOf(p *problem.Problem) whole {
	sector, bounds := p.Sector(problem.SectorKey{Symmetry: p.Symmetry, Quadrant: p.Symmetry == life.Rotate90})
	if rotates(p.Symmetry) {
		bounds = bounds.Inset(-1).Intersect(p.Rect)
	}
	return whole{p, sector, bounds}
}

func rotates(s life.Symmetry) bool { return s == life.Rotate90 || s == life.Rotate180 }

// scene takes the problem's pins, or more of them.
func (w whole) scene(pins life.Pins) sweep.Scene {
	isFree := func(cell, _ image.Point) bool {
		return pins.At(cell.X, cell.Y) == life.Free && (rotates(w.Symmetry) || w.sector.Contains(cell))
	}
	return sweep.Scene{
		Region:  sweep.NewRegion(w.bounds, sweep.Lengthwise(w.bounds), isFree),
		Sector:  w.sector,
		Board:   pins.Impose(w.PinsOnly),
		Counted: w.bounds.Inset(-1),
		Costs:   problem.Everywhere(w.Costs),
	}
}

// NewSplit bounds the whole board by its rows and columns. It is nil if the memory is too small.
func NewSplit(p *problem.Problem, s *sweep.Sweeper) *sweep.Split {
	return s.NewSplit(s.Compile(wholeOf(p).scene(p.Pins)), p.CellWorth())
}
