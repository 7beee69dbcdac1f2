package ring

import (
	"stilllife/core/life"
)

// A path is a node's number in each cut.
type path []uint32

// drawPath picks one of the cheapest rings through a node of the seam. All are
// equally likely, which favours outer cells that leave many ways to go on.
func (w *worker) drawPath(g *graph, start uint32) path {
	ways, _ := g.waysBack(start, w.closed)
	w.count(g.size() / 4)
	p := path{0, start}
	for t := 1; t < len(g.cuts)-1; t++ {
		var next uint32
		var seen float32
		for _, a := range g.cuts[t].arcs {
			if a.from != p[t] {
				continue
			}
			if on := ways[t+1][a.to()]; a.excess()+on.excess == ways[t][a.from].excess {
				seen += on.count
				if w.rng.Float32()*seen <= on.count {
					next = a.to()
				}
			}
		}
		p = append(p, next)
	}
	return p
}

// ways describes the cheapest paths on from a node.
type ways struct {
	excess int16
	count  float32 // in proportion to those of the other nodes of its cut
}

// waysBack works backwards from the last cut, where a closed ring has to come
// back to its start. It also returns the least excess from there.
func (g *graph) waysBack(start uint32, closed bool) (all [][]ways, excess int16) {
	last := len(g.cuts) - 1
	all = make([][]ways, last+1)
	for _, node := range g.cuts[last].nodes {
		if node == g.cuts[1].nodes[start] || !closed {
			all[last] = append(all[last], ways{count: 1})
		} else {
			all[last] = append(all[last], ways{excess: never})
		}
	}
	for t := last - 1; t > 0; t-- {
		here, most := resized(nil, len(g.cuts[t].nodes), ways{excess: never}), float32(0)
		for _, a := range g.cuts[t].arcs {
			w, on := &here[a.from], all[t+1][a.to()]
			on.excess += a.excess()
			if on.excess < w.excess {
				*w = on
			} else if on.excess == w.excess {
				w.count += on.count
			}
		}
		for _, w := range here {
			most = max(most, w.count)
		}
		for i := range here {
			here[i].count = max(here[i].count/most, 1e-20)
		}
		all[t] = here
	}
	return all, all[1][start].excess
}

// paint sets the cells that a path holds, and their images.
func (w *worker) paint(g *graph, p path, board life.Board) {
	for t, c := range g.cuts {
		node, left := c.nodes[p[t]], c.bits
		for i := len(g.stages) - 1; i >= 0 && left > 0; i-- {
			held := g.stages[i].held[c.index]
			for _, v := range held[:min(len(held), left)] {
				for _, o := range w.group {
					twin := o.Apply(v.cell, w.Size)
					board.Set(twin.X, twin.Y, node&1 == 1)
				}
				node, left = node>>1, left-1
			}
		}
	}
}
