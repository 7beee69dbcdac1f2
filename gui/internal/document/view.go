package document

import (
	"cmp"
	"slices"

	"stilllife/core"
	"stilllife/core/watch"
)

// A View is what the main panel shows. Its value is its name in the window.
type View string

const (
	BestBoard     View = "Best board"
	CurrentBoard  View = "Current board"
	Population    View = "Population"
	Recombination View = "Recombination"
	Elimination   View = "Bucket elimination"
	TabuSearch    View = "Tabu search"
	PlayLife      View = "Play Life"
)

// stepKinds has the views of the paper's algorithms. Any other view follows a run by its iterations.
var stepKinds = map[View]watch.Kind{
	Population: watch.Population, Recombination: watch.Recombinations, Elimination: watch.Elimination, TabuSearch: watch.TabuSearch,
}

// ShowsSteps reports whether the view has figures of an algorithm's steps, and not a board.
func (v View) ShowsSteps() bool {
	_, ok := stepKinds[v]
	return ok
}

func (v View) kind() watch.Kind { return cmp.Or(stepKinds[v], watch.Iterations) }

// stepViews lists the views of the algorithms that a method is made of, its own first.
func stepViews(m core.Method) (views []View) {
	for _, part := range []struct {
		view View
		used bool
	}{
		{Population, uses(m, "population")},
		{Recombination, uses(m, "crossover")},
		{Elimination, uses(m, "parents") || m == core.BE},
		{TabuSearch, uses(m, "moves")},
	} {
		if part.used {
			views = append(views, part.view)
		}
	}
	return views
}

func uses(m core.Method, parameter string) bool {
	p, _ := core.ParameterNamed(parameter)
	return p.AppliesTo(m)
}

// ShownUses reports whether the method of what is Shown has a parameter.
func (d *Document) ShownUses(parameter string) bool {
	record, _ := d.Shown()
	return uses(record.Settings.Method, parameter)
}

// Views lists those that can be chosen now.
func (d *Document) Views() []View {
	views := []View{BestBoard}
	if d.search != nil && d.Draft().Problem.Goal.CountsCells() && d.settings.Method.IterationName() != "" {
		views = append(views, CurrentBoard)
	}
	views = append(views, stepViews(d.settings.Method)...)
	if d.search == nil {
		views = append(views, PlayLife)
	}
	return views
}

// Offers reports whether a view is among the Views.
func (d *Document) Offers(view View) bool { return slices.Contains(d.Views(), view) }

func (d *Document) View() View {
	switch {
	case d.sandbox != nil:
		return PlayLife
	case d.past != nil:
		return BestBoard
	}
	return cmp.Or(d.watching.view, BestBoard)
}

// WatchesSteps reports whether a view of steps is chosen, even if it has given way while the user looks back.
func (d *Document) WatchesSteps() bool { return d.watching.view.ShowsSteps() }

// SetView does nothing unless the view is among the Views.
func (d *Document) SetView(view View) {
	switch {
	case view == d.View() || !d.Offers(view):
	case view == PlayLife:
		d.Play(func(*Sandbox) {})
	default:
		d.sandbox, d.past = nil, nil
		d.chooseView(view)
		d.tell(Viewed)
	}
}

func (d *Document) chooseView(view View) {
	w := &d.watching
	if view != w.view {
		w.view, w.back = view, 0
	}
	if view.ShowsSteps() {
		w.favourite = view
	}
	if d.search != nil {
		w.pacer.Follow(d.followedKind())
	}
}

// settleView goes back to the best board when the user works on the problem, or the chosen view is no longer on offer.
func (d *Document) settleView(change Change) {
	runGone := change == Listed && d.search == nil && d.Draft().Run == 0
	if change == Edited || change == Replaced || change == Played || runGone || !d.Offers(d.watching.view) {
		d.chooseView(BestBoard)
	}
}
