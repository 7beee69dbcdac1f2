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
	"stilllife/core/internal/model/cost"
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
	// follows says that it goes on from any better board that another has found. The others keep to their own, for variety.
	follows bool
	// hidden keeps its repairs from onlookers.
	hidden bool
	// longest is the most rows of a window that the memory is known to hold.
	longest int
	// failures counts the repairs since the last that helped.
	failures int
	// joined is the board that windows improve in one piece, if the task asks for that.
	joined     life.Board
	joinedWork int64
}

// A board takes one searcher for each cellsPerSearcher that are free. On less, their windows would keep waiting for each other.
const cellsPerSearcher = 3000

// NewTeam makes a searcher for each meter. On a large board they work together, and on a small one each has a board of its own.
func NewTeam(t *model.Task, meters []*model.Meter, config Config, cache *sweep.Cache) (team []*Searcher) {
	first := t.FirstBoard()
	t.Run.Offer(first)
	crowd := min(max(t.FreeCells/cellsPerSearcher, 1), len(meters))
	if t.Symmetric() {
		crowd = 1 // Windows would meet through their images.
	}
	var shared *current
	for i, m := range meters {
		if i%crowd == 0 {
			shared = &current{lowest: cost.Unreachable}
		}
		s := NewSearcher(t, m, config, cache, rand.New(rand.NewPCG(config.Seed, uint64(i+1))))
		s.current, s.alone = shared, crowd == 1
		s.follows = i < crowd
		s.first, s.stable = first, t.Rule.Still(first)
		team = append(team, s)
	}
	return team
}

// NewHidden makes a searcher for Vary and Mend, which works out of sight.
func NewHidden(t *model.Task, m *model.Meter, config Config) *Searcher {
	tables := m.Room() / 2
	m.Take(tables)
	s := NewSearcher(t, m, config, sweep.NewCache(tables), rand.New(rand.NewPCG(config.Seed, 1)))
	s.hidden = true
	return s
}

// NewSearcher has no board of its own. It serves to polish or to join those of others.
func NewSearcher(t *model.Task, m *model.Meter, config Config, cache *sweep.Cache, rng *rand.Rand) *Searcher {
	return &Searcher{Task: t, Sweeper: sweep.NewSweeper(m, cache, rng), prices: pricesOf(t), rng: rng, config: config, longest: max(t.Width, t.Height)}
}

func (s *Searcher) Plan() strategy.Plan { return strategy.Plan{Finished: s.HasEnough()} }

// Step repairs or improves one window.
func (s *Searcher) Step() {
	before, state := s.Work(), s.Run.State()
	if !s.stable && state.Stable() {
		s.first, s.stable = state.Incumbent, true
	}
	switch {
	case !s.stable:
		s.first = s.repair(s.first, s.Rule.Violations(s.first))
		s.stable = s.Rule.Still(s.first)
		s.offer(s.first)
	case s.Connected && state.Stable() && !s.current.filling() && 2*s.joinedWork < before:
		s.improveJoined(state)
		s.joinedWork += s.Work() - before
	default:
		s.improve()
	}
}

func (s *Searcher) improve() {
	move := s.nextMove()
	for {
		w := s.placeWindow(move)
		board, epoch, claimed := s.current.claim(w.rect)
		if !claimed {
			continue
		}
		s.show(board, w.rect)
		sub := s.subproblem(w, board, move.costs)
		if board, better := s.current.release(epoch, sub, s.resolve(sub, move.beam, s.windowStrips(sub.Region, move.strip)), s.Task); better {
			s.offer(board)
		}
		return
	}
}

// Vary solves a small window of a still life again. The result is no worse, and may be the same.
func (s *Searcher) Vary(board life.Board) life.Board {
	// A window this small takes a few milliseconds, and still finds ties.
	const window, beam, strip, margin = 14, 1000, 5, 4
	within := board.LiveRect().Union(grid.Cell(s.Size().Div(2))).Inset(-margin).Intersect(s.Rect)
	sub := s.subproblem(s.drawWindow(within, window, strip+2), board, s.CostsAt)
	return s.resolved(sub, beam, s.windowStrips(sub.Region, strip))
}

// resolve returns an assignment of the subproblem that is no worse than its board's, or nil.
func (s *Searcher) resolve(sub sweep.Subproblem, beam int, strips sweep.Strips) []uint64 {
	g := s.Compile(sub)
	return s.within(func() sweep.Outcome {
		return s.Sweep(g, g.Cost(sub.Read(sub.Board)), sweep.Effort{Beam: beam, Strips: strips})
	}).Rows
}

// within gives up a sweep whose tables outgrow the memory, and shortens the windows to come.
func (s *Searcher) within(solve func() sweep.Outcome) (out sweep.Outcome) {
	if !s.Try(func() { out = solve() }) {
		s.longest = max(s.longest*3/4, sweep.MaxStrip)
	}
	return out
}

// resolved is the subproblem's board with whatever resolve finds.
func (s *Searcher) resolved(sub sweep.Subproblem, beam int, strips sweep.Strips) life.Board {
	if rows := s.resolve(sub, beam, strips); rows != nil {
		return sub.Write(sub.Board, rows)
	}
	return sub.Board
}

func (s *Searcher) offer(board life.Board) bool { return s.Offer(s.Meter, board) }

func (s *Searcher) show(board life.Board, rect image.Rectangle) {
	if !s.hidden {
		s.Run.Show(func(v *model.View) { v.Current, v.Region = board, rect })
	}
}
