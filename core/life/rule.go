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
	// Each row has two dead cells on either side: the frame, and its neighbours.
	above, own, below := make([]uint8, b.width+4), make([]uint8, b.width+4), make([]uint8, b.width+4)
	for y := -1; y <= b.height; y++ {
		above, own, below = own, below, above
		b.countInto(below[2:], y+1)
		var left, middle uint8
		for x := 1; x < len(own); x++ {
			right := above[x] + own[x] + below[x]
			if changes[own[x-1]&1][(left+middle+right)&15] && !yield(image.Pt(x-3, y)) {
				return
			}
			left, middle = middle, right
		}
	}
}

// changes says, by a cell and the live cells of its block, whether the rule flips it.
var changes = func() (table [2][16]bool) {
	for block := range table[0] {
		table[0][block], table[1][block] = Next(false, block), !Next(true, block-1)
	}
	return table
}()

func (b Board) countInto(row []uint8, y int) {
	if y >= b.height {
		clear(row)
		return
	}
	for x, live := range b.cells[y*b.width:][:b.width] {
		var one uint8
		if live {
			one = 1
		}
		row[x] = one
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
