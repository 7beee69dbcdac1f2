package ring

import (
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Where a board has several borders, each is held to what the incumbent costs there,
// and its gains are spliced into that. So no dive has to succeed at all of them at once.

// open reports whether a border may yet do better than the incumbent.
func (s *Search) open(b *border) bool { return s.judged.IsZero() || s.spent[b] > b.lowerBound }

// completed gives a board from one border the incumbent's cells at the others.
func (s *Search) completed(b *border, board life.Board) life.Board {
	if state := s.Run.State(); len(s.borders) > 1 && state.Stable() && !board.IsZero() {
		return b.splice(board, state.Incumbent)
	}
	return board
}

// judge works out what the incumbent costs at each border, where there are several.
func (s *Search) judge(m *model.Meter) {
	state := s.Run.State()
	if len(s.borders) < 2 || !state.Stable() || s.judged.Equal(state.Incumbent) {
		return
	}
	s.judged, s.spent = state.Incumbent, map[*border]int{}
	partials := cost.Partials{}
	for _, b := range s.borders {
		for _, own := range b.blocks {
			m.Charge(statesPerCell / 2)
			fixed, live := s.PinnedAround(own.centre)
			costs := s.CostsAt(own.centre)
			s.spent[b] += b.weight(own.centre) * int(costs[cost.BlockAt(own.centre, s.judged.At)]-partials.Least(costs, fixed)[live])
		}
	}
}

// splice takes the layout's cells from one board, and the rest from another.
func (l *layout) splice(own, rest life.Board) life.Board {
	board := rest.Clone()
	for _, shell := range l.cells {
		for _, c := range shell {
			l.SetOrbit(board, c, own.At(c.X, c.Y))
		}
	}
	return board
}
