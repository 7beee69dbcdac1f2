package ring

import (
	"math/bits"
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Search shares its work between three jobs. Tightening deepens the relaxed
// diagrams, and raises the lower bound when one dies out. Rooting finds ever better
// roots, and diving grows those into boards. It is safe for concurrent use.
type Search struct {
	*planner
	// limit is the most arcs in one diagram.
	limit int

	mu sync.Mutex
	// base is what the pins alone make the board cost. The first step works it out.
	base int
	// first has all the paths of the first few increments, up to highestProvable.
	first *diagram
	// Every cutoff under lowerBound is refuted.
	lowerBound int
	// relaxations are keyed by their cutoffs.
	relaxations map[int]*relaxation
	// lapEnds are the nodes in which the last search for a root ended.
	lapEnds []uint64
	// diveArcs is how many arcs the dives under way may hold.
	diveArcs int
	// The diagram of best is nil until a root has been found.
	best root

	tightening, rooting, diving job
}

type job struct {
	work        int64
	count, busy int
}

const (
	// wholeIncrements are added before any path is dropped. Shallower rings cost far
	// less than a board, so a cutoff would not tell them apart.
	wholeIncrements = 4
	// arcBytes covers a diagram, the one that it is made from, the roots and the dives.
	arcBytes = 64
	// statesPerArc is how many states of a sweep take as long as one arc.
	statesPerArc = 3
	// Tightening has headStartArcs for each layer, and then tighteningPercent of the other jobs' work.
	// More finds the bound sooner, and less the last cell; most sizes need both in about equal parts.
	headStartArcs, tighteningPercent = 8000, 70
	// edgePeriod is the length after which the best edges repeat.
	edgePeriod = 27
	// A dive holds about arcsPerNode for each node of its width and each layer, in all its checkpoints.
	arcsPerNode = 14

	// firstRootBeam is narrow enough to give a first root soon. It doubles each time.
	firstRootBeam = 1000
	// leastDiveWidth keeps most dives quick, since many narrow ones succeed sooner than a few wide ones.
	leastDiveWidth = 250
	// earlyWidening keeps more of the outer shells open, which decide whether a dive can succeed.
	earlyWidening = 8
	// mostSpare is the most slack that a dive keeps. Each unit multiplies its paths.
	mostSpare = 2
)

// NewSearch does no work yet.
func NewSearch(t *model.Task, memory int) *Search {
	return &Search{planner: newPlanner(t), limit: memory / arcBytes, relaxations: map[int]*relaxation{}}
}

// step does some work with the lock held, tells the run the lower bound, and returns the work in states.
func (s *Search) step(rng *rand.Rand, work func(*worker)) int64 {
	w := &worker{planner: s.planner, rng: rng}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.first == nil {
		s.begin()
	}
	s.ProveLowerBound(s.base + s.unit*s.lowerBound)
	if bound := s.Run.State().Bound; bound != nil {
		w.aimedLive = *bound
		work(w)
		s.ProveLowerBound(s.base + s.unit*s.lowerBound)
	}
	return statesPerArc * w.work
}

func (s *Search) begin() {
	w := &worker{planner: s.planner}
	s.base, s.first = s.baseCost(), newDiagram(s.period)
	for len(s.first.increments) < wholeIncrements && s.increment(len(s.first.increments)+1) != nil {
		deeper, _ := w.deepen(s.first, highestProvable, s.limit)
		if deeper == nil {
			break // If there is no path at all, every relaxation will find that again.
		}
		s.first = deeper
	}
	s.lowerBound = s.first.lowerBound
}

// pathCutoff is the most that a path may cost on a board that costs at most so much.
func (s *Search) pathCutoff(boardCost int) int {
	return (boardCost - s.base - modulo(boardCost-s.base, s.unit)) / s.unit
}

// advance does the job whose turn it is. A dive may return a board, whose middle may be yet to mend.
func (s *Search) advance(w *worker) (board life.Board) {
	aim, top := max(s.pathCutoff(s.Cost(w.aimedLive)), s.lowerBound), s.pathCutoff(s.Cutoff())
	rooted := s.best.diagram != nil && s.best.cost <= top
	tighteningDue := s.tightening.work <= s.headStart()+(s.rooting.work+s.diving.work)*tighteningPercent/100
	rootDue := s.long() && s.rooting.busy == 0 && (!rooted || s.rooting.work <= s.diving.work)
	switch r := s.toTighten(aim); {
	case r != nil && tighteningDue:
		s.tighten(w, r)
	case rootDue:
		s.improveRoot(w)
	default:
		board = s.dive(w, aim, top, rooted)
	}
	return board
}

// headStart is the work that tightening has before anything else.
func (s *Search) headStart() int64 { return headStartArcs * int64(s.period) }

// long reports whether the edges are so long that the rings within a cutoff are too many to hold in depth.
func (s *Search) long() bool { return max(s.Width, s.Height) > 4*edgePeriod }

// do works without the lock.
func (s *Search) do(j *job, w *worker, work func()) {
	j.count, j.busy = j.count+1, j.busy+1
	s.mu.Unlock()
	work()
	s.mu.Lock()
	j.work, j.busy = j.work+w.work, j.busy-1
}

// improveRoot has a wider beam each time, and a cutoff up to a cell's worth above the lower bound.
func (s *Search) improveRoot(w *worker) {
	turn := s.rooting.count
	search := rootSearch{
		cutoff: s.lowerBound + min(2+turn, s.CellWorth()), beam: s.widest(firstRootBeam << min(turn, 16)),
		width: s.widest(2*rootWidth) / 2, starts: s.lapEnds,
	}
	var found root
	s.do(&s.rooting, w, func() { found, search.starts = w.findRoot(s.first, search) })
	s.lapEnds = search.starts
	if found.diagram != nil && (s.best.diagram == nil || found.cost <= s.best.cost) {
		s.best = found
	}
}

// widest caps the nodes of a layer at what the memory holds.
func (s *Search) widest(nodes int) int { return min(nodes, max(s.limit/s.period/5, 16)) }

// diveWidth is narrow as a rule, and every so often twice as wide as any before: 1, 2, 1, 4, 1, 2, 1, 8 times the least.
func (s *Search) diveWidth() int {
	widening := 1 << bits.TrailingZeros(uint(s.diving.count+1))
	return min(max(leastDiveWidth, s.period/2)*widening, max(s.limit/s.period/arcsPerNode, 16))
}

// dive starts from one of the deepest relaxations, or from the best root. It does
// nothing while a long board has neither, or while the other dives fill the memory.
func (s *Search) dive(w *worker, aim, top int, rooted bool) (board life.Board) {
	r, other := s.relaxation(s.lowerBound), s.relaxation(s.lowerBound+w.rng.IntN(aim-s.lowerBound+1))
	if other.whole.depth() >= min(r.whole.depth(), rootDepth)-2 {
		r = other
	}
	relaxed, deep := r.whole, r.whole.depth() >= rootDepth-1
	if s.long() && !deep && !rooted {
		return board
	}
	d := dive{root: s.best, aim: aim, top: top, costStep: max(s.CostStep()/s.unit, 1), width: s.diveWidth(), spare: w.rng.IntN(mostSpare + 1)}
	d.earlyWidth = s.widest(earlyWidening * d.width)
	arcs := d.width * s.period * arcsPerNode
	if s.diveArcs > 0 && s.diveArcs+arcs > 2*s.limit {
		return board
	}
	s.diveArcs += arcs
	s.do(&s.diving, w, func() {
		if !rooted || deep && (d.root.cost > r.cutoff || w.rng.IntN(2) == 0) {
			at, _ := w.checkpointOn(relaxed, r.cutoff)
			d.root = w.rootAt(at)
		}
		if d.root.diagram != nil {
			board = w.dive(d)
		}
	})
	s.diveArcs -= arcs
	return board
}
