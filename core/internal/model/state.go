package model

import (
	"image"

	"stilllife/core/life"
)

// State is an immutable summary of a run.
type State struct {
	Incumbent  life.Board
	Live       int
	Violations int      // cells of Best that break the rule or a pin
	Bound      *int     // no still life is better than this
	Error      *float64 // of Best as a picture; nil for the other goals
	Infeasible bool
	Trouble    []image.Point // where an infeasible instance goes wrong

	Iterations, States int64
	View
}

// Stable reports whether Best is a still life that meets the pins.
func (s State) Stable() bool { return !s.Incumbent.IsZero() && s.Violations == 0 }

// Proved reports whether Best has met the bound.
func (s State) Proved() bool { return s.Stable() && s.Bound != nil && *s.Bound == s.Live }

// View is what a solver is doing right now.
type View struct {
	Current  life.Board
	Region   image.Rectangle // the part being re-solved
	Stage    string
	Progress float64 // of the stage, 0 to 1; 0 if it has no end in sight
	Census   *Census
	Family   *Family
}

// Census describes a population.
type Census struct {
	MeanLive       float64 // over the stable boards
	MeanViolations float64
	StableShare    float64
	Diversity      float64 // share of cells in which two boards differ, on average
}

// Family is one optimal recombination, before the child's tabu search.
type Family struct {
	Parents []life.Board
	Child   life.Board
	Origins []Origin // one for each row of the child
}

// Origin says where a row of a child came from.
type Origin struct {
	Parent, Line     int
	Column, Mirrored bool
}
