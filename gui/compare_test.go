package gui

import (
	"path/filepath"
	"testing"

	"stilllife/core"
	"stilllife/core/study"
)

func TestAStudyWithThePapersSettingsShowsItsFiguresAndAHeadline(t *testing.T) {
	h := newHarness(t)
	h.click("Compare", "Evolutionary", "MABE 1F", "MABE 2F")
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
	h.click("Compare", "Start")
	h.see("begun with rows alone")
	h.click("Stop")
	h.until("the study stops", func() bool { return h.screen().Has("Start resumes the study") })
	h.click("Start")
	h.see(begun.Fingerprint())
	h.click("Stop")
	h.until("the study stops", func() bool { return h.screen().Has("Start resumes the study") })
}
