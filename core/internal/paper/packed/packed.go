// Package packed stores a board as one machine word a row, the form in which
// the paper's methods work.
package packed

import (
	"math/bits"

	"stilllife/core/life"
)

// MaxSide leaves a word room for the frame on either side of a row.
const MaxSide = 62

// Rows is a board: cell (x, y) is bit x of word y.
type Rows []uint64

// Pack converts a board at most MaxSide wide.
func Pack(b life.Board) Rows { return pack(b.Width(), b.Height(), b.At) }

func pack(width, height int, isSet func(x, y int) bool) Rows {
	rows := make(Rows, height)
	for y := range rows {
		for x := range width {
			if isSet(x, y) {
				rows[y] |= 1 << x
			}
		}
	}
	return rows
}

// Board is the inverse of Pack.
func (r Rows) Board(width int) life.Board {
	b := life.NewBoard(width, len(r))
	for y, row := range r {
		for ; row != 0; row &= row - 1 {
			b.Set(bits.TrailingZeros64(row), y, true)
		}
	}
	return b
}

// At returns row y, which is dead beyond the board.
func (r Rows) At(y int) uint64 {
	if uint(y) >= uint(len(r)) {
		return 0
	}
	return r[y]
}

// Column reads column x as a row, top cell first.
func (r Rows) Column(x int) uint64 {
	var column uint64
	for y, row := range r {
		column |= row >> x & 1 << y
	}
	return column
}

// Mirror reverses a row.
func Mirror(row uint64, width int) uint64 { return bits.Reverse64(row) >> (64 - width) }

// Mask is a row of live cells.
func Mask(width int) uint64 { return 1<<width - 1 }

// Shape is a board's size and pins.
type Shape struct {
	Width, Height int
	Live, Dead    Rows
}

// NewShape packs the pins, which may be zero.
func NewShape(width, height int, pins life.Pins) Shape {
	pinned := func(pin life.Pin) Rows {
		return pack(width, height, func(x, y int) bool { return pins.At(x, y) == pin })
	}
	return Shape{width, height, pinned(life.Live), pinned(life.Dead)}
}

// Allows reports whether row meets the pins of row y.
func (s Shape) Allows(y int, row uint64) bool { return s.Live[y]&^row|s.Dead[y]&row == 0 }

// Impose sets the pinned cells of rows as pinned.
func (s Shape) Impose(rows Rows) {
	for y := range rows {
		rows[y] = rows[y]&^s.Dead[y] | s.Live[y]
	}
}
