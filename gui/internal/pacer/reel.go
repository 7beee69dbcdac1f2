package pacer

import (
	"slices"

	"stilllife/core/watch"
)

// A reel keeps at most mostSteps steps, and fewer if their populations list more than mostMembers boards in all.
const mostSteps, mostMembers = 300, 100_000

// A reel is the latest steps of one kind, in bounded space.
type reel struct {
	steps   []watch.Step
	members int
	// glimpse follows the steps, and gives way to whatever comes next, since a run
	// at full speed would soon push out the steps that the user has watched. It may be nil.
	glimpse watch.Step
}

func (r *reel) add(step watch.Step, isGlimpse bool) {
	if isGlimpse {
		r.glimpse = step
		return
	}
	r.steps, r.members, r.glimpse = append(r.steps, step), r.members+membersOf(step), nil
	for len(r.steps) > mostSteps || r.members > mostMembers && len(r.steps) > 1 {
		r.members -= membersOf(r.steps[0])
		r.steps = slices.Delete(r.steps, 0, 1)
	}
}

func (r *reel) all() []watch.Step {
	steps := slices.Clone(r.steps)
	if r.glimpse != nil {
		steps = append(steps, r.glimpse)
	}
	return steps
}

func membersOf(step watch.Step) int {
	breeding, _ := step.(watch.Breeding)
	return len(breeding.Members)
}
