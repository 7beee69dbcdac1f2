package gui

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/study"
)

func TestAStudyWithThePapersSettingsShowsItsFiguresAndAHeadline(t *testing.T) {
	h := newHarness(t)
	h.click("Compare", "New study…", "The paper in two minutes", "Evolutionary", "MABE 1F", "MABE 2F")
	for label, text := range map[string]string{"Sizes": "12", "Runs of each": "2", "Time limit": "none", "Iterations": "300"} {
		h.fill(label, text)
	}
	h.click("Start")
	h.finishStudy()
	h.see("At size 12, MABE ")
	h.see("mostly optimal")
}

func TestAPresetResumesTheStudyThatItBeganWithRowsAlone(t *testing.T) {
	h, begun := newHarness(t), study.QuickPlan()
	begun.Settings.Domain = core.DomainRows
	if _, err := study.Begin(filepath.Join(string(h.shell.Home), "studies", begun.Fingerprint()), begun); err != nil {
		t.Fatal(err)
	}
	h.click("Compare", "New study…", "The paper in two minutes", "Start")
	h.see("begun with rows alone")
	h.click("Stop")
	h.until("the study stops", func() bool { return h.screen().Has("Start resumes the study") })
	h.click("Start")
	h.see(begun.Fingerprint())
	h.click("Stop")
	h.until("the study stops", func() bool { return h.screen().Has("Start resumes the study") })
}

// startGrid compares two populations and two tenures of the MA, on a small board.
func (h *harness) startGrid() {
	h.t.Helper()
	h.click("Compare")
	test.TapCanvas(h.canvas, h.find("MABE").SubtractXY(50, 0)) // The middle of its column lies past so short a label.
	h.click("Nothing", "Population", "Nothing", "Tabu tenure")
	for label, text := range map[string]string{"Sizes": "8", "Its values": "4,8", "With values": "0.5,1", "Runs of each": "2", "Work limit": "30k", "Name": "My grid"} {
		h.fill(label, text)
	}
	h.click("Start")
	h.finishStudy()
}

func TestAGridIsAHeatMapThatExportsAsSeenAndNamesNoWinnerByChance(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "grid.svg")
	h.startGrid()
	h.see("Heat map", "no clear winner", "Pick a row")
	h.menu("Export chart…")
	h.fill("Width", "85mm")
	h.fill("Save as", path)
	h.key(fyne.KeyReturn)
	h.until("the figure is written", func() bool { return !h.shell.InModal() })
	if svg, _ := os.ReadFile(path); !bytes.Contains(svg, []byte(`width="85mm"`)) || !bytes.Contains(svg, []byte("Tabu tenure; cells")) {
		t.Errorf("the figure is %.300s", svg)
	}
}

func TestAPastStudyIsListedAfterARestartAndGrows(t *testing.T) {
	h := newHarness(t)
	h.startGrid()
	h.Shutdown()
	h = reopen(t, h.shell.Home)
	h.click("Compare", "Past studies…")
	h.see("My grid")
	h.click(time.Now().Format("2 Jan"))
	h.see("Every run is done")
	h.fill("Runs of each", "3")
	h.see("4 runs to do")
	h.click("Start")
	h.finishStudy()
	if runs, _ := filepath.Glob(filepath.Join(string(h.shell.Home), "studies", "*my-grid", "runs", "*.json")); len(runs) != 12 {
		t.Errorf("the study's folder has %d runs", len(runs))
	}
	h.fill("Work limit", "40k")
	h.see("12 runs to do")
}

func TestAStudyStartsFromTheSolveTabWithItsOutlineAndByWork(t *testing.T) {
	h := newHarness(t)
	h.chooseMethod(core.MA)
	h.fill("Population", "7")
	h.click("Rectangle", "Disc", "Compare", "New study…", "From the Solve tab")
	h.see("One problem: 20 × 20, disc", "Population 7")
	if work, limit := h.entry("Work limit").Text, h.entry("Time limit").Text; work == "none" || limit != "none" {
		t.Errorf("the limits are %s and %s", work, limit)
	}
}

func TestThePapersWholeTableFitsASmallWindow(t *testing.T) {
	h, plan := newHarness(t), study.QuickPlan()
	plan.Runs, plan.Settings.Time, plan.Settings.Work = 1, 0, 1000
	s, err := study.Begin(t.TempDir(), plan)
	if err != nil || s.Run(t.Context(), study.Shard{}, 0, func(study.Progress) {}) != nil {
		t.Fatal("the study has failed:", err)
	}
	h.Open(s.Dir())
	h.shell.Window.Resize(fyne.NewSize(1024, 610)) // under the menu
	screen := h.screen()
	last, _ := screen.Find("  The paper")
	if rows := strings.Count(screen.String(), "MABE 2F 1 "); rows != 3 || last.Middle.X+last.Size.Width/2 > 1024 {
		t.Errorf("the table is cut short: %s", screen)
	}
}
