package figure

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

func ofTable(step watch.Table) Figure {
	f := Figure{
		Title: bucketsTitle(step.Buckets, tableName(step)), Score: "No pair can be completed", Sentence: tableSentence(step),
		legend: []key{
			{"The pair", func(c canvas, box sketch.Box) { c.Fill(box, c.pairColour()) }},
			{"The best rows below it", func(c canvas, box sketch.Box) { c.Fill(box, c.live) }},
			{"Not eliminated yet", func(c canvas, box sketch.Box) { c.Fill(box, c.openColour()) }},
			{"Cost, from low to high", func(c canvas, box sketch.Box) {
				c.Cells(box, 3, 1, func(x, _ int) color.NRGBA { return c.costColour(float64(x) / 2) })
			}},
		},
		body: func(c canvas, area sketch.Box) {
			side := area.CutLeft(0.36 * area.W)
			area.CutLeft(8)
			entry, pointed := step.Cheapest, false
			if step.Values == nil {
				c.drawCosts(area, step)
			} else {
				c.drawCosts(side.CutBottom(0.34*side.H), step)
				entry, pointed = c.drawEntries(area, step)
			}
			c.drawEntry(side, step, entry, pointed)
		},
	}
	if step.Values != nil {
		f.legend = append(f.legend,
			key{"Cannot be completed", func(c canvas, box sketch.Box) { c.Fill(box, c.grey(0.3)) }},
			key{"In no still life", func(c canvas, box sketch.Box) { c.edge(box.Inset(1)) }})
	}
	if step.Cheapest.Completed {
		f.Score = "Lowest cost: " + costWords(step.Buckets, step.Cheapest.Cost)
	}
	return f
}

func bucketsTitle(b watch.Buckets, step string) string {
	if b.Turned {
		step += ", board turned"
	}
	return titled(childName(b.Child), step)
}

// tableName also gives the function that the table is in Fig. 2 of the paper.
func tableName(step watch.Table) string {
	if step.Row == step.Height-1 {
		return fmt.Sprintf("the last row (f%d)", step.Height)
	}
	return fmt.Sprintf("eliminating row %d (g%[1]d)", step.Row+2)
}

func costWords(b watch.Buckets, cost int) string {
	if b.Fewest {
		return count(cost, "live cell")
	}
	return count(cost, "dead cell")
}

// costRange returns the lowest cost and the highest, and the number of pairs that have any.
func costRange(step watch.Table) (lowest, highest, completed int) {
	for _, pairs := range step.Costs {
		completed += pairs
	}
	return step.Cheapest.Cost, len(step.Costs) - 1, completed
}

func tableSentence(step watch.Table) string {
	opening := fmt.Sprintf("Row %d is eliminated.", step.Row+2)
	if step.Row == step.Height-1 {
		opening = "The first table is that of the last row."
	}
	held := fmt.Sprintf("%s of rows %d and %d", count(step.Pairs, "pair"), step.Row, step.Row+1)
	if step.Row == 0 {
		held = count(step.Pairs, "value") + " of row 1"
	}
	lowest, highest, completed := costRange(step)
	if completed == 0 {
		return fmt.Sprintf("%s None of the table's %s can be completed to a stable bottom edge.", opening, held)
	}
	costs := costWords(step.Buckets, highest)
	if lowest < highest {
		costs = number(lowest) + " to " + costs
	}
	return fmt.Sprintf("%s Of the table's %s, %s can be completed to the bottom edge, at a cost of %s from row %d down.",
		opening, held, number(completed), costs, step.Row+1)
}

func (c colours) pairColour() color.NRGBA { return c.theme.Series(1) }
func (c colours) openColour() color.NRGBA { return c.grey(0.12) }

// costColour goes from strong for the lowest cost, at 0, to pale for the highest, at 1.
func (c colours) costColour(share float64) color.NRGBA {
	return sketch.Mix(c.background, c.theme.Series(2), 1-0.78*share)
}

