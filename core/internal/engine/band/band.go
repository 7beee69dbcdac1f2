// Package band bounds a board of any size by cutting its blocks into a band along
// each edge, and the rest. Waste is forced only near edges and pins, and a band
// sees an edge along its whole length.
package band

import (
	"image"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

const (
	// firstDepth is the deepest whose tables take no time to speak of.
	firstDepth = 5
	// middleStrip caps the strips between the bands, which are many and gain little from width.
	middleStrip = 6
)

// Bands are one cell deeper at each step, which costs four times as much.
type Bands struct {
	task    *model.Task
	sweeper *sweep.Sweeper
	depth   int
}

func New(t *model.Task, s *sweep.Sweeper) *Bands { return &Bands{t, s, firstDepth} }

// Plan leaves a board that is under four bands across to the sweep of the whole.
func (b *Bands) Plan() strategy.Plan {
	return strategy.Plan{
		Finished: b.depth >= sweep.MaxStrip || min(b.task.Width, b.task.Height) <= 4*b.depth || !b.sweeper.FitsStrip(b.depth, b.depth),
		Work:     int64(b.task.Width+b.task.Height) * sweep.StripWork(b.depth),
	}
}

func (b *Bands) Step() int64 {
	t, before, lowerBound := b.task, b.sweeper.Work(), 0
	add := func(counted image.Rectangle, view life.Orientation, strip int) {
		band := b.sweeper.Compile(sweep.Relaxation(t, counted, view))
		lowerBound = min(lowerBound+b.sweeper.LowerBound(band, sweep.Even(strip), false), cost.Unreachable)
	}
	all := t.Rect.Inset(-1)
	inner := all.Inset(b.depth)
	// Each band is viewed with its edge on the left, so that opposite bands share their tables.
	add(image.Rect(all.Min.X, all.Min.Y, inner.Min.X, all.Max.Y), life.Upright, b.depth)
	add(image.Rect(inner.Max.X, all.Min.Y, all.Max.X, all.Max.Y), life.FlipLeftRight, b.depth)
	add(image.Rect(inner.Min.X, all.Min.Y, inner.Max.X, inner.Min.Y), life.Transpose, b.depth)
	add(image.Rect(inner.Min.X, inner.Max.Y, inner.Max.X, all.Max.Y), life.TurnRight, b.depth)
	for x := inner.Min.X; x < inner.Max.X && t.Pins.Any() && t.Run.Alive(); x += sweep.MaxWidth - 2 {
		add(image.Rect(x, inner.Min.Y, min(x+sweep.MaxWidth-2, inner.Max.X), inner.Max.Y), life.Upright, min(b.depth, middleStrip))
	}
	b.depth++
	t.ProveLowerBound(lowerBound)
	return b.sweeper.Work() - before
}
