package life

import (
	"image"
	"slices"
)

// Next is the rule B3/S23: whether a cell is live one generation later.
func Next(live bool, neighbours int) bool {
	return neighbours == 3 || live && neighbours == 2
}

// Violations lists the cells that change in the next generation. Births just
// outside the board count, so coordinates run from -1 to the width or height.
func (b Board) Violations() []image.Point { return slices.Collect(b.changing) }

// CountViolations is the length of Violations, without the memory that they take.
func (b Board) CountViolations() (n int) {
	for range b.changing {
		n++
	}
	return n
}

// Still reports whether the board is a still life on the open plane.
func (b Board) Still() bool { return b.CountViolations() == 0 }

func (b Board) changing(yield func(image.Point) bool) {
	for y := -1; y <= b.height; y++ {
		left, middle := 0, 0
		for x := -1; x <= b.width; x++ {
			right := b.one(x+1, y-1) + b.one(x+1, y) + b.one(x+1, y+1)
			if self := b.one(x, y); Next(self == 1, left+middle+right-self) != (self == 1) && !yield(image.Pt(x, y)) {
				return
			}
			left, middle = middle, right
		}
	}
}

// Step returns the next generation. Births outside the board are lost, so Crop
// a margin around a pattern to watch it on the open plane.
func (b Board) Step() Board {
	next := b.Clone()
	for p := range b.changing {
		next.Set(p.X, p.Y, !b.At(p.X, p.Y))
	}
	return next
}

func (b Board) one(x, y int) int {
	if uint(x) < uint(b.width) && uint(y) < uint(b.height) && b.cells[y*b.width+x] {
		return 1
	}
	return 0
}
