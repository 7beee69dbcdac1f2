package ring

import (
	"fmt"
	"image"
	"math/rand/v2"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/grid"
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

func (m member) dives() bool { return m.polisher != nil && !m.search.HasEnough() }

func (m member) Plan() strategy.Plan {
	s := m.search
	s.mu.Lock()
	defer s.mu.Unlock()
	proves := !s.broken && (!s.ready || s.neediest(s.mayTighten) != nil)
	return strategy.Plan{Finished: s.broken || !proves && !m.dives(), Idle: s.begun && !s.ready, Proves: proves}
}

func (m member) Step() {
	s, w, before := m.search, &worker{Meter: m.meter, rng: m.rng}, m.meter.Work()
	var board life.Board
	s.step(w, func(w *worker) {
		if m.dives() {
			board = s.advance(w)
		} else {
			board = s.tighten(w)
		}
	})
	switch {
	case board.IsZero():
	case m.dives():
		m.polisher.Polish(board, m.meter.Work()-before)
	default:
		s.Offer(m.meter, board)
	}
}

// show tells onlookers how deep the rings are, with the board of a dive unless that is zero.
func (w *worker) show(board life.Board, depth int) {
	if !w.Run.ViewWanted() {
		return
	}
	board = board.Clone()
	w.Run.Show(func(v *model.View) {
		cells := humanize.Comma(int64(w.aimedLive))
		v.Stage, v.Progress = fmt.Sprintf("Checking whether %s cells can fit: %d rows in from the edge", cells, depth), 0
		if !board.IsZero() {
			v.Stage = fmt.Sprintf("Building a board of %s cells: %d rows in from the edge", cells, depth)
			v.Current, v.Region = board, w.unfilled(depth)
		}
	})
}

// unfilled is what lies within so many shells, if that is a rectangle. Within an outline it is none, and so is not framed.
func (w *worker) unfilled(shells int) image.Rectangle {
	inner := w.Rect.Inset(shells)
	for cell := range grid.Border(inner) {
		if w.Depths.At(cell) <= shells {
			return image.Rectangle{}
		}
	}
	return inner
}
