package ring

import (
	"slices"
	"sort"

	"stilllife/core/internal/engine/paths"
	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// All returns the boards of a cost that is known to be the lowest. It reports
// false if a diagram is too large, or if the rings do not reach the centre with exact costs.
func All(t *model.Task, m *model.Meter, lowest int) (paths.Set, bool) {
	giveBack := m.Borrow()
	proof := relax.NewProof(t, m, shell.Outside)
	if len(proof.Provers()) != 1 || !proof.Provers()[0].Layout().Exact {
		return paths.Set{}, false
	}
	prover, cutoff := proof.Provers()[0], proof.PathCutoff(lowest)
	w, dd := prover.NewWorker(m, nil), prover.First()
	for dd != nil && !dd.Overflows() && !w.Complete(dd) {
		dd, _ = w.Deepen(dd, cutoff, prover.Limit())
	}
	if dd == nil || dd.Overflows() || dd.Saturated || cutoff > relax.HighestProvable || dd.Depth() < prover.Layout().Shells() {
		return paths.Set{}, false
	}
	for _, c := range dd.Layers {
		m.Charge(len(c.Arcs))
		slices.SortFunc(c.Arcs, func(a, b relax.Arc) int { return int(a.From) - int(b.From) })
	}
	giveBack()
	m.Take(relax.PassingArcBytes * dd.Size())
	end := new(paths.Node)
	for _, entry := range dd.Layers[0].Arcs {
		linkRings(m, dd, prover.Layout().Closed, entry, cutoff-dd.LowerBound, end)
	}
	return paths.Set{End: end, Spell: func(nodes []uint32) life.Board {
		board := t.PinsOnly.Clone()
		w.Paint(dd, append(relax.Path{0}, nodes[:len(nodes)-1]...), board)
		return board
	}}, true
}

// linkRings leads the rings within a slack that start with an arc to an end.
func linkRings(m *model.Meter, dd *relax.Diagram, closed bool, entry relax.Arc, slack int, end *paths.Node) {
	type way struct {
		node        uint32
		reducedCost int16
	}
	type reached struct {
		way
		*paths.Node
	}
	here, giveBack, kept := []reached{{way{entry.To(), entry.ReducedCost()}, new(paths.Node)}}, m.Borrow(), false
	here[0].Link(m, paths.Start(), entry.To())
	for _, c := range dd.Layers[1 : len(dd.Layers)-1] {
		var there []reached
		index := map[way]*paths.Node{}
		for _, r := range here {
			for _, a := range arcsFrom(c, r.node) {
				next := way{a.To(), r.reducedCost + a.ReducedCost()}
				if int(next.reducedCost) > slack {
					continue
				}
				if index[next] == nil {
					index[next] = new(paths.Node)
					there = append(there, reached{next, index[next]})
				}
				index[next].Link(m, r.Node, next.node)
			}
		}
		here = there
	}
	starts, ends := dd.Seam()
	for _, r := range here {
		if int(r.reducedCost) <= slack && (!closed || ends[r.node] == starts[entry.To()]) {
			end.Link(m, r.Node, 0)
			kept = true
		}
	}
	if !kept {
		giveBack()
	}
}

// arcsFrom needs the arcs in order of their starts.
func arcsFrom(c relax.Layer, node uint32) []relax.Arc {
	first := sort.Search(len(c.Arcs), func(i int) bool { return c.Arcs[i].From >= node })
	return c.Arcs[first:sort.Search(len(c.Arcs), func(i int) bool { return c.Arcs[i].From > node })]
}
