package gui

import (
	"image"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"stilllife/core"
)

// startTuning tunes the MA on a budget at which its usual population is far too large.
func (h *harness) startTuning() {
	h.t.Helper()
	h.chooseMethod(core.MA)
	h.fill("Size", "10")
	h.pin(image.Pt(0, 0))
	h.click("Tune…")
	h.see("10 × 10, pins", "Tabu tenure")
	h.miss("Parents")
	h.fill("Work of a run", "150k")
	h.fill("Runs in all", "240")
	h.click("Start")
}

func (h *harness) finishTuning() {
	h.t.Helper()
	h.until("the tuning ends", func() bool { return strings.HasPrefix(h.shell.Message.Text, "The tuning is complete") })
}

func TestTunedSettingsGoToSolveAndCanBeUndone(t *testing.T) {
	h := newHarness(t)
	h.startTuning()
	h.finishTuning()
	h.see("Better: ", "fresh seeds", "to matter", "(yours 100)")
	h.canvas.Capture()
	plots, x := h.screen().Largest(), float32(0)
	h.until("a click meets a run", func() bool {
		x++
		test.TapCanvas(h.canvas, plots.Middle.AddXY(3*x-plots.Size.Width/2, 90-plots.Size.Height/2))
		h.shell.Post(func() {})
		return h.shell.InModal()
	})
	h.see("One run of the tuning", "Seed")
	h.click("Close", "Open in Compare")
	h.see("the winner is Tuned", "One problem: 10 × 10, pins")
	before := h.doc.Settings()
	h.click("Tune", "Use these settings")
	tuned := h.doc.Settings()
	if h.menu("Undo"); tuned.Population >= 100 || tuned.Work != 150_000 || h.doc.Settings() != before || !h.doc.Draft().Problem.Pins.Any() {
		t.Errorf("took %+v, and went back to %+v", tuned, h.doc.Settings())
	}
	if h.menu("Redo"); h.doc.Settings() != tuned {
		t.Errorf("redo gives %+v", h.doc.Settings())
	}
}

func TestAStoppedTuningIsFoundAgainAfterARestart(t *testing.T) {
	h := newRacedHarness(t)
	h.startTuning()
	h.until("there is a leader", func() bool { return h.screen().Has("yours") })
	h.click("Stop")
	h.until("it has stopped", func() bool { return h.shell.Message.Text != "" })
	work := h.doc.Workspace()
	h.Shutdown()
	h = reopen(t, h.shell.Home)
	h.doc.Load(work)
	h.click("Tune")
	if h.see("yours"); h.entry("Work of a run").Text != "150k" {
		t.Errorf("the work is %s", h.entry("Work of a run").Text)
	}
}

func TestABadRangeIsNamedBeforeAnyRun(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MA)
	h.click("Tune…")
	h.fill("Tabu tenure", "9")
	h.click("Start")
	h.see("Cannot tune. Tabu tenure has to run from a lower value to a higher one")
}
