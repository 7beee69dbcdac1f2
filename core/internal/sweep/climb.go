package sweep

import (
	"image"
	"math"

	"stilllife/core/internal/search"
	"stilllife/core/life"
)

// A climber improves a board one window at a time. It accepts ties, which lets
// waste drift until four units of it meet and become a live cell.
type climber struct {
	*problem
	*sweeper
	config   Config
	site     *site
	alone    bool       // no other climber shares the site, so it may start afresh
	first    life.Board // the first stable board; unstable while it is being repaired
	stable   bool       // first is
	failures int        // repairs since the last that helped
}

// step repairs or improves one window.
func (c *climber) step() {
	if !c.settled() {
		return
	}
	plan := c.plan()
	var w window
	var board life.Board
	for claimed := false; !claimed; {
		if !c.run.Alive() {
			return
		}
		w = c.drawWindow(c.rng, plan.symmetry, plan.window, plan.strip+2)
		board, claimed = c.site.claim(w.rect)
	}
	c.show(board, w.rect)
	sc := c.windowScene(w, board, plan.costs)
	rows := c.resolve(sc, effort{plan.beam, c.windowStrips(sc.region, plan.strip)})
	if board, better := c.site.release(sc, rows, c.objective); better {
		c.run.Offer(board)
	}
}

// settled reports whether the climber has a stable board, and else works towards one.
func (c *climber) settled() bool {
	if c.stable {
		return true
	}
	if state := c.run.State(); state.Stable() {
		c.first, c.stable = state.Best, true
		return true
	}
	violations := c.first.Violations()
	if len(violations) > 0 {
		c.first = c.repair(c.first, violations)
	}
	if c.first.Still() {
		c.run.Offer(c.first)
	}
	return false
}

// resolve returns an assignment of the scene that is no worse than its board's, or nil.
func (c *climber) resolve(sc scene, e effort) []uint64 {
	m := c.compile(sc)
	return c.sweep(m, m.cost(sc.read(sc.board)), e).rows
}

func (c *climber) show(board life.Board, rect image.Rectangle) {
	c.run.Show(func(v *search.View) { v.Current, v.Region = board, rect })
}

// A plan is how to treat the next window.
type plan struct {
	symmetry            life.Symmetry
	beam, strip, window int
	costs               func(image.Point) *blockCosts
}

// These count passes over the board.
const (
	rampPasses    = 2  // for each doubling of the beam on a fresh board
	stuckPasses   = 8  // without a better board, before the sweeps widen
	openingPasses = 30 // for which a fresh board keeps its extra symmetry
	patience      = 60 // without a better board, on top of those that led to it, before a restart
	rimPasses     = 10 // with the rim priced higher, in turn with as many without
)

func (c *climber) plan() plan {
	s := c.site
	s.mu.Lock()
	defer s.mu.Unlock()
	stalled := s.passes - s.recordPass
	switch {
	case s.board.IsZero():
		s.restart(c.first, c.Symmetry, c.objective)
	case !c.alone:
	case s.symmetry != c.Symmetry && s.passes > openingPasses:
		s.symmetry, s.recordPass = c.Symmetry, s.passes
	case stalled > patience+s.recordPass:
		s.restart(c.first, c.openingSymmetry(), c.objective)
	}
	p := plan{symmetry: s.symmetry, strip: c.config.Strip, window: c.config.Window, costs: everywhere(c.costs)}
	// Cheap sweeps fill a board fast; the full widths are for when it is stuck.
	p.beam = int(min(64*math.Exp2(s.passes/rampPasses), float64(c.config.Beam)))
	if stalled > stuckPasses {
		p.beam <<= c.rng.IntN(2)
	} else {
		p.strip, p.window = max(p.strip-1, minStrip), max(p.window*7/10, minStrip)
	}
	for p.strip > minStrip && !c.fitsStrip(p.strip, 2*p.strip) {
		p.strip--
	}
	if !c.Fewest && len(s.symmetry.Group()) <= 2 && int(s.passes)/rimPasses%2 == 1 {
		p.costs = c.rimFirst
	}
	return p
}

// openingSymmetry picks a symmetry to hold a fresh board to at first. That
// solves two or four edges at once, and makes their corners agree.
func (c *climber) openingSymmetry() life.Symmetry {
	if c.Symmetry != life.NoSymmetry || c.Pins.Any() || c.first.Population() > 0 {
		return c.Symmetry
	}
	choices := []life.Symmetry{life.NoSymmetry, life.Mirror, life.Rotate180}
	if c.Width == c.Height {
		choices = append(choices, life.Diagonal, life.Diagonal2)
	}
	return choices[c.rng.IntN(len(choices))]
}

const rimDepth = 7

var (
	rimCosts  = priceBlocks(func(b block) int { return 3 * waste(b) })
	coreCosts = priceBlocks(func(b block) int { return 2 * waste(b) })
)

// rimFirst prices waste higher near the edges. It drives waste inwards, where
// it moves freely, instead of waiting for four units to meet in one edge.
func (p *problem) rimFirst(centre image.Point) *blockCosts {
	if centre.In(p.rect.Inset(rimDepth)) {
		return coreCosts
	}
	return rimCosts
}
