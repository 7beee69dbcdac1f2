package cost

import "stilllife/core/life"

// squares are the four ways in which 2 x 2 cells lie in a block.
var squares = [4]Block{0b000_011_011, 0b000_110_110, 0b011_011_000, 0b110_110_000}

// SquareIsIsland reports whether a live cell of a live square of 2 x 2 can have no other neighbour, as in Life.
func SquareIsIsland(rule life.Rule) bool {
	for b := range Block(Blocks) {
		for _, square := range squares {
			if b&square == square && b != square && b.Stable(rule) {
				return false
			}
		}
	}
	return true
}

// WithoutSquares also forbids each block that holds a live square of 2 x 2.
func (t *Table) WithoutSquares() *Table {
	banned := *t
	for b := range Block(Blocks) {
		for _, square := range squares {
			if b&square == square {
				banned[b] = Forbidden
			}
		}
	}
	return &banned
}
