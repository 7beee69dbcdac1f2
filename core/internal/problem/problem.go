// Package problem is an instance as the fast engine's strategies share it.
package problem

import (
	"image"
	"sync"

	"stilllife/core/internal/cost"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/search"
	"stilllife/core/internal/sweep"
	"stilllife/core/life"
)

// Problem is an instance with its pins spread over the symmetry and followed to
// their plain consequences. It does not change during a run.
type Problem struct {
	search.Instance
	cost.Objective
	Rect                  image.Rectangle
	PinsOnly              life.Board // the emptiest board that meets the pins; it need not be stable
	pinnedLive, freeCells int
	step                  int // see countStep

	mu           sync.Mutex
	sectorBounds map[SectorKey]image.Rectangle
}

// SectorKey picks one of the sectors of a symmetry.
type SectorKey struct {
	Symmetry life.Symmetry
	Facing   life.Orientation
	Quadrant bool
}

// New returns the cells to blame instead, if the pins are plainly impossible.
func New(in search.Instance) (*Problem, []image.Point) {
	objective := cost.NewObjective(in.Size(), in.Rule, in.Fewest, len(in.Symmetry.Group()))
	p := &Problem{Instance: in, Objective: objective, Rect: image.Rectangle{Max: in.Size()}}
	p.Pins = in.Pins.Crop(p.Rect)
	if trouble := p.spreadPins(); trouble != nil {
		return nil, trouble
	}
	if trouble := p.propagate(); trouble != nil {
		return nil, trouble
	}
	p.PinsOnly = p.Pins.Emptiest()
	p.pinnedLive, p.freeCells, p.step = p.Pins.Count(life.Live), p.Pins.Count(life.Free), p.countStep()
	p.sectorBounds = map[SectorKey]image.Rectangle{}
	return p, nil
}

// WastesInside reports whether the middle of a board may have to waste. In Life
// only edges and pins force that, and so the two call for different strategies.
func (p *Problem) WastesInside() bool { return !p.Rule.IsLife() }

func (p *Problem) Unpinned(cell image.Point) bool { return p.Pins.At(cell.X, cell.Y) == life.Free }

// FirstBoard is the start board, made to meet the pins and the symmetry.
func (p *Problem) FirstBoard() life.Board {
	board := p.Start.Crop(p.Rect)
	s, _ := p.Sector(SectorKey{Symmetry: p.Symmetry})
	for cell := range grid.Points(p.Rect) {
		if len(s.Group) > 1 && s.Contains(cell) {
			for _, twin := range p.Symmetry.Orbit(cell, p.Size()) {
				board.Set(twin.X, twin.Y, board.At(cell.X, cell.Y))
			}
		}
	}
	return p.Pins.Impose(board)
}

func (p *Problem) Sector(key SectorKey) (sweep.Sector, image.Rectangle) {
	s := sweep.Sector{Group: key.Symmetry.Group(), Size: p.Size(), Facing: key.Facing, Quadrant: key.Quadrant}
	p.mu.Lock()
	defer p.mu.Unlock()
	if _, ok := p.sectorBounds[key]; !ok {
		p.sectorBounds[key] = s.Bounds()
	}
	return s, p.sectorBounds[key]
}

// Relaxation is a scene that prices the given blocks alone and ignores the
// symmetry, so that it costs no more than those blocks do in any solution.
func (p *Problem) Relaxation(counted image.Rectangle, view life.Orientation) sweep.Scene {
	plain, _ := p.Sector(SectorKey{Symmetry: life.NoSymmetry})
	return sweep.Scene{
		Region:  sweep.NewRegion(counted.Inset(-1).Intersect(p.Rect), view, func(cell, _ image.Point) bool { return p.Unpinned(cell) }),
		Sector:  plain,
		Board:   p.PinsOnly,
		Counted: counted,
		Costs:   Everywhere(p.Costs),
	}
}

func Everywhere(costs *cost.Table) func(image.Point) *cost.Table {
	return func(image.Point) *cost.Table { return costs }
}
