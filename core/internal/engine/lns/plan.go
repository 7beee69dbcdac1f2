package lns

import (
	"image"
	"math"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A plan is how to treat the next window.
type plan struct {
	symmetry            life.Symmetry
	beam, strip, window int
	costs               func(image.Point) *cost.Table
	unfilled            life.Board // zero once the board has been filled
}

// These count passes over the board.
const (
	fillPasses    = 3  // that fill a fresh board
	rampPasses    = 2  // for each doubling of the beam on a fresh board
	stuckPasses   = 8  // without a better board, before the sweeps widen
	openingPasses = 30 // for which a fresh board keeps its extra symmetry
	patience      = 60 // without a better board, on top of those that led to it, before a restart
	rimPasses     = 10 // with the rim priced higher, in turn with as many without
)

func (c *Searcher) plan() plan {
	s := c.current
	s.mu.Lock()
	defer s.mu.Unlock()
	stalled := s.passes - s.recordPass
	switch {
	case s.board.IsZero():
		s.restart(c.first, c.Symmetry, c.Objective)
	case !c.alone:
	case s.symmetry != c.Symmetry && s.passes > openingPasses:
		s.symmetry, s.recordPass = c.Symmetry, s.passes
	case stalled > patience+s.recordPass:
		s.restart(c.first, c.openingSymmetry(), c.Objective)
	}
	p := plan{symmetry: s.symmetry, strip: c.config.Strip, window: c.config.Window, costs: sweep.Everywhere(c.Costs)}
	if s.passes >= fillPasses {
		c.filling = false
	} else if !c.Fewest {
		p.unfilled = s.board
	}
	// Cheap sweeps fill a board fast; the full widths are for when it is stuck.
	p.beam = int(min(64*math.Exp2(s.passes/rampPasses), float64(c.config.Beam)))
	if stalled > stuckPasses {
		p.beam <<= c.rng.IntN(2)
	} else {
		p.strip, p.window = max(p.strip-1, sweep.MinStrip), max(p.window*7/10, sweep.MinStrip)
	}
	if c.WastesInside() && c.rng.IntN(2) == 0 {
		p.window = min(p.window, 2*p.strip) // a wide beam is lured into what cannot end
	}
	for p.strip > sweep.MinStrip && !c.FitsStrip(p.strip, 2*p.strip) {
		p.strip--
	}
	if !c.Fewest && !c.WastesInside() && len(s.symmetry.Group()) <= 2 && int(s.passes)/rimPasses%2 == 1 {
		p.costs = c.rimFirst
	}
	return p
}

// openingSymmetry picks a symmetry to hold a fresh board to at first. That
// solves two or four edges at once, and makes their corners agree.
func (c *Searcher) openingSymmetry() life.Symmetry {
	if c.Symmetry != life.NoSymmetry || c.Pins.Any() || c.Costs.Most() > cost.MostWaste/4 || c.first.Population() > 0 {
		return c.Symmetry
	}
	choices := []life.Symmetry{life.NoSymmetry, life.Mirror, life.Rotate180}
	if c.Width == c.Height {
		choices = append(choices, life.Diagonal, life.Diagonal2)
	}
	return choices[c.rng.IntN(len(choices))]
}

// placeWindow fills a fresh board where it is emptiest; chance alone would leave holes for long.
func (c *Searcher) placeWindow(p plan) window {
	const candidates = 12
	draw := func() window { return c.drawWindow(p.symmetry, c.Rect, p.window, p.strip+2) }
	best := draw()
	if p.unfilled.IsZero() {
		return best
	}
	lowest := best.density(p.unfilled)
	for range candidates - 1 {
		w := draw()
		if density := w.density(p.unfilled); density < lowest {
			best, lowest = w, density
		}
	}
	return best
}
