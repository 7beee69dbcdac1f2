package watch

import "image"

// A Flip is one move of a tabu search (section 3.2 of the paper).
type Flip struct {
	// Child is the iteration whose board is being improved.
	Child int64
	// Move runs from 1 to Moves.
	Move, Moves int
	// Stuck says that every cell was tabu or pinned, so that this move flipped none.
	Stuck bool
	// Cell has been flipped, and stays tabu for the next Rest moves.
	Cell image.Point
	Rest int
	// Aspiration says that Cell was tabu, but was allowed to flip because that gave the best board of this search.
	Aspiration bool
	// Before is the score before the move, and After the board after it.
	Before Score
	After  Member
	// Best is the score of the best board that this search has met.
	Best Score
	// Tabu lists the cells that are tabu for the next move. None rests for more than LongestRest moves.
	Tabu        []Resting
	LongestRest int
	// Course has the fitness over the latest moves, and ends with this one.
	Course []Fitnesses
	// Penalty is the least that an unstable cell adds to the fitness.
	Penalty int64
}

// Resting is a cell that is tabu for Left more moves.
type Resting struct {
	Cell image.Point
	Left int
}

// Fitnesses are those of the present board and of the best board, after some move.
type Fitnesses struct{ Current, Best int64 }

// Kind is TabuSearch.
func (Flip) Kind() Kind { return TabuSearch }
