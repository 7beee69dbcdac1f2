package pacer

import "stilllife/core/watch"

// ChildOf returns the number of the board that a step helps to make. It is 0 for a step of the exact elimination.
func ChildOf(step watch.Step) int64 {
	switch step := step.(type) {
	case watch.Table:
		return step.Child
	case watch.ReadOff:
		return step.Child
	case watch.Flip:
		return step.Child
	case watch.Breeding:
		return step.Child
	case watch.Recombination:
		return step.Child
	}
	return 0
}

// Precedes reports whether a step comes before the same child's steps of a kind, which is Elimination or TabuSearch.
// A child is recombined first, then its elimination is told, and its tabu search comes last.
func Precedes(step watch.Step, kind watch.Kind) bool {
	switch step := step.(type) {
	case watch.Recombination:
		return true
	case watch.Breeding:
		return step.Stage < watch.Improvement
	case watch.Table, watch.ReadOff:
		return kind == watch.TabuSearch
	}
	return false
}

// NextChild picks the first step of a later child than that of a given step. Founders
// of a population are passed over, since they have only the one step.
func NextChild(after watch.Step) func(watch.Step) bool {
	return func(step watch.Step) bool {
		if breeding, ok := step.(watch.Breeding); ok && breeding.Parents == nil {
			return false
		}
		return ChildOf(step) > ChildOf(after)
	}
}

// Begins reports whether a step is the first of an elimination or of a tabu search.
func Begins(step watch.Step) bool {
	switch step := step.(type) {
	case watch.Table:
		return step.Row == step.Height-1
	case watch.Flip:
		return step.Move == 1
	}
	return false
}
