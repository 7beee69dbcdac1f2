package model

import (
	"time"

	"stilllife/core/watch"
)

// SetObserver gives the run someone to tell its steps to. It is called before any solver starts.
func (r *Run) SetObserver(o watch.Observer) { r.observer = o }

// Observed reports whether there is an observer. Without one, a solver need not keep anything to tell.
func (r *Run) Observed() bool { return r.observer != nil }

// Wants reports whether the next step of a kind is to be told. None is once the run has been stopped.
func (r *Run) Wants(kind watch.Kind) bool {
	return r.observer != nil && r.observer.Wants(kind) && !r.stopped.Load()
}

// Paced reports whether the observer is following the run step by step.
func (r *Run) Paced() bool { return r.observer != nil && r.observer.Paced() }

// Tell hands a step to the observer, and pauses the other workers for as long as that keeps it.
func (r *Run) Tell(step watch.Step) {
	r.telling <- struct{}{}
	r.hold(+1)
	r.observer.Observe(r.ctx, step)
	r.hold(-1)
	<-r.telling
}

// AliveUnwatched is Alive for a worker whose steps are not told. It also waits while the run is
// paced, so that nothing changes between two steps that the steps do not explain.
func (r *Run) AliveUnwatched() bool {
	const lookAgain = 20 * time.Millisecond
	for r.Paced() && r.HasIterations() && r.Alive() {
		time.Sleep(lookAgain)
	}
	return r.Alive()
}
