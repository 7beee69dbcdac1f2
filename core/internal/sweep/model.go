package sweep

import (
	"image"
	"math"
	"unique"

	"stilllife/core/life"
)

// unreachable is the cost of what cannot be done.
const unreachable = math.MaxInt32 / 2

// A factor is the cost of assigning one cell, by the 3 x 3 cells that end on
// it: bits 0-2 are the row above, 3-5 the row above that, and 6-8 its own row.
// Equal factors have equal handles, which is how strips recognise a row.
type factor = unique.Handle[[blockCount]uint8]

// maxFactorCost is nine blocks, each standing for eight and wasting two.
const maxFactorCost = 9 * 8 * 2

// factorBit places the cell that lies dx to the left of and dy above the last one.
func factorBit(dx, dy int) uint8 { return uint8([3]int{6, 0, 3}[dy] + 2 - dx) }

const ownBit = 1 << 8

// A model is all that a sweep knows: a grid of bits with a factor each. Fixed
// cells, pins, the goal and the symmetry are folded into the factors.
type model struct {
	width, height int
	factors       []factor
	free          []bool // a bit that is not free stays 0
	base          int    // the cost that no assignment avoids; may be unreachable
}

// idle reports whether assigning a cell leaves every state as it is: a 0 that
// costs nothing takes the place of a 0.
func (m *model) idle(x, y int) bool {
	return m.factors[y*m.width+x] == zeroBit && (x < 2 || y < 2 || !m.free[(y-2)*m.width+x-2])
}

// cost prices one assignment.
func (m *model) cost(rows []uint64) int {
	total := m.base
	var above, twoAbove uint64
	for y, row := range rows {
		for x := range m.width {
			cost := m.factors[y*m.width+x].Value()[above<<2>>x&7|twoAbove<<2>>x&7<<3|row<<2>>x&7<<6]
			if cost == forbidden {
				return unreachable
			}
			total += int(cost)
		}
		above, twoAbove = row, above
	}
	return total
}

// A scene is what a model is compiled from.
type scene struct {
	region
	sector  sector
	board   life.Board      // supplies every cell that is not a variable
	counted image.Rectangle // the centres of the blocks to price, at most rect and its frame
	costs   func(centre image.Point) *blockCosts
}

// A source says where the value of a cell comes from.
type source struct {
	variable bool
	live     bool        // if not variable
	at       image.Point // if variable: in the region
}

// sources covers the region and two cells around it. A cell that is not free
// follows a free image of itself, if it has one.
func (s scene) sources() func(local image.Point) source {
	area := image.Rectangle{Max: s.size}.Inset(-2)
	all := make([]source, 0, area.Dx()*area.Dy())
	for local := range points(area) {
		p := s.toBoard(local)
		from := source{live: s.board.At(p.X, p.Y)}
		for _, o := range s.sector.group {
			if twin := s.toLocal(o.Apply(p, s.sector.size)); s.isFree(twin) {
				from = source{variable: true, at: twin}
				break
			}
		}
		all = append(all, from)
	}
	return func(local image.Point) source { return all[(local.Y+2)*area.Dx()+local.X+2] }
}

// blocks yields the centre and weight of one block from each orbit to be priced.
func (s scene) blocks(yield func(image.Point, int) bool) {
	for p := range points(s.counted) {
		if weight, ok := s.sector.leads(p, s.counted); ok && !yield(p, weight) {
			return
		}
	}
}

// gather returns the sources of a block and the box around its variables.
func gather(sourceOf func(image.Point) source, local image.Point) (cells [9]source, box image.Rectangle) {
	for i := range cells {
		cells[i] = sourceOf(local.Add(image.Pt(i%3-1, i/3-1)))
		if cells[i].variable {
			box = box.Union(cellRect(cells[i].at))
		}
	}
	return cells, box
}

func fitsFactor(box image.Rectangle) bool { return box.Dx() <= 3 && box.Dy() <= 3 }

