package diagram

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
)

// A level is the problem cut down to the variables within a depth. The deeper cells
// are whatever costs least, block by block; or if it is closed, they are dead.
type level struct {
	depth int
	// base is the cost that no variable changes.
	base  int
	steps []step
}

// A step assigns one variable.
type step struct {
	variable
	// place is its own in a state, and kept has all those that are needed afterwards.
	place    uint8
	kept     state
	liveCost int
	terms    []term
}

// A term is a block that holds the step's variable.
type term struct {
	costs *cost.Table
	// live are the cells that are pinned live, and own those that are the variable.
	live, own cost.Block
	// last says that no variable of it is to come, so that it is priced and not only checked.
	last    bool
	earlier []placed
}

// placed says where in a state a cell of a block is.
type placed struct{ place, cell uint8 }

// price returns cost.Unreachable for a value that leaves a block no stable completion.
func (s *step) price(from state) (prices [2]int) {
	prices[1] = s.liveCost
	for i := range s.terms {
		t := &s.terms[i]
		block := t.live
		for _, p := range t.earlier {
			block |= cost.Block(from.at(p.place)) << (p.cell & 15)
		}
		for value, price := range [2]uint8{t.costs[block], t.costs[block|t.own]} {
			if price == cost.Forbidden {
				prices[value] = cost.Unreachable
			} else if t.last {
				prices[value] += int(price)
			}
		}
	}
	return prices
}

// A block is its cells' steps, or grid.Unset where there is none.
type block struct {
	steps       [9]int
	fixed, live cost.Block
}

// compile returns nil if more cells are open at once than a state holds.
func (s *Search) compile(depth int, closed bool) *level {
	l, variables := &level{depth: depth}, slices.DeleteFunc(slices.Clone(s.variables), func(v variable) bool { return v.depth > depth })
	s.Take(variableBytes * len(variables))
	stepOf := numbered(s.Task, variables)
	if s.Fewest {
		l.base = s.PinsOnly.Population()
	}
	for _, v := range variables {
		l.steps = append(l.steps, step{variable: v})
		if s.Fewest {
			l.steps[len(l.steps)-1].liveCost = len(s.Symmetry.Orbit(v.cell, s.Size()))
		}
	}
	var blocks []block
	lastUse := make([]int, len(l.steps))
	for centre := range s.Points(s.Rect.Inset(-1), statesPerBlock) {
		b := s.blockAt(centre, stepOf, closed)
		last := slices.Max(b.steps[:])
		if last < 0 {
			price := s.costs.Least(b.fixed)[b.live]
			l.base = min(l.base+int(price), cost.Unreachable)
			if price == cost.Forbidden {
				l.base = cost.Unreachable
			}
			continue
		}
		blocks = append(blocks, b)
		for _, i := range b.steps {
			if i >= 0 {
				lastUse[i] = max(lastUse[i], last)
			}
		}
	}
	if !l.place(lastUse) {
		return nil
	}
	for _, b := range blocks {
		s.addTerms(l, b)
	}
	return l
}

func (s *Search) blockAt(centre image.Point, stepOf grid.Numbers, closed bool) (b block) {
	b.fixed, b.live = s.PinnedAround(centre)
	for i := range b.steps {
		b.steps[i] = stepOf.At(centre.Add(cost.Offset(i)))
		if b.steps[i] == grid.Unset && closed {
			b.fixed |= 1 << i
		}
	}
	return b
}

// place gives each variable one for as long as it is needed.
func (l *level) place(lastUse []int) bool {
	var used state
	freed := make([]state, len(l.steps))
	for i := range l.steps {
		if used.firstFree() == places {
			return false
		}
		own := uint8(used.firstFree())
		freed[lastUse[i]] = freed[lastUse[i]].with(own)
		used = used.with(own).without(freed[i])
		l.steps[i].place, l.steps[i].kept = own, used
	}
	return true
}

func (s *Search) addTerms(l *level, b block) {
	order := slices.Compact(slices.Sorted(slices.Values(b.steps[:])))
	known := b.fixed
	var earlier []placed
	for _, at := range slices.DeleteFunc(order, func(at int) bool { return at < 0 }) {
		t := term{live: b.live, earlier: slices.Clip(earlier), last: at == slices.Max(b.steps[:])}
		for cell, other := range b.steps {
			if other == at {
				t.own, earlier = t.own|1<<cell, append(earlier, placed{l.steps[at].place, uint8(cell)})
			}
		}
		s.Charge(statesPerBlock)
		s.Take(termBytes)
		known |= t.own
		t.costs = s.costs.Least(known)
		if t.last && !s.Fewest || slices.Contains(t.costs[:], cost.Forbidden) {
			l.steps[at].terms = append(l.steps[at].terms, t)
		}
	}
}
