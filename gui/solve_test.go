package gui

import (
	"image"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/gui/internal/document"
)

func TestRunProvesABoardAndSaysSo(t *testing.T) {
	h := newRacedHarness(t)
	h.solveSize("9")
	h.see("43 live · 53.1%", "Proved optimal", "Matches the published optimum", "#1 Automatic 9×9", "43 live, proved")
}

func TestTheFormShowsWhatTheMethodUsesAndFoldsAllButTheBasics(t *testing.T) {
	h := newHarness(t)
	for _, folded := range []bool{true, false} {
		for _, m := range slices.Backward(core.Methods()) {
			h.chooseMethod(m)
			s := h.screen()
			for _, p := range core.Parameters() {
				if item, _ := s.Find(p.Label); (item.Text == p.Label) != (p.AppliesTo(m) && (p.Basic || !folded)) {
					t.Errorf("%s: the field %s is wrongly shown or hidden", m, p.Name)
				}
			}
			if h.doc.Settings() != core.Defaults(m) {
				t.Errorf("%s: got %+v", m, h.doc.Settings())
			}
		}
		h.click("More settings")
	}
	h.chooseMethod(core.MABE)
	h.click("More settings", "Paper settings")
	h.fill("Threads", "1")
	h.see("More settings (1 changed)")
	if h.entry("Parents").Text != "2" || h.doc.Settings().Domain != core.DomainColumns {
		t.Errorf("the paper's settings are %+v", h.doc.Settings())
	}
}

func TestTheBasicsAreInSightOnASmallScreen(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MABE)
	h.shell.Window.Resize(fyne.NewSize(1024, 610)) // under the menu
	h.see("Problem", "Population", "Crossover", "Mutation", "Tabu tenure", "Tabu moves", "Parents", "Lines used", "Restart after", "Step", "Export…")
	if size := h.canvas.Content().MinSize(); size.Width > 1016 || size.Height > 560 {
		t.Errorf("it needs %v", size)
	}
}

func TestAFocusedControlScrollsIntoView(t *testing.T) {
	h := newHarness(t)
	h.click("More settings")
	h.shell.Window.Resize(fyne.NewSize(1024, 610))
	h.miss("Memory")
	h.entry("Memory")
	h.see("Memory")
}

func TestBadInputIsNamedInTheHelpAndStopsTheRun(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MA)
	h.click("More settings")
	h.fill("Crossover", "2")
	h.fill("Seed", "7")
	h.click("More settings", "Run")
	h.see(`Crossover: Must be a probability from 0 to 1, not "2"`, "Cannot run")
	h.fill("Crossover", "1")
	h.miss("Cannot run")
	h.fill("Size", "1e9")
	h.click("Run")
	h.see(`not "1e9"`, "Cannot run")
	h.fill("Size", "9")
	h.doc.EditProblem(func(p *core.Problem) { p.Symmetry = life.Mirror })
	h.click("Run")
	h.see("does not support the symmetry “Left-right”")
	if h.doc.Search() != nil {
		t.Error("a run started")
	}
}

// startEndless starts a small MABE run that only Stop ends.
func (h *harness) startEndless() {
	h.t.Helper()
	s := core.Defaults(core.MABE)
	s.Time, s.Target, s.Population = 0, core.TargetNone, 6
	h.doc.SetSettings(s)
	h.fill("Size", "10")
	h.key(fyne.KeyReturn)
	h.until("it has bred", func() bool { return h.doc.Search().Snapshot.Family != nil })
}

func TestARunCanBeTunedPausedAndStopped(t *testing.T) {
	h := newRacedHarness(t)
	h.startEndless()
	h.fill("Parents", "3")
	h.click("Pause")
	h.see("Resume", "Paused")
	h.key(fyne.KeyEscape)
	if r := h.finishRun(); r.Result.Ending != core.EndCancelled || len(r.Result.Changes) != 1 {
		t.Errorf("ended by %s with the changes %v", r.Result.Ending, r.Result.Changes)
	}
	h.see("tuned mid-run, Population 6, Time limit none")
}

