// Package grid has the helpers for rectangles of cells that image lacks.
package grid

import (
	"image"
	"iter"
	"slices"
)

// Cell is the rectangle of one cell.
func Cell(p image.Point) image.Rectangle { return image.Rectangle{p, p.Add(image.Pt(1, 1))} }

// Box is the smallest rectangle round some cells.
func Box(cells []image.Point) (box image.Rectangle) {
	for _, c := range cells {
		box = box.Union(Cell(c))
	}
	return box
}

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

// Border yields the outermost cells of a rectangle, each once.
func Border(r image.Rectangle) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		for y := r.Min.Y; y < r.Max.Y; y++ {
			step := 1
			if y > r.Min.Y && y < r.Max.Y-1 {
				step = max(r.Dx()-1, 1)
			}
			for x := r.Min.X; x < r.Max.X; x += step {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}

// Numbers holds a number, 0 or more, for some of the cells of a rectangle.
type Numbers struct {
	Rect   image.Rectangle
	values []int32
}

// Unset is what a cell without a number reads as, and any cell outside the rectangle.
const Unset = -1

func NewNumbers(r image.Rectangle) Numbers { return Numbers{r, make([]int32, r.Dx()*r.Dy())} }

func (n Numbers) At(p image.Point) int {
	if !p.In(n.Rect) {
		return Unset
	}
	return int(*n.slot(p)) + Unset
}

func (n Numbers) Set(p image.Point, value int) { *n.slot(p) = int32(value - Unset) }

func (n Numbers) slot(p image.Point) *int32 {
	return &n.values[(p.Y-n.Rect.Min.Y)*n.Rect.Dx()+p.X-n.Rect.Min.X]
}

// Flood numbers the cells that a king can reach from some others over passable,
// unset ones: by its moves, from a first number up. It lists them, the nearest first.
func (n Numbers) Flood(from []image.Point, first int, passable func(image.Point) bool) (reached []image.Point) {
	for _, cell := range from {
		n.Set(cell, first)
	}
	reached = slices.Clone(from)
	for i := 0; i < len(reached); i++ {
		for next := range Points(Cell(reached[i]).Inset(-1).Intersect(n.Rect)) {
			if n.At(next) == Unset && passable(next) {
				n.Set(next, n.At(reached[i])+1)
				reached = append(reached, next)
			}
		}
	}
	return reached
}

// Islands lists the groups of a rectangle's cells that pass a test and touch, at corners too.
func Islands(r image.Rectangle, test func(x, y int) bool) (islands [][]image.Point) {
	seen := NewNumbers(r)
	for cell := range Points(r) {
		if test(cell.X, cell.Y) && seen.At(cell) == Unset {
			islands = append(islands, seen.Flood([]image.Point{cell}, 0, func(c image.Point) bool { return test(c.X, c.Y) }))
		}
	}
	return islands
}

// IslandsBySize is Islands with the largest first.
func IslandsBySize(r image.Rectangle, test func(x, y int) bool) [][]image.Point {
	islands := Islands(r, test)
	slices.SortStableFunc(islands, func(a, b []image.Point) int { return len(b) - len(a) })
	return islands
}
