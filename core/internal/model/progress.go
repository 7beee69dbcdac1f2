package model

import (
	"math"
	"sync"

	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Progress is what one strategy has found by itself, whether or not another had that first.
// It is safe for concurrent use.
type Progress struct {
	mu    sync.Mutex
	found Found
}

// Found is a range of costs: a strategy's lower bound, and the cost of its best board.
type Found struct{ LowerBound, Best int }

// These stand for an end that has not been found.
const noBound, noBoard = math.MinInt32, cost.Unreachable

func (f Found) HasBound() bool { return f.LowerBound != noBound }
func (f Found) HasBoard() bool { return f.Best != noBoard }

// Tracked is the same task, with a Progress of its own.
func (t *Task) Tracked() *Task {
	tracked := *t
	tracked.Progress = &Progress{found: Found{noBound, noBoard}}
	return &tracked
}

func (p *Progress) Found() Found {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.found
}

// note does nothing for a task that is not tracked.
func (p *Progress) note(f Found) {
	if p != nil {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.found = Found{max(p.found.LowerBound, f.LowerBound), min(p.found.Best, f.Best)}
	}
}

// Offer hands a board to the run, and reports whether it is an answer. One in pieces is progress too, as it may be joined.
func (t *Task) Offer(m *Meter, board life.Board) bool {
	verdict := t.Run.offer(board)
	if verdict.Accepted() || verdict.Broken == OnePiece {
		t.Progress.note(Found{noBound, t.Cost(board.Population())})
	}
	m.Charge(t.Width * t.Height)
	return verdict.Accepted()
}
