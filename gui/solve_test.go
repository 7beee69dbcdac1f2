package gui

import (
	"image"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/life"
)

func TestRunProvesABoardAndSaysSo(t *testing.T) {
	h := newHarness(t)
	h.solveSize("9")
	h.wantText(h.solve.status.text.String(), "43 live · 53.1%Proved optimalMatches the published optimum")
	if h.solve.runButton.Disabled() || !h.solve.stopButton.Disabled() || h.solve.runs.list.Length() != 1 {
		t.Error("the controls did not return to rest")
	}
}

func TestTheFormShowsOnlyWhatTheMethodUses(t *testing.T) {
	h := newHarness(t)
	for _, m := range core.Methods() {
		h.chooseMethod(m)
		for _, p := range core.Parameters() {
			if f := h.parameter(p.Name); f.content.Visible() != p.AppliesTo(m) {
				t.Errorf("%s: the field %s is wrongly shown or hidden", m, p.Name)
			}
		}
		if h.solve.method.settings != core.Defaults(m) {
			t.Errorf("%s: got %+v", m, h.solve.method.settings)
		}
	}
	test.Tap(h.solve.method.paper)
	if h.parameter("parents").entry.Text != "2" || h.solve.method.settings.Domain != core.DomainRows {
		t.Errorf("the paper's settings are %+v", h.solve.method.settings)
	}
}

func TestBadInputShowsBesideItsFieldAndStopsTheRun(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MA)
	for f, bad := range map[*field]string{h.solve.instance.size: "1e9", h.parameter("crossover"): "2"} {
		good := f.entry.Text
		f.entry.SetText(bad)
		h.run()
		h.wantText(f.String(), `not "`+bad+`"`)
		h.wantText(h.message.Text, "Cannot run")
		f.entry.SetText(good)
	}
	h.solve.editProblem(func(p *core.Problem) { p.Symmetry = life.Mirror })
	h.run()
	h.wantText(h.solve.obstacle.String(), "does not support the symmetry mirror")
	if h.solve.search != nil {
		t.Error("a run started")
	}
}

func TestARunCanBeTunedPausedAndStopped(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MABE)
	for name, value := range map[string]string{"time": "none", "target": "none", "population": "6"} {
		h.parameter(name).entry.SetText(value)
	}
	h.solve.instance.size.entry.SetText("10")
	h.run()
	h.until("a recombination shows", func() bool { return h.solve.family != nil })
	h.parameter("parents").entry.SetText("3")
	test.Tap(h.solve.pauseButton)
	if h.solve.pauseButton.Text != "Resume" || !h.parameter("population").entry.Disabled() || h.parameter("parents").entry.Disabled() {
		t.Error("the controls do not fit a paused run")
	}
	h.onKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	r := h.finishRun()
	if r.Result.Ending != core.EndCancelled || len(r.Result.Changes) != 1 {
		t.Errorf("ended by %s with the changes %v", r.Result.Ending, r.Result.Changes)
	}
	h.wantText(peculiarities(r), "population 6, time none, target none, tuned mid-run")
}

func TestDrawingFollowsTheSymmetryAndEveryEditUndoes(t *testing.T) {
	h := newHarness(t)
	size := h.solve.instance.size.entry
	size.SetText("6x2")
	h.solve.editProblem(func(p *core.Problem) { p.Symmetry = life.Mirror })
	h.drag(image.Pt(0, 0), image.Pt(1, 0))
	h.solve.editor.setTool(pinDeadTool)
	h.drag(image.Pt(2, 1))
	const drawn = "OO??OO/??..??"
	h.wantPins(drawn)

	size.SetText("1") // on the way to 10x2
	size.SetText("10x2")
	h.wantPins("??OO??OO??/????..????")
	h.solve.orient(life.TurnRight)
	h.solve.clear()
	for range 3 {
		h.solve.undo()
	}
	h.wantPins(drawn)
	if size.Text != "6x2" {
		t.Errorf("the size reads %s", size.Text)
	}
	h.solve.undo()
	h.solve.undo()
	h.wantPins("??????/??????")
	h.solve.redo()
	h.wantPins("OO??OO/??????")
}

