package lns

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// current is one stable board under improvement. On a large one, several
// searchers work at once, in windows that do not touch.
type current struct {
	mu sync.Mutex
	// board is replaced, never changed.
	board life.Board
	// epoch counts the boards that have come from elsewhere. A window of an earlier one would not fit.
	epoch  int
	claims []image.Rectangle
	// record is the lowest cost since the last restart, and was reached at recordPass.
	record int
	// lowest is the best of all the records.
	lowest int
	// Progress is measured in passes: the free cells of all windows so far, over the board's.
	passes, recordPass float64
}

// claim reserves a window and returns the board, unless another searcher is too close.
func (c *current) claim(rect image.Rectangle) (_ life.Board, epoch int, claimed bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if slices.ContainsFunc(c.claims, rect.Inset(-2).Overlaps) {
		return life.Board{}, 0, false
	}
	c.claims = append(c.claims, rect)
	return c.board, c.epoch, true
}

// release writes a window back, if rows is not nil. It returns the board, and
// whether that is the best since the last restart.
func (c *current) release(epoch int, sub sweep.Subproblem, rows []uint64, t *model.Task) (life.Board, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.claims = slices.DeleteFunc(c.claims, sub.Rect.Eq)
	c.passes += float64(1+sub.FreeCells()*len(sub.Sector.Group)) / float64(1+t.FreeCells)
	if rows == nil || epoch != c.epoch {
		return c.board, false
	}
	c.board = sub.Write(c.board, rows)
	total := t.Cost(c.board.Population())
	if total >= c.record {
		return c.board, false
	}
	c.setRecord(total)
	return c.board, true
}

// filling reports whether the board may still have holes.
func (c *current) filling() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.passes < fillPasses
}

// restart needs the lock held, as adopt does.
func (c *current) restart(board life.Board, o cost.Objective) {
	c.passes = 0
	c.adopt(board, o)
}

func (c *current) adopt(board life.Board, o cost.Objective) {
	c.board, c.epoch = board, c.epoch+1
	c.setRecord(o.Cost(board.Population()))
}

func (c *current) setRecord(total int) {
	c.record, c.recordPass, c.lowest = total, c.passes, min(c.lowest, total)
}