func (c colours) colourOfCost(step watch.Table, cost int) color.NRGBA {
	lowest, highest := step.Cheapest.Cost, len(step.Costs)-1
	return c.costColour(float64(cost-lowest) / float64(max(highest-lowest, 1)))
}

// drawEntry shows a pair of rows in its place on the board, over the best rows below it.
func (c canvas) drawEntry(area sketch.Box, step watch.Table, entry watch.Entry, pointed bool) {
	// known holds the rows from the upper one of the pair down.
	known, heading := append([]uint64{entry.Above, entry.Row}, entry.Below...), area.CutTop(14)
	switch {
	case pointed && entry.Completed:
		c.caption(heading, c.small(), fmt.Sprintf("This pair costs %d", entry.Cost))
	case pointed:
		c.caption(heading, c.small(), "This pair leads to no still life", "No still life")
	case entry.Completed:
		c.caption(heading, c.small(), fmt.Sprintf("The cheapest pair costs %d", entry.Cost), "The cheapest pair")
	default:
		known = nil
	}
	area.CutLeft(16)
	g := area.Inset(3).Fit(step.Width, step.Height)
	c.grid(g, func(x, y int) color.NRGBA {
		switch i := y - (step.Row - 1); {
		case i < 0 || i >= len(known):
			return c.openColour()
		case i < 2:
			return c.tinted(isLive(known[i], x), c.pairColour())
		default:
			return c.cellColour(isLive(known[i], x))
		}
	})
	c.edge(g.Box)
	top := max(step.Row-1, 0)
	sketch.Frame(c, g.Span(0, top, g.Columns, step.Row+1-top).Inset(-1.5), c.pairColour(), 1.5)
	c.numberRows(g, step.Row)
}

// numberRows writes the numbers of the rows left of a board, or only that of one row if there is no room for all.
func (c canvas) numberRows(g sketch.Grid, chief int) {
	for y := range g.Rows {
		if y == chief || g.Side() >= 10 {
			c.Text(strconv.Itoa(y+1), sketch.Point{X: g.X - 5, Y: g.Cell(0, y).Middle().Y}, c.small().Aligned(sketch.Right))
		}
	}
}

// drawCosts draws a bar for each cost, as high as the number of pairs that have it.
func (c canvas) drawCosts(area sketch.Box, step watch.Table) {
	heading := area.CutTop(16)
	lowest, highest, completed := costRange(step)
	if completed == 0 {
		return
	}
	foot := area.CutBottom(14)
	area.CutTop(13)
	bars := sketch.Grid{Box: area, Columns: highest - lowest + 1, Rows: 1}
	bars.W = min(area.W, 44*float64(bars.Columns))
	bars.X += (area.W - bars.W) / 2
	tallest := slices.Max(step.Costs)
	countsFit := c.small().Width(number(tallest)) < bars.Side()
	stride := int((c.small().Width(number(highest))+4)/bars.Side()) + 1
	for i, pairs := range step.Costs[lowest:] {
		column := bars.Cell(i, 0)
		if i%stride == 0 {
			c.Text(number(lowest+i), sketch.Point{X: column.Middle().X, Y: foot.Middle().Y}, c.small().Aligned(sketch.Centre))
		}
		bar := column.CutBottom(area.H * float64(pairs) / float64(tallest))
		if countsFit || i == slices.Index(step.Costs[lowest:], tallest) {
			c.Text(number(pairs), sketch.Point{X: bar.Middle().X, Y: bar.Y - 7}, c.small().Aligned(sketch.Centre))
		}
		bar.CutRight(min(bar.W/6, 2))
		c.Fill(bar, c.colourOfCost(step, lowest+i))
	}
	c.Fill(sketch.Box{X: area.X, Y: area.Bottom(), W: area.W, H: 1}, c.grey(0.4))
	if i, _, ok := c.pointedCell(bars); ok {
		c.caption(heading, c.small(), fmt.Sprintf("Cost %d: %s", lowest+i, count(step.Costs[lowest+i], "pair")))
	} else {
		c.caption(heading, c.small(), "Pairs that can be completed, by their cost", "Pairs, by their cost")
	}
}
