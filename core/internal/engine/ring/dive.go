package ring

import (
	"math"

	"stilllife/core/internal/engine/ring/relax"
	"stilllife/core/life"
)

// A dive looks for a board with a restricted diagram. Its costs are those of paths.
type dive struct {
	root root
	// aim is the cutoff of the best board that may exist, and top that of the worst which would be a gain.
	aim, top int
	// costStep leads from the cutoff of one count of live cells to that of the next.
	costStep int
	// A layer may keep width nodes, and earlyWidth down to the depth of a root.
	width, earlyWidth int
	// spare is the slack that the diagram keeps above its cheapest ring.
	spare int
	// plunge says that it gives up at its first failure. It then needs no checkpoints, and can be far wider.
	plunge bool
}

// A checkpoint is a diagram to go on from, and one of its cheapest rings.
type checkpoint struct {
	diagram *relax.Diagram
	// start is the ring's node in the first layer of the seam.
	start uint32
	cost  int
}

const (
	// A dive keeps a checkpoint for every so many increments, and only the latest few.
	// Going back further costs about as much as a new dive.
	checkpointIncrements, checkpoints = 2, 5
	// taper is how much narrower each increment makes a diagram that is wider than the dive.
	// Narrowing it all at once would settle cells before their consequences show.
	taper = 4
	// leastRetries is how often a dive goes back before it settles for a worse board.
	leastRetries = 2
	// A dive retries for less long the more cells it could still gain by settling for less, up to mostGains of them.
	mostGains = 30
	// centreShells are the last ones, in which the four sides have to meet.
	centreShells = 4
	// If fewBatches of the seam's nodes have no ring of a cost, a dearer one is found sooner. At the
	// cutoff there is no dearer one, so lastBatches are tried.
	fewBatches, lastBatches = 3, 24
)

// firstCutoff is the lowest that admits the root, and belongs to a whole number of live cells.
func (d dive) firstCutoff() int {
	steps := (max(d.root.cost-d.aim, 0) + d.costStep - 1) / d.costStep
	return min(d.aim+steps*d.costStep, d.top)
}

// nearBest is the cutoff of one cell less than the best that the root allows.
func (d dive) nearBest() int { return max(d.aim, d.root.cost) + d.costStep }

// raised gives up one more cell while near the best, and from there on twice as many each time.
func (d dive) raised(cutoff int) int { return min(cutoff+max(d.costStep, cutoff-d.nearBest()), d.top) }

// dive returns a board whose outer shells are a ring, or the zero board. If that
// is all the shells of an exact layout, its cells are stable.
//
// Most dives that fail do so at the centre, or where deep waste first shows. It
// then goes back a little and chooses again, for up to as long as it took to get there.
func (w *worker) dive(d dive) life.Board {
	board, at := d.root.board.Clone(), w.another(d.root.checkpoint)
	saved := []checkpoint{at}
	cutoff, retries, retryUntil := d.firstCutoff(), 0, int64(0)
	for {
		p := w.drawPath(at.diagram, at.start)
		w.diagrams.Paint(at.diagram, p, board)
		if w.diagrams.Complete(at.diagram) {
			return board
		}
		w.show(board, at.diagram.Depth())
		width := d.width
		if at.diagram.Depth() < w.layout.WasteDepth-1 {
			width = d.earlyWidth
		}
		restricted := w.restrict(at.diagram, p, max(width, at.diagram.Width()/taper))
		if next, ok := w.descend(restricted, min(at.cost+d.spare, cutoff), cutoff, d.spare); ok {
			at = next
			if len(at.diagram.Increments)%checkpointIncrements == 0 && !d.plunge {
				saved = append(saved[max(len(saved)-checkpoints+1, 0):], at)
			}
			continue
		}
		if d.plunge {
			return life.Board{}
		}
		retries++
		if retries == 1 {
			gains := min((d.top-cutoff)/d.costStep, mostGains)
			retryUntil = w.diagrams.Work + w.diagrams.Work/int64(1+gains)
		}
		central, hopeful := w.layout.Shells()-at.diagram.Depth() <= centreShells, cutoff <= d.nearBest()
		switch {
		case hopeful && (retries <= leastRetries || w.diagrams.Work < retryUntil):
			back := w.rng.IntN(min(retries+1, checkpoints))
			saved = saved[:max(len(saved)-back, 1)]
			at = w.another(saved[len(saved)-1])
		case cutoff >= d.top || cutoff > at.cost+relax.AnySlack:
			return life.Board{}
		case central && !hopeful:
			return board // Sweeps can mend any middle.
		default:
			cutoff, retries = d.raised(cutoff), 0
		}
	}
}

// descend adds an increment, under a cutoff in a range. If the lowest leaves no ring,
// it keeps the paths within so much spare of the cheapest.
func (w *worker) descend(dd *relax.Diagram, lowest, highest, spare int) (checkpoint, bool) {
	// The rises are 0, 2, 6, 14: half a cell at first, and then about twice as much each time.
	for rise := 0; rise < relax.AnySlack; rise = 2*rise + 2 {
		cutoff := min(lowest+rise, highest)
		deeper, _ := w.diagrams.Deepen(dd, cutoff, w.mostArcs)
		at, found := w.checkpointOn(deeper, cutoff)
		if lower := at.cost + spare; found && rise > 0 && lower < cutoff {
			if tight, ok := w.checkpointOn(w.diagrams.Prune(at.diagram, lower), lower); ok {
				at = tight
			}
		}
		if found || cutoff == highest {
			return at, found
		}
	}
	return checkpoint{}, false
}

// another picks a new ring of the same cost, so that what follows differs.
func (w *worker) another(at checkpoint) checkpoint {
	if start, ok := w.diagrams.RingStart(at.diagram, at.cost-at.diagram.LowerBound, fewBatches); ok {
		at.start = start
	}
	return at
}

// checkpointOn picks one of the cheapest rings within a cutoff. Only on the last
// diagram is it worth trying every node of the seam. The diagram may be nil.
func (w *worker) checkpointOn(dd *relax.Diagram, cutoff int) (checkpoint, bool) {
	if dd == nil {
		return checkpoint{}, false
	}
	for cost := dd.LowerBound + dd.Least; cost <= cutoff; cost++ {
		batches := fewBatches
		if w.diagrams.Complete(dd) {
			batches = math.MaxInt
		} else if cost == cutoff {
			batches = lastBatches
		}
		if start, ok := w.diagrams.RingStart(dd, cost-dd.LowerBound, batches); ok {
			return checkpoint{dd, start, cost}, true
		}
	}
	return checkpoint{}, false
}
