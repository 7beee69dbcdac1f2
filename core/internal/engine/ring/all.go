package ring

import (
	"slices"
	"sort"

	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// All returns the boards of a cost that is known to be the lowest. It reports
// false if memory or time runs out, or if the rings do not reach the centre with exact costs.
func All(t *model.Task, lowest, memory int) (paths.Set, bool) {
	search := NewSearch(t, Outside, memory)
	if search.begin(); len(search.borders) != 1 || !search.borders[0].whole {
		return paths.Set{}, false
	}
	s := search.borders[0]
	w, cutoff := &worker{planner: s.planner}, search.pathCutoff(lowest)
	dd := s.first
	for dd != nil && !dd.overflows() && s.increment(len(dd.increments)) != nil {
		dd, _ = w.deepen(dd, cutoff, s.limit)
	}
	if dd == nil || dd.overflows() || dd.saturated || cutoff > highestProvable || dd.depth() < s.shells() {
		return paths.Set{}, false
	}
	for _, c := range dd.layers {
		slices.SortFunc(c.arcs, func(a, b arc) int { return int(a.from) - int(b.from) })
	}
	end, room := new(paths.Node), s.limit/2
	for _, entry := range dd.layers[0].arcs {
		room -= w.linkRings(dd, entry, cutoff-dd.lowerBound, end)
		if room < 0 || !w.Run.Alive() {
			return paths.Set{}, false
		}
	}
	return paths.Set{End: end, Spell: func(nodes []uint32) life.Board {
		board := s.PinsOnly.Clone()
		w.paint(dd, append(path{0}, nodes[:len(nodes)-1]...), board)
		return board
	}}, true
}

// linkRings leads the rings within a slack that start with an arc to an end. It returns the nodes that this keeps.
func (w *worker) linkRings(dd *diagram, entry arc, slack int, end *paths.Node) (kept int) {
	type way struct {
		node        uint32
		reducedCost int16
	}
	type reached struct {
		way
		*paths.Node
	}
	here, made := []reached{{way{entry.to(), entry.reducedCost()}, new(paths.Node)}}, 0
	here[0].Link(paths.Start(), entry.to())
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
				index[next].Link(r.Node, next.node)
			}
		}
		here, made = there, made+len(there)
	}
	starts, ends := dd.seam()
	for _, r := range here {
		if int(r.reducedCost) <= slack && (!w.closed || ends[r.node] == starts[entry.to()]) {
			end.Link(r.Node, 0)
			kept = made
		}
	}
	return kept
}

// arcsFrom needs the arcs in order of their starts.
func (c layer) arcsFrom(node uint32) []arc {
	first := sort.Search(len(c.arcs), func(i int) bool { return c.arcs[i].from >= node })
	return c.arcs[first:sort.Search(len(c.arcs), func(i int) bool { return c.arcs[i].from > node })]
}
