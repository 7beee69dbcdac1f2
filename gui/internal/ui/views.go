package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Views is the title of a panel, and a choice while the panel has several views
// to offer. A view that has nothing to show is not offered, so it cannot stay up.
type Views[V ~string] struct {
	Content fyne.CanvasObject
	title   *widget.Label
	choice  *Choice
	onPick  func()
}

// NewViews keeps one width whatever it offers.
func NewViews[V ~string](first V, width float32, onPick func()) *Views[V] {
	v := &Views[V]{title: Heading(string(first)), choice: NewChoice(nil, func(int) { onPick() }), onPick: onPick}
	v.Content = AtLeast(width, v.choice.MinSize().Height, container.NewStack(v.title, v.choice))
	v.Offer(first)
	return v
}

// Offer falls back to the first view if the chosen one is not among them.
func (v *Views[V]) Offer(views ...V) {
	titles := make([]string, len(views))
	for i, view := range views {
		titles[i] = string(view)
	}
	v.choice.Offer(titles)
	SetVisible(len(views) == 1, v.title)
	SetVisible(len(views) > 1, v.choice)
}

func (v *Views[V]) Chosen() V { return V(v.choice.Selected) }

// Set shows a choice that was made elsewhere, and does not call onPick.
func (v *Views[V]) Set(view V) { v.choice.Set(slices.Index(v.choice.Options, string(view))) }

// Choose reports false if the view is not on offer.
func (v *Views[V]) Choose(view V) bool {
	i := slices.Index(v.choice.Options, string(view))
	if i >= 0 {
		v.choice.Set(i)
		v.onPick()
	}
	return i >= 0
}

// Next goes round the views on offer.
func (v *Views[V]) Next() {
	v.Choose(V(v.choice.Options[(v.choice.SelectedIndex()+1)%len(v.choice.Options)]))
}
