package doll

import "slices"

// A state has its cost in the low bits, and above those the latest two lines of cells and two more, the
// newest highest. Each line ends in two dead cells: the frame after it, and that before the next.
type state uint64

const costBits = 24

func newState(cells uint64, cost int) state { return state(cells<<costBits | uint64(cost)) }

func (s state) cells() uint64 { return uint64(s >> costBits) }
func (s state) cost() int     { return int(s % (1 << costBits)) }

// children collects states in order.
type children struct {
	states []state
	count  int
}

// childrenIn reuses a buffer, with room for n.
func childrenIn(buffer []state, n int) children {
	return children{states: slices.Grow(buffer[:0], n)[:n]}
}

// with adds a state if it is within a cutoff, or keeps the cheaper if the last has the same cells.
// It writes the state in any case, which spares an unpredictable branch.
func (c children) with(s state, cutoff int) children {
	if c.count > 0 && c.states[c.count-1].cells() == s.cells() {
		c.states[c.count-1] = min(c.states[c.count-1], s)
		return c
	}
	c.states[c.count] = s
	if s.cost() <= cutoff {
		c.count++
	}
	return c
}
