// Package sweep is the fast engine: bucket elimination cell by cell, guided and
// pruned by mini-bucket bounds. One sweep finds, proves and improves; see
// docs/methods.md.
package sweep

import (
	"image"
	"math/bits"

	"stilllife/core/life"
)

// A block is 3 x 3 cells: bit 3y + x is cell (x, y).
type block uint16

const (
	blockCount = 512
	centre     = block(1) << 4
	forbidden  = 255 // the cost of what no still life contains
)

// blockCosts prices each block. A board costs the sum over the blocks centred
// on its cells and on its frame.
type blockCosts [blockCount]uint8

var (
	wasteCosts = priceBlocks(waste)
	cellCosts  = priceBlocks(func(b block) int { return b.at(image.Point{}) })
)

func priceBlocks(price func(block) int) *blockCosts {
	var costs blockCosts
	for b := range block(blockCount) {
		costs[b] = forbidden
		if b.possible() {
			costs[b] = uint8(price(b))
		}
	}
	return &costs
}

var directions = [4]image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}

// at is 1 for a live cell, by its offset from the centre.
func (b block) at(p image.Point) int { return int(b >> (3*p.Y + p.X + 4) & 1) }

// flanks counts the live cells on either side of p, across direction d.
func (b block) flanks(p, d image.Point) int {
	across := image.Pt(d.Y, d.X)
	return b.at(p.Add(across)) + b.at(p.Sub(across))
}

func (b block) stable() bool {
	live := b&centre != 0
	return life.Next(live, bits.OnesCount16(uint16(b&^centre))) == live
}

// possible is stable, and also rules out a cell beside the centre that is
// overcrowded already.
func (b block) possible() bool {
	var middle image.Point
	for _, d := range directions {
		if b.at(d) == 1 && b.at(middle)+b.flanks(middle, d)+b.flanks(d, d) > 3 {
			return false
		}
	}
	return b.stable()
}

// waste is 0, 1 or 2, and sums over a still life and its frame to twice their
// area less four for each live cell, because the tokens cancel.
func waste(b block) int {
	var middle image.Point
	total := 2 - 4*b.at(middle)
	for _, d := range directions {
		total += b.token(d, middle, d) - b.token(middle, d, d)
	}
	return total
}

// token is 1 if one cell gives a token to its neighbour along direction d.
func (b block) token(from, to, d image.Point) int {
	dead := b.at(from) == 0
	if b.at(to) == 1 && (dead && b.flanks(from, d) < 2 || !dead && b.flanks(from, d) == 0 && b.flanks(to, d) == 2) {
		return 1
	}
	return 0
}

// objective turns the goal into a cost to minimise: cost = empty + perCell·live.
type objective struct {
	costs          *blockCosts
	empty, perCell int
}

func newObjective(size image.Point, fewest bool) objective {
	if fewest {
		return objective{cellCosts, 0, 1}
	}
	return objective{wasteCosts, 2 * (size.X + 2) * (size.Y + 2), -4}
}

func (o objective) cost(live int) int { return o.empty + o.perCell*live }

// step is the difference that one cell makes.
func (o objective) step() int { return max(o.perCell, -o.perCell) }

// bestLive is the best count of live cells among those that cost at least floor.
func (o objective) bestLive(floor int) int {
	if o.perCell > 0 {
		return floor
	}
	return (o.empty - floor) >> 2
}
