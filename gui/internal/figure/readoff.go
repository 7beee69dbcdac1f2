package figure

import (
	"fmt"
	"image/color"
	"math/bits"

	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

func ofReadOff(step watch.ReadOff) Figure {
	return Figure{
		Title:    bucketsTitle(step.Buckets, fmt.Sprintf("reading off row %d of %d", len(step.Rows), step.Height)),
		Score:    "Best board: " + costWords(step.Buckets, step.Total),
		Sentence: readOffSentence(step),
		legend: []key{
			liveKey, ringKey("The row just chosen"), {"Not read off yet", func(c canvas, box sketch.Box) { c.Fill(box, c.openColour()) }},
		},
		body: func(c canvas, area sketch.Box) { c.drawReadOff(area, step) },
	}
}

func readOffSentence(step watch.ReadOff) string {
	sentence := fmt.Sprintf("Row %d is read off its table. Of the %s that can stand here, this has the lowest cost: %s from here down.",
		len(step.Rows), count(step.Choices, "value"), costWords(step.Buckets, step.Cost))
	switch {
	case step.Choices == 1:
		sentence = fmt.Sprintf("Row %d is read off its table. Only this value can stand here, at a cost of %s from here down.", len(step.Rows), costWords(step.Buckets, step.Cost))
	case step.Ties > 1:
		sentence += fmt.Sprintf(" It is one of %s that tie.", number(step.Ties))
	}
	if len(step.Rows) == step.Height {
		sentence += " The board is complete."
	}
	return sentence
}

// drawReadOff shows the rows so far with the cost of each, and what the table promises for the rest.
func (c canvas) drawReadOff(area sketch.Box, step watch.ReadOff) {
	area.CutLeft(20)
	area.CutRight(120)
	g := area.Inset(5).Fit(step.Width, step.Height)
	c.grid(g, func(x, y int) color.NRGBA {
		if y >= len(step.Rows) {
			return c.openColour()
		}
		return c.cellColour(isLive(step.Rows[y], x))
	})
	c.edge(g.Box)
	last, spent := len(step.Rows)-1, 0
	c.ring(g.Span(0, last, g.Columns, 1), c.accent)
	c.numberRows(g, last)
	for y, row := range step.Rows {
		cost := step.Width - bits.OnesCount64(row)
		if step.Fewest {
			cost = bits.OnesCount64(row)
		}
		spent += cost
		if y == last || g.Side() >= 10 {
			c.Text(costWords(step.Buckets, cost), sketch.Point{X: g.Right() + 8, Y: g.Cell(0, y).Middle().Y}, c.small())
		}
	}
	if rest := g.Span(0, last+1, g.Columns, g.Rows-last-1); rest.H >= 14 {
		c.Text(number(step.Total-spent)+" more, by the table", sketch.Point{X: g.Right() + 8, Y: rest.Middle().Y}, c.small())
	}
}
