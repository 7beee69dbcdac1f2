package gui

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core/workspace"
)

func TestExportLeadsWithThePurposeAndTakesAColourUnderMore(t *testing.T) {
	h := newHarness(t)
	h.click("Export…")
	h.see("A screen Paper A cutter For", "PNG picture")
	h.miss("Live colour", "Page")
	h.click("More", "Ink", "Moss")
	h.see("81 (automatic)")
	test.TapCanvas(h.canvas, fyne.NewPos(h.find("Live colour").X+110, h.find("Live colour").Y))
	h.click("Confirm")
	h.see("#2d6a4f", "Save as")
	h.click("Reset the look")
	h.see("#1d3557")
}

func TestEachPurposeRemembersItsOwnChanges(t *testing.T) {
	h, path := newRacedHarness(t), filepath.Join(t.TempDir(), "poster")
	h.solveSize("6")
	h.click("Export…", "Paper")
	h.fill("Page", "24x36")
	h.see("only 24 × 36 millimetres")
	h.fill("Page", "A3")
	h.fill("Save as", path)
	h.key(fyne.KeyReturn)
	h.until("the poster is written", func() bool { return isFile(path+".pdf") && !h.shell.InModal() })
	h.click("Export…")
	h.see("on the page A3")
	h.click("A cutter")
	h.see("A4", "SVG picture")
}

func TestTheOptionsOfAnEarlierReleaseStillHold(t *testing.T) {
	h := newHarness(t)
	h.shell.Prefer(func(p *workspace.Preferences) {
		p.Export = map[string]string{"palette": "moss", "page": "A5", "grid": "true", "shape": "nonsense"}
	})
	h.click("Export…")
	h.see("Moss")
	h.click("Paper")
	h.see("on the page A5")
}

func TestACutOfSeveralPiecesOffersOne(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "cut.svg")
	h.solveSize("8")
	h.click("Export…", "A cutter")
	h.see("9 pieces")
	h.click("Search for one piece")
	h.finishRun()
	h.click("Export…")
	h.see("1 piece")
	h.miss("Search for one piece")
	h.submit(path)
	h.until("the file is written", func() bool { return isFile(path) })
	if svg, _ := os.ReadFile(path); bytes.Count(svg, []byte("<path")) != 1 || bytes.Contains(svg, []byte("<rect")) {
		t.Errorf("got %s", svg)
	}
}

func TestTheControlsOfAPictureShowWhatIsDrawn(t *testing.T) {
	h := newHarness(t)
	h.Open(writePhoto(t))
	h.until("the photo is read", func() bool { return h.doc.Draft().Problem.Tone != nil })
	h.click("Export…", "More")
	h.see("Bold", "#000000")
	h.click("Print", "Night")
	if text := h.screen().String(); strings.Index(text, "#14181f") > strings.Index(text, "#8ecae6") {
		t.Errorf("the live colour is not the dark one in %s", text)
	}
	h.fill("Live colour", "white")
	h.see("have to be the darker")
}
