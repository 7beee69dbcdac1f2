// Package diagram solves ever more of a problem exactly: first the cells next to
// what forces a cost, and then a few more at a position. Each level's decision
// diagram says exactly what is still to pay, and so prunes the next. Parts that
// lie far apart share no cells, so their costs simply add.
//
//	depth    the first level that has a cell; it grows with the distance from the live pins, or else from the long edges
//	state    the cells that are assigned and still needed
//	cutoff  the most that a board may cost
package diagram

import (
	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A diagram holds every assignment of a level that is within a cutoff.
type diagram struct {
	*level
	nodes [][]node // before each step, and after the last
	size  int
}

type node struct {
	next     [2]int32 // by value; none if that is ruled out
	costToGo int32
	price    [2]uint8
}

const none = -1

func (d *diagram) lowerBound() int { return min(d.base+int(d.nodes[0][0].costToGo), cost.Unreachable) }

// A visit is a node under construction.
type visit struct {
	state uint64
	paid  int32
	old   int32 // its node in the shallower diagram
}

// deepen returns nil if the diagram outgrows the limit on nodes, or the run ends. The old one may be nil.
func (s *Search) deepen(old *diagram, l *level, cutoff, limit int) *diagram {
	d := &diagram{level: l, nodes: make([][]node, len(l.steps)+1)}
	here, there, index := []visit{{paid: int32(l.base)}}, []visit(nil), map[uint64]int32{}
	oldStep := 0
	for i := range l.steps {
		step := &l.steps[i]
		shared := old != nil && step.depth <= old.depth
		d.nodes[i], there = make([]node, len(here)), there[:0]
		if len(index) > 4*len(here) {
			index = map[uint64]int32{} // a large one is slow to clear
		}
		clear(index)
		for from, v := range here {
			n := &d.nodes[i][from]
			for value, price := range step.price(v.state) {
				child := visit{(v.state | step.bit*uint64(value)) & step.kept, v.paid + int32(min(price, cost.Unreachable)), v.old}
				costToGo := old.follow(oldStep, &child.old, value, shared)
				n.next[value] = none
				if int(child.paid)+costToGo > cutoff {
					continue
				}
				to, seen := index[child.state]
				if !seen {
					to, there = int32(len(there)), append(there, child)
					index[child.state] = to
				}
				n.next[value], n.price[value], there[to].paid = to, uint8(price), min(there[to].paid, child.paid)
			}
		}
		d.size += len(here)
		if shared {
			oldStep++
		}
		if !s.passed(len(here)) || d.size+visitNodes*len(there) > limit {
			return nil
		}
		here, there = there, here
	}
	d.nodes[len(l.steps)] = make([]node, len(here))
	d.settle()
	return d
}

// follow moves a node along a value, if the diagram has that variable, and returns what is then to pay at least.
func (d *diagram) follow(step int, at *int32, value int, shared bool) int {
	switch {
	case d == nil:
		return 0
	case !shared:
		return int(d.nodes[step][*at].costToGo)
	}
	*at = d.nodes[step][*at].next[value]
	if *at == none {
		return cost.Unreachable
	}
	return int(d.nodes[step+1][*at].costToGo)
}

func (d *diagram) settle() {
	for i := len(d.steps) - 1; i >= 0; i-- {
		for j := range d.nodes[i] {
			n := &d.nodes[i][j]
			n.costToGo = cost.Unreachable
			for value, to := range n.next {
				if to != none {
					n.costToGo = min(n.costToGo, int32(n.price[value])+d.nodes[i+1][to].costToGo)
				}
			}
		}
	}
}

// cheapest is all the assignments at the lower bound, laid on the pins.
func (d *diagram) cheapest(pinsOnly life.Board) paths.Set {
	here := map[int32]*paths.Node{0: paths.Start()}
	for i := range d.steps {
		there := map[int32]*paths.Node{}
		for j, n := range d.nodes[i] {
			for value, to := range n.next {
				if from := here[int32(j)]; from != nil && to != none && n.costToGo == int32(n.price[value])+d.nodes[i+1][to].costToGo {
					if there[to] == nil {
						there[to] = new(paths.Node)
					}
					there[to].Link(from, uint32(value))
				}
			}
		}
		here = there
	}
	steps := d.steps
	return paths.Set{End: here[0], Spell: func(values []uint32) life.Board {
		board := pinsOnly.Clone()
		for i, value := range values {
			for _, cell := range steps[i].cells {
				board.Set(cell.X, cell.Y, value == 1)
			}
		}
		return board
	}}
}
