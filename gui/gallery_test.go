package gui

import (
	"strings"
	"testing"

	"stilllife/core/life"
)

func TestAnAlternativeIsPickedFromTheGallery(t *testing.T) {
	h := newRacedHarness(t)
	h.solveSize("6")
	h.menu("Alternatives and count…")
	h.until("the count is done", func() bool { return h.shell.ClaimCores("test") })
	h.shell.ReleaseCores()
	h.see("exactly 48", "Here are 9 boards", "There are no others")
	h.click("Show on the board")
	if runs := h.doc.Runs(); len(runs) != 2 || runs[1].Record.Validate() != nil {
		t.Errorf("there are %d runs", len(runs))
	}
}

func TestPinsSurviveATripThroughLifeHistory(t *testing.T) {
	h := newHarness(t)
	clipboard := h.shell.App.Clipboard()
	clipboard.SetContent("x = 2, y = 3, rule = LifeHistory\n2D$2C$2D!")
	h.menu("Paste pattern")
	h.see("state 4 (red) is dead")
	pins := h.doc.Draft().Problem.Pins
	h.menu("Copy the pins as LifeHistory")
	h.menu("Clear board and pins")
	h.menu("Paste pattern")
	if pins.Count(life.Dead) != 4 || !pins.Equal(h.doc.Draft().Problem.Pins) || !strings.Contains(clipboard.Content(), "LifeHistory") {
		t.Errorf("the pins came back as %q", h.doc.Draft().Problem.Pins.Rows())
	}
}
