package diagram

import (
	"image"
	"unsafe"

	"stilllife/core/internal/engine/island"
	"stilllife/core/internal/engine/paths"
	"stilllife/core/life"
)

// boards is the set of a closed diagram's boards that have exactly some cost, and are
// in one piece if asked.
func (s *Search) boards(d *diagram, cost int, connected bool) paths.Set {
	s.Take(d.size * int(unsafe.Sizeof(node{})))
	type place struct {
		node, left int32
		labels     island.Labels
	}
	variables := make([][]image.Point, len(d.steps))
	for i, step := range d.steps {
		variables[i] = s.Symmetry.Orbit(step.cell, s.Size())
	}
	islands := island.Ignore
	if connected {
		islands = island.New(s.Meter, s.PinsOnly, variables, island.WholeBoard)
	}
	here, ways := []place{{left: int32(cost - d.base)}}, []*paths.Node{paths.Start()}
	for i := range d.steps {
		there, nextWays, index := []place(nil), []*paths.Node(nil), map[place]*paths.Node{}
		for j, from := range here {
			n := d.nodes[i][from.node]
			for value, node := range n.next {
				to := place{node: node, left: from.left - int32(n.price[value])}
				if node == none || d.nodes[i+1][node].costToGo > to.left {
					continue
				}
				if to.labels = islands.Follow(from.labels, value); to.labels == island.Broken {
					continue
				}
				if index[to] == nil {
					index[to] = new(paths.Node)
					there, nextWays = append(there, to), append(nextWays, index[to])
				}
				index[to].Link(s.Meter, ways[j], uint32(value))
			}
		}
		islands.Advance()
		here, ways = there, nextWays
	}
	end := new(paths.Node)
	for j, last := range here {
		if last.left == 0 && islands.Joined(last.labels) {
			end.Link(s.Meter, ways[j], 0)
		}
	}
	return paths.Set{End: end, Spell: func(values []uint32) life.Board {
		board := s.PinsOnly.Clone()
		for i, cells := range variables {
			s.SetOrbit(board, cells[0], values[i] == 1)
		}
		return board
	}}
}
