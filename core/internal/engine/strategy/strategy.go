// Package strategy is the contract between the engine's scheduler and its strategies.
package strategy

// A Strategy works on a task one step at a time, and hands its boards and bounds to the task.
// It charges all its work to a meter of its own, and may be suspended or ended at any charge.
type Strategy interface {
	// Plan describes the next step without taking it.
	Plan() Plan
	Step()
}

// A Plan is what the scheduler needs to know of a step beforehand.
type Plan struct {
	// Finished says that no further step can be of use, and Idle that none is just now.
	Finished, Idle bool
	// Proves says that the strategy may yet raise the lower bound.
	Proves bool
}
