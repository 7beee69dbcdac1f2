// Package climb improves a board by solving windows of it again, and repairs one
// that is not yet stable.
package climb

import (
	"image"
	"math"
	"math/rand/v2"

	"stilllife/core/internal/cost"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/problem"
	"stilllife/core/internal/search"
	"stilllife/core/internal/sweep"
	"stilllife/core/life"
)

// Config tunes the windows.
type Config struct {
	Beam   int // states that a window's sweep keeps
	Strip  int // the widest strip of a window's sweep
	Window int // the widest window
}

// A Climber improves a board one window at a time. It accepts ties, which lets
// waste drift until four units of it meet and become a live cell.
type Climber struct {
	*problem.Problem
	*sweep.Sweeper
	run    *search.Run
	rng    *rand.Rand
	config Config
	site   *site
	*prices
	stretchWork int64
	alone       bool       // no other climber shares the site, so it may start afresh
	first       life.Board // the first stable board; unstable while it is being repaired
	stable      bool       // first is
	unseen      bool       // onlookers are not shown the repairs
	filled      bool       // the site has had its first passes
	failures    int        // repairs since the last that helped
}

// A site takes one climber for each so many cells.
const cellsPerClimber = 16000

// NewTeam makes so many climbers, with so much memory between them. On a large
// board they work together, and on a small one each on its own.
func NewTeam(run *search.Run, p *problem.Problem, config Config, cache *sweep.Cache, seed uint64, climbers, memory int) (team []*Climber) {
	first := p.FirstBoard()
	if p.Rule.Still(first) {
		run.Offer(first)
	}
	crowd := max(p.Width*p.Height/cellsPerClimber, 1)
	if len(p.Symmetry.Group()) > 1 {
		crowd = 1 // windows would meet through their images
	}
	var shared *site
	tables := pricesOf(p)
	for i := range climbers {
		if i%crowd == 0 {
			shared = &site{}
		}
		rng := rand.New(rand.NewPCG(seed, uint64(i+1)))
		team = append(team, &Climber{
			Problem: p, Sweeper: sweep.NewSweeper(run, cache, rng, 1, memory/climbers), run: run, rng: rng,
			config: config, prices: tables, site: shared, first: first, alone: crowd == 1 || climbers == 1,
		})
	}
	return team
}

// NewLoner makes a climber that works on the boards that it is given, out of sight.
func NewLoner(run *search.Run, p *problem.Problem, config Config, seed uint64, memory int) *Climber {
	rng := rand.New(rand.NewPCG(seed, 1))
	sweeper := sweep.NewSweeper(run, sweep.NewCache(memory/2), rng, 1, memory/2)
	return &Climber{Problem: p, Sweeper: sweeper, run: run, rng: rng, config: config, prices: pricesOf(p), unseen: true}
}

// Vary solves a small window of a still life again. The result is no worse, and may be the same.
func (c *Climber) Vary(board life.Board) life.Board {
	const window, beam, strip, room = 14, 1000, 5, 4
	w := c.drawWindow(c.Symmetry, board.LiveRect().Union(grid.Cell(c.Size().Div(2))).Inset(-room).Intersect(c.Rect), window, strip+2)
	sc := c.windowScene(w, board, problem.Everywhere(c.Costs))
	if rows := c.resolve(sc, sweep.Effort{Beam: beam, Strips: c.windowStrips(sc.Region, strip)}); rows != nil {
		return sc.Write(board, rows, w.sector.Group)
	}
	return board
}

// Improve repairs or improves one window.
func (c *Climber) Improve() {
	if !c.settled() {
		return
	}
	if c.stretching() {
		c.stretchSample()
		return
	}
	plan := c.plan()
	var w window
	var board life.Board
	for claimed := false; !claimed; {
		if !c.run.Alive() {
			return
		}
		w = c.placeWindow(plan)
		board, claimed = c.site.claim(w.rect)
	}
	c.show(board, w.rect)
	sc := c.windowScene(w, board, plan.costs)
	rows := c.resolve(sc, sweep.Effort{Beam: plan.beam, Strips: c.windowStrips(sc.Region, plan.strip)})
	if board, better := c.site.release(sc, rows, c.Objective); better {
		c.run.Offer(board)
	}
}

// Filled reports whether the climber has had a board without holes.
func (c *Climber) Filled() bool { return c.filled }

// placeWindow fills a fresh board where it is emptiest; chance alone would leave holes for long.
func (c *Climber) placeWindow(p plan) window {
	const candidates = 12
	draw := func() window { return c.drawWindow(p.symmetry, c.Rect, p.window, p.strip+2) }
	best := draw()
	if p.unfilled.IsZero() {
		return best
	}
	lowest := best.density(p.unfilled)
	for range candidates - 1 {
		if w := draw(); w.density(p.unfilled) < lowest {
			best, lowest = w, w.density(p.unfilled)
		}
	}
	return best
}

// settled reports whether the climber has a stable board, and else works towards one.
func (c *Climber) settled() bool {
	if c.stable {
		return true
	}
	if state := c.run.State(); state.Stable() {
		c.first, c.stable = state.Best, true
		return true
	}
	violations := c.Rule.Violations(c.first)
	if len(violations) > 0 {
		c.first = c.repair(c.first, violations)
	}
	if c.Rule.Still(c.first) {
		c.run.Offer(c.first)
	}
	return false
}

// resolve returns an assignment of the scene that is no worse than its board's, or nil.
func (c *Climber) resolve(sc sweep.Scene, e sweep.Effort) []uint64 {
	m := c.Compile(sc)
	return c.Sweep(m, m.Cost(sc.Read(sc.Board)), e).Rows
}

func (c *Climber) show(board life.Board, rect image.Rectangle) {
	c.run.Show(func(v *search.View) { v.Current, v.Region = board, rect })
}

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

func (c *Climber) plan() plan {
	s := c.site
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
	p := plan{symmetry: s.symmetry, strip: c.config.Strip, window: c.config.Window, costs: problem.Everywhere(c.Costs)}
	if s.passes >= fillPasses {
		c.filled = true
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
func (c *Climber) openingSymmetry() life.Symmetry {
	if c.Symmetry != life.NoSymmetry || c.Pins.Any() || c.Costs.Most() > cost.MostWaste/4 || c.first.Population() > 0 {
		return c.Symmetry
	}
	choices := []life.Symmetry{life.NoSymmetry, life.Mirror, life.Rotate180}
	if c.Width == c.Height {
		choices = append(choices, life.Diagonal, life.Diagonal2)
	}
	return choices[c.rng.IntN(len(choices))]
}

const rimDepth = 7

// prices are what a climber uses besides the problem's own.
type prices struct {
	rim, core *cost.Table
	// While a board is being repaired, a block near a violation may be unstable at
	// a price, and every other has to stay stable.
	strict, lenient *cost.Table
}

func pricesOf(p *problem.Problem) *prices {
	return &prices{p.Costs.Times(3), p.Costs.Times(2), repairCosts(p.Rule, cost.Forbidden), repairCosts(p.Rule, 2)}
}

// rimFirst prices waste higher near the edges. It drives waste inwards, where
// it moves freely, instead of waiting for four units to meet in one edge.
func (c *Climber) rimFirst(centre image.Point) *cost.Table {
	if centre.In(c.Rect.Inset(rimDepth)) {
		return c.core
	}
	return c.rim
}
