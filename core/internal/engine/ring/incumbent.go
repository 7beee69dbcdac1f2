package ring

import (
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Where a board has several borders, each is held to what the incumbent costs there,
// and its gains are spliced into that. So no dive has to succeed at all of them at once.

// open reports whether a border may yet do better than the incumbent.
func (s *Search) open(b *border) bool { return s.judged.IsZero() || s.spent[b] > b.prover.LowerBound() }

// completed has a job at one border give its board the incumbent's cells at the others. The job may be nil.
func (s *Search) completed(b *border, own *job) *job {
	if own == nil {
		return nil
	}
	return &job{own.run, func() outcome {
		o := own.commit()
		if state := s.task.Run.State(); len(s.borders) > 1 && state.Stable() && !o.board.IsZero() {
			o.board = b.splice(o.board, state.Incumbent)
		}
		return outcome{o.board, s.completed(b, o.next)}
	}}
}

// judge works out what the incumbent costs at each border, where there are several.
func (s *Search) judge(m *model.Meter) {
	const blockStates = shell.StatesPerCell / 2 // A block is only looked up.
	state := s.task.Run.State()
	if len(s.borders) < 2 || !state.Stable() || s.judged.Equal(state.Incumbent) {
		return
	}
	s.judged, s.spent = state.Incumbent, map[*border]int{}
	partials := cost.Partials{}
	for _, b := range s.borders {
		for _, own := range b.layout.Blocks {
			m.Charge(blockStates)
			fixed, live := s.task.PinnedAround(own.Centre)
			costs := s.task.CostsAt(own.Centre)
			s.spent[b] += b.layout.Weight(own.Centre) * int(costs[cost.BlockAt(own.Centre, s.judged.At)]-partials.Least(costs, fixed)[live])
		}
	}
}

// splice takes the border's cells from one board, and the rest from another.
func (b *border) splice(own, rest life.Board) life.Board {
	board := rest.Clone()
	for _, cells := range b.layout.Cells {
		for _, c := range cells {
			b.task.SetOrbit(board, c, own.At(c.X, c.Y))
		}
	}
	return board
}
