package gui

import (
	"image"
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"golang.org/x/image/font/gofont/gomono"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/gui/internal/ui"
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

func TestALogoShowsItsFigureAndOffersItsOtherParts(t *testing.T) {
	h := newHarness(t)
	path, _ := filepath.Abs("../core/cli/testdata/faults/wide-margin.png")
	h.click("Rectangle", "A picture…")
	h.submit(path)
	h.until("the picture is read", func() bool { return h.doc.Draft().Problem.Outline != nil })
	if p := h.doc.Draft().Problem; p.Inside().LiveRect().Dx() < p.Width*9/10 {
		t.Errorf("the star spans %v of %s", p.Inside().LiveRect(), p.Size())
	}
	h.click("The figure", "The light part")
	h.see("is the picture's ground; under Fill, choose")
	h.doc.Undo()
	h.miss("ground")
}

func TestAWordOutlivesItsFont(t *testing.T) {
	h, font, saved := newHarness(t), filepath.Join(t.TempDir(), "mono.ttf"), filepath.Join(t.TempDir(), "name.stilllife")
	if err := os.WriteFile(font, gomono.TTF, 0o600); err != nil {
		t.Fatal(err)
	}
	h.click("Rectangle", "A word")
	h.fill("Word", "Nguyễn")
	standard := h.doc.Draft().Problem.Inside()
	h.click("Standard")
	h.submit(font)
	own := h.doc.Draft().Problem.Inside()
	h.see("mono")
	h.menu("Save workspace as…")
	h.submit(saved)
	if err := os.Remove(font); err != nil || own.Equal(standard) {
		t.Fatal("the font has made no difference", err)
	}
	other := newHarness(t)
	if other.Open(saved); !other.doc.Draft().Problem.Inside().Equal(own) {
		t.Error("the word has changed")
	}
}

func TestAWayOutLeavesTheKeyboardToTheWindow(t *testing.T) {
	h := newHarness(t)
	h.doc.Resize(image.Pt(6, 5))
	h.doc.EditProblem(func(p *core.Problem) { p.Symmetry = life.Rotate90 })
	for range 200 {
		h.screen()
		if h.canvas.FocusNext(); h.focusedButton() == "Use 6 × 6" {
			break
		}
	}
	h.key(fyne.KeyReturn)
	h.key(fyne.KeyReturn)
	if r := h.finishRun(); r.Problem.Height != 6 {
		t.Errorf("ran %s", r.Problem.Size())
	}
}

func (h *harness) focusedButton() string {
	if button, ok := h.canvas.Focused().(*ui.Button); ok {
		return button.Text
	}
	return ""
}
