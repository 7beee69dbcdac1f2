package gui

import (
	"regexp"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
)

func TestARefusalOffersItsWayOut(t *testing.T) {
	for button, refuse := range map[string]func(*harness){
		"Use 12 × 12":   func(h *harness) { h.chooseMethod(core.BE) },
		"Use Automatic": func(h *harness) { h.click("None", "Half turn"); h.chooseMethod(core.MA) },
		"Use 62 × 20":   func(h *harness) { h.fill("Size", "90x20"); h.chooseMethod(core.Tabu) },
		"Use 30 × 30":   func(h *harness) { h.fill("Size", "30x20"); h.click("None", "Quarter turn") },
	} {
		t.Run(button, func(t *testing.T) {
			h := newHarness(t)
			refuse(h)
			if flag := regexp.MustCompile(`\b(auto|use exact|Be would|ma|rotate\d+)\b`).FindString(h.screen().String()); flag != "" {
				t.Errorf("the window says %q", flag)
			}
			h.click(button)
			if _, err := h.doc.Obstacle(); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestAUselessProblemSaysWhatToDo(t *testing.T) {
	h := newHarness(t)
	h.doc.SetGoal(core.Fewest)
	h.see("Pin some cells live first")
	h.solveSize("6")
	h.see("Proved optimal", "Pin some cells live first")
	h.doc.SetGoal(core.Picture)
	h.fill("Text", "Life")
	seeds, _ := life.ParseRule("B2/S")
	h.doc.EditProblem(func(p *core.Problem) { *p = p.WithRule(seeds) })
	h.see("choose another")
}

func TestACorrectedOptimumSaysWhoseItIs(t *testing.T) {
	h := newHarness(t)
	h.fill("Size", "24")
	h.see("The published optimum is 302 live cells, but this program has proved that 301 is the most")
}
