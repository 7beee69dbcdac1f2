package model

import (
	"fmt"
	"image"

	"stilllife/core/life"
)

// Offer reports whether a board is an answer, and makes it the incumbent if it is the best so far.
func (r *Run) Offer(board life.Board) bool { return r.offer(board).Accepted() }

func (r *Run) offer(board life.Board) Verdict {
	verdict := r.Problem.Check(board)
	switch verdict.Broken {
	case "":
		r.compete(board, 0)
	case OnePiece:
		r.keepInPieces(board)
	}
	return verdict
}

// OfferAttempt is Offer for the paper's heuristics, whose best board may be no answer.
// Fewer violations come first, and then the goal.
func (r *Run) OfferAttempt(board life.Board) { r.compete(board, len(r.Problem.Check(board).Cells)) }

func (r *Run) compete(board life.Board, violations int) {
	live := board.Population()
	r.improve(func(s *State) bool {
		better := s.Incumbent.IsZero() || violations < s.Violations ||
			violations == s.Violations && r.Problem.Better(live, s.Live)
		if better {
			s.Incumbent, s.Live, s.Violations = board, live, violations
		}
		return better
	})
}

// OfferMatch is Offer for a picture: it keeps the answer with the lowest error.
func (r *Run) OfferMatch(board life.Board, mismatch float64) {
	accepted, live := r.Problem.Check(board).Accepted(), board.Population()
	r.improve(func(s *State) bool {
		better := accepted && (s.Error == nil || mismatch < *s.Error)
		if better {
			s.Incumbent, s.Live, s.Error = board, live, &mismatch
		}
		return better
	})
}

// Bound records a proof that no answer is better than one of so many live cells.
func (r *Run) Bound(live int) {
	r.improve(func(s *State) bool {
		tighter := s.Bound == nil || r.Problem.Better(*s.Bound, live)
		if tighter {
			s.Bound = &live
		}
		return tighter
	})
}

// Refute records a proof that there is no answer, and the cells to blame, if they are known.
func (r *Run) Refute(trouble []image.Point) {
	r.improve(func(s *State) bool {
		s.Infeasible, s.Trouble = true, trouble
		return true
	})
}

// improve applies a change, which reports whether it has made one. A board that
// has passed the check outweighs any proof, so a contradiction withdraws the proofs.
func (r *Run) improve(change func(*State) bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	s := &r.state
	if s.Contradiction != nil || !change(s) {
		return
	}
	if s.Contradiction = r.contradictionLocked(); s.Contradiction != nil {
		s.Bound, s.Infeasible, s.Trouble = nil, false, nil
	}
	onTarget := s.Stable() && r.limits.Target != nil && !r.Problem.Better(*r.limits.Target, s.Live)
	if onTarget || s.Infeasible || s.Proved() || s.Contradiction != nil {
		r.stopLocked()
	}
	r.tellLocked(true)
}

func (r *Run) contradictionLocked() error {
	switch s := r.state; {
	case s.Stable() && s.Infeasible:
		return fmt.Errorf("a still life of %d cells stands beside a proof that there is none", s.Live)
	case s.Stable() && s.Bound != nil && r.Problem.Better(s.Live, *s.Bound):
		return fmt.Errorf("a still life of %d cells beats the bound of %d", s.Live, *s.Bound)
	}
	return nil
}
