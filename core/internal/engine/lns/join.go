package lns

import (
	"image"
	"slices"

	"stilllife/core/internal/engine/island"
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

const (
	// A joined window reaches leastJoinReach cells past the gap that it is to close, and up to
	// twice that after failures. Smaller ones seldom have a second solution as good as the first.
	leastJoinReach = 4
	// firstJoinBeam closes most gaps in a few milliseconds. It doubles every few failures.
	firstJoinBeam, failuresPerJoinEffort = 100, 3
	// After joinPatience failures in a row, a candidate makes way for the next, if there is one.
	joinPatience = 12
	// A gap over longestGap is closed in stages, as a beam that is blind to its far side would not find it.
	longestGap = 8
)

// A Joiner takes the boards that other strategies have left in pieces, and joins
// their islands one window at a time. It gives up as few cells for that as it can.
type Joiner struct {
	searcher *Searcher
	// board is zero between candidates.
	board    life.Board
	islands  [][]image.Point
	failures int
}

// Joiner takes the searcher for its own.
func (s *Searcher) Joiner() *Joiner { return &Joiner{searcher: s} }

func (j *Joiner) Plan() strategy.Plan {
	waiting, _ := j.searcher.Run.Candidate(func(model.Candidate) bool { return false })
	return strategy.Plan{Finished: j.searcher.HasEnough(), Idle: j.board.IsZero() && waiting.Board.IsZero()}
}

func (j *Joiner) Step() {
	s, live := j.searcher, j.board.Population()
	if c, taken := s.Run.Candidate(func(c model.Candidate) bool {
		// Each join may cost a cell or so, and a candidate that is ahead by more is the better bet.
		return j.board.IsZero() || j.failures >= joinPatience || s.Cost(c.Live)+len(j.islands)*s.CellWorth() < s.Cost(live)
	}); taken {
		j.adopt(c.Board, grid.IslandsBySize(c.Board.Rect(), c.Board.At))
	}
	if len(j.islands) > 1 && j.spare() >= 0 {
		j.join()
	}
	if len(j.islands) == 1 {
		s.offer(j.board)
	}
	if len(j.islands) <= 1 || j.spare() < 0 || j.failures >= 2*joinPatience {
		j.adopt(life.Board{}, nil)
	}
}

func (j *Joiner) adopt(board life.Board, islands [][]image.Point) {
	j.board, j.islands, j.failures = board, islands, 0
}

// spare is how much more the board may cost, and still beat the incumbent.
func (j *Joiner) spare() int { return j.searcher.Cutoff() - j.searcher.Cost(j.board.Population()) }

// join solves a window between one of the smaller islands and its nearest neighbour.
func (j *Joiner) join() {
	s, effort := j.searcher, j.failures/failuresPerJoinEffort
	j.failures++
	way := s.wayOut(j.board, j.islands[1+s.rng.IntN(len(j.islands)-1)])
	if way == nil {
		return
	}
	board, end, staged := j.board, way[len(way)-1], len(way) > longestGap
	if staged {
		board, end = board.Clone(), way[longestGap-1]
		s.SetOrbit(board, end, true)
	}
	w := s.windowOver(grid.Cell(way[0]).Union(grid.Cell(end)), leastJoinReach+min(effort, leastJoinReach)/2+s.rng.IntN(3))
	// The spare cost is shared between the joins that are left, and failures claim more of it.
	allowed := min(j.spare(), j.spare()/(len(j.islands)-1)/2+effort/2*s.CostStep())
	if staged {
		w.held, allowed = s.Symmetry.Orbit(end, s.Size()), cost.Unreachable
	}
	next, found := s.resolveJoined(w, board, allowed, firstJoinBeam<<min(effort, 5))
	if !found {
		return
	}
	if islands := grid.IslandsBySize(next.Rect(), next.At); len(islands) < len(j.islands) || staged && len(islands) == len(j.islands) {
		j.adopt(next, islands)
	}
}

// wayOut is a shortest way from an island to another, over cells that may live. It is nil if there is none.
func (s *Searcher) wayOut(board life.Board, from []image.Point) (way []image.Point) {
	from = slices.Clone(from)
	s.rng.Shuffle(len(from), func(a, b int) { from[a], from[b] = from[b], from[a] })
	steps := grid.NewNumbers(s.Rect)
	reached := steps.Flood(from, 0, func(cell image.Point) bool {
		if way != nil || s.Pins.At(cell.X, cell.Y) == life.Dead {
			return false
		}
		if board.At(cell.X, cell.Y) {
			way = []image.Point{cell}
		}
		return true
	})
	s.Charge(len(reached))
	for way != nil && steps.At(way[0]) > 0 {
		back := slices.DeleteFunc(slices.Collect(grid.Points(grid.Cell(way[0]).Inset(-1))), func(c image.Point) bool { return steps.At(c) != steps.At(way[0])-1 })
		way = slices.Insert(way, 0, back[s.rng.IntN(len(back))])
	}
	return way
}

// resolveJoined solves a window so that all the islands that it touches become one,
// at a cost that is higher by at most so much. If it finds no way, it returns the board as it is.
func (s *Searcher) resolveJoined(w window, board life.Board, allowed, beam int) (_ life.Board, found bool) {
	sub := s.subproblem(w, board, s.CostsAt)
	g := s.Compile(sub)
	s.Charge(4 * s.Width * s.Height) // The islands of the whole board are found before and after.
	out := s.within(func() sweep.Outcome {
		return s.SweepJoined(sub, island.Touched, g, g.Cost(sub.Read(board))+allowed, sweep.Effort{Beam: beam, Strips: sweep.Even(5)})
	})
	if out.Rows == nil {
		return board, false
	}
	return sub.Write(board, out.Rows), true
}

// improveJoined solves a small window of the incumbent again, or of the latest tie, and keeps it in one piece.
func (s *Searcher) improveJoined(state model.State) {
	if s.joined.IsZero() || s.Better(state.Live, s.joined.Population()) {
		s.joined = state.Incumbent
	}
	cell := image.Pt(-1, -1)
	for box := s.joined.LiveRect(); !s.joined.At(cell.X, cell.Y); s.Charge(1) {
		cell = box.Min.Add(image.Pt(s.rng.IntN(box.Dx()), s.rng.IntN(box.Dy())))
	}
	w := s.windowOver(grid.Cell(cell), leastJoinReach+s.rng.IntN(leastJoinReach))
	s.show(s.joined, w.rect)
	if next, found := s.resolveJoined(w, s.joined, 0, firstJoinBeam<<s.rng.IntN(4)); found && s.offer(next) {
		s.joined = next
	}
}
