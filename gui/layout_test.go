package gui

import (
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/tone"
)

func TestTheFirstScreenOffersStartsAndTabReachesSizeFirst(t *testing.T) {
	h := newHarness(t)
	h.see("A still life is a pattern", "The densest 20 × 20", "Watch the paper's algorithm", "A heart", "A name", "A photo")
	h.canvas.FocusNext()
	if first := h.canvas.Focused(); first != h.entry("Size") {
		t.Errorf("Tab goes to a %T", first)
	}
	h.click("A name")
	h.entry("Word").SetText("Jo\nAnn")
	if h.see("Jo Ann"); strings.Contains(h.screen().String(), `\n`) {
		t.Errorf("a line break shows in: %s", h.screen())
	}
	h.click("The densest 20 × 20")
	if r := h.finishRun(); r.Result.Live != 210 {
		t.Errorf("found %d cells", r.Result.Live)
	}
	h.miss("A still life is a pattern")
}

func TestNoControlMovesWhenHelpOrAnErrorComes(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MA)
	places := func() (all []fyne.Position) {
		for _, label := range []string{"Rule", "Mutation", "Seed", "Run", "Pace"} {
			all = append(all, h.find(label))
		}
		return all
	}
	before := places()
	for want, act := range map[string]func(){
		"Mean moves that a flipped cell rests": func() { test.MoveMouse(h.canvas, h.find("Tabu tenure")) },
		"Size: ":                               func() { h.fill("Size", "big") },
		"Use 62 × 62":                          func() { h.fill("Size", "90") },
	} {
		act()
		if h.see(want); !slices.Equal(places(), before) {
			t.Errorf("%q has moved the controls", want)
		}
		h.fill("Size", "20")
	}
}

func TestTheProblemAndTheMethodFoldToALineEach(t *testing.T) {
	h := newHarness(t)
	h.click("Rectangle", "Heart", "Problem", "Method")
	h.miss("Symmetry", "Time limit")
	h.see("20 × 20, heart", "Automatic")
}

func TestARunIsChartedBesideTheTickedOnesWithWhatSetsItApart(t *testing.T) {
	h := newHarness(t)
	h.prepare(core.MABE, "7")
	for i, change := range []func(*core.Settings){func(s *core.Settings) { s.Parents = 2 }, func(s *core.Settings) { s.Parents = 3 }, func(s *core.Settings) { s.Seed = 9 }} {
		s := h.doc.Settings()
		change(&s)
		s.Iterations = 10
		h.doc.SetSettings(s)
		h.click("Run")
		h.finishRun()
		h.doc.Tick(i, i < 2)
	}
	var labels []string
	for _, curve := range h.doc.Curves() {
		labels = append(labels, curve.Label)
	}
	if want := []string{"#1 MABE 7×7, Parents 2", "#2 MABE 7×7, Parents 3, Seed 3", "#3 MABE 7×7, Parents 3, Seed 9"}; !slices.Equal(labels, want) {
		t.Errorf("the legend is %q", labels)
	}
}

func TestOpeningDuringARunOffersToStopIt(t *testing.T) {
	h := newHarness(t)
	path := filepath.Join(t.TempDir(), "best.svg")
	if err := export.Board(path, export.OfRun(h.solveSize("5")), render.DefaultStyle()); err != nil {
		t.Fatal(err)
	}
	h.startEndless()
	h.Open(path)
	h.see("Stop the run and open best.svg?")
	h.click("Stop and go on")
	if r := h.finishRun(); r.Result.Live != 16 || len(h.doc.Runs()) != 3 {
		t.Errorf("%d cells are on show, of %d runs", r.Result.Live, len(h.doc.Runs()))
	}
	if svg, _ := render.Convergence(h.doc.Curves(), render.Theme{}).SVG(); strings.Contains(string(svg), "Waiting") {
		t.Error("the chart waits for a run that has ended")
	}
}

func TestTheFewestCellsOfferToPinAPastedPattern(t *testing.T) {
	h := newHarness(t)
	h.shell.App.Clipboard().SetContent("x = 2, y = 2\n2o$o!")
	h.menu("Paste pattern")
	h.click("Most live cells", "Fewest live cells", "Run", "Pin it and run")
	if r := h.finishRun(); r.Result.Live != 4 {
		t.Errorf("three cells of a block became %d", r.Result.Live)
	}
}

func TestLeavingAPictureBringsBackTheOutlineOrSaysThatTheSizeHasChanged(t *testing.T) {
	h := newHarness(t)
	h.click("Rectangle", "A word")
	word := h.doc.Draft().Problem
	h.click("Most live cells", "Match a picture")
	h.miss("A picture needs")
	h.doc.SetSource(tone.FromImage(image.NewGray(image.Rect(0, 0, 27, 60))))
	h.click("Match a picture", "Most live cells")
	if p := h.doc.Draft().Problem; p.Outline != word.Outline || p.Size() != word.Size() {
		t.Errorf("the board is %s, with the outline %q", p.Size(), p.Outline.Text())
	}
	h.click("A word", "Rectangle", "Most live cells", "Match a picture")
	h.fill("Size", "270x600")
	h.click("Match a picture", "Most live cells")
	h.see("from 270 × 600 to 270 × 500")
}
