// Package climb improves a board by solving windows of it again, and repairs one
// that is not yet stable.
package lns

import (
	"image"
	"math/rand/v2"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Config tunes the windows.
type Config struct {
	Beam            int // states that a window's sweep keeps
	Strip           int // the widest strip of a window's sweep
	Window          int // the widest window
	Threads, Memory int
	Seed            uint64
}

// A Searcher improves a board one window at a time. It accepts ties, which lets
// waste drift until four units of it meet and become a live cell.
type Searcher struct {
	*model.Task
	*sweep.Sweeper
	run     *model.Run
	rng     *rand.Rand
	config  Config
	current *current
	*prices
	stretchWork int64
	alone       bool       // no other searcher shares the current, so it may start afresh
	first       life.Board // the first stable board; unstable while it is being repaired
	stable      bool       // first is
	hidden      bool       // onlookers are not shown the repairs
	filling     bool       // see Filling
	failures    int        // repairs since the last that helped
}

// A current takes one searcher for each so many cells.
const cellsPerSearcher = 16000

// NewTeam makes so many searchers, with so much memory between them. On a large
// board they work together, and on a small one each on its own.
func NewTeam(run *model.Run, p *model.Task, config Config, cache *sweep.Cache, seed uint64, searchers, memory int) (team []*Searcher) {
	first := p.FirstBoard()
	if p.Rule.Still(first) {
		run.Offer(first)
	}
	crowd := max(p.Width*p.Height/cellsPerSearcher, 1)
	if len(p.Symmetry.Group()) > 1 {
		crowd = 1 // windows would meet through their images
	}
	var shared *current
	tables := pricesOf(p)
	for i := range searchers {
		if i%crowd == 0 {
			shared = &current{}
		}
		rng := rand.New(rand.NewPCG(seed, uint64(i+1)))
		team = append(team, &Searcher{
			Task: p, Sweeper: sweep.NewSweeper(run, cache, rng, 1, memory/searchers), run: run, rng: rng,
			config: config, prices: tables, current: shared, first: first, alone: crowd == 1 || searchers == 1, filling: i < crowd,
		})
	}
	return team
}

// NewHidden makes a searcher that works on the boards that it is given, out of sight.
func NewHidden(p *model.Task, config Config) *Searcher {
	run, seed, memory := p.Run, config.Seed, config.Memory/4
	rng := rand.New(rand.NewPCG(seed, 1))
	sweeper := sweep.NewSweeper(run, sweep.NewCache(memory/2), rng, 1, memory/2)
	return &Searcher{Task: p, Sweeper: sweeper, run: run, rng: rng, config: config, prices: pricesOf(p), hidden: true}
}

// Vary solves a small window of a still life again. The result is no worse, and may be the same.
func (c *Searcher) Vary(board life.Board) life.Board {
	const window, beam, strip, room = 14, 1000, 5, 4
	w := c.drawWindow(c.Symmetry, board.LiveRect().Union(grid.Cell(c.Size().Div(2))).Inset(-room).Intersect(c.Rect), window, strip+2)
	sub := c.subproblem(w, board, sweep.Everywhere(c.Costs))
	if rows := c.resolve(sub, sweep.Effort{Beam: beam, Strips: c.windowStrips(sub.Region, strip)}); rows != nil {
		return sub.Write(board, rows, w.sector.Group)
	}
	return board
}

// Improve repairs or improves one window.
func (c *Searcher) Improve() {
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
		board, claimed = c.current.claim(w.rect)
	}
	c.show(board, w.rect)
	sub := c.subproblem(w, board, plan.costs)
	rows := c.resolve(sub, sweep.Effort{Beam: plan.beam, Strips: c.windowStrips(sub.Region, plan.strip)})
	if board, better := c.current.release(sub, rows, c.Objective); better {
		c.run.Offer(board)
	}
}

// Filling reports whether the team's first board is the searcher's, and may still have holes.
func (c *Searcher) Filling() bool { return c.filling }

// settled reports whether the searcher has a stable board, and else works towards one.
func (c *Searcher) settled() bool {
	if c.stable {
		return true
	}
	if state := c.run.State(); state.Stable() {
		c.first, c.stable = state.Incumbent, true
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

// resolve returns an assignment of the subproblem that is no worse than its board's, or nil.
func (c *Searcher) resolve(sub sweep.Subproblem, e sweep.Effort) []uint64 {
	m := c.Compile(sub)
	return c.Sweep(m, m.Cost(sub.Read(sub.Board)), e).Rows
}

func (c *Searcher) show(board life.Board, rect image.Rectangle) {
	c.run.Show(func(v *model.View) { v.Current, v.Region = board, rect })
}
