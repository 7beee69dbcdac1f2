package model

import (
	"image"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Presolved is an instance with its pins spread over the symmetry and followed to
// their plain consequences. It does not change during a run.
type Presolved struct {
	Problem
	cost.Objective
	Rect                  image.Rectangle
	PinsOnly              life.Board // the emptiest board that meets the pins; it need not be stable
	pinnedLive, freeCells int
	step                  int // see countStep
}

// Presolve returns the cells to blame instead, if the pins are plainly impossible.
func Presolve(in Problem) (*Presolved, []image.Point) {
	objective := cost.NewObjective(in.Size(), in.Rule, in.Fewest, len(in.Symmetry.Group()))
	p := &Presolved{Problem: in, Objective: objective, Rect: image.Rectangle{Max: in.Size()}}
	p.Pins = in.Pins.Crop(p.Rect)
	if trouble := p.spreadPins(); trouble != nil {
		return nil, trouble
	}
	if trouble := p.propagate(); trouble != nil {
		return nil, trouble
	}
	p.PinsOnly = p.Pins.Emptiest()
	p.pinnedLive, p.freeCells, p.step = p.Pins.Count(life.Live), p.Pins.Count(life.Free), p.countStep()
	return p, nil
}

// WastesInside reports whether the middle of a board may have to waste. In Life
// only edges and pins force that, and so the two call for different strategies.
func (p *Presolved) WastesInside() bool { return !p.Rule.IsLife() }

func (p *Presolved) Unpinned(cell image.Point) bool { return p.Pins.At(cell.X, cell.Y) == life.Free }

// FirstBoard is the start board, made to meet the pins and the symmetry.
func (p *Presolved) FirstBoard() life.Board {
	board, group := p.Start.Crop(p.Rect), p.Symmetry.Group()
	for cell := range grid.Points(p.Rect) {
		for _, o := range group[1:] {
			twin := o.Apply(cell, p.Size())
			board.Set(twin.X, twin.Y, board.At(cell.X, cell.Y))
		}
	}
	return p.Pins.Impose(board)
}
