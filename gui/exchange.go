package gui

import (
	"cmp"
	"fmt"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// place shows a pattern that was opened, dropped or pasted. On an error the
// board stays as it was.
func (t *solveTab) place(p pattern.Pattern, source string) error {
	width, height := max(p.Board.Width(), p.Pins.Width()), max(p.Board.Height(), p.Pins.Height())
	switch {
	case max(width, height) > core.MaxSide:
		return fmt.Errorf("the pattern is %d x %d cells, and the window takes at most %d a side; the commands check and convert take larger ones", width, height, core.MaxSide)
	case p.Run != nil:
		t.doc.add(*p.Run)
		t.method.show(p.Run.Settings)
		t.edited()
	case !p.Pins.IsZero():
		t.edit(func(d draft) draft {
			d.problem.Width, d.problem.Height, d.problem.Pins = width, height, p.Pins
			return draftOf(d.problem)
		})
	default:
		t.edit(func(d draft) draft {
			d.problem.Width, d.problem.Height, d.problem.Pins = max(width, d.problem.Width), max(height, d.problem.Height), life.Pins{}
			d = draftOf(d.problem)
			d.board = p.Board.Centred(d.problem.Width, d.problem.Height)
			return d
		})
	}
	t.tell(fmt.Sprintf("Read %s (%s, %d live). The Edit menu can pin its cells.", cmp.Or(p.Name, source), p.Format, p.Board.Population()))
	if len(p.Warnings) > 0 {
		t.warn(strings.Join(p.Warnings, "; "))
	}
	return nil
}

func (t *solveTab) paste() {
	if !t.idle() {
		return
	}
	p, err := pattern.Read(strings.NewReader(t.app.Clipboard().Content()))
	if err == nil {
		err = t.place(p, "the clipboard")
	}
	if err != nil {
		t.fail("Cannot paste", err)
	}
}

func (t *solveTab) copyAs(format pattern.Format) {
	s := t.subject()
	text, err := pattern.Encode(pattern.Pattern{Board: s.Board, Name: s.Name, Comments: s.Comments}, format)
	if err != nil {
		t.fail("Cannot copy", err)
		return
	}
	t.app.Clipboard().SetContent(text)
	t.tell(fmt.Sprintf("Copied the board as %s.", format))
}

func (t *solveTab) pinShownCells() {
	board := t.shownBoard()
	if board.IsZero() {
		t.tell("There is no board to pin; open or paste a pattern first.")
		return
	}
	t.edit(func(d draft) draft {
		d.problem.Pins = life.PinLive(board)
		return draftOf(d.problem)
	})
}

func (t *solveTab) clear() {
	t.edit(func(d draft) draft {
		d.problem.Pins = life.Pins{}
		return draftOf(d.problem)
	})
}

func (t *solveTab) orient(o life.Orientation) { t.edit(func(d draft) draft { return d.oriented(o) }) }

// showExample also picks the method that takes any problem.
func (t *solveTab) showExample(p core.Problem) {
	if t.idle() {
		t.method.onMethod(core.Auto)
		t.edit(func(draft) draft { return draftOf(p) })
	}
}
