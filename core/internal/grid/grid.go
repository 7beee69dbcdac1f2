// Package grid has the two helpers for rectangles of cells that image lacks.
package grid

import (
	"image"
	"iter"
)

// Cell is the rectangle of one cell.
func Cell(p image.Point) image.Rectangle { return image.Rectangle{p, p.Add(image.Pt(1, 1))} }

// Points yields the cells of a rectangle in raster order.
func Points(r image.Rectangle) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		for y := r.Min.Y; y < r.Max.Y; y++ {
			for x := r.Min.X; x < r.Max.X; x++ {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}
