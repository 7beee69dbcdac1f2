// Package diagram proves a problem with ever deeper relaxed decision diagrams. The
// first holds only the cells next to what forces a cost, and each later one adds a
// few. A diagram knows the exact cost to go from each of its nodes, and so prunes
// the next. Parts that lie far apart share no cells, so their costs simply add.
//
//	anchor  a fixed cell that forces a cost near it
//	level   the problem, cut down to the cells within some depth of the anchors
//	state   the cells that are assigned and still needed
//	cutoff  the most that a board may cost to be of interest
package diagram

import "stilllife/core/internal/model/cost"

// A diagram holds every assignment of a level that is within a cutoff.
type diagram struct {
	*level
	// nodes has a layer before each step, and one after the last.
	nodes [][]node
	size  int
}

type node struct {
	// next has the node for each value, or none if that value is ruled out.
	next     [2]int32
	costToGo int32
	price    [2]uint16
}

const none = -1

func (d *diagram) lowerBound() int { return min(d.base+int(d.nodes[0][0].costToGo), cost.Unreachable) }

// A visit is a node under construction.
type visit struct {
	state state
	paid  int32
	// old is its node in the shallower diagram.
	old int32
}

// deepen returns nil if the diagram outgrows the limit on nodes. The old one may be nil.
func (s *Search) deepen(old *diagram, l *level, cutoff, limit int) *diagram {
	d := &diagram{level: l, nodes: make([][]node, len(l.steps)+1)}
	here, there, index := []visit{{paid: int32(l.base)}}, []visit(nil), map[state]int32{}
	oldStep := 0
	for i := range l.steps {
		step := &l.steps[i]
		shared := old != nil && step.depth <= old.depth
		d.nodes[i], there = make([]node, len(here)), there[:0]
		if len(index) > 4*len(here) {
			index = map[state]int32{} // A large one is slow to clear.
		}
		clear(index)
		for from, v := range here {
			s.Charge(statesPerNode)
			n := &d.nodes[i][from]
			states := [2]state{v.state, v.state.with(step.place)}
			for value, price := range step.price(v.state) {
				child := visit{states[value].only(step.kept), v.paid + int32(min(price, cost.Unreachable)), v.old}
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
				n.next[value], n.price[value], there[to].paid = to, uint16(price), min(there[to].paid, child.paid)
			}
		}
		d.size += len(here)
		if shared {
			oldStep++
		}
		if d.size+visitNodes*len(there) > limit {
			return nil
		}
		here, there = there, here
	}
	d.nodes[len(l.steps)] = make([]node, len(here))
	d.settle()
	return d
}

// follow moves a node along a value, if the diagram has that variable, and returns a lower bound on the cost to go.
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

// settle works out the cost to go of every node, from the last layer back.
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
