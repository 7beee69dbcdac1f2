// Package doll bounds a long, thin board by Russian doll search: the bound of each
// length prunes the search of the longer ones. Without pins all rows are alike, so
// one pass gives the bounds of all lengths at once.
//
//	row      the blocks across the board at one place, of which the frame has one at each end
//	stretch  some rows in turn, anywhere on the board
//	prefix   a stretch that starts at the frame
package doll

import (
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
)

const (
	// Past maxWidth the beam that it needs outgrows the usual memory, and rings across the board do better.
	maxWidth = 14
	// Under minLength, rings and sweeps have little more slack than a pass, and are done sooner.
	minLength = 50
	// firstBeam takes a few milliseconds. It doubles after each failure.
	firstBeam = 1 << 10
	// stateBytes covers a layer of twice the beam, its dead and its live children, and the room that they have grown.
	stateBytes = 96
	// statesPerSweepState is how many of ours take as long as one of a sweep.
	statesPerSweepState = 3
)

// A Search makes one pass at each step: over a stretch until that succeeds, and from then on over the board.
type Search struct {
	task          *model.Task
	meter         *model.Meter
	beam, maxBeam int
	// stretches has a lower bound for each length up to half the board's. It is nil until they are tight.
	stretches []int
	// exact says that no wider beam could raise the bound.
	exact bool
}

// Suits reports whether a board is long and thin, and has no pins to tell its rows apart.
// Where the middle wastes too, the dual decomposition does better.
func Suits(t *model.Task) bool {
	longAndThin := min(t.Width, t.Height) <= maxWidth && max(t.Width, t.Height) >= minLength
	return longAndThin && !t.Pins.Any() && !t.Fewest && !t.WastesInside()
}

// New takes a board of up to maxWidth. It ignores pins, a symmetry and islands, which leaves its bounds true.
func New(t *model.Task, m *model.Meter) *Search {
	return &Search{task: t, meter: m, beam: firstBeam, maxBeam: m.Room() / stateBytes}
}

func (s *Search) Plan() strategy.Plan {
	return strategy.Plan{Proves: true, Finished: s.exact || s.beam > s.maxBeam}
}

func (s *Search) Step() {
	t, p := s.task, newPass(s.task, s.meter, s.beam)
	cutoff, rows := t.Cutoff(), max(t.Width, t.Height)+2
	t.Run.ShowActivity(model.Activity{Kind: model.ProvingByRows})
	defer t.Run.ShowActivity(model.Activity{})
	if s.stretches != nil {
		lowerBound := p.boundBoard(rows, s.stretches, cutoff)
		t.ProveLowerBound(lowerBound)
		s.beam, s.exact = 2*s.beam, lowerBound >= min(p.cheapest(), cutoff+1)
	} else if s.stretches = p.boundStretches(rows/2, t.CellWorth()/2); s.stretches == nil {
		s.beam *= 2
	}
}
