// Package lns is large-neighbourhood search. It frees a window of a board, solves
// that again with a sweep, and keeps the result if it is no worse. The same move
// repairs a board that is not yet stable.
package lns

import (
	"image"
	"math/rand/v2"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Config tunes the windows, and says what a run may use. core.Parameters describes each field.
type Config struct {
	Beam, Strip, Window int
	Threads, Memory     int
	Seed                uint64
}

// A Searcher improves a board one window at a time. It accepts ties, which lets
// waste drift until four units of it meet and become a live cell.
type Searcher struct {
	*model.Task
	*sweep.Sweeper
	*prices
	rng     *rand.Rand
	config  Config
	current *current
	// first is the board that every restart begins from. It is repaired until stable says that it is a still life.
	first  life.Board
	stable bool
	// alone says that no other searcher shares the current board, so that it may be given up.
	alone bool
	// hidden keeps its repairs from onlookers.
	hidden bool
	// filling says that its board is the first on show, and may still have holes.
	filling bool
	// failures counts the repairs since the last that helped.
	failures int
	// joined is the board that windows improve in one piece, if the task asks for that.
	joined                  life.Board
	stretchWork, joinedWork int64
}

const (
	// A board takes one searcher for each cellsPerSearcher. On less, their windows would keep waiting for each other.
	cellsPerSearcher = 16000
	// minMemory holds the tables and the beam of one default window.
	minMemory = 4 << 20
	// fillStates, for each cell, are the most that filling stays urgent. Three passes take less, unless repairs drag on.
	fillStates = 3000
)

// NewTeam makes a searcher for each thread that the memory allows. On a large
// board they work together, and on a small one each has a board of its own.
func NewTeam(t *model.Task, config Config, cache *sweep.Cache) (team []*Searcher) {
	first, size := t.FirstBoard(), min(config.Threads, max(config.Memory/minMemory, 1))
	t.Run.Offer(first)
	crowd := min(max(t.Width*t.Height/cellsPerSearcher, 1), size)
	if t.Symmetric() {
		crowd = 1 // Windows would meet through their images.
	}
	var shared *current
	for i := range size {
		if i%crowd == 0 {
			shared = &current{}
		}
		s := newSearcher(t, config, cache, i, config.Memory/size)
		s.current, s.alone, s.filling = shared, crowd == 1, i < crowd
		s.first, s.stable = first, t.Rule.Still(first)
		team = append(team, s)
	}
	return team
}

// NewHidden makes a searcher for Vary and Mend, which works out of sight in a quarter of the memory.
func NewHidden(t *model.Task, config Config) *Searcher {
	s := newSearcher(t, config, sweep.NewCache(config.Memory/8), 0, config.Memory/8)
	s.hidden = true
	return s
}

func newSearcher(t *model.Task, config Config, cache *sweep.Cache, thread, memory int) *Searcher {
	rng := rand.New(rand.NewPCG(config.Seed, uint64(thread+1)))
	return &Searcher{Task: t, Sweeper: sweep.NewSweeper(t.Run, cache, rng, 1, memory), prices: pricesOf(t), rng: rng, config: config}
}

func (s *Searcher) Plan() strategy.Plan {
	return strategy.Plan{Urgent: s.filling && s.Work() < fillStates*int64(s.Width*s.Height)}
}

// Step repairs or improves one window.
func (s *Searcher) Step() int64 {
	before, state := s.Work(), s.Run.State()
	if !s.stable && state.Stable() {
		s.first, s.stable = state.Incumbent, true
	}
	switch {
	case !s.stable:
		s.first = s.repair(s.first, s.Rule.Violations(s.first))
		s.stable = s.Rule.Still(s.first)
		s.Run.Offer(s.first)
	case s.Connected && state.Stable() && !s.filling && 2*s.joinedWork < before:
		s.improveJoined(state)
		s.joinedWork += s.Work() - before
	case s.stretching():
		s.stretchSample()
	default:
		s.improve()
	}
	return s.Work() - before
}

func (s *Searcher) improve() {
	move := s.nextMove()
	for s.Run.Alive() {
		w := s.placeWindow(move)
		board, claimed := s.current.claim(w.rect)
		if !claimed {
			continue
		}
		s.show(board, w.rect)
		sub := s.subproblem(w, board, move.costs)
		if board, better := s.current.release(sub, s.resolve(sub, move.beam, s.windowStrips(sub.Region, move.strip)), s.Objective); better {
			s.Run.Offer(board)
		}
		return
	}
}

// Vary solves a small window of a still life again. The result is no worse, and may be the same.
func (s *Searcher) Vary(board life.Board) life.Board {
	// A window this small takes a few milliseconds, and still finds ties.
	const window, beam, strip, margin = 14, 1000, 5, 4
	within := board.LiveRect().Union(grid.Cell(s.Size().Div(2))).Inset(-margin).Intersect(s.Rect)
	sub := s.subproblem(s.drawWindow(s.Symmetry, within, window, strip+2), board, s.CostsAt)
	return s.resolved(sub, beam, s.windowStrips(sub.Region, strip))
}

// resolve returns an assignment of the subproblem that is no worse than its board's, or nil.
func (s *Searcher) resolve(sub sweep.Subproblem, beam int, strips sweep.Strips) []uint64 {
	g := s.Compile(sub)
	return s.Sweep(g, g.Cost(sub.Read(sub.Board)), sweep.Effort{Beam: beam, Strips: strips}).Rows
}

// resolved is the subproblem's board with whatever resolve finds.
func (s *Searcher) resolved(sub sweep.Subproblem, beam int, strips sweep.Strips) life.Board {
	if rows := s.resolve(sub, beam, strips); rows != nil {
		return sub.Write(sub.Board, rows)
	}
	return sub.Board
}

func (s *Searcher) show(board life.Board, rect image.Rectangle) {
	if !s.hidden {
		s.Run.Show(func(v *model.View) { v.Current, v.Region = board, rect })
	}
}
