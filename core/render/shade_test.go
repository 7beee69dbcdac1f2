package render

import (
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

func TestStripesShrinkToAnEvenGrey(t *testing.T) {
	board := life.NewBoard(600, 600)
	for cell := range grid.Points(board.Rect()) {
		board.Set(cell.X, cell.Y, cell.X%3 < 2 && cell.Y%3 < 2)
	}
	for _, pixels := range []int{42, 190, 230, 280} {
		img, err := Picture{Board: board, Style: Style{ImageSize: pixels, Palette: Palettes()[1]}}.Image()
		if err != nil {
			t.Fatal(err)
		}
		for p := range grid.Points(img.Rect.Inset(3)) {
			if grey := int(img.RGBAAt(p.X, p.Y).R); distance(grey, 255*5/9) > 16 {
				t.Fatalf("at %d pixels, %v has the grey %d", pixels, p, grey)
			}
		}
	}
}

func distance(a, b int) int { return max(a-b, b-a) }
