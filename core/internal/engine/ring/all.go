package ring

import (
	"slices"
	"sort"

	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// All returns the boards of a cost that is known to be the lowest. It reports
// false if a diagram is too large, or if the rings do not reach the centre with exact costs.
func All(t *model.Task, m *model.Meter, lowest int) (paths.Set, bool) {
	search, giveBack := NewSearch(t, Outside), m.Borrow()
	if search.begin(m); len(search.borders) != 1 || !search.borders[0].whole {
		return paths.Set{}, false
	}
	s := search.borders[0]
	w, cutoff := &worker{planner: s.planner, Meter: m}, search.pathCutoff(lowest)
	dd := s.first
	for dd != nil && !dd.overflows() && w.increment(len(dd.increments)) != nil {
		dd, _ = w.deepen(dd, cutoff, s.limit)
	}
	if dd == nil || dd.overflows() || dd.saturated || cutoff > highestProvable || dd.depth() < s.shells() {
		return paths.Set{}, false
	}
	for _, c := range dd.layers {
		w.count(len(c.arcs))
		slices.SortFunc(c.arcs, func(a, b arc) int { return int(a.from) - int(b.from) })
	}
	giveBack()
	m.Take(arcBytes / 2 * dd.size())
	end := new(paths.Node)
	for _, entry := range dd.layers[0].arcs {
		w.linkRings(dd, entry, cutoff-dd.lowerBound, end)
	}
	return paths.Set{End: end, Spell: func(nodes []uint32) life.Board {
		board := s.PinsOnly.Clone()
		w.paint(dd, append(path{0}, nodes[:len(nodes)-1]...), board)
		return board
	}}, true
}

// linkRings leads the rings within a slack that start with an arc to an end.
func (w *worker) linkRings(dd *diagram, entry arc, slack int, end *paths.Node) {
	type way struct {
		node        uint32
		reducedCost int16
	}
	type reached struct {
		way
		*paths.Node
	}
	here, giveBack, kept := []reached{{way{entry.to(), entry.reducedCost()}, new(paths.Node)}}, w.Borrow(), false
	here[0].Link(w.Meter, paths.Start(), entry.to())
	for _, c := range dd.layers[1 : len(dd.layers)-1] {
		var there []reached
		index := map[way]*paths.Node{}
		for _, r := range here {
			for _, a := range c.arcsFrom(r.node) {
				next := way{a.to(), r.reducedCost + a.reducedCost()}
				if int(next.reducedCost) > slack {
					continue
				}
				if index[next] == nil {
					index[next] = new(paths.Node)
					there = append(there, reached{next, index[next]})
				}
				index[next].Link(w.Meter, r.Node, next.node)
			}
		}
		here = there
	}
	starts, ends := dd.seam()
	for _, r := range here {
		if int(r.reducedCost) <= slack && (!w.closed || ends[r.node] == starts[entry.to()]) {
			end.Link(w.Meter, r.Node, 0)
			kept = true
		}
	}
	if !kept {
		giveBack()
	}
}

// arcsFrom needs the arcs in order of their starts.
func (c layer) arcsFrom(node uint32) []arc {
	first := sort.Search(len(c.arcs), func(i int) bool { return c.arcs[i].from >= node })
	return c.arcs[first:sort.Search(len(c.arcs), func(i int) bool { return c.arcs[i].from > node })]
}
