package watch

import "image"

// A Breeding is one stage in the making of a board, with the population at that time (sections 3 and 4 of the paper).
type Breeding struct {
	// Child is the iteration.
	Child int64
	Stage Stage
	// Members are the population, the fittest first. No two have the same board.
	Members []Member
	// Size is that of a full population, and Restarts counts the times that it has been emptied.
	Size, Restarts int
	// Parents are as they were selected. A founder has none.
	Parents []Member
	// Before and After are the boards that went into this stage and came out of it. That is the child
	// alone, but for the parents of a recombination, and for their mutation if that comes first.
	Before, After []Member
	// Recombination is that of this child, from its stage on. It is nil if the child is a copy of its first parent.
	Recombination *Recombination
	// Fate is the outcome of the stage Replacement. If that is Replaced, Dropped is the member that had to go.
	Fate    Fate
	Dropped Member
}

// A Stage is a part of the making of a board. A founder is told only at its Replacement.
type Stage int

// Mutation comes before the Crossover where that is optimal, and after it otherwise.
const (
	Selection Stage = iota
	Mutation
	Crossover
	Improvement
	Replacement
	// Finished is no child's stage. It has the population at the end of the run.
	Finished
)

// A Fate is what the population does with a new board.
type Fate int

const (
	// Added says that there was room for it.
	Added Fate = iota
	// Replaced says that it has taken the place of the worst member.
	Replaced
	// Duplicate says that it was turned away, since a member has the same board.
	Duplicate
	// Restarted says that too many children in a row were no better than the best, so that the population has been emptied.
	Restarted
)

// Kind is Population.
func (Breeding) Kind() Kind { return Population }

// A Recombination is the making of a child from its parents. It is told before the steps of its
// Elimination, which are then read from the tables that it has left.
type Recombination struct {
	// Child is the iteration.
	Child int64
	// Parents are as they entered it, after any mutation.
	Parents []Member
	// Result is the child, before its tabu search.
	Result Member
	// Lines counts the different lines that bucket elimination could choose from. It is 0 if that was not tried.
	Lines int
	// Origins has one for each row of the Result. It is nil if the child was made by the blind crossover (Fig. 3).
	Origins []Origin
	// Cut is where the blind crossover cut. The first parent gave the cells above and to the left of it,
	// and those from it on in both directions. The second parent gave the others.
	Cut image.Point
}

// An Origin says which line of which parent a row came from.
type Origin struct {
	Parent, Line     int
	Column, Mirrored bool
}

// Kind is Recombinations.
func (Recombination) Kind() Kind { return Recombinations }
