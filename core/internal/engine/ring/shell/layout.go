package shell

import (
	"cmp"
	"image"
	"math"
	"slices"
)

// A Layout is the cells of one border, in the shells and positions in which a diagram takes them. It never changes once its atlas is made.
type Layout struct {
	atlas *Atlas
	// Length is that of the border, and Period is the number of positions.
	Length, Period int
	// Closed says that the positions go round, so that the end has to meet the start.
	Closed bool
	// Narrow says that the shells come from all sides of a part, so that a layer cuts right across it.
	Narrow bool
	// Cells has the leaders of each shell.
	Cells  [][]image.Point
	Blocks []Block
	// BlocksIn lists, for each shell, the blocks that see a cell of it.
	BlocksIn [][]int32
	// Exact says that every block sees all its cells, so that a path through all the shells has its true cost.
	Exact bool
	// WasteDepth is MostWasteDepth, unless a node cannot hold that many shells.
	WasteDepth int
	// deepest has the innermost shell with a cell at each position.
	deepest []int
}

// MostWasteDepth is how far the border's waste reaches. Most rings that are cheapest
// at 12 shells waste more at 13, so choosing any sooner is choosing blind.
const MostWasteDepth = 14

// NodeBits is how many cells a node of a diagram holds, in one word.
const NodeBits = 64

// Site takes a leader of the layout.
func (l *Layout) Site(cell image.Point) *Site { return l.atlas.at(cell) }

func (l *Layout) add(cell image.Point) {
	if shell := int(l.atlas.at(cell).Shell); shell < len(l.Cells) {
		l.Cells[shell] = append(l.Cells[shell], cell)
	} else {
		l.Cells = append(l.Cells, []image.Point{cell})
	}
}

// Shells is how many the border has.
func (l *Layout) Shells() int { return len(l.Cells) }

// finish needs all the cells and blocks.
func (l *Layout) finish() {
	cells := slices.Concat(l.Cells...)
	l.number(cells)
	held := l.grantSight(cells)
	if l.Narrow {
		held = l.foldIfBetter(cells, held)
	}
	l.WasteDepth = held.depthWithin(NodeBits, MostWasteDepth)
	seam := 0
	if l.Closed {
		seam = held.narrowest(l.WasteDepth)
	}
	l.deepest = make([]int, l.Period)
	for i, c := range cells {
		s := l.atlas.at(c)
		s.Number, s.Position = int32(i), int32(Modulo(int(s.Position)-seam, l.Period))
		l.deepest[s.Position] = max(l.deepest[s.Position], int(s.Shell))
	}
}

// number gives each step along the border a position, and more where a shell has several cells behind it.
func (l *Layout) number(cells []image.Point) {
	spot := func(c image.Point) float64 {
		const halfStep = 0.5 // It rounds to the nearest step.
		along := l.atlas.at(c).along + halfStep
		if l.Closed {
			along -= float64(l.Length) * math.Floor(along/float64(l.Length))
		}
		return along
	}
	slices.SortStableFunc(cells, func(p, q image.Point) int { return cmp.Compare(spot(p), spot(q)) })
	last, taken := -1, make([]bool, l.Shells())
	l.Period = 0
	for _, c := range cells {
		l.atlas.setUp.Charge(StatesPerCell)
		s := l.atlas.at(c)
		if int(spot(c)) != last || taken[s.Shell] {
			last, l.Period = int(spot(c)), l.Period+1
			clear(taken)
		}
		s.Position, taken[s.Shell] = int32(l.Period-1), true
	}
}

// Behind reports whether a position is so near a corner that no shell from a given
// one on has a cell there, or needs one.
func (l *Layout) Behind(position, shell int) bool {
	const reach = 4 // A block reaches two shells out, and holds a cell for two positions, each a shell deeper at a corner.
	return l.deepest[position] < shell-reach
}

// Modulo is never negative.
func Modulo(a, b int) int { return (a%b + b) % b }

// A Variable is a cell that stands for its orbit, at one position. On a closed ring
// it comes again a period earlier, so those at the end are also there at the start.
type Variable struct {
	Cell     image.Point
	Position int
}

// near is a cell's variable, in the lap that puts it nearest to a position.
func (l *Layout) near(cell image.Point, position int) Variable {
	leader := l.atlas.leader(cell)
	v := Variable{leader, int(l.atlas.at(leader).Position)}
	if l.Closed {
		v.Position = position + Modulo(v.Position-position+l.Period/2, l.Period) - l.Period/2
	}
	return v
}
