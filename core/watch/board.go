package watch

import (
	"stilllife/core/internal/paper/packed"
	"stilllife/core/life"
)

// A Board is in the form that the paper's methods work on, which a population can hand over without a copy.
type Board struct {
	Width int
	// Rows has cell (x, y) as bit x of word y.
	Rows []uint64
}

// Unpacked returns the board in its usual form.
func (b Board) Unpacked() life.Board { return packed.Rows(b.Rows).Board(b.Width) }

// A Score is the paper's fitness of a board (Eq. 4), which is to be minimised, and the two counts behind it.
type Score struct {
	Fitness int64
	// Violations counts the unstable cells, on the board and just outside it.
	Live, Violations int
}

// A Member is a board with its score.
type Member struct {
	Board
	Score
}
