package ring

import (
	"math"
	"slices"

	"stilllife/core/life"
)

// A root is where dives start: a checkpoint, and the outer cells that it has settled.
type root struct {
	checkpoint
	board life.Board
}

func (w *worker) rootAt(at checkpoint) root {
	return root{at, w.PinsOnly.Clone()}
}

const (
	// rootWidth leaves about the inner half of a root's shells open. More would slow every dive's start.
	rootWidth = 3000
	// firstRootBeam is narrow enough to give a first root soon.
	firstRootBeam = 1000
	// warmUpBeam is enough to find some good nodes for the seam.
	warmUpBeam = 300
)

// A rootSearch finds a root without a proof's care. It refines all the rings within
// a cutoff for as long as they are few, and adds the other shells in one beam pass.
type rootSearch struct {
	cutoff, depth, beam int
	// limit is the most arcs of a refinement, and width the most nodes that a layer of the root keeps.
	limit, width int
	// most is the highest cost of a root that is worth regrowing.
	most int
	// base is the diagram that the beam pass starts from, or nil if it is yet to be refined.
	base *diagram
	// starts are the nodes that the last beam pass ended in. They are nil if there was none.
	starts []uint64
}

// improveRoot has a wider beam each time. Once there is a root, every other search is aimed: it keeps
// only rings within the aim, so its base is deeper, and it stops a shell short, so its beam is less crowded.
func (b *border) improveRoot(w *worker, aim int) {
	turn, search := b.rooting.count, &b.loose
	beam := b.widest(firstRootBeam << min(turn, 16))
	if b.best.diagram != nil && turn%2 == 1 {
		search = &b.aimed
		if search.cutoff != aim {
			search.base = nil
		}
		search.cutoff, search.depth, search.limit = aim, b.rootDepth-1, b.limit
	} else {
		search.cutoff, search.depth, search.limit, search.base = b.lowerBound+min(2+turn, b.CellWorth()), b.rootDepth, 3*beam*b.period, nil
	}
	search.beam, search.width, search.most = beam, b.widest(2*rootWidth)/2, math.MaxInt
	if b.best.diagram != nil {
		search.most = max(b.best.cost-1, min(b.best.cost, aim))
	}
	var found root
	b.do(&b.rooting, w, func() { found = w.findRoot(b.first, search) })
	b.loose.base = nil
	if found.diagram != nil {
		b.best = found
	}
}

// findRoot returns a root whose diagram is nil if it fails.
func (w *worker) findRoot(first *diagram, s *rootSearch) root {
	var all []*increment
	for i := len(first.increments); w.increment(i) != nil && w.increment(i).shell < min(s.depth, w.shells()-centreShells); i++ {
		all = append(all, w.increment(i))
	}
	if s.base == nil {
		s.base = w.refinedBase(first, len(all), s)
	}
	increments := all[len(s.base.increments)-len(first.increments):]
	if len(increments) == 0 {
		at, _ := w.checkpointOn(s.base, min(s.cutoff+beamPassWindow, s.most))
		return w.rootAt(at)
	}
	w.show(life.Board{}, depthOf(all))
	if s.starts == nil {
		// The empty border is as good a start as any; by the end of a lap it is forgotten.
		s.starts = w.lapEnds(w.beamPass(first, all, min(warmUpBeam, s.beam), []uint64{0}))
		if s.starts == nil {
			return root{}
		}
	}
	dd := w.beamPass(s.base, increments, s.beam, s.starts)
	s.starts = w.lapEnds(dd)
	if dd == nil || !w.reduce(dd, anySlack) {
		return root{}
	}
	for cutoff := dd.lowerBound; cutoff <= min(dd.lowerBound+maxClassSetSlack, s.most); cutoff += 1 + (cutoff-dd.lowerBound)/3 {
		if at, ok := w.checkpointOn(w.prune(dd, cutoff), cutoff); ok {
			return w.regrow(first, at, s.width)
		}
	}
	return root{}
}

// refinedBase adds up to so many increments. It raises the cutoff a little where that leaves no ring.
func (w *worker) refinedBase(dd *diagram, increments int, s *rootSearch) *diagram {
	for cutoff := s.cutoff; increments > 0; {
		w.show(life.Board{}, dd.depth()+1)
		deeper, ok := w.deepen(dd, cutoff, s.limit)
		if deeper != nil {
			dd, increments = deeper, increments-1
		} else if cutoff++; !ok || cutoff > s.cutoff+beamPassWindow {
			break
		}
	}
	return dd
}

func (w *worker) lapEnds(dd *diagram) []uint64 {
	if dd == nil {
		return nil
	}
	starts, ends := dd.seam()
	if !w.closed {
		return starts
	}
	return ends
}

// regrow refines one ring of a beam pass again. The beam has left its inner shells too
// few variants to go on from, and this brings them back.
func (w *worker) regrow(dd *diagram, guide checkpoint, width int) root {
	s, route := w.rootAt(checkpoint{}), w.drawPath(guide.diagram, guide.start)
	for dd != nil && len(dd.increments) < len(guide.diagram.increments) {
		p := make(path, len(dd.layers))
		for t, c := range dd.layers {
			node := guide.diagram.layers[c.index].nodes[route[c.index]]
			for _, later := range guide.diagram.increments[len(dd.increments):] {
				node >>= len(later.held[c.index])
			}
			at, _ := slices.BinarySearch(c.nodes, node&(1<<c.bits-1))
			p[t] = uint32(at)
		}
		w.paint(dd, p, s.board)
		dd, _ = w.deepen(w.restrict(dd, p, width), guide.cost, w.mostArcs)
	}
	s.checkpoint, _ = w.checkpointOn(dd, guide.cost)
	return s
}
