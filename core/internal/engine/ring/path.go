package ring

import "stilllife/core/life"

// A path is a node's number in each layer.
type path []uint32

// drawPath picks one of the cheapest rings through a node of the seam. All are
// equally likely, which favours outer cells that leave many ways to go on.
func (w *worker) drawPath(dd *diagram, start uint32) path {
	ways, _ := w.waysBack(dd, start)
	w.work += int64(dd.size() / 4)
	p := path{0, start}
	for t := 1; t < len(dd.layers)-1; t++ {
		w.pass(dd.layers[t])
		var next uint32
		var seen float32
		for _, a := range dd.layers[t].arcs {
			if a.from != p[t] {
				continue
			}
			if on := ways[t+1][a.to()]; a.reducedCost()+on.reducedCost == ways[t][a.from].reducedCost {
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
	reducedCost int16
	// count is in proportion to those of the other nodes of its layer.
	count float32
}

// waysBack works backwards from the last layer, where a closed ring has to come
// back to its start. It also returns the least reduced cost from there.
func (w *worker) waysBack(dd *diagram, start uint32) (all [][]ways, reducedCost int16) {
	last := len(dd.layers) - 1
	all = make([][]ways, last+1)
	all[last] = resized(nil, len(dd.layers[last].nodes), ways{reducedCost: never})
	for i, node := range dd.layers[last].nodes {
		if node == dd.layers[1].nodes[start] || !w.closed {
			all[last][i] = ways{count: 1}
		}
	}
	for t := last - 1; t > 0; t-- {
		w.pass(dd.layers[t])
		here, most := resized(nil, len(dd.layers[t].nodes), ways{reducedCost: never}), float32(0)
		for _, a := range dd.layers[t].arcs {
			best, on := &here[a.from], all[t+1][a.to()]
			on.reducedCost += a.reducedCost()
			if on.reducedCost < best.reducedCost {
				*best = on
			} else if on.reducedCost == best.reducedCost {
				best.count += on.count
			}
		}
		for _, best := range here {
			most = max(most, best.count)
		}
		for i := range here {
			here[i].count = max(here[i].count/most, 1e-20)
		}
		all[t] = here
	}
	return all, all[1][start].reducedCost
}

// boardOf draws one of the cheapest rings of a relaxation that has all the shells. The board is zero otherwise.
func (w *worker) boardOf(r *relaxation) (board life.Board) {
	if w.increment(len(r.whole.increments)) != nil {
		return board
	}
	if at, ok := w.checkpointOn(r.whole, r.cutoff); ok {
		board = w.PinsOnly.Clone()
		w.paint(at.diagram, w.drawPath(at.diagram, at.start), board)
	}
	return board
}

// paint sets the cells that a path holds, and their images.
func (w *worker) paint(dd *diagram, p path, board life.Board) {
	for t, c := range dd.layers {
		w.Charge(c.bits / passedArcs)
		node, left := c.nodes[p[t]], c.bits
		for i := len(dd.increments) - 1; i >= 0 && left > 0; i-- {
			held := dd.increments[i].held[c.index]
			for _, v := range held[:min(len(held), left)] {
				w.SetOrbit(board, v.cell, node&1 == 1)
				node, left = node>>1, left-1
			}
		}
	}
}
