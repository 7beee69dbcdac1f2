package shell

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

// A Block belongs to the layout of one of its free cells, its anchor.
type Block struct {
	Centre, anchor image.Point
	// Sees marks the free cells that its price depends on.
	Sees cost.Block
}

const (
	// centreBits are what a shell may hold at once if that lets all blocks see all their
	// cells, as at the centre of a square. Three such shells have to fit into a node.
	centreBits = 16
	// ridgeBits are what it may hold otherwise: a corner, and a little more.
	ridgeBits = 8
)

// anchorOrder prefers the centre of a block, and then its sides.
var anchorOrder = [cost.BlockCells]int{4, 1, 3, 5, 7, 0, 2, 6, 8}

// shareBlocks gives each block that has a free cell to one layout.
func (a *Atlas) shareBlocks() {
	for centre := range a.setUp.Points(a.task.Rect.Inset(-1), 1) {
		if a.leader(centre) != centre {
			continue
		}
		for _, i := range anchorOrder {
			if c := centre.Add(cost.Offset(i)); a.free(c) {
				anchor := a.leader(c)
				l := a.at(anchor).layout
				l.Blocks = append(l.Blocks, Block{Centre: centre, anchor: anchor})
				break
			}
		}
	}
}

// A View is the variables of some cells of a block, all in the lap of its anchor.
type View struct {
	Variables [cost.BlockCells]Variable
	// first and last are the lowest and the highest of their positions.
	first, last int
}

// View takes cells of the block that lie in this layout.
func (l *Layout) View(b Block, cells cost.Block) View {
	position := int(l.atlas.at(b.anchor).Position)
	v := View{first: position, last: position}
	for i := range CellsOf(cells) {
		v.Variables[i] = l.near(b.Centre.Add(cost.Offset(i)), position)
		v.first, v.last = min(v.first, v.Variables[i].Position), max(v.last, v.Variables[i].Position)
	}
	return v
}

// CellsOf yields the numbers of the marked cells of a block.
func CellsOf(cells cost.Block) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		for cells != 0 && yield(bits.TrailingZeros16(uint16(cells))) {
			cells &= cells - 1
		}
	}
}

// grantSight lets the blocks see as many cells as the shells can hold, the most compact blocks first.
func (l *Layout) grantSight(cells []image.Point) (held occupancy) {
	type request struct {
		block  Block
		extent int
	}
	const looks = 2 // One finds the cells of a block, and one their positions.
	requests, alone := make([]request, len(l.Blocks)), true
	for i, b := range l.Blocks {
		l.atlas.setUp.Charge(looks * StatesPerCell)
		b.Sees = 0
		free := cost.BlockAt(b.Centre, func(x, y int) bool { return l.atlas.free(image.Pt(x, y)) })
		for j := range CellsOf(free) {
			if l.atlas.at(l.atlas.leader(b.Centre.Add(cost.Offset(j)))).layout == l {
				b.Sees |= 1 << j
			}
		}
		v := l.View(b, b.Sees)
		requests[i], alone = request{b, v.last - v.first}, alone && b.Sees == free
	}
	slices.SortFunc(requests, func(a, b request) int {
		return cmp.Or(a.extent-b.extent, a.block.Centre.Y-b.block.Centre.Y, a.block.Centre.X-b.block.Centre.X)
	})
	admitAll := func(most int, insist bool) (all bool) {
		held, all = l.newOccupancy(cells), true
		for i := 0; i < len(requests) && (all || !insist); i++ {
			l.Blocks[i] = held.admit(requests[i].block, most)
			all = all && l.Blocks[i].Sees == requests[i].block.Sees
		}
		return all
	}
	all := admitAll(centreBits, !l.Narrow)
	l.Exact = all && alone
	if !all && !l.Narrow {
		admitAll(ridgeBits, false)
	}
	l.indexBlocks()
	return held
}

func (l *Layout) indexBlocks() {
	l.BlocksIn = make([][]int32, l.Shells())
	for i, b := range l.Blocks {
		for j := range CellsOf(b.Sees) {
			in := &l.BlocksIn[l.atlas.at(l.atlas.leader(b.Centre.Add(cost.Offset(j)))).Shell]
			if len(*in) == 0 || (*in)[len(*in)-1] != int32(i) {
				*in = append(*in, int32(i))
			}
		}
	}
}
