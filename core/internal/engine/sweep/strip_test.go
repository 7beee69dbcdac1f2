package sweep

import (
	"image"
	"testing"

	"stilllife/core/internal/grid"
)

func TestStripsPriceEachColumnOnceAndOverlapByTwo(t *testing.T) {
	for width := 1; width <= MaxWidth; width++ {
		for widths := range grid.Points(image.Rect(MinStrip, MinStrip, MaxStrip+1, MaxStrip+1)) {
			for inner := MinStrip; inner <= MaxStrip; inner++ {
				strips, end := Strips{widths.X, inner, widths.Y}.cut(width), 2
				for _, s := range strips {
					if s.first != end-2 || s.width > MaxStrip || len(strips) > 1 && s.width < MinStrip {
						t.Fatalf("width %d cut by %v and %d: %v", width, widths, inner, strips)
					}
					end = s.first + s.width
				}
				if end != max(width, laneBits) {
					t.Fatalf("width %d cut by %v and %d: %v", width, widths, inner, strips)
				}
			}
		}
	}
}
