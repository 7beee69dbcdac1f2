package lns

import (
	"cmp"
	"image"
	"math"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A move says how to solve the next window.
type move struct {
	beam, strip, window int
	costs               func(image.Point) *cost.Table
	// unfilled is the board while it may have holes, and zero afterwards.
	unfilled life.Board
}

// These count passes over the board. Fewer make each phase shorter, but end it before it has paid off.
const (
	// fillPasses go where a fresh board is emptiest.
	fillPasses = 3
	// The beam on a fresh board starts at firstBeam, and doubles every rampPasses.
	firstBeam, rampPasses = 64, 2
	// After stuckPasses without a better board, the sweeps widen.
	stuckPasses = 8
	// A board is given up after patience without a better one, on top of the passes that led to it.
	patience = 60
	// rimPasses with the rim priced higher take turns with as many without.
	rimPasses = 10
)

// nextMove also restarts the current board when that is due.
func (s *Searcher) nextMove() move {
	c := s.current
	c.mu.Lock()
	defer c.mu.Unlock()
	stalled, state := c.passes-c.recordPass, s.Run.State()
	switch {
	case c.board.IsZero():
		c.restart(s.first, s.Objective)
	case s.follows && c.passes >= fillPasses && state.Stable() && s.Cost(state.Live) < c.lowest:
		c.adopt(state.Incumbent, s.Objective)
	case s.alone && stalled > patience+c.recordPass:
		c.restart(s.first, s.Objective)
	}
	m := move{strip: s.config.Strip, window: s.config.Window, costs: s.CostsAt}
	if c.passes < fillPasses && !s.Fewest {
		m.unfilled = c.board
	}
	// Cheap sweeps fill a board fast; the full widths are for when it is stuck.
	m.beam = int(min(firstBeam*math.Exp2(c.passes/rampPasses), float64(s.config.Beam)))
	if stalled > stuckPasses {
		m.beam <<= s.rng.IntN(2)
	} else {
		m.strip, m.window = max(m.strip-1, sweep.MinStrip), max(m.window*7/10, sweep.MinStrip)
	}
	if s.WastesInside() && s.rng.IntN(2) == 0 {
		m.window = min(m.window, 2*m.strip) // A wide beam is lured into patterns that cannot end.
	}
	for m.strip > sweep.MinStrip && !s.FitsStrip(m.strip, 2*m.strip) {
		m.strip--
	}
	if !s.Fewest && !s.WastesInside() && len(s.Symmetry.Group()) <= 2 && int(c.passes)/rimPasses%2 == 1 {
		m.costs = s.rimFirst
	}
	return m
}

// placeWindow fills a fresh board where it is emptiest; chance alone would leave holes for long.
func (s *Searcher) placeWindow(m move) window {
	const candidates = 12 // They cost less than the sweep, and seldom all miss a hole.
	draw := func() window { return s.drawWindow(cmp.Or(s.FreeBox, s.Rect), m.window, m.strip+2) }
	best := draw()
	if m.unfilled.IsZero() {
		return best
	}
	lowest := s.density(best, m.unfilled)
	for range candidates - 1 {
		w := draw()
		if density := s.density(w, m.unfilled); density < lowest {
			best, lowest = w, density
		}
	}
	return best
}
