package ring

import (
	"math"

	"stilllife/core/life"
)

// A dive says how to look for a board.
type dive struct {
	root       root
	aim        int // the cutoff of the best board that may exist
	costStep   int // from that to the cutoff of the next best
	top        int // the highest cutoff that is of use
	width      int // the nodes that a layer may keep
	earlyWidth int // likewise, down to the depth of a root
	spare      int // the slack that it keeps
	onDepth    func(board life.Board, depth int)
}

// A checkpoint is a diagram to go on from, and one of its cheapest rings.
type checkpoint struct {
	diagram *diagram
	start   uint32 // the ring's node in the first layer of the seam
	cost    int
}

const (
	// A dive keeps a checkpoint for every so many increments, and only the latest few.
	checkpointIncrements, checkpoints = 2, 5
	// taper is how much narrower each increment makes a diagram that is wider than the dive.
	taper = 4
	// leastRetries is how often it goes back before it lowers its aim.
	leastRetries = 2
	// mostHaste limits how much sooner a dive stops retrying when a worse board is a gain too.
	mostHaste = 30
	// centreShells are the last ones, in which the four sides have to meet.
	centreShells = 4
)

// dive returns a board whose outer shells are a ring, or the zero board. If that
// is all the shells, the board is a still life.
//
// Most dives that fail do so at the centre, or where deep waste first shows. It
// then goes back a little and chooses again, for up to as long as it took to get there.
func (w *worker) dive(d dive) life.Board {
	board, at := d.root.board.Clone(), w.another(d.root.checkpoint)
	trail := []checkpoint{at}
	limit, retries, retryUntil := min(d.aim+(max(at.cost-d.aim, 0)+d.costStep-1)/d.costStep*d.costStep, d.top), 0, int64(0)
	for w.run.Alive() {
		p := w.drawPath(at.diagram, at.start)
		w.paint(at.diagram, p, board)
		if w.increment(len(at.diagram.increments)) == nil {
			return board
		}
		d.onDepth(board, at.diagram.depth())
		width := d.width
		if at.diagram.depth() < rootDepth-1 {
			width = d.earlyWidth
		}
		restricted := w.restrict(at.diagram, p, max(width, at.diagram.width()/taper))
		if next, ok := w.descend(restricted, min(at.cost+d.spare, limit), limit, d.spare); ok {
			at = next
			if len(at.diagram.increments)%checkpointIncrements == 0 {
				trail = append(trail[max(len(trail)-checkpoints+1, 0):], at)
			}
			continue
		}
		retries++
		if retries == 1 {
			retryUntil = w.work + w.work/int64(1+min((d.top-limit)/d.costStep, mostHaste))
		}
		central, hopeful := w.shells()-at.diagram.depth() <= centreShells, limit <= max(d.aim, d.root.cost)+d.costStep
		switch {
		case hopeful && (retries <= leastRetries || w.work < retryUntil):
			trail = trail[:max(len(trail)-w.rng.IntN(min(retries+1, checkpoints)), 1)]
			at = w.another(trail[len(trail)-1])
		case limit >= d.top || limit > at.cost+anySlack:
			return life.Board{}
		case central && !hopeful:
			return board // sweeps can mend any middle
		default:
			limit, retries = min(limit+max(d.costStep, limit-max(d.aim, d.root.cost)-d.costStep), d.top), 0
		}
	}
	return life.Board{}
}

// descend adds a increment, under a cutoff in a range. If the lowest leaves no ring,
// it keeps the paths within so much spare of the cheapest.
func (w *worker) descend(dd *diagram, lowest, highest, spare int) (checkpoint, bool) {
	for rise := 0; rise < anySlack && w.run.Alive(); rise = 2*rise + 2 {
		cutoff := min(lowest+rise, highest)
		if deeper, _ := w.deepen(dd, cutoff, math.MaxInt); deeper != nil {
			if at, ok := w.checkpointOn(deeper, cutoff); ok && rise == 0 {
				return at, true
			} else if ok {
				return w.withLowerCutoff(at, at.cost+spare, cutoff), true
			}
		}
		if cutoff == highest {
			break
		}
	}
	return checkpoint{}, false
}

// withLowerCutoff lowers the cutoff of a checkpoint's diagram.
func (w *worker) withLowerCutoff(at checkpoint, cutoff, before int) checkpoint {
	if cutoff < before {
		if tight, ok := w.checkpointOn(w.prune(at.diagram, cutoff), cutoff); ok {
			return tight
		}
	}
	return at
}

// another picks a new ring of the same cost, so that what follows differs.
func (w *worker) another(at checkpoint) checkpoint {
	if start, ok := w.ringStart(at.diagram, at.cost-at.diagram.lowerBound, 3); ok {
		at.start = start
	}
	return at
}

// checkpointOn picks one of the cheapest rings within a cutoff. Only on the last
// diagram is it worth trying every node of the seam. The diagram may be nil.
func (w *worker) checkpointOn(dd *diagram, cutoff int) (checkpoint, bool) {
	if dd == nil {
		return checkpoint{}, false
	}
	for cost := dd.lowerBound + dd.least; cost <= cutoff && w.run.Alive(); cost++ {
		batches := 3
		if w.increment(len(dd.increments)) == nil {
			batches = math.MaxInt
		} else if cost == cutoff {
			batches = 24
		}
		if start, ok := w.ringStart(dd, cost-dd.lowerBound, batches); ok {
			return checkpoint{dd, start, cost}, true
		}
	}
	return checkpoint{}, false
}
