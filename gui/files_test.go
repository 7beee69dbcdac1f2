package gui

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/workspace"
)

func TestPastingShowsAPatternOrLeavesTheBoardAsItWas(t *testing.T) {
	h := newHarness(t)
	paste := func(text string) {
		h.shell.App.Clipboard().SetContent(text)
		h.menu("Paste pattern")
	}
	paste("[code]x = 2, y = 2, rule = B3/S23:T9,9\n2o$2o![/code]")
	h.see("bounded grid")
	for text, want := range map[string]string{"x = 1, y = 1, rule = B03/S23\no!": "line 1", "2001o!": "at most 2000"} {
		paste(text)
		h.see(want)
		h.click("Close")
	}
	h.menu("Copy as apgcode")
	if got := h.shell.App.Clipboard().Content(); got != "xs4_33\n" {
		t.Errorf("copied %q", got)
	}
	h.menu("Pin the live cells shown")
	if h.doc.Draft().Problem.Pins.Count(life.Live) != 4 {
		t.Error("the block is not pinned")
	}
}

func (h *harness) exportTo(item, path string) {
	h.menu(item)
	h.submit(path)
	if h.screen().Has("already") {
		h.click("Replace")
	}
	h.shell.ClearMessage()
	h.until("the export ends", func() bool { return h.shell.Message.Text != "" })
}

func TestAnExportedPictureBringsItsRunBackWhenDropped(t *testing.T) {
	h, dir := newHarness(t), t.TempDir()
	record, path := h.solveSize("7"), filepath.Join(dir, "a.svg")
	h.exportTo("Export the view…", path)
	h.exportTo("Export the view…", path)
	h.exportTo("Export chart…", filepath.Join(dir, "chart"))
	h.solveSize("5")
	h.exportTo("Export all runs…", filepath.Join(dir, "runs"))
	if files, _ := filepath.Glob(filepath.Join(dir, "runs", "*.png")); len(files) != 2 || !isFile(filepath.Join(dir, "chart.png")) {
		t.Errorf("exported %v", files)
	}
	h.exportTo("Export the view…", filepath.Join(dir, "missing", "a.png"))
	h.see("does not exist")

	other := newHarness(t)
	other.onDropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(path)})
	if !other.doc.Subject().Board.Equal(record.Result.Board) || other.doc.Settings() != record.Settings {
		t.Errorf("got %+v", other.doc.Settings())
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Size() > 0
}

func TestASavedWorkspaceOpensAsItWas(t *testing.T) {
	h, path := newRacedHarness(t), filepath.Join(t.TempDir(), "work")
	h.solveSize("6")
	h.pin(image.Pt(1, 1))
	h.menu("Save workspace")
	h.submit(path)
	saved := h.doc.Workspace()
	h.Shutdown()

	again := reopen(t, h.shell.Home)
	again.Open(again.shell.Preferences().Recent[0])
	if !reflect.DeepEqual(again.doc.Workspace(), saved) || again.shell.Window.Title() != "work.stilllife – Still Life" || h.shell.Home.Leftovers() != nil {
		t.Errorf("opened %q as %+v", again.shell.Window.Title(), again.doc.Workspace())
	}
}

func TestClosingMidRunKeepsTheDrawingAndTheBestBoard(t *testing.T) {
	h := newRacedHarness(t)
	h.fill("Size", "138")
	h.pin(image.Pt(5, 5))
	h.run()
	h.until("a board shows", func() bool { return h.doc.Search().Record.Result.Status == core.Stable })
	h.Close()

	again := reopen(t, h.shell.Home)
	again.click("Recover")
	if r, ok := again.doc.Shown(); !ok || !r.Result.Board.At(5, 5) || again.doc.Draft().Problem.Pins.At(5, 5) != life.Live {
		t.Errorf("recovered %+v", r)
	}
}

func TestReplacedWorkStaysRecoverable(t *testing.T) {
	h := newRacedHarness(t)
	h.pin(image.Pt(0, 0))
	h.files.StartAfresh()
	leftovers := h.shell.Home.Leftovers()
	if len(leftovers) != 1 || h.doc.Draft().Problem.Pins.Any() {
		t.Fatalf("got %v", leftovers)
	}
	if w, _, err := workspace.Open(leftovers[0].Path); err != nil || !w.Problem.Pins.Any() {
		t.Errorf("got %+v, %v", w, err)
	}
}

func TestWorkThatCannotBeCopiedIsNotDroppedUnasked(t *testing.T) {
	h := newHarness(t)
	if err := os.WriteFile(filepath.Join(string(h.shell.Home), "autosave"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	h.pin(image.Pt(0, 0))
	for _, leave := range []func(){h.files.StartAfresh, h.Close} {
		leave()
		h.click("Cancel")
	}
	if !h.doc.Draft().Problem.Pins.Any() || h.shell.Context().Err() != nil {
		t.Error("the drawing is gone")
	}
}

func TestThePickerHasPlacesFiltersAndDoubleClicks(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	dir := filepath.Join(home, "Documents", "inner")
	if err := errors.Join(os.MkdirAll(dir, 0o777), os.WriteFile(filepath.Join(dir, "block.rle"), []byte("2o$2o!"), 0o666), os.WriteFile(filepath.Join(dir, "notes.odt"), nil, 0o666)); err != nil {
		t.Fatal(err)
	}
	h := newHarness(t)
	h.menu("Open…")
	h.click("Computer", "Documents", "inner")
	h.miss("block.rle")
	h.key(fyne.KeyReturn)
	h.miss("notes.odt")
	h.click("All that Still Life opens", "All files")
	h.see("notes.odt")
	row := h.find("block.rle")
	test.TapCanvas(h.canvas, row)
	test.TapCanvas(h.canvas, row)
	h.see("Read block.rle")
}

func TestAboutLeadsToTheNotices(t *testing.T) {
	h := newHarness(t)
	h.menu("About Still Life")
	h.click("Third-party notices")
	h.see("Still Life contains the work below")
}

func TestTheClaimOfOneMoreCellIsExported(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "claim")
	h.solveSize("5")
	h.exportTo("Export a claim for a SAT solver…", path)
	if formula, _ := os.ReadFile(path + ".cnf"); !bytes.Contains(formula, []byte("5 x 5 cells has at least 17 live")) {
		t.Errorf("got %.200s", formula)
	}
}

func TestASmallPictureOfTwoColoursOpensAsCells(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "block.png")
	var file bytes.Buffer
	if err := errors.Join(png.Encode(&file, image.NewGray(image.Rect(0, 0, 2, 2))), os.WriteFile(path, file.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	h.Open(path)
	h.see("a pixel a cell")
	if got := h.doc.Draft().Board.Population(); got != 4 {
		t.Errorf("%d cells", got)
	}
}

func TestLifeHistoryUnderAnotherRuleComesWithAWarning(t *testing.T) {
	h := newHarness(t)
	h.shell.App.Clipboard().SetContent("x = 2, y = 2, rule = Day & Night\n2o$2o!")
	h.menu("Paste pattern")
	h.exportTo("Export the view…", filepath.Join(t.TempDir(), "block.lh"))
	h.see("only from version 4.0")
}
