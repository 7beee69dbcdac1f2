package lns

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// current is one stable board under improvement. On a large one, several
// searchers work at once, in windows that do not touch.
type current struct {
	mu sync.Mutex
	// board is replaced, never changed.
	board  life.Board
	claims []image.Rectangle
	// symmetry is the problem's, or a stricter one for a while after a restart.
	symmetry life.Symmetry
	// record is the lowest cost since the last restart, and was reached at recordPass.
	record int
	// Progress is measured in passes: the area of all windows so far, over the board's.
	passes, recordPass float64
}

// claim reserves a window and returns the board, unless another searcher is too close.
func (c *current) claim(rect image.Rectangle) (life.Board, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if slices.ContainsFunc(c.claims, rect.Inset(-2).Overlaps) {
		return life.Board{}, false
	}
	c.claims = append(c.claims, rect)
	return c.board, true
}

// release writes a window back, if rows is not nil. It returns the board, and
// whether that is the best since the last restart.
func (c *current) release(sub sweep.Subproblem, rows []uint64, o cost.Objective) (life.Board, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.claims = slices.DeleteFunc(c.claims, sub.Rect.Eq)
	c.passes += float64(sub.Size.X*sub.Size.Y*len(sub.Sector.Group)) / float64(c.board.Width()*c.board.Height())
	if rows == nil {
		return c.board, false
	}
	c.board = sub.Write(c.board, rows)
	total := o.Cost(c.board.Population())
	if total >= c.record {
		return c.board, false
	}
	c.record, c.recordPass = total, c.passes
	return c.board, true
}

// restart needs the lock held, and no window claimed.
func (c *current) restart(board life.Board, symmetry life.Symmetry, o cost.Objective) {
	c.board, c.symmetry, c.record = board, symmetry, o.Cost(board.Population())
	c.passes, c.recordPass = 0, 0
}
