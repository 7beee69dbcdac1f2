package model

import "stilllife/core/life"

// A Candidate is a board that would be an answer if its islands were joined. Its board is zero if there is none.
type Candidate struct {
	Board life.Board
	Live  int
}

// keepInPieces prefers the later of two boards that are as good, so that the candidates vary.
func (r *Run) keepInPieces(board life.Board) {
	live := board.Population()
	r.mu.Lock()
	defer r.mu.Unlock()
	if live > 0 && (r.inPieces.Board.IsZero() || !r.Problem.Better(r.inPieces.Live, live)) {
		r.inPieces = Candidate{board, live}
	}
}

// Candidate returns the best board in pieces that has been offered, if that beats
// the incumbent. If take says so of it, no later call gets it again.
func (r *Run) Candidate(take func(Candidate) bool) (c Candidate, taken bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	c = r.inPieces
	if c.Board.IsZero() || r.state.Stable() && !r.Problem.Better(c.Live, r.state.Live) {
		return Candidate{}, false
	}
	if taken = take(c); taken {
		r.inPieces = Candidate{}
	}
	return c, taken
}
