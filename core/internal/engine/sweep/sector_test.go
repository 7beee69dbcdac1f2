package sweep

import (
	"image"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

func TestBoundsAreTheBoxRoundAllOfASector(t *testing.T) {
	for size := range grid.Points(image.Rect(1, 1, 14, 14)) {
		for _, symmetry := range life.Symmetries() {
			for i := 0; i < 16 && (size.X == size.Y || !symmetry.NeedsSquare()); i++ {
				s, want := Sector{symmetry.Group(), size, life.Orientation(i / 2), i%2 == 1}, image.Rectangle{}
				for cell := range grid.Points(image.Rectangle{Max: size}) {
					if s.Contains(cell) {
						want = want.Union(grid.Cell(cell))
					}
				}
				if s.Bounds() != want {
					t.Fatalf("%+v: the bounds are %v, want %v", s, s.Bounds(), want)
				}
			}
		}
	}
}
