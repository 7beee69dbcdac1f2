package gui

import (
	"bytes"
	"errors"
	"image"
	"image/gif"
	"image/jpeg"
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
)

func writePhoto(t *testing.T) string {
	t.Helper()
	img := image.NewGray(image.Rect(0, 0, 300, 200))
	for i := range img.Pix {
		img.Pix[i] = uint8(i % 300 * 255 / 300)
	}
	file, err := os.Create(filepath.Join(t.TempDir(), "photo.jpg"))
	if err == nil {
		defer file.Close()
		err = jpeg.Encode(file, img, nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	return file.Name()
}

func TestAPhotoBecomesAStillLifeThatOutlivesIt(t *testing.T) {
	h, photo := newRacedHarness(t), writePhoto(t)
	h.Open(photo)
	h.until("the photo is read", func() bool { return h.doc.Draft().Problem.Tone != nil })
	h.see("400 × 267 board", "Preview")
	h.fill("Size", "60")
	h.fill("Density of black", "0.3")
	s := h.doc.Settings()
	s.Iterations = 200
	h.doc.SetSettings(s)
	h.click("Run")
	record := h.finishRun()
	if p := record.Problem; p.Height != 40 || p.Tone.Settings().Density != 0.3 || record.Result.Status != core.Stable {
		t.Fatalf("%s on %s", record.Result.Status, p.Size())
	}
	h.see("A still life", "Convergence")

	saved, exported := filepath.Join(t.TempDir(), "kept.stilllife"), filepath.Join(t.TempDir(), "out.png")
	h.menu("Save workspace as…")
	h.submit(saved)
	if err := os.Remove(photo); err != nil || export.Board(exported, h.doc.Subject(), render.DefaultStyle()) != nil {
		t.Fatal("cannot set the files up")
	}
	h.menu("New")
	h.Open(exported)
	if d := h.doc.Draft(); d.Board.Population() != record.Result.Live || d.Problem.Goal != core.Picture || d.Problem.Tone != nil {
		t.Error("our own picture did not open as its pattern")
	}
	h.Open(saved)
	h.click("Run")
	if again := h.finishRun(); again.Result.Status != core.Stable || again.Problem.Tone.Settings().Density != 0.3 {
		t.Error("the workspace lost its tones")
	}
}

func TestOurGIFOpensAsItsPatternAndAnyOtherAsAPhoto(t *testing.T) {
	h := newHarness(t)
	h.Open("../core/export/testdata/picture-v2.gif")
	if rule := h.doc.Draft().Problem.Rule; rule.String() != "B3/S12345" {
		t.Errorf("the rule is %s", rule)
	}
	var plain bytes.Buffer
	path := filepath.Join(t.TempDir(), "plain.gif")
	if err := errors.Join(gif.Encode(&plain, image.NewGray(image.Rect(0, 0, 300, 200)), nil), os.WriteFile(path, plain.Bytes(), 0o666)); err != nil {
		t.Fatal(err)
	}
	h.Open(path)
	h.until("the photo is read", func() bool { return h.doc.Draft().Problem.Tone != nil })
}

func TestAWordIsTypedAndTheGoalChangesBack(t *testing.T) {
	h := newHarness(t)
	h.doc.SetGoal(core.Picture)
	h.see("Open or drop a photo, or type a word")
	h.fill("Text", "Life")
	h.fill("Size", "1200")
	if p := h.doc.Draft().Problem; p.Width != 1200 || p.Tone.Source().Text() != "Life" {
		t.Fatalf("the size is %s", p.Size())
	}
	h.doc.SetGoal(core.Most)
	if p := h.doc.Draft().Solvable(); p.Tone != nil || p.Validate() != nil {
		t.Errorf("the densest board is posed as %+v", p)
	}
}

func TestThePreviewCropsAndTheColoursAreKept(t *testing.T) {
	h := newHarness(t)
	h.Open(writePhoto(t))
	h.until("the photo is read", func() bool { return h.doc.Draft().Problem.Tone != nil })
	middle := h.find("Scroll to zoom in").SubtractXY(0, 400)
	test.Scroll(h.canvas, middle, 0, 75)
	zoomed := h.doc.Draft().Problem.Tone.Settings()
	test.Drag(h.canvas, middle, 60, 0)
	if dragged := h.doc.Draft().Problem.Tone.Settings(); zoomed.Zoom < 1.5 || dragged.X >= zoomed.X || dragged.Y != zoomed.Y {
		t.Errorf("the crop is %+v after scrolling, and %+v after dragging", zoomed, dragged)
	}
	h.fill("Size", "40")
	h.see("too small to read", "The export then shows the photo")
	if h.doc.PhotoColours() {
		t.Error("the photo shows unasked")
	}
	h.click("Colours from the photo")
	saved := filepath.Join(t.TempDir(), "kept.stilllife")
	h.menu("Save workspace as…")
	h.submit(saved)
	h.menu("New")
	if h.Open(saved); !h.doc.PhotoColours() {
		t.Error("the workspace has lost the choice")
	}
}
