package sweep

import (
	"image"

	"stilllife/core/life"
)

// bandFloor bounds the cost of a board of any size from below, by cutting its
// blocks into a band of the given depth along each edge, and the rest. Waste is
// forced only near edges and pins, and a band sees an edge along its length.
// Both sides of the board must exceed twice the depth.
func (p *problem) bandFloor(s *sweeper, depth int) int {
	all := p.rect.Inset(-1)
	inner := all.Inset(depth)
	floor := 0
	add := func(counted image.Rectangle, view life.Orientation, widths stripWidths) {
		m := s.compile(p.relaxation(counted, view))
		if ahead := s.lookAhead(m, widths, 0); ahead != nil {
			floor = min(floor+ahead.floor, unreachable)
		}
	}
	// Each band is viewed with its edge on the left, so opposite bands share rows.
	whole := stripWidths{depth, depth, depth}
	add(image.Rect(all.Min.X, all.Min.Y, inner.Min.X, all.Max.Y), life.Upright, whole)
	add(image.Rect(inner.Max.X, all.Min.Y, all.Max.X, all.Max.Y), life.FlipLeftRight, whole)
	add(image.Rect(inner.Min.X, all.Min.Y, inner.Max.X, inner.Min.Y), life.Transpose, whole)
	add(image.Rect(inner.Min.X, inner.Max.Y, inner.Max.X, all.Max.Y), life.TurnRight, whole)
	if p.Pins.Any() {
		k := min(depth, 6)
		for x := inner.Min.X; x < inner.Max.X && s.run.Alive(); x += maxWidth - 2 {
			add(image.Rect(x, inner.Min.Y, min(x+maxWidth-2, inner.Max.X), inner.Max.Y), life.Upright, stripWidths{k, k, k})
		}
	}
	return floor
}
