package gui

import (
	"testing"

	"stilllife/core"
)

func TestOnePieceIsSolvedComparedAndKept(t *testing.T) {
	h := newHarness(t)
	h.doc.EditProblem(func(p *core.Problem) { p.Connected = true })
	h.fill("Size", "26")
	h.see("One piece", "350 to 352 live cells (Mahajan, 2026)")
	if r := h.solveSize("5"); r.Result.Live != 11 || r.Result.Status != core.Optimal || !h.doc.Workspace().Problem.Connected {
		t.Errorf("%s with %d live", r.Result.Status, r.Result.Live)
	}
	h.see("Matches the published optimum (Mahajan, 2026)")
	h.until("the kind is named", func() bool { return h.screen().Has("a strict still life") })
	h.chooseMethod(core.MABE)
	h.see("One piece", "does not support all cells in one piece")
	h.doc.SetGoal(core.Picture)
	h.miss("One piece")
	if h.doc.Draft().Problem.Connected {
		t.Error("a picture keeps a constraint that the form no longer shows")
	}
}

func TestAPastedPatternIsGivenItsKind(t *testing.T) {
	h := newHarness(t)
	h.shell.App.Clipboard().SetContent("x = 5, y = 2\n2ob2o$2ob2o!")
	h.menu("Paste pattern")
	h.until("the kind is named", func() bool { return h.screen().Has("2 islands in 5 × 2 · a pseudo still life") })
	h.doc.EditProblem(func(p *core.Problem) { p.Connected = true })
	h.see("Not in one piece · 2 islands")
}
