package prove

import (
	"image"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// BandLowerBound bounds the cost of a board of any size from below, by cutting its
// blocks into a band of the given depth along each edge, and the rest. Waste is
// forced only near edges and pins, and a band sees an edge along its length.
// Both sides of the board must exceed twice the depth.
func BandLowerBound(run *model.Run, p *model.Task, s *sweep.Sweeper, depth int) int {
	all := p.Rect.Inset(-1)
	inner := all.Inset(depth)
	lowerBound := 0
	add := func(counted image.Rectangle, view life.Orientation, widths sweep.Strips) {
		m := s.Compile(sweep.Relaxation(p, counted, view))
		if more, ok := s.LowerBound(m, widths, false); ok {
			lowerBound = min(lowerBound+more, cost.Unreachable)
		}
	}
	// Each band is viewed with its edge on the left, so opposite bands share rows.
	whole := sweep.Even(depth)
	add(image.Rect(all.Min.X, all.Min.Y, inner.Min.X, all.Max.Y), life.Upright, whole)
	add(image.Rect(inner.Max.X, all.Min.Y, all.Max.X, all.Max.Y), life.FlipLeftRight, whole)
	add(image.Rect(inner.Min.X, all.Min.Y, inner.Max.X, inner.Min.Y), life.Transpose, whole)
	add(image.Rect(inner.Min.X, inner.Max.Y, inner.Max.X, all.Max.Y), life.TurnRight, whole)
	if p.Pins.Any() {
		k := min(depth, 6)
		for x := inner.Min.X; x < inner.Max.X && run.Alive(); x += sweep.MaxWidth - 2 {
			add(image.Rect(x, inner.Min.Y, min(x+sweep.MaxWidth-2, inner.Max.X), inner.Max.Y), life.Upright, sweep.Even(k))
		}
	}
	return lowerBound
}
