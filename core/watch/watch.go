// Package watch follows the paper's algorithms one step at a time. Attach an Observer to the
// context of core.Solve with With, and the run describes each step that the observer wants,
// as facts without words. Watching has no effect on what a run finds.
//
// Rows and columns count from 0. A step never changes once it has been told, and steps may share their slices.
package watch

import "context"

// An Observer follows one run. Its methods are called from the threads of that run.
type Observer interface {
	// Wants reports whether the next step of a kind should be told. It is asked millions of times a second.
	Wants(Kind) bool
	// Paced reports whether the observer is following the run step by step. While it is, the
	// heuristics work on one thread, so that the steps follow from each other, and tell every Stage of a child.
	Paced() bool
	// Observe takes a step. The run and its clock stand still until it returns, which it has to do
	// once ctx is done. The last population, and the end of an exact elimination, are told even if they are not wanted.
	Observe(ctx context.Context, step Step)
}

type observerKey struct{}

// With returns a context that has core.Solve tell its steps to an observer.
func With(ctx context.Context, o Observer) context.Context {
	return context.WithValue(ctx, observerKey{}, o)
}

// From returns the observer of a context, or nil.
func From(ctx context.Context) Observer {
	o, _ := ctx.Value(observerKey{}).(Observer)
	return o
}

// A Step is an Iteration, a Table, a ReadOff, a Flip, a Breeding or a Recombination.
type Step interface{ Kind() Kind }

// A Kind is a level at which a run can be followed.
type Kind int

const (
	// Iterations are the steps of type Iteration, which every method has but bucket elimination.
	Iterations Kind = iota
	// Elimination has the steps Table and ReadOff, of the exact method or of a recombination.
	Elimination
	// TabuSearch has the step Flip.
	TabuSearch
	// Population has the step Breeding.
	Population
	// Recombinations are the steps of type Recombination.
	Recombinations
)

// An Iteration is told before a run begins its next one.
type Iteration struct {
	// Done counts those that the run has begun before.
	Done int64
}

// Kind is Iterations.
func (Iteration) Kind() Kind { return Iterations }
