package lns

import (
	"image"
	"slices"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Mend repairs a board until it is still, and asks before each window whether to go on.
func (s *Searcher) Mend(board life.Board, goOn func() bool) (_ life.Board, still bool) {
	for violations := s.Rule.Violations(board); len(violations) > 0; violations = s.Rule.Violations(board) {
		if !goOn() {
			return board, false
		}
		board = s.repair(board, violations)
	}
	return board, true
}

// repair works on one violation of a board that meets the pins, and returns a
// board with no more violations than before. Every few failures it reaches a cell
// further and doubles its beam, and now and then it tries to prove that the place
// cannot be mended at all. The caps keep one repair to a fraction of a second.
func (s *Searcher) repair(board life.Board, violations []image.Point) life.Board {
	const leastReach, mostReach, leastBeam, mostProofRadius, failuresPerEffort = 6, 14, 200, 7, 8
	cell, effort := violations[s.rng.IntN(len(violations))], s.failures/failuresPerEffort
	if s.failures > 0 && s.rng.IntN(4) == 0 && s.refuteAround(cell, 1+s.rng.IntN(min(s.failures/2+1, mostProofRadius))) {
		return board
	}
	w := s.windowAround(cell, min(leastReach+effort, mostReach))
	drift := s.rng.IntN(3) // A violation may move so far.
	nearby := slices.DeleteFunc(slices.Clone(violations), func(p image.Point) bool { return !p.In(w.rect.Inset(-1 - drift)) })
	sub := s.subproblem(w, board, func(centre image.Point) *cost.Table {
		if slices.ContainsFunc(nearby, func(p image.Point) bool { return centre.In(grid.Cell(p).Inset(-drift)) }) {
			return s.lenient
		}
		return s.strict
	})
	s.show(board, w.rect)
	next := s.resolved(sub, min(leastBeam<<min(effort, 10), 4*s.config.Beam), sweep.Even(5))
	s.failures++
	s.Charge(s.Width * s.Height / 2)
	if s.Rule.CountViolations(next) < len(violations) {
		s.failures = 0
	}
	return next
}

// refuteAround ends the run if no choice of cells makes the blocks near a cell stable.
func (s *Searcher) refuteAround(cell image.Point, radius int) bool {
	counted := grid.Cell(cell).Inset(-radius).Intersect(s.Rect.Inset(-1))
	sub := sweep.Relaxation(s.Task, counted, life.Orientation(s.rng.IntN(8)))
	sub.Costs = sweep.Everywhere(s.strict)
	effort := sweep.Effort{Beam: 8 * s.config.Beam, Strips: sweep.Even(6)}
	if s.within(func() sweep.Outcome { return s.Sweep(s.Compile(sub), 0, effort) }).LowerBound <= 0 {
		return false
	}
	var trouble []image.Point
	for p := range grid.Points(sub.Rect) {
		if s.PinsOnly.At(p.X, p.Y) {
			trouble = append(trouble, p)
		}
	}
	s.Refute(trouble)
	return true
}
