package document

import (
	"testing"

	"stilllife/core"
)

func TestALargeBoardKeepsFewerStepsOfUndo(t *testing.T) {
	for side, want := range map[int]int{20: 200, core.MaxSide: 200, core.MaxPictureSide: 32} {
		var h history
		for run := range 300 {
			h.change(noGesture, Draft{Problem: core.Problem{Width: side, Height: side}, Run: run})
		}
		if len(h.done) != want || h.done[want-1].Run != 298 {
			t.Errorf("a side of %d keeps %d steps, want the latest %d", side, len(h.done), want)
		}
	}
}
