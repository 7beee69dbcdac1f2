package ring

import (
	"math"

	"stilllife/core/life"
)

// A dive says how to look for a board.
type dive struct {
	seed       seed
	aim        int // the ceiling of the best board that may exist
	grain      int // from that to the ceiling of the next best
	top        int // the highest ceiling that is of use
	width      int // the nodes that a cut may keep
	earlyWidth int // likewise, down to the depth of a seed
	spare      int // the slack that it keeps
	onDepth    func(board life.Board, depth int)
}

// A foothold is a graph to go on from, and one of its cheapest rings.
type foothold struct {
	graph *graph
	start uint32 // the ring's node in the first cut of the seam
	cost  int
}

const (
	// A dive keeps a foothold for every so many stages, and only the latest few.
	footholdStages, footholds = 2, 5
	// taper is how much narrower each stage makes a graph that is wider than the dive.
	taper = 4
	// leastRetries is how often it goes back before it lowers its aim.
	leastRetries = 2
	// mostHaste limits how much sooner a dive stops retrying when a worse board is a gain too.
	mostHaste = 30
	// centreLayers are the last ones, in which the four sides have to meet.
	centreLayers = 4
)

// dive returns a board whose outer layers are a ring, or the zero board. If that
// is all the layers, the board is a still life.
//
// Most dives that fail do so at the centre, or where deep waste first shows. It
// then goes back a little and chooses again, for up to as long as it took to get there.
func (w *worker) dive(d dive) life.Board {
	board, at := d.seed.board.Clone(), w.another(d.seed.foothold)
	trail := []foothold{at}
	limit, retries, retryUntil := min(d.aim+(max(at.cost-d.aim, 0)+d.grain-1)/d.grain*d.grain, d.top), 0, int64(0)
	for w.run.Alive() {
		p := w.drawPath(at.graph, at.start)
		w.paint(at.graph, p, board)
		if w.stage(len(at.graph.stages)) == nil {
			return board
		}
		d.onDepth(board, at.graph.depth())
		width := d.width
		if at.graph.depth() < seedDepth-1 {
			width = d.earlyWidth
		}
		narrowed := w.narrow(at.graph, p, max(width, at.graph.width()/taper))
		if next, ok := w.descend(narrowed, min(at.cost+d.spare, limit), limit, d.spare); ok {
			at = next
			if len(at.graph.stages)%footholdStages == 0 {
				trail = append(trail[max(len(trail)-footholds+1, 0):], at)
			}
			continue
		}
		retries++
		if retries == 1 {
			retryUntil = w.work + w.work/int64(1+min((d.top-limit)/d.grain, mostHaste))
		}
		central, hopeful := w.layers()-at.graph.depth() <= centreLayers, limit <= max(d.aim, d.seed.cost)+d.grain
		switch {
		case hopeful && (retries <= leastRetries || w.work < retryUntil):
			trail = trail[:max(len(trail)-w.rng.IntN(min(retries+1, footholds)), 1)]
			at = w.another(trail[len(trail)-1])
		case limit >= d.top || limit > at.cost+anySlack:
			return life.Board{}
		case central && !hopeful:
			return board // sweeps can mend any middle
		default:
			limit, retries = min(limit+max(d.grain, limit-max(d.aim, d.seed.cost)-d.grain), d.top), 0
		}
	}
	return life.Board{}
}

// descend adds a stage, under a ceiling in a range. If the lowest leaves no ring,
// it keeps the paths within so much spare of the cheapest.
func (w *worker) descend(g *graph, lowest, highest, spare int) (foothold, bool) {
	for rise := 0; rise < anySlack && w.run.Alive(); rise = 2*rise + 2 {
		ceiling := min(lowest+rise, highest)
		if deeper, _ := w.deepen(g, ceiling, math.MaxInt); deeper != nil {
			if at, ok := w.footholdOn(deeper, ceiling); ok && rise == 0 {
				return at, true
			} else if ok {
				return w.tightened(at, at.cost+spare, ceiling), true
			}
		}
		if ceiling == highest {
			break
		}
	}
	return foothold{}, false
}

// tightened lowers the ceiling of a foothold's graph.
func (w *worker) tightened(at foothold, ceiling, before int) foothold {
	if ceiling < before {
		if tight, ok := w.footholdOn(w.prune(at.graph, ceiling), ceiling); ok {
			return tight
		}
	}
	return at
}

// another picks a new ring of the same cost, so that what follows differs.
func (w *worker) another(at foothold) foothold {
	if start, ok := w.ringStart(at.graph, at.cost-at.graph.floor, 3); ok {
		at.start = start
	}
	return at
}

// footholdOn picks one of the cheapest rings within a ceiling. Only on the last
// graph is it worth trying every node of the seam. The graph may be nil.
func (w *worker) footholdOn(g *graph, ceiling int) (foothold, bool) {
	if g == nil {
		return foothold{}, false
	}
	for cost := g.floor + g.least; cost <= ceiling && w.run.Alive(); cost++ {
		batches := 3
		if w.stage(len(g.stages)) == nil {
			batches = math.MaxInt
		} else if cost == ceiling {
			batches = 24
		}
		if start, ok := w.ringStart(g, cost-g.floor, batches); ok {
			return foothold{g, start, cost}, true
		}
	}
	return foothold{}, false
}
