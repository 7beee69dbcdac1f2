package ring

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"sync"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Search works on each border of a board in turn. No two borders price the same
// block, so their lower bounds add up. It is safe for concurrent use.
type Search struct {
	*model.Task
	walls  Walls
	memory int

	mu sync.Mutex
	// begun says that the first step has laid the borders out.
	begun   bool
	unit    int
	borders []*border
	// base is what the pins alone make the board cost.
	base int
	// judged is the incumbent whose cost at each border is in spent. It is zero if there is just one border.
	judged life.Board
	spent  map[*border]int
}

// NewSearch does no work yet.
func NewSearch(t *model.Task, walls Walls, memory int) *Search {
	return &Search{Task: t, walls: walls, memory: memory}
}

// step does some work with the lock held, tells the run the lower bound, and returns the work in states.
func (s *Search) step(rng *rand.Rand, work func(*worker)) int64 {
	w := &worker{rng: rng}
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.begun {
		s.begin()
	}
	s.ProveLowerBound(s.base + s.unit*s.lowerBound())
	if bound := s.Run.State().Bound; bound != nil && s.Run.Alive() {
		w.aimedLive = *bound
		work(w)
		s.ProveLowerBound(s.base + s.unit*s.lowerBound())
	}
	return statesPerArc * w.work
}

// begin shares the memory between the borders by their lengths.
func (s *Search) begin() {
	a, positions := newAtlas(s.Task, s.walls), 0
	for _, l := range a.layouts {
		positions += l.period
	}
	s.begun, s.unit, s.base = true, a.unit, baseCost(s.Task)
	for _, l := range a.layouts {
		s.borders = append(s.borders, newBorder(l, s.memory/positions*l.period, &s.mu))
	}
}

// baseCost is what the blocks of the whole board cost at least, before any increment.
func baseCost(t *model.Task) (total int) {
	partials := partials{}
	for centre := range grid.Points(t.Rect.Inset(-1)) {
		fixed, live := t.PinnedAround(centre)
		total += int(partials.least(t.CostsAt(centre), fixed)[live])
	}
	return total
}

// lowerBound is that of the paths of all the borders together.
func (s *Search) lowerBound() (total int) {
	for _, b := range s.borders {
		total += b.lowerBound
	}
	return total
}

// pathCutoff is the most that the paths may cost on a board that costs at most so much.
func (s *Search) pathCutoff(boardCost int) int {
	return (boardCost - s.base - modulo(boardCost-s.base, s.unit)) / s.unit
}

// neediest is the border that has had the least work for its length, among some. It is nil if there is none.
func (s *Search) neediest(wanted func(*border) bool) *border {
	borders := slices.DeleteFunc(slices.Clone(s.borders), func(b *border) bool { return !wanted(b) })
	if len(borders) == 0 {
		return nil
	}
	return slices.MinFunc(borders, func(a, b *border) int { return cmp.Compare(a.work()/int64(a.period), b.work()/int64(b.period)) })
}

func (s *Search) mayTighten(b *border) bool { return s.open(b) && b.mayTighten() }

// cutoffs are those of the best board that may exist, and of the worst that would be a gain.
func (s *Search) cutoffs(b *border, bound int) (aim, top int) {
	if s.judged.IsZero() {
		others := s.lowerBound() - b.lowerBound
		return max(s.pathCutoff(s.Cost(bound))-others, b.lowerBound), s.pathCutoff(s.Cutoff()) - others
	}
	aim = b.lowerBound + (s.spent[b]-b.lowerBound)%b.costStep()
	return aim, max(s.spent[b]-b.costStep(), aim)
}

// tighten works on a lower bound alone. It returns a board if the rings have come to be complete.
func (s *Search) tighten(w *worker) (board life.Board) {
	s.judge()
	b := s.neediest(s.mayTighten)
	if b == nil {
		return board
	}
	if b.narrow && len(s.borders) == 1 {
		aim, _ := s.cutoffs(b, w.aimedLive)
		b.raise(aim) // What lies between two counts of cells need not be refuted, and there are no dives to serve.
	}
	w.planner = b.planner
	b.tightenSome(w, b.lowerBound)
	if b.whole && !b.mayTighten() {
		board = w.boardOf(b.relaxation(b.lowerBound))
	}
	return s.completed(b, board)
}

// advance does a step of any job.
func (s *Search) advance(w *worker) life.Board {
	s.judge()
	b := s.neediest(s.open)
	if b == nil {
		return life.Board{}
	}
	aim, top := s.cutoffs(b, w.aimedLive)
	w.planner = b.planner
	return s.completed(b, b.advance(w, aim, top))
}
