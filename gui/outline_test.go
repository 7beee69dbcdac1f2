package gui

import (
	"image"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/outline"
)

func TestAnOutlineFollowsTheSizeAndTheTurns(t *testing.T) {
	h := newHarness(t)
	h.click("Rectangle", "Heart")
	if r := h.solveSize("14"); r.Result.Status != core.Optimal || r.Problem.Outline.Shape() != outline.Heart || r.Problem.Pins.Any() {
		t.Errorf("%s: %s", r.Result.Status, r.Problem.Conditions())
	}
	h.see("With the outline of a heart")
	h.doc.Orient(life.TurnRight)
	if d := h.doc.Draft(); d.Problem.Faults(d.Board) != nil {
		t.Error("the outline has not turned with the board")
	}
	if h.pin(image.Pt(0, 0)); h.doc.Draft().Problem.Pins.Any() {
		t.Error("a cell outside the outline is pinned")
	}
	h.doc.SetGoal(core.Picture)
	h.miss("Outline")
}

func TestAWordGetsABoardOnWhichItIsClear(t *testing.T) {
	h := newHarness(t)
	h.click("Rectangle", "A word")
	h.fill("Word", "Hi")
	if p := h.doc.Draft().Problem; p.Outline.Text() != "Hi" || p.Inside().Islands() != 3 || p.OutlineNotes() != nil {
		t.Errorf("%q on %s: %v", p.Outline.Text(), p.Size(), p.OutlineNotes())
	}
	h.doc.EditProblem(func(p *core.Problem) { p.Connected = true })
	h.see("cannot be joined")
	h.fill("Size", "6")
	h.see("oo thin to hold")
}
