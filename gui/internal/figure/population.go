package figure

import (
	"fmt"
	"image/color"
	"math/bits"
	"slices"

	"stilllife/core"
	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

func ofBreeding(step watch.Breeding, method core.Method) Figure {
	f := Figure{
		Title: breedingTitle(step), Score: "No members", Sentence: breedingSentence(step),
		legend: []key{
			liveKey, {"No still life", canvas.flagUnstable}, parentKey, newMemberKey,
			{"Changed cell", func(c canvas, box sketch.Box) { c.Fill(box, changedColour) }},
			{"Map: never live to always live", canvas.drawRamp},
		},
		body: func(c canvas, area sketch.Box) {
			if step.Stage != watch.Finished {
				c.drawStage(area.CutBottom(max(0.36*area.H, 70)), step, stagesOf(step, method))
			}
			side := area.CutRight(min(area.H-14, 0.32*area.W))
			area.CutRight(8)
			if place := c.drawMembers(area, step); place >= 0 {
				c.drawPointedMember(side, step.Members, place)
			} else {
				c.drawFrequencies(side, step.Members)
			}
		},
	}
	if len(step.Members) > 0 {
		f.Score = "Fittest: " + ScoreWords(step.Members[0].Score)
	}
	return f
}

var (
	parentKey    = key{"Parent", func(c canvas, box sketch.Box) { c.tag(box, letter(0), c.theme.Series(0)) }}
	newMemberKey = key{"New member", func(c canvas, box sketch.Box) { c.tag(box, "+", c.text) }}
)

// placeOf returns the index of a board among the members, or -1.
func placeOf(members []watch.Member, m watch.Member) int {
	return slices.IndexFunc(members, func(other watch.Member) bool { return other.Fitness == m.Fitness && slices.Equal(other.Rows, m.Rows) })
}

// anyBoard returns some board of the step, for its size. There is none if the run has ended just after a restart.
func anyBoard(step watch.Breeding) (watch.Board, bool) {
	for _, boards := range [][]watch.Member{step.Members, step.After} {
		if len(boards) > 0 {
			return boards[0].Board, true
		}
	}
	return watch.Board{}, false
}

// drawMembers draws a thumbnail or an empty place for each board of a full population.
// It returns the place of the member under the pointer, or -1.
func (c canvas) drawMembers(area sketch.Box, step watch.Breeding) (pointed int) {
	c.label(area.CutTop(14), fmt.Sprintf("%s of %s, the fittest first", number(len(step.Members)), count(step.Size, "board")), c.small())
	shape, ok := anyBoard(step)
	if !ok {
		return -1
	}
	aspect, labelHeight := float64(shape.Width)/float64(len(shape.Rows)), 12.0
	slots := area.Slots(step.Size, aspect, labelHeight)
	if slots[0].W < 36 {
		slots, labelHeight = area.Slots(step.Size, aspect, 0), 0
	}
	pointed = -1
	thumbnails := make([]sketch.Grid, len(slots))
	for i, slot := range slots {
		label := slot.CutBottom(labelHeight)
		thumbnails[i] = fitBoard(slot.Inset(min(slot.H/12, 3)), shape)
		if i >= len(step.Members) {
			c.Fill(thumbnails[i].Box, c.grey(0.07))
			continue
		}
		c.drawThumbnail(thumbnails[i], step.Members[i])
		if labelHeight > 0 {
			c.caption(label, c.small(), shortScore(step.Members[i].Score), number(step.Members[i].Live))
		}
		if c.pointsAt(slots[i]) {
			pointed = i
		}
	}
	c.markMembers(thumbnails, step, pointed)
	return pointed
}

func (c canvas) drawThumbnail(g sketch.Grid, m watch.Member) {
	c.Cells(g.Box, g.Columns, g.Rows, func(x, y int) color.NRGBA { return c.cellColour(isLive(m.Rows[y], x)) })
	if g.W >= 24 {
		c.edge(g.Box)
	}
	if m.Violations > 0 {
		side := min(max(g.W/3.5, 3), 10)
		c.flagUnstable(sketch.Box{X: g.Right() - side, Y: g.Bottom() - side, W: side, H: side})
	}
}

// flagUnstable draws the badge of a thumbnail that is no still life.
func (c canvas) flagUnstable(box sketch.Box) {
	c.Fill(box, c.alarm)
	if c.Shows(box.W / 6) {
		sketch.Cross(c, box.Inset(box.W/5), sketch.Pen{Colour: color.NRGBA{0xff, 0xff, 0xff, 0xff}, Width: box.W / 7})
	}
}

// markMembers frames and tags the parents and the new member, and frames the member under the pointer.
func (c canvas) markMembers(thumbnails []sketch.Grid, step watch.Breeding, pointed int) {
	const tagSide = 11
	tags := map[int]float64{} // One member may be chosen as several parents.
	mark := func(m watch.Member, name string, colour color.NRGBA) {
		if place := placeOf(step.Members, m); place >= 0 {
			box := thumbnails[place].Inset(-2)
			if tags[place] == 0 {
				sketch.Frame(c, box, colour, 2)
			}
			c.tag(sketch.Box{X: box.X + tags[place]*tagSide, Y: box.Y - 2, W: tagSide, H: tagSide}, name, colour)
			tags[place]++
		}
	}
	if step.Stage == watch.Replacement && (step.Fate == watch.Added || step.Fate == watch.Replaced) {
		mark(step.After[0], "+", c.text)
	}
	for i, parent := range step.Parents {
		mark(parent, letter(i), c.theme.Series(i))
	}
	if pointed >= 0 {
		sketch.Frame(c, thumbnails[pointed].Inset(-2), c.text, 1)
	}
}

func (c canvas) tag(box sketch.Box, name string, colour color.NRGBA) {
	c.Fill(box, colour)
	c.label(box, name, sketch.Style{Size: 9, Bold: true, Colour: c.background, Align: sketch.Centre})
}

func (c canvas) drawPointedMember(area sketch.Box, members []watch.Member, place int) {
	m := members[place]
	c.caption(area.CutTop(14), c.small(), fmt.Sprintf("Place %d: %s", place+1, ScoreWords(m.Score)), fmt.Sprintf("%d: %s", place+1, shortScore(m.Score)))
	g := fitBoard(area.Inset(4), m.Board)
	c.board(g, m.Board)
	c.crossUnstable(g, m)
}

// drawFrequencies shades each cell by the share of the members in which it is live.
// The map is an even grey for random boards, and becomes one sharp board as the population converges.
func (c canvas) drawFrequencies(area sketch.Box, members []watch.Member) {
	heading := area.CutTop(14)
	if len(members) == 0 {
		return
	}
	g := fitBoard(area.Inset(4), members[0].Board)
	counts := liveCounts(members)
	if x, y, ok := c.pointedCell(g); ok {
		c.caption(heading, c.small(), fmt.Sprintf("Live in %s of %s", number(counts[y][x]), number(len(members))))
	} else {
		c.caption(heading, c.small(), "How often a cell is live", "How often live")
	}
	c.Cells(g.Box, g.Columns, g.Rows, func(x, y int) color.NRGBA {
		return sketch.Mix(c.dead, c.live, float64(counts[y][x])/float64(len(members)))
	})
	c.edge(g.Box)
}

// liveCounts returns, by row and column, the number of members in which a cell is live.
func liveCounts(members []watch.Member) [][64]int {
	counts := make([][64]int, len(members[0].Rows))
	for _, m := range members {
		for y, row := range m.Rows {
			for ; row != 0; row &= row - 1 {
				counts[y][bits.TrailingZeros64(row)]++
			}
		}
	}
	return counts
}

func (c canvas) drawRamp(box sketch.Box) {
	const shades = 4
	c.Cells(box, shades, 1, func(x, _ int) color.NRGBA { return sketch.Mix(c.dead, c.live, float64(x)/(shades-1)) })
	c.edge(box)
}
