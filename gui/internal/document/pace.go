package document

import (
	"slices"
	"time"

	"stilllife/core/watch"
	"stilllife/gui/internal/pacer"
)

// watching is how the user follows runs. Workspaces keep none of it.
type watching struct {
	view View
	// favourite is the latest view of steps that was on show. A slow run returns to it.
	favourite View
	pace      pacer.Pace

	// pacer has the steps of the latest run, whose number is run. It may be nil.
	pacer *pacer.Pacer
	run   int
	// slowed says that this run has been slowed down or stepped before.
	slowed bool
	// back is the number of steps by which the one on show lies before the latest.
	back int
}

func (d *Document) beginWatching(stepping bool) {
	w := &d.watching
	var others []watch.Kind
	// A table of the exact elimination takes long to describe, and its end is told anyway.
	if d.settings.Method.IterationName() != "" {
		for _, view := range stepViews(d.settings.Method) {
			others = append(others, view.kind())
		}
	}
	d.sandbox, d.past = nil, nil
	w.pacer, w.run, w.slowed, w.back = pacer.New(d.followedKind(), w.pace, others...), d.nextNumber(), false, 0
	if stepping || w.pace != pacer.FullSpeed {
		d.showSteps()
	}
	if stepping {
		w.pacer.Step()
	}
}

// followedKind is the kind of step that the pace applies to.
func (d *Document) followedKind() watch.Kind {
	if d.settings.Method.IterationName() == "" {
		return watch.Elimination
	}
	return d.watching.view.kind()
}

// showSteps leaves the best board, which a single step seldom changes, for the view
// of the method's steps. It does so only once in a run, so that the user can go back.
func (d *Document) showSteps() {
	w := &d.watching
	d.past = nil
	if !w.slowed && d.View() == BestBoard {
		wishes := slices.Concat([]View{w.favourite}, stepViews(d.settings.Method), []View{CurrentBoard, BestBoard})
		d.chooseView(wishes[slices.IndexFunc(wishes, d.Offers)])
	}
	w.slowed = true
}

func (d *Document) Pace() pacer.Pace { return d.watching.pace }

// SetPace applies to any search under way, and to those that follow.
func (d *Document) SetPace(pace pacer.Pace) {
	d.watching.pace = pace
	if d.search != nil {
		if pace != pacer.FullSpeed {
			d.showSteps()
		}
		d.watching.pacer.SetPace(pace)
	}
	d.tell(Viewed)
}

// SetPaused holds the search at its next step, or lets it go on.
func (d *Document) SetPaused(paused bool) {
	if !paused {
		d.watching.back = 0
	}
	d.steer(func(p *pacer.Pacer) { p.SetPaused(paused) })
}

// steer gives an order to the pacer of the search, if there is one.
func (d *Document) steer(order func(*pacer.Pacer)) {
	if d.search != nil {
		order(d.watching.pacer)
		d.search.Monitor.SetPaused(false)
		d.search.steered = time.Now()
		d.snapshot()
	}
}

// Step shows the next step. The search goes on to it, unless it has been there already.
func (d *Document) Step() {
	if d.watching.back > 0 {
		d.Browse(+1)
	} else if d.search != nil {
		d.showSteps()
		d.steer((*pacer.Pacer).Step)
	}
}

// Steps returns those that are kept for the view, the oldest first, and the index of the one on show, which is -1 if there is none.
func (d *Document) Steps() (steps []watch.Step, shown int) {
	steps = d.stepsOf(d.View())
	return steps, len(steps) - 1 - min(d.watching.back, max(len(steps)-1, 0))
}

func (d *Document) stepsOf(view View) []watch.Step {
	w := d.watching
	if w.pacer == nil || !view.ShowsSteps() || d.search == nil && d.Draft().Run != w.run {
		return nil
	}
	return w.pacer.Steps(view.kind())
}

// shownStep may be nil.
func (d *Document) shownStep() watch.Step {
	if steps, shown := d.Steps(); shown >= 0 {
		return steps[shown]
	}
	return nil
}

// Browse pauses any search, and moves through the steps that are kept.
func (d *Document) Browse(by int) {
	d.SetPaused(true)
	steps, shown := d.Steps()
	d.watching.back = max(len(steps)-1-max(shown+by, 0), 0)
	d.tell(Viewed)
}

// NextChild lets the search go on to the next board that it makes, and pauses it there.
func (d *Document) NextChild() {
	sought := pacer.NextChild(d.shownStep())
	d.watching.back = 0
	d.steer(func(p *pacer.Pacer) { p.StepUntil(sought) })
}

// CanEnter reports whether the steps in another view of the child on show are kept, or are just ahead of the search.
func (d *Document) CanEnter(view View) bool {
	child, ok := d.shownStep().(watch.Recombination)
	if !ok || !d.Offers(view) || view == Elimination && child.Lines == 0 || view == TabuSearch && d.settings.Moves == 0 {
		return false
	}
	if d.firstStepOf(child.Child, view) >= 0 {
		return true
	}
	if d.search == nil {
		return false
	}
	held := d.watching.pacer.State().Held
	return held != nil && pacer.ChildOf(held) == child.Child && pacer.Precedes(held, view.kind())
}

// firstStepOf returns the index of the step with which a child begins in a view, or -1 if that is not kept.
func (d *Document) firstStepOf(child int64, view View) int {
	return slices.IndexFunc(d.stepsOf(view), func(step watch.Step) bool { return pacer.ChildOf(step) == child && pacer.Begins(step) })
}

// Enter steps into the elimination or the tabu search of the child on show.
func (d *Document) Enter(view View) {
	d.SetPaused(true)
	if !d.CanEnter(view) {
		return
	}
	kept := d.firstStepOf(pacer.ChildOf(d.shownStep()), view)
	d.SetView(view)
	if _, latest := d.Steps(); kept >= 0 {
		d.Browse(kept - latest)
	} else {
		d.Step()
	}
}
