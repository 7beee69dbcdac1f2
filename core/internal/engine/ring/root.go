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
	// warmUpBeam is enough to find some good nodes for the seam.
	warmUpBeam = 300
)

// A rootSearch finds a root without a proof's care. It refines all the rings within
// a cutoff for as long as they are few, and adds the other shells in one beam pass.
type rootSearch struct {
	cutoff, beam int
	// width is the most nodes that a layer of the root keeps.
	width int
	// starts are the nodes that the last beam pass ended in. They are nil if there was none.
	starts []uint64
}

// findRoot also returns the starts for the next search. The root's diagram is nil if it fails.
func (w *worker) findRoot(first *diagram, s rootSearch) (_ root, starts []uint64) {
	var all []*increment
	for i := len(first.increments); w.increment(i) != nil && w.increment(i).shell < min(w.rootDepth, w.shells()-centreShells); i++ {
		all = append(all, w.increment(i))
	}
	dd, cutoff, increments := first, s.cutoff, all
	for len(increments) > 0 {
		w.show(life.Board{}, increments[0].shell+1)
		deeper, ok := w.deepen(dd, cutoff, 3*s.beam*w.period)
		if deeper != nil {
			dd, increments = deeper, increments[1:]
		} else if cutoff++; !ok || cutoff > s.cutoff+beamPassWindow {
			break
		}
	}
	if len(increments) == 0 {
		at, _ := w.checkpointOn(dd, cutoff)
		return w.rootAt(at), s.starts
	}
	w.show(life.Board{}, all[len(all)-1].shell+1)
	if s.starts == nil {
		// The empty border is as good a start as any; by the end of a lap it is forgotten.
		s.starts = w.lapEnds(w.beamPass(first, all, warmUpBeam, []uint64{0}))
		if s.starts == nil {
			return root{}, nil
		}
	}
	dd = w.beamPass(dd, increments, s.beam, s.starts)
	starts = w.lapEnds(dd)
	if dd == nil || !w.reduce(dd, anySlack) {
		return root{}, starts
	}
	for cutoff := dd.lowerBound; cutoff <= dd.lowerBound+maxClassSetSlack && w.Run.Alive(); cutoff += 1 + (cutoff-dd.lowerBound)/3 {
		if at, ok := w.checkpointOn(w.prune(dd, cutoff), cutoff); ok {
			return w.regrow(first, at, s.width), starts
		}
	}
	return root{}, starts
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
		dd, _ = w.deepen(w.restrict(dd, p, width), guide.cost, math.MaxInt)
	}
	s.checkpoint, _ = w.checkpointOn(dd, guide.cost)
	return s
}
