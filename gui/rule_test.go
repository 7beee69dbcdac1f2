package gui

import (
	"testing"

	"stilllife/core"
)

func TestAPatternBringsItsRuleAndEverythingFollowsIt(t *testing.T) {
	h := newHarness(t)
	h.shell.App.Clipboard().SetContent("x = 3, y = 1, rule = B4/S12\n3o!")
	h.menu("Paste pattern")
	h.see("Stable", "B4/S12")
	h.menu("Next generation")
	h.see("Still: nothing changes")
	h.fill("As B/S", "B03/S23")
	h.see("B0")
	h.fill("As B/S", "b36/s23")
	h.see("HighLife")
	if r := h.solveSize("3"); r.Result.Live != 5 || r.Result.Status != core.Optimal {
		t.Errorf("%s with %d live", r.Result.Status, r.Result.Live)
	}
	h.miss("published")
	h.chooseMethod(core.MABE)
	h.see("does not support the rule")
}
