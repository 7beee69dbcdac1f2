package figure

import (
	"fmt"
	"image"
	"image/color"
	"strconv"

	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

var (
	tabuColour       = color.NRGBA{0xf7, 0x9f, 0x1a, 0xff}
	aspirationColour = color.NRGBA{0xc0, 0x4c, 0xe8, 0xff}
)

func ofFlip(step watch.Flip) Figure {
	return Figure{
		Title:    fmt.Sprintf("Board %s · move %s of %s", number(step.Child), number(step.Move), number(step.Moves)),
		Score:    ScoreWords(step.After.Score),
		Sentence: flipSentence(step),
		legend: []key{
			liveKey, ringKey("Flipped"),
			{"Flipped by aspiration", func(c canvas, box sketch.Box) { c.markAspiration(box.Inset(3)) }},
			{"Tabu, fading as its rest runs out", func(c canvas, box sketch.Box) { c.Fill(box.Inset(1), tabuColour) }},
			unstableKey, currentKey, bestKey,
		},
		body: func(c canvas, area sketch.Box) {
			room := area.CutLeft(min(area.H, 0.58*area.W))
			if area.H > 1.3*(room.W+area.W) { // In a tall view the chart goes under the board.
				area.X, area.W = room.X, room.W+area.W
				room = area.CutTop(area.W)
			}
			c.drawFlip(room, step)
			c.drawCourse(area, step)
		},
	}
}

func flipSentence(step watch.Flip) string {
	if step.Stuck {
		return "Every cell is tabu or pinned, so this move flips none."
	}
	before, after := step.Before, step.After.Score
	effect := difference(before.Violations, after.Violations, "unstable cell")
	if before.Violations == after.Violations {
		effect = "as many unstable cells, and " + difference(before.Live, after.Live, "live cell")
	}
	sentence := fmt.Sprintf("Flipped row %d, column %d: %s. It rests for %s.", step.Cell.Y+1, step.Cell.X+1, effect, count(step.Rest, "move"))
	switch {
	case step.Aspiration:
		sentence += " It was tabu, but aspiration allowed it, since this is the best board of the search."
	case after.Fitness > before.Fitness:
		sentence += " No flip that is allowed was better, so the search climbs."
	}
	return sentence
}

// drawFlip draws the board with a margin of one cell, where a cell can be born, and the numbers of the flipped cell beyond that.
func (c canvas) drawFlip(area sketch.Box, step watch.Flip) {
	area.CutLeft(12)
	area.CutTop(10)
	width, height := step.After.Width, len(step.After.Rows)
	outer := area.Fit(width+2, height+2)
	g := sketch.Grid{Box: outer.Span(1, 1, width, height), Columns: width, Rows: height}
	c.board(g, step.After.Board)
	for _, resting := range step.Tabu {
		c.markTabu(g.Cell(resting.Cell.X, resting.Cell.Y), resting, step)
	}
	c.crossUnstable(g, step.After)
	for _, resting := range step.Tabu {
		c.writeRest(g.Cell(resting.Cell.X, resting.Cell.Y), resting.Left)
	}
	if step.Stuck {
		return
	}
	cell := g.Cell(step.Cell.X, step.Cell.Y)
	if step.Aspiration {
		c.markAspiration(cell)
	} else {
		c.ring(cell, c.accent)
	}
	c.Text(strconv.Itoa(step.Cell.X+1), sketch.Point{X: cell.Middle().X, Y: outer.Y - 4}, c.bold().Aligned(sketch.Centre))
	c.Text(strconv.Itoa(step.Cell.Y+1), sketch.Point{X: outer.X + 1, Y: cell.Middle().Y}, c.bold().Aligned(sketch.Right))
}

// markTabu draws a square that pales and shrinks as the cell's rest runs out. The cell's own colour stays in sight around it.
func (c canvas) markTabu(cell sketch.Box, resting watch.Resting, step watch.Flip) {
	left := min(float64(resting.Left)/float64(max(step.LongestRest, 1)), 1)
	ground := c.cellColour(liveAt(step.After.Board, resting.Cell))
	c.Fill(cell.Inset(cell.W*(0.3-0.17*left)), sketch.Mix(ground, tabuColour, 0.4+0.6*left))
}

func liveAt(b watch.Board, cell image.Point) bool { return isLive(b.Rows[cell.Y], cell.X) }

// writeRest gives the moves that are left in a corner of the cell, if that is large enough to read.
func (c canvas) writeRest(cell sketch.Box, left int) {
	style := sketch.Style{Size: cell.W * 0.36, Colour: color.NRGBA{A: 0xff}, Align: sketch.Centre}
	if cell.W >= 22 || c.pointsAt(cell) {
		style.Size = max(style.Size, 8)
		text := strconv.Itoa(left)
		tag := sketch.Box{X: cell.X, Y: cell.Y, W: style.Width(text) + 2, H: style.Size + 1}
		c.Fill(tag, tabuColour)
		c.label(tag, text, style)
	}
}

// markAspiration draws a diamond, so that it differs from a plain flip by more than its colour.
func (c canvas) markAspiration(cell sketch.Box) {
	middle, reach := cell.Middle(), cell.W+2
	corners := []sketch.Point{{X: middle.X - reach, Y: middle.Y}, {X: middle.X, Y: middle.Y - reach}, {X: middle.X + reach, Y: middle.Y}, {X: middle.X, Y: middle.Y + reach}}
	c.Line(sketch.Pen{Colour: aspirationColour, Width: max(cell.W/6, 2)}, append(corners, corners[:2]...)...)
}
