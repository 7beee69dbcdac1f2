package lns

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A current is one stable board under improvement. On a large one, several
// searchers work at once, in windows that do not touch.
type current struct {
	mu       sync.Mutex
	board    life.Board // replaced, never changed
	claims   []image.Rectangle
	symmetry life.Symmetry // the problem's, or a stricter one for a while after a restart
	record   int           // the lowest cost since the last restart

	// Progress is measured in passes: windows' area over the board's.
	passes, recordPass float64
}

// claim reserves a window and returns the board, unless another searcher is too close.
func (s *current) claim(rect image.Rectangle) (life.Board, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if slices.ContainsFunc(s.claims, rect.Inset(-2).Overlaps) {
		return life.Board{}, false
	}
	s.claims = append(s.claims, rect)
	return s.board, true
}

// release writes a window back, if rows is not nil. It returns the board, and
// whether that is the best of this current so far.
func (s *current) release(sub sweep.Subproblem, rows []uint64, o cost.Objective) (life.Board, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.claims = slices.DeleteFunc(s.claims, sub.Rect.Eq)
	s.passes += float64(sub.Size.X*sub.Size.Y*len(sub.Sector.Group)) / float64(s.board.Width()*s.board.Height())
	if rows == nil {
		return s.board, false
	}
	s.board = sub.Write(s.board, rows, sub.Sector.Group)
	total := o.Cost(s.board.Population())
	if total >= s.record {
		return s.board, false
	}
	s.record, s.recordPass = total, s.passes
	return s.board, true
}

// restart needs the current locked and free of claims.
func (s *current) restart(board life.Board, symmetry life.Symmetry, o cost.Objective) {
	s.board, s.symmetry, s.record = board, symmetry, o.Cost(board.Population())
	s.passes, s.recordPass = 0, 0
}
