package sweep

import (
	"image"
	"unique"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// A term is one block as a function of a factor's bits.
type term struct {
	costs  *cost.Table
	weight uint8
	// fixed has the cells that are live whatever the bits.
	fixed cost.Block
	// bits has, for each cell, one more than the bit that it reads, or 0.
	bits [9]uint8
}

// cost is cost.Unreachable for a block that is forbidden.
func (t term) cost(bits int) int {
	b := t.fixed
	for i, bit := range t.bits {
		b |= cost.Block(bits<<1>>bit&1) << i
	}
	if t.costs[b] == cost.Forbidden {
		return cost.Unreachable
	}
	return int(t.costs[b]) * int(t.weight)
}

// A sum is a factor under construction. Sums form a tree by the terms added so
// far, so that each distinct factor is worked out once however often it occurs.
type sum struct {
	factor Factor
	// offset has been subtracted from the factor, so that its lowest cost is 0.
	offset int
	plus   map[term]*sum
}

// compiler turns subproblems into factor grids. It is not safe for concurrent use.
type compiler struct {
	free, fixed *sum
	sums        int
}

// The compiler forgets its sums past maxSums, which take a few megabytes.
const maxSums = 4000

// anyBit and zeroBit are the factors of a free and of a fixed bit, at no cost.
var anyBit, zeroBit = func() (Factor, Factor) {
	var onlyZero [cost.Blocks]uint8
	for bits := ownBit; bits < cost.Blocks; bits++ {
		onlyZero[bits] = cost.Forbidden
	}
	return unique.Make([cost.Blocks]uint8{}), unique.Make(onlyZero)
}()

func (c *compiler) add(m *model.Meter, s *sum, t term) *sum {
	if next := s.plus[t]; next != nil {
		return next
	}
	m.Charge(cost.Blocks)
	costs, offset := s.factor.Value(), uint8(cost.Forbidden)
	for bits := range costs {
		if more := t.cost(bits); more == cost.Unreachable || costs[bits] == cost.Forbidden {
			costs[bits] = cost.Forbidden
		} else {
			costs[bits] = uint8(min(int(costs[bits])+more, MaxFactorCost))
		}
		offset = min(offset, costs[bits])
	}
	for bits := range costs {
		if costs[bits] != cost.Forbidden {
			costs[bits] -= offset
		}
	}
	if s.plus == nil {
		s.plus = map[term]*sum{}
	}
	c.sums++
	s.plus[t] = &sum{factor: unique.Make(costs), offset: s.offset + int(offset)}
	return s.plus[t]
}

// Compile attaches each block to the first cell by which all its variables are
// assigned. They must fit in one factor; Unglue sees to that.
func (s *Sweeper) Compile(sub Subproblem) *FactorGrid { return s.compiler.compile(s.Meter, sub) }

// So many states take as long as compiling one block, and as setting up even the smallest sweep.
const statesPerBlock, statesPerGrid = 16, 2000

func (c *compiler) compile(m *model.Meter, s Subproblem) *FactorGrid {
	m.Charge(statesPerGrid)
	if c.free == nil || c.sums > maxSums {
		*c = compiler{free: &sum{factor: anyBit}, fixed: &sum{factor: zeroBit}}
	}
	g := &FactorGrid{Width: s.Size.X, Height: s.Size.Y, free: s.free, Factors: make([]Factor, len(s.free))}
	sums := make([]*sum, len(s.free))
	for i, free := range s.free {
		sums[i] = c.fixed
		if free {
			sums[i] = c.free
		}
	}
	sourceOf := s.sources()
	for p, weight := range s.blocks {
		m.Charge(statesPerBlock)
		cells, box := s.gather(sourceOf, s.toLocal(p))
		last := box.Max.Sub(image.Pt(1, 1))
		t := newTerm(cells, last, s.Costs(p), weight)
		if box.Empty() {
			g.Base = min(g.Base+t.cost(0), cost.Unreachable)
		} else {
			sums[s.index(last)] = c.add(m, sums[s.index(last)], t)
		}
	}
	for i, sum := range sums {
		g.Factors[i] = sum.factor
		g.Base += sum.offset
	}
	g.Base = min(g.Base, cost.Unreachable)
	return g
}

func newTerm(cells [9]source, last image.Point, costs *cost.Table, weight int) term {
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
