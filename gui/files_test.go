package gui

import (
	"image"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
)

func TestPastingShowsAPatternOrLeavesTheBoardAsItWas(t *testing.T) {
	h := newHarness(t)
	paste := func(text string) {
		h.app.Clipboard().SetContent(text)
		h.solve.paste()
	}
	paste("[code]x = 2, y = 2, rule = B3/S23:T9,9\n2o$2o![/code]")
	h.wantText(h.message.Text, "bounded grid")
	for text, want := range map[string]string{"x = 1, y = 1, rule = B36/S23\no!": "line 1", "600o!": "at most 500"} {
		paste(text)
		shown, _ := h.inDialog()
		h.wantText(shown, want)
		h.press("Close")
	}
	h.solve.copyAs(pattern.Apgcode)
	h.wantText(h.app.Clipboard().Content(), "xs4_33")
	h.solve.pinShownCells()
	if h.solve.doc.problem.Pins.Count(life.Live) != 4 {
		t.Error("the block is not pinned")
	}
}

func (h *harness) export(kind exportKind, path string) {
	h.solve.openExport(kind)
	h.submit(path)
	if text, _ := h.inDialog(); strings.Contains(text, "already") {
		h.press("Replace")
	}
	h.tell("")
	h.until("the export ends", func() bool { return h.message.Text != "" })
}

func TestAnExportedPictureBringsItsRunBackWhenDropped(t *testing.T) {
	h, dir := newHarness(t), t.TempDir()
	record, path := h.solveSize("7"), filepath.Join(dir, "a.svg")
	h.export(exportBoard, path)
	h.export(exportBoard, path)
	h.export(exportConvergence, filepath.Join(dir, "chart"))
	h.solveSize("5")
	h.export(exportRuns, filepath.Join(dir, "runs"))
	if files, _ := filepath.Glob(filepath.Join(dir, "runs", "*.png")); len(files) != 2 || !isFile(filepath.Join(dir, "chart.png")) {
		t.Errorf("exported %v", files)
	}
	h.export(exportBoard, filepath.Join(dir, "missing", "a.png"))
	shown, _ := h.inDialog()
	h.wantText(shown, "does not exist")

	other := newHarness(t)
	other.onDropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(path)})
	if !other.solve.subject().Board.Equal(record.Result.Board) || other.solve.method.settings != record.Settings {
		t.Errorf("got %+v", other.solve.method.settings)
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Size() > 0
}

func TestASavedWorkspaceOpensAsItWas(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "work")
	h.solveSize("6")
	h.drag(image.Pt(1, 1))
	h.files.save()
	h.submit(path)
	saved := h.solve.workspace()
	h.Shutdown()

	again := reopen(t, h.home)
	again.Open(again.preferences.Recent[0])
	if !reflect.DeepEqual(again.solve.workspace(), saved) || again.window.Title() != "work.stilllife – Still Life" || h.home.Leftovers() != nil {
		t.Errorf("opened %q as %+v", again.window.Title(), again.solve.workspace())
	}
}

func TestClosingMidRunKeepsTheDrawingAndTheBestBoard(t *testing.T) {
	h := newHarness(t)
	h.solve.instance.size.entry.SetText("38")
	h.drag(image.Pt(5, 5))
	h.run()
	h.until("a board shows", func() bool { return h.solve.search.record.Result.Status == core.Stable })
	h.Close()

	again := reopen(t, h.home)
	if !again.files.offer.content.Visible() {
		t.Fatal("nothing is offered")
	}
	again.files.restoreLeftover(h.home.Leftovers()[0])
	if r := again.solve.shownRecord(); r == nil || !r.Result.Board.At(5, 5) || again.solve.doc.problem.Pins.At(5, 5) != life.Live {
		t.Errorf("recovered %+v", r)
	}
}

func TestReplacedWorkStaysRecoverable(t *testing.T) {
	h := newHarness(t)
	h.drag(image.Pt(0, 0))
	h.files.startAfresh()
	leftovers := h.home.Leftovers()
	if len(leftovers) != 1 || h.solve.doc.problem.Pins.Any() {
		t.Fatalf("got %v", leftovers)
	}
	if w, _, err := workspace.Open(leftovers[0].Path); err != nil || !w.Problem.Pins.Any() {
		t.Errorf("got %+v, %v", w, err)
	}
}

func TestWorkThatCannotBeCopiedIsNotDroppedUnasked(t *testing.T) {
	h := newHarness(t)
	if err := os.WriteFile(filepath.Join(string(h.home), "autosave"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	h.drag(image.Pt(0, 0))
	for _, leave := range []func(){h.files.startAfresh, h.Close} {
		leave()
		h.press("Cancel")
	}
	if !h.solve.doc.problem.Pins.Any() || h.ctx.Err() != nil {
		t.Error("the drawing is gone")
	}
}
