// Package model says what is asked and what counts as an answer. A solver reads
// its Problem from a Run, and hands its boards and bounds back to that Run, which
// checks each of them. The engine's strategies share the problem as a Task.
package model

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// A Problem has been validated: its grids have its size, and its symmetry suits its shape.
type Problem struct {
	Width, Height int
	Rule          life.Rule
	Symmetry      life.Symmetry
	// Fewest asks for the fewest live cells instead of the most.
	Fewest bool
	// Connected asks for exactly one island: live cells that are joined at sides or corners.
	Connected bool
	// Pins may be zero, which leaves every cell free. They hold all the cells outside any outline dead.
	Pins life.Pins
	// Inside has the cells within the outline. It is zero if there is none.
	Inside life.Board
	// Start is a board to search from. It may be zero, and need not be an answer.
	Start life.Board
}

// Size is the board's width and height.
func (p Problem) Size() image.Point { return image.Pt(p.Width, p.Height) }

// Better reports whether a board of a live cells beats one of b.
func (p Problem) Better(a, b int) bool {
	if p.Fewest {
		return a < b
	}
	return a > b
}

// Symmetric reports whether the problem asks for any symmetry.
func (p Problem) Symmetric() bool { return len(p.Symmetry.Group()) > 1 }

// Rotates reports whether the symmetry has turns but no mirror, so that it glues distant edges of a sector together.
func (p Problem) Rotates() bool { return p.Symmetry == life.Rotate90 || p.Symmetry == life.Rotate180 }

// SetOrbit sets a cell of a board, and its images under the symmetry.
func (p Problem) SetOrbit(board life.Board, cell image.Point, live bool) {
	for _, o := range p.Symmetry.Group() {
		twin := o.Apply(cell, p.Size())
		board.Set(twin.X, twin.Y, live)
	}
}

// SpreadPins copies each pin to its images under the symmetry. It also returns the pins that clash there.
func (p Problem) SpreadPins() (spread life.Pins, clashes []image.Point) {
	spread = p.Pins.Centred(p.Width, p.Height)
	if !p.Symmetric() {
		return spread, nil
	}
	for cell := range grid.Points(p.Pins.Rect()) {
		if pin := p.Pins.At(cell.X, cell.Y); pin != life.Free {
			for _, twin := range p.Symmetry.Orbit(cell, p.Size()) {
				if !p.Pins.At(twin.X, twin.Y).Allows(pin == life.Live) {
					clashes = append(clashes, cell)
				}
				spread.Set(twin.X, twin.Y, pin)
			}
		}
	}
	return spread, slices.Compact(clashes)
}

// FirstBoard is the start board, made to meet the symmetry and the pins.
func (p Problem) FirstBoard() life.Board {
	board := p.Start.Centred(p.Width, p.Height)
	for cell := range grid.Points(p.Start.Rect()) {
		p.SetOrbit(board, cell, board.At(cell.X, cell.Y))
	}
	return p.Pins.Impose(board)
}

// A Verdict says why a board is no answer. It is zero for an answer.
type Verdict struct {
	// Broken names the first constraint that the board breaks, as in "the pins".
	Broken string
	// Cells are to blame. A cell that breaks two constraints is listed twice.
	Cells []image.Point
}

// Accepted reports whether the board is an answer.
func (v Verdict) Accepted() bool { return v.Broken == "" }

// A board that is not a still life breaks TheRule. One that breaks OnePiece meets all else, as that is checked last.
const TheRule, OnePiece = "the rule", "one piece"

// Check is the one test of whether a board answers the problem. A new constraint adds its line here.
func (p Problem) Check(board life.Board) (v Verdict) {
	blame := func(constraint string, cells []image.Point) {
		if len(cells) > 0 && v.Accepted() {
			v.Broken = constraint
		}
		v.Cells = append(v.Cells, cells...)
	}
	if board.Rect().Max != p.Size() {
		return Verdict{"the size", []image.Point{p.Size()}}
	}
	blame(TheRule, p.Rule.Violations(board))
	inside := func(c image.Point) bool { return p.Inside.IsZero() || p.Inside.At(c.X, c.Y) }
	broken := p.Pins.Broken(board)
	blame("the outline", slices.DeleteFunc(slices.Clone(broken), inside))
	blame("the pins", slices.DeleteFunc(broken, func(c image.Point) bool { return !inside(c) }))
	blame("the symmetry", p.unmatched(board))
	if p.Connected {
		blame(OnePiece, strays(board))
	}
	return v
}

// unmatched lists the live cells that have a dead image under the symmetry.
func (p Problem) unmatched(board life.Board) (cells []image.Point) {
	images := p.Symmetry.Group()[1:]
	if len(images) == 0 {
		return nil
	}
	for cell := range grid.Points(board.Rect()) {
		if board.At(cell.X, cell.Y) && slices.ContainsFunc(images, func(o life.Orientation) bool {
			twin := o.Apply(cell, p.Size())
			return !board.At(twin.X, twin.Y)
		}) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// strays lists the live cells outside the largest island. An empty board is blamed on its centre.
func strays(board life.Board) []image.Point {
	islands := grid.IslandsBySize(board.Rect(), board.At)
	if len(islands) == 0 {
		return []image.Point{board.Rect().Max.Div(2)}
	}
	return slices.Concat(islands[1:]...)
}
