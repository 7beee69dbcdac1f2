package life

import (
	"image"
	"math/bits"
	"slices"
)

// Next is Life's rule, B3/S23: whether a cell is live one generation later.
// For any other rule, use [Rule.Next].
func Next(live bool, neighbours int) bool {
	return neighbours == 3 || live && neighbours == 2
}

// Rule says how a cell changes, by its eight neighbours, alike in every direction.
// Nothing is born of nothing. The zero Rule is Life, and rules compare with ==.
type Rule struct {
	unlikeLife [blocks / 64]uint64
}

const blocks = 512

func lifeNext(block uint16) bool {
	return Next(block&centreBit != 0, bits.OnesCount16(block&neighbourBits))
}

func newRule(next [blocks]bool) (r Rule) {
	for block, live := range next {
		if live != lifeNext(uint16(block)) {
			r.unlikeLife[block/64] |= 1 << (block % 64)
		}
	}
	return r
}

// IsLife reports whether this is the zero Rule.
func (r Rule) IsLife() bool { return r == Rule{} }

// Next reports whether the centre of 3 x 3 cells is live one generation later. Bit 3y + x is cell (x, y).
func (r Rule) Next(block uint16) bool {
	return lifeNext(block) != (r.unlikeLife[block%blocks/64]>>(block%64)&1 == 1)
}

// Violations lists the cells that change in the next generation. Births just
// outside the board count, so coordinates run from -1 to the width or height.
func (r Rule) Violations(b Board) []image.Point { return slices.Collect(r.changing(b)) }

// CountViolations is the length of Violations, without the memory that they take.
func (r Rule) CountViolations(b Board) (n int) {
	for range r.changing(b) {
		n++
	}
	return n
}

// Still reports whether a board is a still life on the open plane.
func (r Rule) Still(b Board) bool { return r.CountViolations(b) == 0 }

// Faults lists the cells of a board that break the rule, then those that break a pin.
// A cell that does both comes twice.
func (r Rule) Faults(b Board, pins Pins) []image.Point {
	return append(r.Violations(b), pins.Broken(b)...)
}

// Step returns the next generation. Births outside the board are lost, so Crop
// a margin around a pattern to watch it on the open plane.
func (r Rule) Step(b Board) Board {
	next := b.Clone()
	for p := range r.changing(b) {
		next.Set(p.X, p.Y, !b.At(p.X, p.Y))
	}
	return next
}

// Violations assumes the rule of Life.
//
// Deprecated: use [Rule.Violations], which says which rule it means.
func (b Board) Violations() []image.Point { return Rule{}.Violations(b) }

// CountViolations assumes the rule of Life.
//
// Deprecated: use [Rule.CountViolations], which says which rule it means.
func (b Board) CountViolations() int { return Rule{}.CountViolations(b) }

// Still assumes the rule of Life.
//
// Deprecated: use [Rule.Still], which says which rule it means.
func (b Board) Still() bool { return Rule{}.Still(b) }

// Step assumes the rule of Life.
//
// Deprecated: use [Rule.Step], which says which rule it means.
func (b Board) Step() Board { return Rule{}.Step(b) }

func (r Rule) changing(b Board) func(yield func(image.Point) bool) {
	changes := &lifeChanges
	if !r.IsLife() {
		changes = r.changes()
	}
	return func(yield func(image.Point) bool) {
		// Each row has two dead cells on either side: the frame, and its neighbours.
		above, own, below := make([]uint8, b.width+4), make([]uint8, b.width+4), make([]uint8, b.width+4)
		for y := -1; y <= b.height; y++ {
			above, own, below = own, below, above
			b.countInto(below[2:], y+1)
			var block uint16 // transposed, which no rule minds
			for x := 1; x < len(own); x++ {
				block = block<<3%blocks | uint16(above[x]<<2|own[x]<<1|below[x])
				if changes[block%blocks] && !yield(image.Pt(x-3, y)) {
					return
				}
			}
		}
	}
}

var lifeChanges = *Rule{}.changes()

func (r Rule) changes() *[blocks]bool {
	var table [blocks]bool
	for block := range uint16(blocks) {
		table[block] = r.Next(block) != (block&centreBit != 0)
	}
	return &table
}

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
