package tabu

import (
	"image"
	"slices"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/watch"
)

// courseLength is the most moves that a step looks back over.
const courseLength = 512

// A Narrator tells a run's observer the moves of a Searcher. It only reads the search.
type Narrator struct {
	Run *model.Run
	// course holds the fitness after move m at m % courseLength, where move 0 is the start.
	course [courseLength]watch.Fitnesses
}

// played is what Improve knows of the move that it has just made.
type played struct {
	move              move
	turn, moves       int
	rest, longestRest int
	aspiration        bool
	fitnessBefore     int64
	// best is the best board so far, and bestFitness its fitness.
	best        packed.Rows
	bestFitness int64
}

// moved notes the fitness of every move, so that a step can show how the search came to where it is.
func (n *Narrator) moved(s *Searcher, p played) {
	if p.turn == 0 {
		n.course[0] = watch.Fitnesses{Current: p.fitnessBefore, Best: p.fitnessBefore}
	}
	n.course[(p.turn+1)%courseLength] = watch.Fitnesses{Current: s.fitness, Best: p.bestFitness}
	if n.Run.Wants(watch.TabuSearch) {
		n.Run.Tell(n.describe(s, p))
	}
}

func (n *Narrator) describe(s *Searcher, p played) watch.Flip {
	k, kPrime := weights(s.width, s.height)
	step := watch.Flip{
		Child: n.Run.Iterations(), Move: p.turn + 1, Moves: p.moves, Stuck: p.move == barred,
		Rest: p.rest, LongestRest: p.longestRest, Aspiration: p.aspiration,
		After: Describe(s.rows, s.width), Best: watch.Score(Evaluate(p.best, s.width)), Penalty: k * (kPrime + 1),
	}
	before := slices.Clone(s.rows)
	if !step.Stuck {
		step.Cell = image.Pt(p.move.cell())
		before[step.Cell.Y] ^= 1 << step.Cell.X
	}
	step.Before = watch.Score(Evaluate(before, s.width))
	for _, m := range s.tabu {
		if left := s.tabuUntil[s.index(m.cell())] - step.Move; left > 0 {
			step.Tabu = append(step.Tabu, watch.Resting{Cell: image.Pt(m.cell()), Left: left})
		}
	}
	for move := max(step.Move+1-courseLength, 0); move <= step.Move; move++ {
		step.Course = append(step.Course, n.course[move%courseLength])
	}
	return step
}

// Describe returns a copy of a board, with its score, for an observer.
func Describe(rows packed.Rows, width int) watch.Member {
	return watch.Member{Board: watch.Board{Width: width, Rows: slices.Clone(rows)}, Score: watch.Score(Evaluate(rows, width))}
}
