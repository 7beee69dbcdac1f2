package ring

import (
	"math"
	"slices"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/life"
)

// A root is where dives start: a checkpoint, and the outer cells that it has settled.
type root struct {
	checkpoint
	board life.Board
}

func (w *worker) rootAt(at checkpoint) root {
	return root{at, w.task.PinsOnly.Clone()}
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
	base *relax.Diagram
	// starts are the nodes that the last beam pass ended in. They are nil if there was none.
	starts []uint64
}

// claimRooting has a wider beam each time. Once there is a root, every other search is aimed.
func (b *border) claimRooting(w *worker, aim int) *job {
	turn := b.rooting.count
	beam := b.widest(firstRootBeam << min(turn, mostDoublings))
	var search *rootSearch
	if b.best.diagram != nil && turn%2 == 1 {
		search = b.aimedSearch(aim)
	} else {
		search = b.looseSearch(turn, beam)
	}
	// A root is held while a dive from it is under way, so it gets half of what one diagram may have.
	search.beam, search.width, search.most = beam, b.widest(2*rootWidth)/2, math.MaxInt
	if b.best.diagram != nil {
		search.most = max(b.best.cost-1, min(b.best.cost, aim))
	}
	var found root
	return b.rooting.open(w, func() { found = w.findRoot(b.prover.First(), search) }, func() outcome {
		b.loose.base = nil
		if found.diagram != nil {
			b.best = found
		}
		return outcome{}
	})
}

// aimedSearch keeps only rings within the aim, so its base is deeper. It stops a shell short, so its beam is less crowded.
func (b *border) aimedSearch(aim int) *rootSearch {
	s := &b.aimed
	if s.cutoff != aim {
		s.base = nil
	}
	s.cutoff, s.depth, s.limit = aim, b.layout.WasteDepth-1, b.prover.Limit()
	return s
}

// looseSearch allows a unit more above the lower bound at each turn, from half a cell up to a whole one.
func (b *border) looseSearch(turn, beam int) *rootSearch {
	const firstSlack = 2
	const arcsPerBeamNode = 3 // A base that is larger than the beam's own diagram would only slow the pass.
	s := &b.loose
	s.cutoff = b.prover.LowerBound() + min(firstSlack+turn, b.task.CellWorth())
	s.depth, s.limit = b.layout.WasteDepth, arcsPerBeamNode*beam*b.layout.Period
	return s
}

// findRoot returns a root whose diagram is nil if it fails.
func (w *worker) findRoot(first *relax.Diagram, s *rootSearch) root {
	var all []*relax.Increment
	for i := len(first.Increments); w.diagrams.Increment(i) != nil && w.diagrams.Increment(i).Shell < min(s.depth, w.layout.Shells()-centreShells); i++ {
		all = append(all, w.diagrams.Increment(i))
	}
	if s.base == nil {
		s.base = w.refinedBase(first, len(all), s)
	}
	increments := all[len(s.base.Increments)-len(first.Increments):]
	if len(increments) == 0 {
		at, _ := w.checkpointOn(s.base, min(s.cutoff+beamPassWindow, s.most))
		return w.rootAt(at)
	}
	w.show(life.Board{}, relax.DepthOf(all))
	if s.starts == nil {
		// The empty border is as good a start as any; by the end of a lap it is forgotten.
		s.starts = w.lapEnds(w.beamPass(first, all, min(warmUpBeam, s.beam), []uint64{0}))
		if s.starts == nil {
			return root{}
		}
	}
	dd := w.beamPass(s.base, increments, s.beam, s.starts)
	s.starts = w.lapEnds(dd)
	if dd == nil || !w.diagrams.Reduce(dd, relax.AnySlack) {
		return root{}
	}
	const hurry = 3 // Far above the cheapest path, the cutoff rises by a third of its slack at a time.
	for cutoff := dd.LowerBound; cutoff <= min(dd.LowerBound+relax.MaxClassSetSlack, s.most); cutoff += 1 + (cutoff-dd.LowerBound)/hurry {
		if at, ok := w.checkpointOn(w.diagrams.Prune(dd, cutoff), cutoff); ok {
			return w.regrow(first, at, s.width)
		}
	}
	return root{}
}

// refinedBase adds up to so many increments. It raises the cutoff a little where that leaves no ring.
func (w *worker) refinedBase(dd *relax.Diagram, increments int, s *rootSearch) *relax.Diagram {
	for cutoff := s.cutoff; increments > 0; {
		w.show(life.Board{}, dd.Depth()+1)
		deeper, ok := w.diagrams.Deepen(dd, cutoff, s.limit)
		if deeper != nil {
			dd, increments = deeper, increments-1
		} else if cutoff++; !ok || cutoff > s.cutoff+beamPassWindow {
			break
		}
	}
	return dd
}

func (w *worker) lapEnds(dd *relax.Diagram) []uint64 {
	if dd == nil {
		return nil
	}
	starts, ends := dd.Seam()
	if !w.layout.Closed {
		return starts
	}
	return ends
}

// regrow refines one ring of a beam pass again. The beam has left its inner shells too
// few variants to go on from, and this brings them back.
func (w *worker) regrow(dd *relax.Diagram, guide checkpoint, width int) root {
	s, route := w.rootAt(checkpoint{}), w.drawPath(guide.diagram, guide.start)
	for dd != nil && len(dd.Increments) < len(guide.diagram.Increments) {
		p := make(relax.Path, len(dd.Layers))
		for t, c := range dd.Layers {
			node := guide.diagram.Layers[c.Index].Nodes[route[c.Index]]
			for _, later := range guide.diagram.Increments[len(dd.Increments):] {
				node >>= len(later.Held[c.Index])
			}
			at, _ := slices.BinarySearch(c.Nodes, node&(1<<c.Bits-1))
			p[t] = uint32(at)
		}
		w.diagrams.Paint(dd, p, s.board)
		dd, _ = w.diagrams.Deepen(w.restrict(dd, p, width), guide.cost, w.mostArcs)
	}
	s.checkpoint, _ = w.checkpointOn(dd, guide.cost)
	return s
}