// unglue fixes free cells until no block joins variables that lie far apart in
// the region, as the seam of a rotation does.
func (s scene) unglue() {
	sourceOf := s.sources()
	current := func(local image.Point) source {
		from := sourceOf(local)
		from.variable = from.variable && s.isFree(from.at)
		return from
	}
	for p := range s.blocks {
		local := s.toLocal(p)
		cells, box := gather(current, local)
		for _, from := range cells {
			if !fitsFactor(box) && from.variable && !from.at.In(cellRect(local).Inset(-1)) {
				s.free[s.index(from.at)] = false
			}
		}
	}
}

// A term is one block as a function of a factor's bits.
type term struct {
	costs  *blockCosts
	weight uint8
	fixed  block    // the cells that are live whatever the bits
	bits   [9]uint8 // for each cell, 1 + the bit it reads, or 0
}

func (t term) cost(bits int) uint8 {
	b := t.fixed
	for i, bit := range t.bits {
		b |= block(bits<<1>>bit&1) << i
	}
	if t.costs[b] == forbidden {
		return forbidden
	}
	return t.costs[b] * t.weight
}

// A sum is a factor under construction. Sums form a tree by the terms added so
// far, so that each distinct factor is worked out once however often it occurs.
type sum struct {
	factor factor
	floor  int // subtracted from the factor so that its lowest cost is 0
	plus   map[term]*sum
}

// compiler turns scenes into models. It is not safe for concurrent use.
type compiler struct {
	free, fixed *sum
	sums        int
}

const maxSums = 4000

// anyBit and zeroBit are the factors of a free and of a fixed bit, at no cost.
var anyBit, zeroBit = func() (factor, factor) {
	var onlyZero [blockCount]uint8
	for bits := ownBit; bits < blockCount; bits++ {
		onlyZero[bits] = forbidden
	}
	return unique.Make([blockCount]uint8{}), unique.Make(onlyZero)
}()

func (c *compiler) add(s *sum, t term) *sum {
	if next := s.plus[t]; next != nil {
		return next
	}
	costs, floor := s.factor.Value(), uint8(forbidden)
	for bits := range costs {
		costs[bits] = uint8(min(int(costs[bits])+int(t.cost(bits)), forbidden))
		floor = min(floor, costs[bits])
	}
	for bits := range costs {
		if costs[bits] != forbidden {
			costs[bits] -= floor
		}
	}
	if s.plus == nil {
		s.plus = map[term]*sum{}
	}
	c.sums++
	s.plus[t] = &sum{factor: unique.Make(costs), floor: s.floor + int(floor)}
	return s.plus[t]
}

// compile attaches each block to the first cell by which all its variables are
// assigned. They must fit in one factor; unglue sees to that.
func (c *compiler) compile(s scene) *model {
	if c.free == nil || c.sums > maxSums {
		*c = compiler{free: &sum{factor: anyBit}, fixed: &sum{factor: zeroBit}}
	}
	m := &model{width: s.size.X, height: s.size.Y, free: s.free, factors: make([]factor, len(s.free))}
	sums := make([]*sum, len(s.free))
	for i, free := range s.free {
		sums[i] = c.fixed
		if free {
			sums[i] = c.free
		}
	}
	sourceOf := s.sources()
	for p, weight := range s.blocks {
		cells, box := gather(sourceOf, s.toLocal(p))
		last := box.Max.Sub(image.Pt(1, 1))
		t := newTerm(cells, last, s.costs(p), weight)
		switch {
		case !box.Empty():
			sums[s.index(last)] = c.add(sums[s.index(last)], t)
		case t.cost(0) == forbidden:
			m.base = unreachable
		default:
			m.base += int(t.cost(0))
		}
	}
	for i, sum := range sums {
		m.factors[i] = sum.factor
		m.base += sum.floor
	}
	m.base = min(m.base, unreachable)
	return m
}

func newTerm(cells [9]source, last image.Point, costs *blockCosts, weight int) term {
	t := term{costs: costs, weight: uint8(weight)}
	for i, from := range cells {
		if from.variable {
			t.bits[i] = 1 + factorBit(last.X-from.at.X, last.Y-from.at.Y)
		} else if from.live {
			t.fixed |= 1 << i
		}
	}
	return t
}
