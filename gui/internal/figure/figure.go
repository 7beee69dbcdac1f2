// Package figure turns one step of the paper's algorithms into a picture with a legend, and into a sentence.
// The window and the exported files show the same figures. Their rows and columns count from 1, as the paper's do.
package figure

import (
	"stilllife/core"
	"stilllife/core/render"
	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

// A Figure shows one step. It never changes, so any thread may draw it.
type Figure struct {
	// Title says which step this is, and Score how good its board or its table is.
	Title, Score string
	// Sentence says what has happened in the step, with its numbers.
	Sentence string

	legend []key
	body   func(c canvas, area sketch.Box)
}

// Of describes a step of a method's run. An Iteration has no picture, and gives an empty Figure.
func Of(step watch.Step, method core.Method) Figure {
	switch step := step.(type) {
	case watch.Table:
		return ofTable(step)
	case watch.ReadOff:
		return ofReadOff(step)
	case watch.Flip:
		return ofFlip(step)
	case watch.Breeding:
		return ofBreeding(step, method)
	case watch.Recombination:
		return ofRecombination(step)
	}
	return Placeholder("")
}

// Placeholder is a figure that has only a paragraph, for a view that has no step yet.
func Placeholder(paragraph string) Figure {
	return Figure{body: func(c canvas, area sketch.Box) {
		style, width := c.plain().Aligned(sketch.Centre), min(area.W-40, 420)
		style.Size = 13
		area.CutTop((area.H - float64(len(style.Wrap(paragraph, width)))*leading*style.Size) / 2)
		area.X, area.W = area.Middle().X-width/2, width
		c.paragraph(&area, paragraph, style)
	}}
}

// Draw fills an area with the title, the score, the picture and the legend.
// The pointer, which may be nil, picks a part of the picture to show in detail.
func (f Figure) Draw(sheet sketch.Sheet, area sketch.Box, theme render.Theme, pointer *sketch.Point) {
	c := canvas{Sheet: sheet, colours: coloursOf(theme), pointer: pointer}
	c.Fill(area, c.background)
	area = area.Inset(4)
	heading := area.CutTop(20)
	c.label(heading, f.Title, c.bold())
	if c.bold().Width(f.Title)+c.plain().Width(f.Score)+12 > heading.W {
		heading = area.CutTop(15)
		c.label(heading, f.Score, c.plain())
	} else {
		c.label(heading, f.Score, c.plain().Aligned(sketch.Right))
	}
	c.drawLegend(&area, f.legend)
	if area.W >= smallestBody && area.H >= smallestBody {
		f.body(c, area)
	}
}

// smallestBody is the least width and height in which a picture is attempted.
const smallestBody = 90

// A key explains one mark of a figure. draw paints a sample of it in a small square.
type key struct {
	label string
	draw  func(c canvas, sample sketch.Box)
}

// drawLegend wraps the keys along the foot of an area, and takes their room from it.
func (c canvas) drawLegend(area *sketch.Box, keys []key) {
	const sample, lineHeight, gap = 11, 16, 12
	starts, next := make([]sketch.Point, len(keys)), sketch.Point{}
	for i, k := range keys {
		width := sample + 4 + c.small().Width(k.label)
		if next.X > 0 && next.X+width > area.W {
			next = sketch.Point{Y: next.Y + lineHeight}
		}
		starts[i], next.X = next, next.X+width+gap
	}
	foot := area.CutBottom(next.Y + lineHeight + 4)
	for i, k := range keys {
		box := sketch.Box{X: foot.X + starts[i].X, Y: foot.Y + starts[i].Y + 7, W: sample, H: sample}
		k.draw(c, box)
		c.Text(k.label, sketch.Point{X: box.Right() + 4, Y: box.Middle().Y}, c.small())
	}
}
