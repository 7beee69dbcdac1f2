package model

import (
	"image"

	"stilllife/core/life"
)

// State is an immutable summary of a run.
type State struct {
	// Incumbent is the best board so far. It is zero until there is one.
	Incumbent life.Board
	Live      int
	// Violations counts the cells for which the incumbent fails the check.
	Violations int
	// Bound is a count of live cells that no answer beats. It is nil until one is proved.
	Bound *int
	// Error is that of the incumbent as a picture. It is nil for the other goals.
	Error      *float64
	Infeasible bool
	// Trouble shows where an infeasible problem goes wrong.
	Trouble []image.Point
	// OutOfMemory says that the solver has given up its proof.
	OutOfMemory bool
	// Contradiction is nil unless a board has disproved a proof, which is a fault of ours.
	Contradiction error

	Iterations, States int64
	View
}

// Stable reports whether the incumbent is an answer.
func (s State) Stable() bool { return !s.Incumbent.IsZero() && s.Violations == 0 }

// Proved reports whether the incumbent has met the bound.
func (s State) Proved() bool { return s.Stable() && s.Bound != nil && *s.Bound == s.Live }

// View is what a solver is doing right now.
type View struct {
	Current life.Board
	// Region is the part of Current that is being solved again.
	Region   image.Rectangle
	Activity Activity
	Census   *Census
	Family   *Family
}

// Census describes a population; core.Census explains its fields.
type Census struct{ MeanLive, MeanViolations, StableShare, Diversity float64 }

// Family is one optimal recombination, before the child's tabu search.
type Family struct {
	Parents []life.Board
	Child   life.Board
	// Origins has one for each row of the child.
	Origins []Origin
}

// Origin says where a row of a child came from.
type Origin struct {
	Parent, Line     int
	Column, Mirrored bool
}
