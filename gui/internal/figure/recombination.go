package figure

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

func ofRecombination(step watch.Recombination) Figure {
	f := Figure{
		Title: titled(childName(step.Child), "optimal recombination"), Score: "Child: " + ScoreWords(step.Result.Score), Sentence: recombinationSentence(step),
		legend: []key{
			{"Given to the child, in its parent's colour", func(c canvas, box sketch.Box) { c.Fill(box, c.theme.Series(0)) }},
			{"Not used", func(c canvas, box sketch.Box) { c.Fill(box, c.unused(true)) }}, unstableKey,
		},
		body: func(c canvas, area sketch.Box) {
			child := area.CutRight(min(0.5*area.W, area.H+originWidth))
			pointed := c.drawChild(child, step)
			shape := step.Result
			for i, slot := range area.Slots(len(step.Parents), float64(shape.Width)/float64(len(shape.Rows)), 14) {
				c.drawParent(slot, step, i, pointed)
			}
		},
	}
	if step.Origins == nil {
		f.Title = titled(childName(step.Child), "blind crossover")
	} else {
		f.legend = append(f.legend, textKey("3", "The child's row that a line became"), textKey("m", "Mirrored"))
	}
	return f
}

func recombinationSentence(step watch.Recombination) string {
	if step.Origins == nil {
		sentence := fmt.Sprintf("A cut after row %d and column %d took the top left and the bottom right from A, and the rest from B. The child has %s.",
			step.Cut.Y, step.Cut.X, ScoreWords(step.Result.Score))
		if step.Lines > 0 {
			return fmt.Sprintf("The parents' %s make no still life. %s", count(step.Lines, "line"), sentence)
		}
		return sentence
	}
	given := make([]int, len(step.Parents))
	for _, origin := range step.Origins {
		given[origin.Parent]++
	}
	var shares []string
	for parent, rows := range given {
		if rows > 0 {
			shares = append(shares, fmt.Sprintf("%d from %s", rows, letter(parent)))
		}
	}
	return fmt.Sprintf("The best still life that the parents' %s make has %s live cells. Of its rows, it takes %s.",
		count(step.Lines, "different line"), number(step.Result.Live), series(shares))
}

// originWidth is the room beside the child for the origin of each row.
const originWidth = 64

// unused is the colour of a parent's cell that the child has not taken.
func (c colours) unused(live bool) color.NRGBA {
	if live {
		return sketch.Mix(c.dead, c.text, 0.25)
	}
	return c.dead
}

// blindSource returns the parent that gave a cell in a blind crossover.
func blindSource(step watch.Recombination, x, y int) int {
	if (x < step.Cut.X) == (y < step.Cut.Y) {
		return 0
	}
	return 1
}

// drawChild returns the row under the pointer, or -1.
func (c canvas) drawChild(area sketch.Box, step watch.Recombination) (pointed int) {
	if step.Origins != nil {
		area.CutRight(originWidth)
	}
	area.CutLeft(14)
	area.CutTop(14)
	g := fitBoard(area.Inset(4), step.Result.Board)
	c.caption(sketch.Box{X: g.X, Y: g.Y - 18, W: g.W, H: 14}, c.bold(), "Child")
	c.grid(g, func(x, y int) color.NRGBA {
		source := blindSource(step, x, y)
		if step.Origins != nil {
			source = step.Origins[y].Parent
		}
		return c.tinted(isLive(step.Result.Rows[y], x), c.theme.Series(source))
	})
	c.edge(g.Box)
	c.crossUnstable(g, step.Result)
	if step.Origins == nil {
		c.drawCut(g, step)
		return -1
	}
	_, pointed, ok := c.pointedCell(sketch.Grid{Box: sketch.Box{X: g.X, Y: g.Y, W: g.W + originWidth, H: g.H}, Columns: 1, Rows: g.Rows})
	if !ok {
		pointed = -1
	}
	style := c.small()
	style.Size = min(style.Size, 1.05*g.Side())
	for y, origin := range step.Origins {
		if row := g.Span(0, y, g.Columns, 1); y == pointed {
			sketch.Frame(c, row.Inset(-1), c.text, 1.5)
			c.labelOrigin(row, y, origin, c.small())
		} else if c.Shows(style.Size/6) && (pointed < 0 || style.Size >= 9) {
			c.labelOrigin(row, y, origin, style)
		}
	}
	return pointed
}

