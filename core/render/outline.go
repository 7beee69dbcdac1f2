package render

import (
	"image"
	"image/color"
	"slices"

	"stilllife/core/internal/grid"
)

// within reports whether a cell is on the board, and inside any outline.
func (s Scene) within(x, y int) bool {
	if s.Inside.IsZero() {
		return image.Pt(x, y).In(s.Board.Rect())
	}
	return s.Inside.At(x, y)
}

// sides joins into lines those sides of some cells that have a cell within on either hand.
func (s Scene) sides(cells image.Rectangle) (lines []image.Rectangle) {
	trace := func(from, step, across image.Point, length int) {
		start := from
		for i, at := 0, from; i <= length; i, at = i+1, at.Add(step) {
			if i == length || !s.within(at.X, at.Y) && !s.within(at.X-across.X, at.Y-across.Y) {
				if start != at {
					lines = append(lines, image.Rectangle{start, at})
				}
				start = at.Add(step)
			}
		}
	}
	right, down := image.Pt(1, 0), image.Pt(0, 1)
	for x := cells.Min.X; x <= cells.Max.X; x++ {
		trace(image.Pt(x, cells.Min.Y), down, right, cells.Dy())
	}
	for y := cells.Min.Y; y <= cells.Max.Y; y++ {
		trace(image.Pt(cells.Min.X, y), right, down, cells.Dx())
	}
	return lines
}

// drawPaper colours the board, or else what lies within its outline, with a line round that.
func (s Scene) drawPaper(dst *image.RGBA, v Viewport) {
	edge := s.Palette.tint(0.35)
	if s.Inside.IsZero() {
		fill(dst, v.Pixels(s.Board.Rect()), s.Palette.Dead)
		return
	}
	for _, border := range []bool{true, false} {
		for cell := range grid.Points(v.visible(dst).Intersect(s.Inside.Rect())) {
			if area := v.Pixels(grid.Cell(cell)); s.Inside.At(cell.X, cell.Y) && border {
				fill(dst, area.Inset(-2), edge)
			} else if s.Inside.At(cell.X, cell.Y) {
				fill(dst, area, s.Palette.Dead)
			}
		}
	}
}

// covers reports whether a pixel shows a cell of the outline, when the board fills an area.
func (s Scene) covers(pixel image.Point, area image.Rectangle) bool {
	cell := s.cellUnder(pixel, area)
	return pixel.In(area) && s.Inside.At(cell.X, cell.Y)
}

func (s Scene) cellUnder(pixel image.Point, area image.Rectangle) image.Point {
	middle := pixel.Sub(area.Min).Mul(2).Add(image.Pt(1, 1))
	return image.Pt(middle.X*s.Board.Width()/(2*area.Dx()), middle.Y*s.Board.Height()/(2*area.Dy()))
}

// drawEdge draws a line of one pixel along the inside of any outline, when the board fills an area.
func (s Scene) drawEdge(dst *image.RGBA, area image.Rectangle, colour color.NRGBA) {
	if s.Inside.IsZero() {
		return
	}
	for pixel := range grid.Points(area) {
		beyond := func(step image.Point) bool { return !s.covers(pixel.Add(step), area) }
		if s.covers(pixel, area) && slices.ContainsFunc([]image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}, beyond) {
			fill(dst, grid.Cell(pixel), colour)
		}
	}
}
