// Package cost prices a board by its 3 x 3 blocks, so that the price of a part
// of it means something. docs/methods.md explains waste.
package cost

import (
	"image"
	"slices"

	"stilllife/core/life"
)

// A Block is 3 x 3 cells: bit 3y + x is cell (x, y).
type Block uint16

const (
	BlockCells = 9
	Blocks     = 1 << BlockCells
	AllCells   = Block(Blocks - 1)
	centre     = Block(1) << 4
	// Forbidden is the price of a block that no still life contains.
	Forbidden = 255
)

// Offset is the place of a block's i-th cell, from its centre.
func Offset(i int) image.Point { return image.Pt(i%3-1, i/3-1) }

// BlockAt has the bits of those cells round a centre for which a test holds.
func BlockAt(centre image.Point, test func(x, y int) bool) (b Block) {
	for i := range BlockCells {
		if cell := centre.Add(Offset(i)); test(cell.X, cell.Y) {
			b |= 1 << i
		}
	}
	return b
}

// Table prices each block. A board costs the sum over the blocks centred on its
// cells and on its frame.
type Table [Blocks]uint8

// tableOf prices some blocks, and forbids the rest.
func tableOf(blocks []Block, price func(Block) int) *Table {
	var costs Table
	for b := range costs {
		costs[b] = Forbidden
	}
	for _, b := range blocks {
		costs[b] = uint8(price(b))
	}
	return &costs
}

// Times scales the prices.
func (t *Table) Times(factor uint8) *Table {
	scaled := *t
	for b, price := range scaled {
		if price != Forbidden {
			scaled[b] = factor * price
		}
	}
	return &scaled
}

// Partial prices blocks of which only some cells are known. It is not safe for concurrent use.
type Partial struct {
	costs   *Table
	byKnown map[Block]*Table
}

func NewPartial(costs *Table) Partial { return Partial{costs, map[Block]*Table{}} }

// Least prices each block as the cheapest that agrees with it in the known cells.
func (p Partial) Least(known Block) *Table {
	if least := p.byKnown[known]; least != nil {
		return least
	}
	least := *p.costs
	for cell := Block(1); cell < Blocks; cell <<= 1 {
		for b := range Block(Blocks) {
			if known&cell == 0 {
				least[b] = min(least[b], least[b^cell])
			}
		}
	}
	p.byKnown[known] = &least
	return &least
}

// Partials has the partial prices of each table that it is asked about.
type Partials map[*Table]Partial

func (p Partials) Least(table *Table, known Block) *Table {
	if _, made := p[table]; !made {
		p[table] = NewPartial(table)
	}
	return p[table].Least(known)
}

func (b Block) live() int { return int(b & centre / centre) }

// Stable reports whether the centre stays as it is.
func (b Block) Stable(rule life.Rule) bool { return rule.Next(uint16(b)) == (b&centre != 0) }

// possibleBlocks are stable, and leave each cell beside the centre some way to be.
func possibleBlocks(rule life.Rule) (blocks []Block) {
	var held [64]bool
	for b := range Block(Blocks) {
		if b.Stable(rule) {
			blocks, held[b.pairs()[0]] = append(blocks, b), true
		}
	}
	return slices.DeleteFunc(blocks, func(b Block) bool {
		pairs := b.pairs()
		return slices.ContainsFunc(pairs[:], func(p pair) bool { return !held[p.fromOtherSide()] })
	})
}
