package figure

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

// drawEntries draws a whole table as a grid: a line for each value of the upper row, and a column for each
// value of the lower one. The values stand along its edges. It returns the pair under the pointer, or else the cheapest.
func (c canvas) drawEntries(area sketch.Box, step watch.Table) (shown watch.Entry, pointed bool) {
	uppers, heading := step.Values, fmt.Sprintf("Row %d down the side, row %d along the top", step.Row, step.Row+1)
	if step.Row == 0 {
		uppers, heading = []uint64{0}, "Row 1, under the dead row above the board"
	}
	c.caption(area.CutTop(14), c.small(), heading, fmt.Sprintf("Rows %d and %d", step.Row, step.Row+1))
	entries := make([][]*watch.Entry, len(uppers))
	for y := range entries {
		entries[y] = make([]*watch.Entry, len(step.Values))
	}
	for i, e := range step.Entries {
		entries[slices.Index(uppers, e.Above)][slices.Index(step.Values, e.Row)] = &step.Entries[i]
	}

	margin := min(0.13*min(area.W, area.H), 7*float64(step.Width))
	area.CutLeft(margin + 3)
	area.CutTop(margin + 3)
	g := area.Inset(1).Fit(len(step.Values), len(uppers))
	c.drawValues(g, step.Width, uppers, step.Values, margin)
	c.grid(g, func(x, y int) color.NRGBA {
		switch e := entries[y][x]; {
		case e == nil:
			return c.background
		case e.Completed:
			return c.colourOfCost(step, e.Cost)
		}
		return c.grey(0.3)
	})
	c.edge(g.Box)
	c.writeCosts(g, entries)

	shown = step.Cheapest
	x, y, pointed := c.pointedCell(g)
	if pointed {
		shown = *cmp.Or(entries[y][x], &watch.Entry{Above: uppers[y], Row: step.Values[x]})
	}
	if pointed || shown.Completed {
		sketch.Frame(c, g.Cell(slices.Index(step.Values, shown.Row), slices.Index(uppers, shown.Above)).Inset(-1.5), c.pairColour(), 2)
	}
	return shown, pointed
}

// drawValues draws each value as its cells, in a margin left of the grid and in another above it.
func (c canvas) drawValues(g sketch.Grid, width int, down, across []uint64, margin float64) {
	gap := g.Side() / 8
	for y, value := range down {
		row := g.Cell(0, y)
		box := sketch.Box{X: g.X - 3 - margin, Y: row.Y + gap, W: margin, H: row.H - 2*gap}
		c.Cells(box, width, 1, func(x, _ int) color.NRGBA { return c.tinted(isLive(value, x), c.pairColour()) })
	}
	for x, value := range across {
		column := g.Cell(x, 0)
		box := sketch.Box{X: column.X + gap, Y: g.Y - 3 - margin, W: column.W - 2*gap, H: margin}
		c.Cells(box, 1, width, func(_, y int) color.NRGBA { return c.tinted(isLive(value, y), c.pairColour()) })
	}
}

// writeCosts puts each entry's cost in its cell, if that can be read at the present zoom.
func (c canvas) writeCosts(g sketch.Grid, entries [][]*watch.Entry) {
	style := sketch.Style{Size: min(0.68*g.Side(), 13), Colour: c.text, Align: sketch.Centre}
	if !c.Shows(style.Size / 7) {
		return
	}
	for y, line := range entries {
		for x, e := range line {
			if e != nil && e.Completed {
				c.label(g.Cell(x, y), strconv.Itoa(e.Cost), style)
			}
		}
	}
}
