//go:build linux && !nogui

package launch

import (
	"fmt"
	"slices"
	"testing"

	"stilllife/core/render"
)

// gridLines lists the rows of the frame buffer in which a column has the colour of the board's grid.
func (d *desktop) gridLines(x int) (rows []int) {
	const rowsOnScreen, gridTint = 800, 0.16
	for y := range rowsOnScreen {
		red := float64(d.scanline(y)[4*x+2])
		onGrid := slices.ContainsFunc([]render.Theme{{}, {Dark: true}}, func(t render.Theme) bool {
			p := t.Palette()
			return int(red) == int(float64(p.Dead.R)*(1-gridTint)+float64(p.Live.R)*gridTint+0.5)
		})
		if onGrid && (rows == nil || rows[len(rows)-1] < y-1) {
			rows = append(rows, y)
		}
	}
	return rows
}

// even reports whether some of the rows are the 19 inner lines of the first board, with none missing. At a
// fractional scale Fyne stretches the whole window by up to a pixel, so the gaps may differ by that.
func even(rows []int) bool {
	const inner = 19
	for first := 0; first+inner <= len(rows); first++ {
		lines, apart := rows[first:first+inner], rows[first+1]-rows[first]
		if apart > 4 && !slices.ContainsFunc(lines[1:], func(y int) bool {
			gap := y - lines[slices.Index(lines, y)-1]
			return gap < apart-1 || gap > apart+1
		}) {
			return true
		}
	}
	return false
}

func TestTheFirstBoardHasAllItsGridLinesAtAnySizeAndScale(t *testing.T) {
	t.Parallel()
	for scale, x := range map[string]int{"1": 480, "1.25": 580} {
		d := newDesktop(t)
		d.env = append(d.env, "FYNE_SCALE="+scale)
		d.start()
		for _, height := range []int{720, 701, 762, 783} {
			d.xdotool("windowsize", d.window, "1270", fmt.Sprint(height), "sleep", "0.3")
			d.until(fmt.Sprint("the lines are even at the scale ", scale, " and the height ", height), func() bool {
				return even(d.gridLines(x)) || even(d.gridLines(x+3)) // One of the two may be a line itself.
			})
		}
	}
}
