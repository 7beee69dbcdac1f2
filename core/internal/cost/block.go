// Package cost prices a board by its 3 x 3 blocks, so that the price of a part
// of it means something. docs/methods.md explains waste.
package cost

import (
	"image"
	"math/bits"

	"stilllife/core/life"
)

// A Block is 3 x 3 cells: bit 3y + x is cell (x, y).
type Block uint16

const (
	Blocks    = 512
	AllCells  = Block(Blocks - 1)
	centre    = Block(1) << 4
	Forbidden = 255 // the price of what no still life contains
)

// Offset is the place of a block's i-th cell, from its centre.
func Offset(i int) image.Point { return image.Pt(i%3-1, i/3-1) }

// Table prices each block. A board costs the sum over the blocks centred on its
// cells and on its frame.
type Table [Blocks]uint8

// NewTable prices the blocks that a still life can contain, and forbids the rest.
func NewTable(price func(Block) int) *Table {
	var costs Table
	for b := range Block(Blocks) {
		costs[b] = Forbidden
		if b.possible() {
			costs[b] = uint8(price(b))
		}
	}
	return &costs
}

// Least prices each block as the cheapest that agrees with it in the known cells.
func (t *Table) Least(known Block) *Table {
	least := *t
	for cell := Block(1); cell < Blocks; cell <<= 1 {
		for b := range Block(Blocks) {
			if known&cell == 0 {
				least[b] = min(least[b], least[b^cell])
			}
		}
	}
	return &least
}

var directions = [4]image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}

// at is 1 for a live cell, by its offset from the centre.
func (b Block) at(p image.Point) int { return int(b >> (3*p.Y + p.X + 4) & 1) }

// flanks counts the live cells on either side of p, across direction d.
func (b Block) flanks(p, d image.Point) int {
	across := image.Pt(d.Y, d.X)
	return b.at(p.Add(across)) + b.at(p.Sub(across))
}

// Stable reports whether the centre stays as it is.
func (b Block) Stable() bool {
	live := b&centre != 0
	return life.Next(live, bits.OnesCount16(uint16(b&^centre))) == live
}

// possible is Stable, and also rules out a cell beside the centre that is
// overcrowded already.
func (b Block) possible() bool {
	var middle image.Point
	for _, d := range directions {
		if b.at(d) == 1 && b.at(middle)+b.flanks(middle, d)+b.flanks(d, d) > 3 {
			return false
		}
	}
	return b.Stable()
}

// Waste is 0, 1 or 2, and sums over a still life and its frame to twice their
// area less four for each live cell, because the tokens cancel.
func Waste(b Block) int {
	var middle image.Point
	total := 2 - 4*b.at(middle)
	for _, d := range directions {
		total += b.token(d, middle, d) - b.token(middle, d, d)
	}
	return total
}

// token is 1 if one cell gives a token to its neighbour along direction d.
func (b Block) token(from, to, d image.Point) int {
	dead := b.at(from) == 0
	if b.at(to) == 1 && (dead && b.flanks(from, d) < 2 || !dead && b.flanks(from, d) == 0 && b.flanks(to, d) == 2) {
		return 1
	}
	return 0
}