func TestAViewWithNothingToShowGivesWay(t *testing.T) {
	h := newHarness(t)
	for name, moveOn := range map[string]func(){
		"an example": func() { h.menu("The densest symmetric ring") },
		"a new size": func() { h.fill("Size", "11") },
		"undo":       func() { h.menu("Undo") },
		"auto":       func() { h.chooseMethod(core.Auto); h.key(fyne.KeyF5) },
		"no runs":    func() { h.menu("Remove the selected run") },
	} {
		t.Log(name)
		h.doc.Load(document.Blank())
		h.startEndless()
		h.click("Best board", "Recombination", "Convergence", "Diversity", "Stop")
		h.finishRun()
		h.see("Recombination", "Diversity")
		moveOn()
		h.see("Best board")
		if h.miss("Recombination"); h.solve.Chart.Views.Chosen() != "Convergence" {
			t.Error("the population is still charted")
		}
		h.stop()
		h.until("nothing runs", func() bool { return h.doc.Search() == nil })
	}
}

func TestTheChartBecomesTheMainViewAndReadsOut(t *testing.T) {
	h := newHarness(t)
	h.solveSize("9")
	small := h.find("Convergence")
	h.click("Enlarge")
	if h.find("Convergence").X >= h.find("Best board").X || small.X <= h.find("Convergence").X {
		t.Error("the chart is still at the side")
	}
	h.miss("Dead")
	h.canvas.Capture()
	chart := h.screen().Largest()
	h.until("the readout shows", func() bool {
		test.MoveMouse(h.canvas, chart.Middle.AddXY(chart.Size.Width/2-16, 0))
		return h.screen().Has("Best: 43")
	})
	h.menu("The densest symmetric ring")
	h.see("Enlarge", "Dead")
}

func TestAResultNamesItsPins(t *testing.T) {
	h := newHarness(t)
	h.pin(image.Pt(1, 1), image.Pt(4, 4))
	h.solveSize("7")
	h.see("Proved optimal", "With 2 pinned cells (2 live, 0 dead)")
}

func TestLifeLeavesAStillLifeAloneUntilACellIsFlipped(t *testing.T) {
	h := newHarness(t)
	best := h.solveSize("8").Result.Board
	h.click("Best board", "Play Life", "Next generation")
	h.see("Generation 1 · 36 live", "Still: nothing changes")
	h.doc.Play(func(s *document.Sandbox) { s.Flip([]image.Point{{0, 0}, {1, 0}}) })
	h.click("Animate")
	h.until("it has played", func() bool { return h.doc.Sandbox().Generation > 3 })
	collapsed := h.doc.Subject().Board
	h.click("Hold", "Restore")
	if collapsed.Population() == 36 || !h.doc.Subject().Board.Equal(best) {
		t.Errorf("%d cells after the flip; restored:\n%q", collapsed.Population(), h.doc.Subject().Board.Rows())
	}
}

func TestTheRunListRestoresAndOverlays(t *testing.T) {
	h := newRacedHarness(t)
	h.click("More settings")
	h.fill("Beam", "500")
	first := h.solveSize("6")
	h.click("Reset to defaults")
	h.solveSize("7")
	h.click("#1 Automatic")
	if !h.doc.Subject().Board.Equal(first.Result.Board) || h.doc.Settings() != first.Settings || h.entry("Size").Text != "6" {
		t.Errorf("restored %+v", h.doc.Settings())
	}
	for _, run := range []string{"#1 Automatic", "#2 Automatic"} {
		test.TapCanvas(h.canvas, fyne.NewPos(h.find("Runs").X-8, h.find(run).Y+8))
	}
	if curves := h.doc.Curves(); len(curves) != 2 || curves[1].Label != "#2 Automatic 7×7, Beam 4000" {
		t.Errorf("got %d curves", len(curves))
	}
}

func TestAStudyFillsInAndAPickedRowGoesToSolve(t *testing.T) {
	h := newRacedHarness(t)
	s := h.doc.Settings()
	s.Population = 8
	h.doc.SetSettings(s)
	h.click("Compare", "Memetic", "From Solve")
	for label, text := range map[string]string{"Sizes": "12", "Runs of each": "2", "Work limit": "none", "Iterations": "20"} {
		h.fill(label, text)
	}
	h.click("Start")
	h.finishStudy()
	h.click("  MABE", "Use these settings")
	if s := h.doc.Settings(); s.Method != core.MABE || s.Population != 8 || s.Iterations != 20 || h.tabs.SelectedIndex() != solveTab {
		t.Errorf("got %+v", s)
	}
}

func TestARunAndAStudyNeverShareTheCores(t *testing.T) {
	h := newRacedHarness(t)
	h.startEndless()
	h.click("Compare", "Start")
	h.see("Wait for the run")
	h.click("Solve")
	h.miss("Wait for the run")
}
