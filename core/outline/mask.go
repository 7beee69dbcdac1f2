package outline

import (
	"image"
	"math"

	"stilllife/core/internal/grid"
)

// covers reports whether the mask, fitted into the middle of a board, covers at least half of a cell.
func (o *Outline) covers(cell, size image.Point) bool {
	pixels := o.mask.Rect().Max
	used := scaled(pixels, size.X, pixels.X)
	if used.Y > size.Y {
		used = scaled(pixels, size.Y, pixels.Y)
	}
	cell = cell.Sub(size.Sub(used).Div(2))
	if !cell.In(image.Rectangle{Max: used}) {
		return false
	}
	corner := func(c image.Point) image.Point { return image.Pt(c.X*pixels.X/used.X, c.Y*pixels.Y/used.Y) }
	area, dark := image.Rectangle{corner(cell), corner(cell.Add(image.Pt(1, 1)))}.Union(grid.Cell(corner(cell))), 0
	for pixel := range grid.Points(area) {
		if o.mask.At(pixel.X, pixel.Y) {
			dark++
		}
	}
	return 2*dark >= area.Dx()*area.Dy()
}

// Legible is the longer side at which a word or a picture is clear. Its strokes are then about ten cells
// wide, if that takes no more than a limit. For any other outline it is 60.
func (o *Outline) Legible(limit int) int {
	const least, strokeCells = 60, 9
	if !o.Proportioned() {
		return least
	}
	edge := 0
	for pixel := range grid.Points(o.mask.Rect().Inset(-1)) {
		for _, next := range []image.Point{{pixel.X + 1, pixel.Y}, {pixel.X, pixel.Y + 1}} {
			if o.mask.At(pixel.X, pixel.Y) != o.mask.At(next.X, next.Y) {
				edge++
			}
		}
	}
	stroke := 2 * float64(o.mask.Population()) / float64(edge)
	return min(max(int(math.Round(strokeCells*float64(max(o.mask.Width(), o.mask.Height()))/stroke)), least), limit)
}
