package ring

import (
	"math/rand/v2"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A Polisher finishes a board whose middle may not be stable yet, and offers it to the run.
// It goes on for about so much work after its last gain.
type Polisher interface {
	Polish(board life.Board, patience int64)
}

// Worker is one job of the search, with a sibling of the others' meters. It works on the lower bound,
// and if it has a polisher, it also dives for as long as a better board is wanted.
func (s *Search) Worker(m *model.Meter, polisher Polisher, rng *rand.Rand) strategy.Strategy {
	return member{s, m, polisher, rng}
}

type member struct {
	search   *Search
	meter    *model.Meter
	polisher Polisher
	rng      *rand.Rand
}

func (m member) dives() bool { return m.polisher != nil && !m.search.task.HasEnough() }

func (m member) Plan() strategy.Plan {
	s := m.search
	s.mu.Lock()
	defer s.mu.Unlock()
	ready := s.proof != nil
	proves := !s.broken && (!ready || s.neediest(s.mayTighten) != nil)
	return strategy.Plan{Finished: s.broken || !proves && !m.dives(), Idle: s.begun && !ready, Proves: proves}
}

func (m member) Step() {
	before := m.meter.Work()
	switch board := m.search.step(m.meter, m.rng, m.dives()); {
	case board.IsZero():
	case m.dives():
		m.polisher.Polish(board, m.meter.Work()-before)
	default:
		m.search.task.Offer(m.meter, board)
	}
}
