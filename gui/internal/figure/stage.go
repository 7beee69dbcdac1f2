package figure

import (
	"image/color"
	"slices"

	"stilllife/core"
	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

var changedColour = tabuColour

var stageNames = map[watch.Stage]string{
	watch.Selection: "Selection", watch.Mutation: "Mutation", watch.Crossover: "Recombination", watch.Improvement: "Tabu search", watch.Replacement: "Replacement",
}

// drawStage names the stages of a child, and under them shows the boards that went into the present one and came out of it.
func (c canvas) drawStage(area sketch.Box, step watch.Breeding, stages []watch.Stage) {
	area.CutTop(5)
	c.drawStageNames(area.CutTop(17), stages, step.Stage)
	// The frame joins the boards to the stage that is highlighted, as on a tab.
	sketch.Frame(c, area, c.grey(0.85), 1)
	area = area.Inset(2)
	before, after := stageBoards(step)
	const arrowWidth = 26
	shape := step.After[0]
	width := (area.H-14)*float64(shape.Width)/float64(len(shape.Rows)) + 44
	width = min(width, (area.W-arrowWidth)/float64(len(before)+len(after)))
	area.CutLeft((area.W - width*float64(len(before)+len(after)) - arrowWidth) / 2)
	for _, exhibit := range before {
		c.drawExhibit(area.CutLeft(width), exhibit)
	}
	if gap := area.CutLeft(arrowWidth); len(before) > 0 {
		gap.CutBottom(14)
		c.drawArrow(gap.Middle())
	}
	for _, exhibit := range after {
		c.drawExhibit(area.CutLeft(width), exhibit)
	}
}

// drawStageNames highlights the present stage among those of the child.
func (c canvas) drawStageNames(strip sketch.Box, stages []watch.Stage, present watch.Stage) {
	width := strip.W / float64(len(stages))
	for _, stage := range stages {
		box, style, ground := strip.CutLeft(width), c.small(), c.grey(0.07)
		if stage != watch.Replacement {
			box.CutRight(2)
		}
		if stage == present {
			style.Bold, style.Colour, ground = true, c.background, c.grey(0.85)
		}
		c.Fill(box, ground)
		c.caption(box, style, stageNames[stage], stageNames[stage][:6]+".", stageNames[stage][:1])
	}
}

// stagesOf lists the stages of a step's child in their order. A method that recombines
// optimally mutates the parents first, unless the child has turned out to be a mere copy.
func stagesOf(step watch.Breeding, method core.Method) []watch.Stage {
	uses := func(name string) bool {
		return slices.ContainsFunc(method.Parameters(), func(p core.Parameter) bool { return p.Name == name })
	}
	stages := []watch.Stage{watch.Selection, watch.Crossover, watch.Mutation}
	isCopy := step.Parents != nil && len(step.After) == 1 && step.Recombination == nil
	if uses("parents") && !isCopy {
		stages = []watch.Stage{watch.Selection, watch.Mutation, watch.Crossover}
	}
	if uses("moves") {
		stages = append(stages, watch.Improvement)
	}
	return append(stages, watch.Replacement)
}

// An exhibit is a board in the strip of a stage.
type exhibit struct {
	watch.Member
	name string
	// earlier is the board that this one was made from, if its changed cells are to be marked.
	earlier *watch.Member
}

func stageBoards(step watch.Breeding) (before, after []exhibit) {
	named := func(boards []watch.Member, alone string) (exhibits []exhibit) {
		for i, m := range boards {
			exhibits = append(exhibits, exhibit{Member: m, name: letter(i)})
		}
		if len(exhibits) == 1 {
			exhibits[0].name = alone
		}
		return exhibits
	}
	switch step.Stage {
	case watch.Selection:
		return nil, named(step.After, "")
	case watch.Crossover:
		return named(parentsUsed(step), "A"), named(step.After, "Child")
	case watch.Replacement:
		if step.Fate == watch.Replaced {
			before = named([]watch.Member{step.Dropped}, "Out")
			return before, named(step.After, "In")
		}
		return nil, named(step.After, "New")
	}
	after = named(step.After, "After")
	for i := range after {
		after[i].earlier = &step.Before[i]
	}
	if len(after) == 1 {
		before = named(step.Before, "Before")
	}
	return before, after
}

// parentsUsed are those that the child was made of. A copy has only the first.
func parentsUsed(step watch.Breeding) []watch.Member {
	if step.Recombination == nil {
		return step.Parents[:1]
	}
	return step.Recombination.Parents
}

func (c canvas) drawExhibit(area sketch.Box, e exhibit) {
	c.caption(area.CutBottom(14), c.small(), e.name+": "+ScoreWords(e.Score), e.name+": "+shortScore(e.Score), e.name)
	g := fitBoard(area.Inset(4), e.Board)
	c.grid(g, func(x, y int) color.NRGBA {
		live := isLive(e.Rows[y], x)
		switch {
		case e.earlier == nil || isLive(e.earlier.Rows[y], x) == live:
			return c.cellColour(live)
		case live:
			return changedColour
		}
		return sketch.Mix(c.dead, changedColour, 0.35)
	})
	c.edge(g.Box)
}

func (c canvas) drawArrow(middle sketch.Point) {
	at := func(x, y float64) sketch.Point { return sketch.Point{X: middle.X + x, Y: middle.Y + y} }
	pen := sketch.Pen{Colour: c.grey(0.7), Width: 1.6}
	c.Line(pen, at(-8, 0), at(7, 0))
	c.Line(pen, at(2, -5), at(7, 0), at(2, 5))
}
