package cnf

import (
	"math/bits"
	"sync"
)

// Counting live cells tells a solver little, so the formula counts waste, an
// idea of Chu and Stuckey. Each cell has two units. A live one spends four, and
// tokens pass between neighbours so that no cell of a still life is in debt:
//
//	waste = 2 - 4·live + tokens taken - tokens given
//
// A dead cell of the frame gives one token to a live cell beside it. Count its
// waste as 1 if that cell is dead, and the tokens cancel over the whole board:
//
//	total waste = 2·width·height + 2·(width + height) - 4·live cells

// A block is 3 x 3 cells, with cell (x, y) from its centre in bit 3y + x + 4.
type block uint16

func (b block) at(x, y int) int { return int(b >> (3*y + x + 4) & 1) }

// turned is a quarter turn, which brings the next neighbour to the right of the centre.
func (b block) turned() (t block) {
	for i := range 9 {
		t |= block(b.at(1-i/3, i%3-1)) << i
	}
	return t
}

func (b block) stable() bool {
	neighbours := bits.OnesCount16(uint16(b)) - b.at(0, 0)
	if b.at(0, 0) == 1 {
		return neighbours == 2 || neighbours == 3
	}
	return neighbours != 3
}

// crowded reports whether a live cell beside the centre has over three neighbours in the block.
func (b block) crowded() bool {
	for range 4 {
		b = b.turned()
		if b.at(1, 0) == 1 && b.at(0, 0)+b.flanks(0)+b.flanks(1) > 3 {
			return true
		}
	}
	return false
}

// flanks counts the live cells above and below cell (x, 0).
func (b block) flanks(x int) int { return b.at(x, -1) + b.at(x, 1) }

// gives is the tokens that cell (from, 0) gives to cell (to, 0). It reads only
// their two columns, so the blocks round both cells agree on it.
func (b block) gives(from, to int) int {
	if b.at(from, 0) == 0 && b.flanks(from) < 2 || b.flanks(from) == 0 && b.flanks(to) == 2 {
		return b.at(to, 0)
	}
	return 0
}

// waste is 0, 1 or 2 for a block that is stable and not crowded.
func (b block) waste() int {
	waste := 2 - 4*b.at(0, 0)
	for range 4 {
		b = b.turned()
		waste += b.gives(1, 0) - b.gives(0, 1)
	}
	return waste
}

// A cube is all the blocks that have some cells live and some dead.
type cube struct{ live, dead block }

func (c cube) blocks(yield func(block) bool) {
	for b := range block(512) {
		if b&c.live == c.live && b&c.dead == 0 && !yield(b) {
			return
		}
	}
}

// primes returns the largest cubes that hold a wanted block, and none but those and the spare ones.
func primes(wanted, spare func(block) bool) (found []cube) {
	inside := func(c cube) (ok, useful bool) {
		for b := range c.blocks {
			useful = useful || wanted(b)
			if !wanted(b) && !spare(b) {
				return false, false
			}
		}
		return true, useful
	}
	for live := range block(512) {
		for dead := range (cube{dead: live}).blocks {
			_, prime := inside(cube{live, dead})
			for cell := block(1); prime && cell < 512; cell <<= 1 {
				if (live|dead)&cell != 0 {
					larger, _ := inside(cube{live &^ cell, dead &^ cell})
					prime = !larger
				}
			}
			if prime {
				found = append(found, cube{live, dead})
			}
		}
	}
	return found
}

var unstableCubes = sync.OnceValue(func() []cube {
	return primes(func(b block) bool { return !b.stable() }, func(block) bool { return false })
})

// wasteCubes cover the blocks that waste at least 1, and at least 2.
var wasteCubes = sync.OnceValue(func() (cubes [2][]cube) {
	var waste [512]int
	for b := range block(512) {
		waste[b] = b.waste()
		if !b.stable() || b.crowded() {
			// No still life has this block.
			waste[b] = -1
		}
	}
	for i := range cubes {
		cubes[i] = primes(func(b block) bool { return waste[b] > i }, func(b block) bool { return waste[b] < 0 })
	}
	return cubes
})
