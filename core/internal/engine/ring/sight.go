package ring

import (
	"cmp"
	"image"
	"math/bits"
	"slices"

	"stilllife/core/internal/model/cost"
)

// Along a ridge, where the shells of two edges meet, the cells of one block lie far
// apart on the way round. The earlier ones would have to be held all that way. If
// they are too many, the block does not see them, and is priced as if they were
// whatever suits it. The same goes for the cells of another border.

// A block belongs to the layout of one of its free cells, its anchor.
type block struct {
	centre, anchor image.Point
	// sees marks the free cells that its price depends on.
	sees cost.Block
}

const (
	// centreBits are what a shell may hold at once if that lets all blocks see all their
	// cells, as at the centre of a square. Three such shells have to fit into a node.
	centreBits = 16
	// ridgeBits are what it may hold otherwise: a corner, and a little more.
	ridgeBits = 8
)

// anchorOrder prefers the centre of a block, and then its sides.
var anchorOrder = [9]int{4, 1, 3, 5, 7, 0, 2, 6, 8}

// shareBlocks gives each block that has a free cell to one layout.
func (a *atlas) shareBlocks() {
	for centre := range a.setUp.Points(a.Rect.Inset(-1), 1) {
		if a.leader(centre) != centre {
			continue
		}
		for _, i := range anchorOrder {
			if c := centre.Add(cost.Offset(i)); a.free(c) {
				anchor := a.leader(c)
				l := a.at(anchor).layout
				l.blocks = append(l.blocks, block{centre: centre, anchor: anchor})
				break
			}
		}
	}
}

// A view is the variables of some cells of a block, all in the lap of its anchor.
type view struct {
	cells     cost.Block
	variables [9]variable
	// first and last are the lowest and the highest of their positions.
	first, last int
}

func (l *layout) view(b block, cells cost.Block) view {
	position := int(l.at(b.anchor).position)
	v := view{cells: cells, first: position, last: position}
	for i := range cellsOf(cells) {
		v.variables[i] = l.near(b.centre.Add(cost.Offset(i)), position)
		v.first, v.last = min(v.first, v.variables[i].position), max(v.last, v.variables[i].position)
	}
	return v
}

// cellsOf yields the numbers of the marked cells of a block.
func cellsOf(cells cost.Block) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		for cells != 0 && yield(bits.TrailingZeros16(uint16(cells))) {
			cells &= cells - 1
		}
	}
}

// grantSight lets the blocks see as many cells as the shells can hold, the most compact blocks first.
func (l *layout) grantSight(cells []image.Point) (held occupancy) {
	type request struct {
		block
		extent int
	}
	requests, alone := make([]request, len(l.blocks)), true
	for i, b := range l.blocks {
		l.setUp.Charge(2 * statesPerCell)
		b.sees = 0
		free := cost.BlockAt(b.centre, func(x, y int) bool { return l.free(image.Pt(x, y)) })
		for j := range cellsOf(free) {
			if l.at(l.leader(b.centre.Add(cost.Offset(j)))).layout == l {
				b.sees |= 1 << j
			}
		}
		v := l.view(b, b.sees)
		requests[i], alone = request{b, v.last - v.first}, alone && b.sees == free
	}
	slices.SortFunc(requests, func(a, b request) int {
		return cmp.Or(a.extent-b.extent, a.centre.Y-b.centre.Y, a.centre.X-b.centre.X)
	})
	admitAll := func(most int, insist bool) (all bool) {
		held, all = l.newOccupancy(cells), true
		for i := 0; i < len(requests) && (all || !insist); i++ {
			l.blocks[i] = held.admit(requests[i].block, most)
			all = all && l.blocks[i].sees == requests[i].sees
		}
		return all
	}
	all := admitAll(centreBits, !l.narrow)
	l.whole = all && alone
	if !all && !l.narrow {
		admitAll(ridgeBits, false)
	}
	l.indexBlocks()
	return held
}

func (l *layout) indexBlocks() {
	l.blocksIn = make([][]int32, l.shells())
	for i, b := range l.blocks {
		for j := range cellsOf(b.sees) {
			in := &l.blocksIn[l.at(l.leader(b.centre.Add(cost.Offset(j)))).shell]
			if len(*in) == 0 || (*in)[len(*in)-1] != int32(i) {
				*in = append(*in, int32(i))
			}
		}
	}
}
