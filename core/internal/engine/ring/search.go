package ring

import (
	"math/bits"
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Search shares its work between three jobs. Exploring follows every ring within
// a ceiling, and raises the floor when they die out. Scouts make ever better seeds,
// and dives grow those into boards. It is safe for concurrent use.
type Search struct {
	*planner
	run   *model.Run
	limit int    // arcs in one graph
	base  int    // what the pins alone make the board cost
	first *graph // has all the paths of its stages, however dear

	mu           sync.Mutex
	floor        int                  // every lower ceiling is refuted
	explorations map[int]*exploration // by ceiling
	lapEnds      []uint64             // of the last scout
	divers       int                  // arcs that the dives under way may hold
	best         seed                 // its graph is nil until a scout has come back

	exploring, scouting, diving job
}

type job struct {
	work        int64
	count, busy int
}

const (
	// MinSide is the shortest side that has room for a ring.
	MinSide = 6
	// wholeStages are added before any path is dropped. Shallower rings cost far
	// less than a board, so a ceiling would not tell them apart.
	wholeStages = 4
	// arcBytes covers a graph, the one that it is made from, the seeds and the dives.
	arcBytes = 64
	// statesPerArc is how many states of a sweep take as long as one arc.
	statesPerArc = 3
	// Exploring has headStartArcs for each cut, and then so many per cent of the work of the rest.
	headStartArcs, explorePercent = 8000, 70
	// edgePeriod is the length after which the best edges repeat.
	edgePeriod = 27

	// A dive holds about so many arcs for each node of its width and each cut, in all its footholds.
	diveArcs = 14

	firstScoutBeam = 1000
	leastDiveWidth = 250
	// earlyWidening keeps more of the outer layers open, which decide whether a dive can succeed.
	earlyWidening = 8
	mostSpare     = 2
)

func NewSearch(run *model.Run, b Board, memory int) *Search {
	s := &Search{planner: newPlanner(b), run: run, limit: memory / arcBytes, explorations: map[int]*exploration{}}
	s.base = s.baseCost()
	w := &worker{planner: s.planner, run: run}
	for s.first = newGraph(s.period); len(s.first.stages) < wholeStages && s.stage(len(s.first.stages)+1) != nil; {
		g, _ := w.deepen(s.first, s.first.floor+anySlack, s.limit)
		if g == nil {
			break // if there is no path at all, every exploration will find that again
		}
		s.first = g
	}
	s.floor = s.first.floor
	return s
}

// Floor is a lower bound on the cost of the board.
func (s *Search) Floor() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.base + s.unit*s.floor
}

// Stuck reports whether the floor can rise no further.
func (s *Search) Stuck() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.exploration(s.floor).deepest == nil
}

// ceiling is the most that a path may cost on a board within a budget.
func (s *Search) ceiling(budget int) int {
	return (budget - s.base - modulo(budget-s.base, s.unit)) / s.unit
}

// Goal says what is wanted of a step.
type Goal struct {
	Aim       int  // the lowest cost that a board may yet have
	Grain     int  // from one cost that a board can have to the next
	Budget    int  // the highest cost that is of use
	ProofOnly bool // no board is
	// OnExplore and OnDive hear of each layer; the latter must not keep its board.
	OnExplore func(depth int)
	OnDive    func(board life.Board, depth int)
}

// Outcome is what a step has found.
type Outcome struct {
	Board life.Board // may be zero; its middle may be yet to mend
	Work  int64      // in states of a sweep; 0 if there was nothing for one more thread to do
}

// Step explores one more stage, or dives once.
func (s *Search) Step(goal Goal, rng *rand.Rand) (out Outcome) {
	w := &worker{planner: s.planner, run: s.run, rng: rng}
	s.mu.Lock()
	defer s.mu.Unlock()
	aim, top := max(s.ceiling(goal.Aim), s.floor), s.ceiling(goal.Budget)
	if goal.ProofOnly {
		aim = s.floor
	}
	e, scouted := s.toExplore(aim), s.best.graph != nil && s.best.cost <= top
	switch {
	case e != nil && (goal.ProofOnly || s.exploring.work <= s.headStart()+(s.scouting.work+s.diving.work)*explorePercent/100):
		s.explore(w, e, goal.OnExplore)
	case goal.ProofOnly:
	case s.long() && s.scouting.busy == 0 && (!scouted || s.scouting.work <= s.diving.work):
		s.scout(w, goal)
	default:
		out = s.dive(w, goal, aim, scouted)
	}
	out.Work = statesPerArc * w.work
	return out
}

// headStart is the work that exploring has before anything else.
func (s *Search) headStart() int64 { return headStartArcs * int64(s.period) }

// long reports whether the edges are so long that the rings within a ceiling are
// too many to explore in depth.
func (s *Search) long() bool { return max(s.Size.X, s.Size.Y) > 4*edgePeriod }

// do works without the lock.
func (s *Search) do(j *job, w *worker, work func()) {
	j.count, j.busy = j.count+1, j.busy+1
	s.mu.Unlock()
	work()
	s.mu.Lock()
	j.work, j.busy = j.work+w.work, j.busy-1
}

// scout has a wider beam each time, and a ceiling up to a cell's worth above the floor.
func (s *Search) scout(w *worker, goal Goal) {
	turn := s.scouting.count
	plan := scout{
		ceiling: s.floor + min(2+turn, 4), beam: s.widest(firstScoutBeam << min(turn, 16)),
		width: s.widest(2*seedWidth) / 2, starts: s.lapEnds, onDepth: goal.OnExplore,
	}
	var found seed
	s.do(&s.scouting, w, func() { found, plan.starts = w.scout(s.first, plan) })
	s.lapEnds = plan.starts
	if found.graph != nil && (s.best.graph == nil || found.cost <= s.best.cost) {
		s.best = found
	}
}

// widest caps the nodes of a cut at what the memory holds.
func (s *Search) widest(nodes int) int { return min(nodes, max(s.limit/s.period/5, 16)) }

// diveWidth is narrow as a rule, and every so often twice as wide as any before.
func (s *Search) diveWidth() int {
	widening := 1 << bits.TrailingZeros(uint(s.diving.count+1)) // 1, 2, 1, 4, 1, 2, 1, 8, …
	return min(max(leastDiveWidth, s.period/2)*widening, max(s.limit/s.period/diveArcs, 16))
}

// dive starts from the deepest of the explorations, or from what the scouts have found.
func (s *Search) dive(w *worker, goal Goal, aim int, scouted bool) (out Outcome) {
	e := s.exploration(s.floor)
	if other := s.exploration(s.floor + w.rng.IntN(aim-s.floor+1)); other.whole.depth() >= min(e.whole.depth(), seedDepth)-2 {
		e = other
	}
	explored, deep := e.whole, e.whole.depth() >= seedDepth-1
	if s.long() && !deep && !scouted {
		return Outcome{}
	}
	d := dive{
		seed: s.best, aim: aim, grain: max(goal.Grain/s.unit, 1), top: s.ceiling(goal.Budget),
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
		if !scouted || deep && (d.seed.cost > e.ceiling || w.rng.IntN(2) == 0) {
			at, _ := w.footholdOn(explored, e.ceiling)
			d.seed = w.seedAt(at)
		}
		if d.seed.graph != nil {
			out.Board = w.dive(d)
		}
	})
	return out
}
