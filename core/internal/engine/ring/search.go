package ring

import (
	"math/bits"
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Search shares its work between three jobs. Tightening follows every ring within
// a cutoff, and raises the lower bound when they die out. Scouts make ever better roots,
// and dives grow those into boards. It is safe for concurrent use.
type Search struct {
	*planner
	run   *model.Run
	limit int      // arcs in one diagram
	base  int      // what the pins alone make the board cost
	first *diagram // has all the paths of its increments, however dear

	mu          sync.Mutex
	lowerBound  int                 // every lower cutoff is refuted
	relaxations map[int]*relaxation // by cutoff
	lapEnds     []uint64            // of the last root search
	divers      int                 // arcs that the dives under way may hold
	best        root                // its diagram is nil until a root search has come back

	tightening, rooting, diving job
}

type job struct {
	work        int64
	count, busy int
}

const (
	// MinSide is the shortest side that has room for a ring.
	MinSide = 6
	// wholeIncrements are added before any path is dropped. Shallower rings cost far
	// less than a board, so a cutoff would not tell them apart.
	wholeIncrements = 4
	// arcBytes covers a diagram, the one that it is made from, the roots and the dives.
	arcBytes = 64
	// statesPerArc is how many states of a sweep take as long as one arc.
	statesPerArc = 3
	// Tightening has headStartArcs for each layer, and then so many per cent of the work of the rest.
	headStartArcs, tighteningPercent = 8000, 70
	// edgePeriod is the length after which the best edges repeat.
	edgePeriod = 27

	// A dive holds about so many arcs for each node of its width and each layer, in all its checkpoints.
	diveArcs = 14

	firstRootBeam  = 1000
	leastDiveWidth = 250
	// earlyWidening keeps more of the outer shells open, which decide whether a dive can succeed.
	earlyWidening = 8
	mostSpare     = 2
)

func NewSearch(run *model.Run, b Board, memory int) *Search {
	s := &Search{planner: newPlanner(b), run: run, limit: memory / arcBytes, relaxations: map[int]*relaxation{}}
	s.base = s.baseCost()
	w := &worker{planner: s.planner, run: run}
	for s.first = newDiagram(s.period); len(s.first.increments) < wholeIncrements && s.increment(len(s.first.increments)+1) != nil; {
		dd, _ := w.deepen(s.first, s.first.lowerBound+anySlack, s.limit)
		if dd == nil {
			break // if there is no path at all, every relaxation will find that again
		}
		s.first = dd
	}
	s.lowerBound = s.first.lowerBound
	return s
}

// LowerBound is a lower bound on the cost of the board.
func (s *Search) LowerBound() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.base + s.unit*s.lowerBound
}

// Stuck reports whether the lower bound can rise no further.
func (s *Search) Stuck() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.relaxation(s.lowerBound).deepest == nil
}

// cutoff is the most that a path may cost on a board within a budget.
func (s *Search) cutoff(budget int) int {
	return (budget - s.base - modulo(budget-s.base, s.unit)) / s.unit
}

// Goal says what is wanted of a step.
type Goal struct {
	Aim       int  // the lowest cost that a board may yet have
	CostStep  int  // from one cost that a board can have to the next
	Cutoff    int  // the highest cost that is of use
	ProofOnly bool // no board is
	// OnTighten and OnDive hear of each shell; the latter must not keep its board.
	OnTighten func(depth int)
	OnDive    func(board life.Board, depth int)
}

// Outcome is what a step has found.
type Outcome struct {
	Board life.Board // may be zero; its middle may be yet to mend
	Work  int64      // in states of a sweep; 0 if there was nothing for one more thread to do
}