func TestAnImpossibleDrawingIsMarked(t *testing.T) {
	h := newHarness(t)
	h.drag(image.Pt(1, 1), image.Pt(3, 1), image.Pt(3, 2), image.Pt(1, 2))
	h.run()
	if r := h.finishRun(); r.Result.Status != core.Infeasible || len(h.solve.editor.board.scene.Marks) == 0 {
		t.Errorf("%s, with the marks %v", r.Result.Status, h.solve.editor.board.scene.Marks)
	}
}

func TestLifeLeavesAStillLifeAloneUntilACellIsFlipped(t *testing.T) {
	h := newHarness(t)
	best, e := h.solveSize("8").Result.Board, h.solve.editor
	test.Tap(e.step)
	h.wantText(h.solve.status.text.String(), "Generation 1 · 36 liveStill")
	e.setTool(flipTool)
	h.drag(image.Pt(0, 0), image.Pt(1, 0))
	test.Tap(e.play)
	h.until("it has played", func() bool { return h.solve.sandbox.generation > 3 })
	collapsed := h.solve.subject().Board
	test.Tap(e.restore)
	if collapsed.Population() == 36 || !e.board.scene.Board.Equal(best) {
		t.Errorf("%d cells after the flip; restored:\n%q", collapsed.Population(), e.board.scene.Board.Rows())
	}
}

func TestTheRunListRestoresAndOverlays(t *testing.T) {
	h := newHarness(t)
	h.parameter("beam").entry.SetText("500")
	first := h.solveSize("6")
	test.Tap(h.solve.method.defaults)
	h.solveSize("7")
	runs := h.solve.runs
	runs.list.Select(1)
	if !h.solve.subject().Board.Equal(first.Result.Board) || h.solve.method.settings != first.Settings || h.solve.instance.size.entry.Text != "6" {
		t.Errorf("restored %+v", h.solve.method.settings)
	}
	runs.onTick(0, true)
	runs.onTick(1, true)
	if curves := runs.curves(); len(curves) != 2 || curves[1].Label != "#2 auto 7×7" {
		t.Errorf("got %d curves", len(curves))
	}
}

func TestAStudyFillsInAndItsWinnerGoesToSolve(t *testing.T) {
	h := newHarness(t)
	form := h.compare.form
	plan := form.plan
	plan.Sizes, plan.Methods, plan.Runs = plan.Sizes[:1], []core.Method{core.EA, core.MABE}, 2
	plan.Settings.Time, plan.Settings.Iterations, plan.Settings.Population = 0, 20, 8
	form.show(plan)
	h.tabs.SelectIndex(1)
	h.run()
	h.until("the study ends", func() bool { return h.compare.running == nil })
	test.Tap(h.compare.results.use)
	if s := h.solve.method.settings; h.compare.results.report.Finished != 4 || s.Method != core.MABE || s.Population != 8 || h.tabs.SelectedIndex() != 0 {
		t.Errorf("got %+v", s)
	}
}

func TestTheWindowFitsASmallScreen(t *testing.T) {
	if size := newHarness(t).window.Content().MinSize(); size.Width > 1016 || size.Height > 560 {
		t.Errorf("it needs %v", size)
	}
}

func TestAFocusedControlScrollsIntoView(t *testing.T) {
	h := newHarness(t)
	memory, driver := h.parameter("memory").entry, h.app.Driver()
	below := func() bool {
		return driver.AbsolutePositionForObject(memory).Y > driver.AbsolutePositionForObject(h.solve.runButton).Y
	}
	hidden := below()
	h.window.Canvas().Focus(memory)
	if !hidden || below() {
		t.Errorf("out of sight: %v before, %v after", hidden, below())
	}
}
