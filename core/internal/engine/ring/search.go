package ring

import (
	"cmp"
	"slices"
	"sync"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Search works on each border of a board in turn. No two borders price the same
// block, so their lower bounds add up. It is safe for concurrent use.
type Search struct {
	*model.Task
	walls Walls

	mu sync.Mutex
	// The first step lays the borders out, and the others wait until that is ready. A step that
	// runs out of memory leaves its job claimed for good, so then the search is broken.
	begun, ready, broken bool
	unit                 int
	borders              []*border
	// judged is the incumbent whose cost at each border is in spent. It is zero if there is just one border.
	judged life.Board
	spent  map[*border]int
}

// NewSearch does no work yet.
func NewSearch(t *model.Task, walls Walls) *Search { return &Search{Task: t, walls: walls} }

// step does some work with the lock held, and tells the run the lower bound.
func (s *Search) step(w *worker, work func(*worker)) {
	w.Lock(&s.mu)
	defer w.Unlock(&s.mu)
	fits := s.broken || s.begun && !s.ready || w.Try(func() {
		if !s.begun {
			s.begun = true
			w.unlocked(&s.mu, func() { s.begin(w.Meter) })
			s.ready = true
		} else if bound := s.Run.State().Bound; bound != nil {
			w.aimedLive = *bound
			work(w)
		}
		s.ProveLowerBound(s.BaseCost + s.unit*s.lowerBound())
	})
	s.broken = s.broken || !fits
}

// begin leaves room for the plans, and shares the rest of the memory between the borders by their lengths.
func (s *Search) begin(m *model.Meter) {
	const planBytes = 300 // They are for each free cell.
	a, positions := newAtlas(s.Task, m, s.walls), 0
	for _, l := range a.layouts {
		positions += l.period
	}
	s.unit = a.unit
	memory := max(m.Room()*7/8-planBytes*s.FreeCells, m.Room()/4)
	m.Take(memory)
	for _, l := range a.layouts {
		s.borders = append(s.borders, newBorder(m, l, memory/positions*l.period, &s.mu))
	}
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
	return (boardCost - s.BaseCost - modulo(boardCost-s.BaseCost, s.unit)) / s.unit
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
	s.judge(w.Meter)
	b := s.neediest(s.mayTighten)
	if b == nil {
		return board
	}
	if b.narrow && len(s.borders) == 1 {
		aim, _ := s.cutoffs(b, w.aimedLive)
		b.raise(aim) // What lies between two counts of cells need not be refuted, and there are no dives to serve.
	}
	w.planner = b.planner
	b.tightenSome(w)
	if b.whole && !b.mayTighten() {
		last := *b.relaxed
		b.do(&b.tightening, w, func() { board = w.boardOf(&last) })
	}
	return s.completed(b, board)
}

// advance does a step of any job.
func (s *Search) advance(w *worker) life.Board {
	s.judge(w.Meter)
	b := s.neediest(s.open)
	if b == nil {
		return life.Board{}
	}
	aim, top := s.cutoffs(b, w.aimedLive)
	w.planner = b.planner
	return s.completed(b, b.advance(w, aim, top))
}
