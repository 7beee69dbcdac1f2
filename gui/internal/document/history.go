package document

import "slices"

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

func (h *history) travel(from, to *[]Draft) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, h.draft)
		h.draft, *from, h.gesture = (*from)[last], (*from)[:last], noGesture
	}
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
