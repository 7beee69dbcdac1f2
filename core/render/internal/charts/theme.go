// Package charts draws the charts of runs and studies. It is the only user of go-chart's drawing,
// and cleans all that it passes to it.
package charts

import (
	"image/color"

	"stilllife/core/render/internal/paint"
)

// Theme colours a chart.
type Theme struct{ Dark bool }

// Background is the colour behind a chart.
func (t Theme) Background() color.NRGBA {
	if t.Dark {
		return paint.RGB(0x1c2129)
	}
	return paint.White
}

// ink is a grey, from the background at 0 to the text at 1.
func (t Theme) ink(strength float64) color.NRGBA {
	if t.Dark {
		return paint.Mix(t.Background(), paint.RGB(0xe9edf2), strength)
	}
	return paint.Mix(t.Background(), paint.RGB(0x1a1f26), strength)
}

// Series is the i-th of a cycle of colours that colour-blind eyes tell apart.
func (t Theme) Series(i int) color.NRGBA {
	cycle := [...]uint32{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xc98b00, 0x3fa7dd, 0x7b52ab, 0x7a7a7a}
	colour := paint.RGB(cycle[i%len(cycle)])
	if t.Dark {
		return paint.Mix(colour, paint.White, 0.3)
	}
	return colour
}