func (c canvas) labelOrigin(row sketch.Box, y int, origin watch.Origin, style sketch.Style) {
	line, mirrored := "row", ""
	if origin.Column {
		line = "col"
	}
	if origin.Mirrored {
		mirrored = " m"
	}
	c.Text(strconv.Itoa(y+1), sketch.Point{X: row.X - 4, Y: row.Middle().Y}, style.Aligned(sketch.Right))
	c.Text(fmt.Sprintf("%s %s %d%s", letter(origin.Parent), line, origin.Line+1, mirrored), sketch.Point{X: row.Right() + 5, Y: row.Middle().Y}, style)
}

func (c canvas) drawCut(g sketch.Grid, step watch.Recombination) {
	corner, pen := g.Cell(step.Cut.X, step.Cut.Y), sketch.Pen{Colour: c.text, Width: 1.5, Dash: 4}
	c.Line(pen, sketch.Point{X: corner.X, Y: g.Y - 3}, sketch.Point{X: corner.X, Y: g.Bottom() + 3})
	c.Line(pen, sketch.Point{X: g.X - 3, Y: corner.Y}, sketch.Point{X: g.Right() + 3, Y: corner.Y})
}

// drawParent colours what the child has taken from a parent. If the pointer is on a row of the child, it colours only that one's line.
func (c canvas) drawParent(area sketch.Box, step watch.Recombination, parent, pointed int) {
	m := step.Parents[parent]
	margin := min(area.W/9, 12)
	area.CutTop(14)
	area.CutRight(margin)
	area.CutBottom(margin)
	g := fitBoard(area.Inset(2), m.Board)
	name := letter(parent)
	c.caption(sketch.Box{X: area.X, Y: g.Y - 16, W: area.W + margin, H: 14}, c.small(), name+": "+ScoreWords(m.Score), name+": "+shortScore(m.Score), name)
	var taken []int // These are the child's rows.
	for y, origin := range step.Origins {
		if origin.Parent == parent && (pointed < 0 || pointed == y) {
			taken = append(taken, y)
		}
	}
	c.grid(g, func(x, y int) color.NRGBA {
		given := slices.ContainsFunc(taken, func(row int) bool { return onLine(step.Origins[row], x, y) })
		if given || step.Origins == nil && blindSource(step, x, y) == parent {
			return c.tinted(isLive(m.Rows[y], x), c.theme.Series(parent))
		}
		return c.unused(isLive(m.Rows[y], x))
	})
	c.edge(g.Box)
	if step.Origins == nil && parent < 2 {
		c.drawCut(g, step)
	}
	c.markLines(g, step.Origins, taken, parent)
}

func onLine(origin watch.Origin, x, y int) bool {
	return origin.Column && origin.Line == x || !origin.Column && origin.Line == y
}

// markLines frames the lines of a parent that became some rows of the child, and numbers them at their ends.
// A line that the child uses several times has the number of the first such row.
func (c canvas) markLines(g sketch.Grid, origins []watch.Origin, rows []int, parent int) {
	style := c.small()
	if len(rows) > 1 {
		style.Size = min(style.Size, 1.1*g.Side())
	}
	numbered := map[sketch.Box]bool{}
	for _, y := range rows {
		origin := origins[y]
		line := g.Span(0, origin.Line, g.Columns, 1)
		end, align := sketch.Point{X: line.Right() + 2, Y: line.Middle().Y}, sketch.Left
		if origin.Column {
			line = g.Span(origin.Line, 0, 1, g.Rows)
			end, align = sketch.Point{X: line.Middle().X, Y: line.Bottom() + 0.7*style.Size}, sketch.Centre
		}
		sketch.Frame(c, line, c.theme.Series(parent), 0.8)
		if !numbered[line] && c.Shows(style.Size/6) {
			numbered[line] = true
			c.Text(strconv.Itoa(y+1), end, style.Aligned(align))
		}
	}
}
