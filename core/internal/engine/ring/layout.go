package ring

import (
	"cmp"
	"image"
	"math"
	"slices"
)

// A layout is the cells of one border, in the shells and positions in which a diagram takes them.
type layout struct {
	*atlas
	// length is that of the border, and period is the number of positions.
	length, period int
	// closed says that the positions go round, so that the end has to meet the start.
	closed bool
	// narrow says that the shells come from all sides of a part, so that a layer cuts right across it.
	narrow bool
	// cells has the leaders of each shell.
	cells  [][]image.Point
	blocks []block
	// blocksIn lists, for each shell, the blocks that see a cell of it.
	blocksIn [][]int32
	// whole says that every block sees all its cells, so that a path through all the shells has its true cost.
	whole bool
	// deepest has the innermost shell with a cell at each position.
	deepest []int
	// rootDepth is the depth of a root: wasteDepth, unless a node cannot hold that many shells.
	rootDepth int
}

// wasteDepth is how far the border's waste reaches. Most rings that are cheapest
// at 12 shells waste more at 13, so choosing any sooner is choosing blind.
const wasteDepth = 14

func (l *layout) add(cell image.Point) {
	if shell := int(l.at(cell).shell); shell < len(l.cells) {
		l.cells[shell] = append(l.cells[shell], cell)
	} else {
		l.cells = append(l.cells, []image.Point{cell})
	}
}

// shells is how many the border has.
func (l *layout) shells() int { return len(l.cells) }

// finish needs all the cells and blocks.
func (l *layout) finish() {
	cells := slices.Concat(l.cells...)
	l.number(cells)
	held := l.grantSight(cells)
	if l.narrow {
		held = l.foldIfBetter(cells, held)
	}
	l.rootDepth = held.depthWithin(64, wasteDepth)
	seam := 0
	if l.closed {
		seam = held.narrowest(l.rootDepth)
	}
	l.deepest = make([]int, l.period)
	for _, c := range cells {
		s := l.at(c)
		s.position = int32(modulo(int(s.position)-seam, l.period))
		l.deepest[s.position] = max(l.deepest[s.position], int(s.shell))
	}
}

// number gives each step along the border a position, and more where a shell has several cells behind it.
func (l *layout) number(cells []image.Point) {
	spot := func(c image.Point) float64 {
		along := l.at(c).along + 0.5
		if l.closed {
			along -= float64(l.length) * math.Floor(along/float64(l.length))
		}
		return along
	}
	slices.SortStableFunc(cells, func(p, q image.Point) int { return cmp.Compare(spot(p), spot(q)) })
	last, taken := -1, make([]bool, l.shells())
	l.period = 0
	for _, c := range cells {
		l.setUp.Charge(statesPerCell)
		s := l.at(c)
		if int(spot(c)) != last || taken[s.shell] {
			last, l.period = int(spot(c)), l.period+1
			clear(taken)
		}
		s.position, taken[s.shell] = int32(l.period-1), true
	}
}

// behind reports whether a position is so near a corner that no shell from a given
// one on has a cell there, or needs one.
func (l *layout) behind(position, shell int) bool { return l.deepest[position] < shell-4 }

func modulo(a, b int) int { return (a%b + b) % b }

// A variable is a cell that stands for its orbit, at one position. On a closed ring
// it comes again a period earlier, so those at the end are also there at the start.
type variable struct {
	cell     image.Point
	position int
}

// near is a cell's variable, in the lap that puts it nearest to a position.
func (l *layout) near(cell image.Point, position int) variable {
	leader := l.leader(cell)
	v := variable{leader, int(l.at(leader).position)}
	if l.closed {
		v.position = position + modulo(v.position-position+l.period/2, l.period) - l.period/2
	}
	return v
}
