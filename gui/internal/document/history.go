package document

import (
	"slices"

	"stilllife/core"
)

// A step of undo may hold a copy of the pins, so a very large board gets fewer.
const maxUndo, maxUndoCells = 200, 128_000_000

// history is the draft on show, between those that undo and redo lead to.
type history struct {
	draft        Draft
	undone, done []Draft
	gesture      gesture // of the last change
}

// A gesture joins consecutive changes into one step of undo.
type gesture int

const (
	noGesture gesture = iota
	resizing
	painting
	browsing
	toning
	typing
)

func (h *history) change(g gesture, next Draft) {
	if g == noGesture || g != h.gesture {
		steps := min(maxUndo, maxUndoCells/(next.Problem.Width*next.Problem.Height))
		h.done = append(slices.Delete(h.done, 0, max(len(h.done)-steps+1, 0)), h.draft)
	}
	h.draft, h.gesture, h.undone = next, g, nil
}

// before is the draft from which a gesture began, or would begin.
func (h *history) before(g gesture) Draft {
	if g == h.gesture {
		return h.done[len(h.done)-1]
	}
	return h.draft
}

// travel also swaps the settings, if the step was one that replaced them.
func (h *history) travel(from, to *[]Draft, settings *core.Settings) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	left, reached := h.draft, (*from)[last]
	if reached.settings != nil {
		left.settings = new(*settings)
		*settings, reached.settings = *reached.settings, nil
	}
	h.draft, h.gesture, *from, *to = reached, noGesture, (*from)[:last], append(*to, left)
}

// unlink cuts every draft off from a run, whose number may be used again.
func (h *history) unlink(run int) {
	cut := func(d *Draft) {
		if d.Run == run {
			d.Run = 0
		}
	}
	cut(&h.draft)
	for _, drafts := range [][]Draft{h.done, h.undone} {
		for i := range drafts {
			cut(&drafts[i])
		}
	}
}
