package document

import (
	"image"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
)

func TestTheSymmetryTurnsWithTheDrawing(t *testing.T) {
	for _, symmetry := range life.Symmetries() {
		drawn := draftOf(core.Problem{Width: 8, Height: 8, Symmetry: symmetry}).pinned([]image.Point{{1, 0}}, life.Live)
		for o := range life.Orientation(8) {
			p := drawn.oriented(o).Problem
			if p.AddedPins() != 0 || len(p.Symmetry.Group()) != len(symmetry.Group()) {
				t.Errorf("%s in the orientation %d becomes %s, which adds %d pins", symmetry, o, p.Symmetry, p.AddedPins())
			}
		}
	}
}