// Step explores one more increment, or dives once.
func (s *Search) Step(goal Goal, rng *rand.Rand) (out Outcome) {
	w := &worker{planner: s.planner, run: s.run, rng: rng}
	s.mu.Lock()
	defer s.mu.Unlock()
	aim, top := max(s.cutoff(goal.Aim), s.lowerBound), s.cutoff(goal.Cutoff)
	if goal.ProofOnly {
		aim = s.lowerBound
	}
	e, rooted := s.toTighten(aim), s.best.diagram != nil && s.best.cost <= top
	switch {
	case e != nil && (goal.ProofOnly || s.tightening.work <= s.headStart()+(s.rooting.work+s.diving.work)*tighteningPercent/100):
		s.tighten(w, e, goal.OnTighten)
	case goal.ProofOnly:
	case s.long() && s.rooting.busy == 0 && (!rooted || s.rooting.work <= s.diving.work):
		s.improveRoot(w, goal)
	default:
		out = s.dive(w, goal, aim, rooted)
	}
	out.Work = statesPerArc * w.work
	return out
}

// headStart is the work that tightening has before anything else.
func (s *Search) headStart() int64 { return headStartArcs * int64(s.period) }

// long reports whether the edges are so long that the rings within a cutoff are
// too many to tighten in depth.
func (s *Search) long() bool { return max(s.Size.X, s.Size.Y) > 4*edgePeriod }

// do works without the lock.
func (s *Search) do(j *job, w *worker, work func()) {
	j.count, j.busy = j.count+1, j.busy+1
	s.mu.Unlock()
	work()
	s.mu.Lock()
	j.work, j.busy = j.work+w.work, j.busy-1
}

// rootSearch has a wider beam each position, and a cutoff up to a cell's worth above the lower bound.
func (s *Search) improveRoot(w *worker, goal Goal) {
	turn := s.rooting.count
	plan := rootSearch{
		cutoff: s.lowerBound + min(2+turn, 4), beam: s.widest(firstRootBeam << min(turn, 16)),
		width: s.widest(2*rootWidth) / 2, starts: s.lapEnds, onDepth: goal.OnTighten,
	}
	var found root
	s.do(&s.rooting, w, func() { found, plan.starts = w.findRoot(s.first, plan) })
	s.lapEnds = plan.starts
	if found.diagram != nil && (s.best.diagram == nil || found.cost <= s.best.cost) {
		s.best = found
	}
}

// widest caps the nodes of a layer at what the memory holds.
func (s *Search) widest(nodes int) int { return min(nodes, max(s.limit/s.period/5, 16)) }

// diveWidth is restrict as a rule, and every so often twice as wide as any before.
func (s *Search) diveWidth() int {
	widening := 1 << bits.TrailingZeros(uint(s.diving.count+1)) // 1, 2, 1, 4, 1, 2, 1, 8, …
	return min(max(leastDiveWidth, s.period/2)*widening, max(s.limit/s.period/diveArcs, 16))
}

// dive starts from the deepest of the relaxations, or from what the scouts have found.
func (s *Search) dive(w *worker, goal Goal, aim int, rooted bool) (out Outcome) {
	e := s.relaxation(s.lowerBound)
	if other := s.relaxation(s.lowerBound + w.rng.IntN(aim-s.lowerBound+1)); other.whole.depth() >= min(e.whole.depth(), rootDepth)-2 {
		e = other
	}
	relaxed, deep := e.whole, e.whole.depth() >= rootDepth-1
	if s.long() && !deep && !rooted {
		return Outcome{}
	}
	d := dive{
		root: s.best, aim: aim, costStep: max(goal.CostStep/s.unit, 1), top: s.cutoff(goal.Cutoff),
		width: s.diveWidth(), spare: w.rng.IntN(mostSpare + 1), onDepth: goal.OnDive,
	}
	d.earlyWidth = s.widest(earlyWidening * d.width)
	arcs := d.width * s.period * diveArcs
	if s.divers > 0 && s.divers+arcs > 2*s.limit {
		return Outcome{}
	}
	s.divers += arcs
	defer func() { s.divers -= arcs }()
	s.do(&s.diving, w, func() {
		if !rooted || deep && (d.root.cost > e.cutoff || w.rng.IntN(2) == 0) {
			at, _ := w.checkpointOn(relaxed, e.cutoff)
			d.root = w.rootAt(at)
		}
		if d.root.diagram != nil {
			out.Board = w.dive(d)
		}
	})
	return out
}
