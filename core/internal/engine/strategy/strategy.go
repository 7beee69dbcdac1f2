// Package strategy is the contract between the engine's scheduler and its strategies.
package strategy

// A Strategy works on a task one step at a time, and hands its boards and bounds to the task's run.
// It belongs to one thread.
//
// Work is counted in states of a sweep, never in time, so that a run on one thread repeats exactly.
type Strategy interface {
	// Plan describes the next step without taking it.
	Plan() Plan
	// Step returns the work that it took. That is 0 only if there was nothing to do just now.
	Step() (work int64)
}

// A Plan is what the scheduler needs to know of a step beforehand.
type Plan struct {
	// Finished says that no further step can be of use.
	Finished bool
	// Work estimates a step that may be much longer than those before it.
	Work int64
	// Urgent puts the step before its turn, because the user has nothing to see until it is taken.
	Urgent bool
	// AllCores says that the step runs on every core, so that the other threads have to wait.
	AllCores bool
}
