package tabu

import (
	"math"
	"math/rand/v2"
	"slices"

	"stilllife/core/internal/paper/packed"
)

// A move packs a flip's delta, a random tie-break and its cell, so that the
// smallest move is the one to make.
type move int64

const (
	sideBits   = 6
	deltaShift = 2*sideBits + 12
	barred     = move(math.MaxInt64)
	// pinned is a tabu that never ends.
	pinned = math.MaxInt
)

func (m move) cell() (x, y int) {
	return int(m & (1<<sideBits - 1)), int(m >> sideBits & (1<<sideBits - 1))
}

// Searcher runs tabu searches on boards of one shape without allocating.
// It is not safe for concurrent use.
type Searcher struct {
	// Narrator is nil unless someone may want to see the moves.
	Narrator *Narrator

	landscape
	shape packed.Shape
	rng   *rand.Rand
	// noise is a cheap generator for tie-breaks.
	noise uint64

	// tabuUntil has the first turn on which each cell may flip again.
	tabuUntil []int
	// tabu lists the cells that are tabu now.
	tabu []move
	// open has each cell's move, or barred.
	open    []move
	rowBest []move
}

// NewSearcher prepares for boards of the given shape.
func NewSearcher(shape packed.Shape, rng *rand.Rand) *Searcher {
	l := newLandscape(shape.Width, shape.Height)
	return &Searcher{
		landscape: l, shape: shape, rng: rng,
		tabuUntil: make([]int, len(l.cells)),
		tabu:      make([]move, 0, shape.Width*shape.Height),
		open:      make([]move, len(l.cells)),
		rowBest:   make([]move, shape.Height),
	}
}

// Improve makes up to the given number of moves from rows, and leaves the best
// board it met there. A flipped cell stays tabu for between half and one and a
// half times tenure turns, unless flipping it back beats that best board.
// Pinned cells never flip. It ends early once afford, which is told its work, returns false.
func (s *Searcher) Improve(rows packed.Rows, moves int, tenure float64, afford func(states int) bool) {
	s.start(rows)
	best := s.fitness
	shortest := int(math.Ceil(tenure / 2))
	spread := max(int(1.5*tenure)-shortest, 0) + 1
	afford(s.startWork())
	for turn := 0; turn < moves && afford(s.moveWork()); turn++ {
		m, before, rest, aspiration := s.choose(turn, best), s.fitness, 0, false
		if m != barred {
			rest = shortest + s.rng.IntN(spread)
			aspiration = s.play(m, turn+1+rest)
		}
		if s.fitness < best {
			best = s.fitness
			copy(rows, s.rows)
		}
		if s.Narrator != nil {
			s.Narrator.moved(s, played{
				move: m, turn: turn, moves: moves, rest: rest, longestRest: shortest + spread - 1,
				aspiration: aspiration, fitnessBefore: before, best: rows, bestFitness: best,
			})
		}
	}
}

func (s *Searcher) start(rows packed.Rows) {
	s.load(rows)
	s.noise = s.rng.Uint64()
	s.tabu = s.tabu[:0]
	clear(s.tabuUntil)
	for y := range s.height {
		for x := range s.width {
			if (s.shape.Live[y]|s.shape.Dead[y])>>x&1 == 1 {
				s.tabuUntil[s.index(x, y)] = pinned
			}
		}
		s.refresh(0, s.width, y)
	}
}

// choose frees the cells whose tenure is over and returns the best allowed move.
func (s *Searcher) choose(turn int, best int64) move {
	chosen := slices.Min(s.rowBest)
	stillTabu := s.tabu[:0]
	for _, m := range s.tabu {
		x, y := m.cell()
		i := s.index(x, y)
		if s.tabuUntil[i] <= turn {
			s.tabuUntil[i] = 0
			s.open[i] = s.moveAt(i, x, y)
			s.rowBest[y] = min(s.rowBest[y], s.open[i])
			chosen = min(chosen, s.open[i])
			continue
		}
		stillTabu = append(stillTabu, m)
		if s.fitness+s.delta(i) < best {
			chosen = min(chosen, s.moveAt(i, x, y))
		}
	}
	s.tabu = stillTabu
	return chosen
}

// play flips a cell, and reports whether that was tabu.
func (s *Searcher) play(m move, tabuUntil int) (wasTabu bool) {
	x, y := m.cell()
	i := s.index(x, y)
	wasTabu = s.tabuUntil[i] != 0
	if !wasTabu {
		s.tabu = append(s.tabu, m)
	}
	s.tabuUntil[i] = tabuUntil
	s.flip(x, y)
	for row := max(y-2, 0); row < min(y+3, s.height); row++ {
		s.refresh(max(x-2, 0), min(x+3, s.width), row)
	}
	return wasTabu
}

// refresh recomputes the moves of part of a row, and the row's best.
func (s *Searcher) refresh(fromX, toX, y int) {
	first := s.index(0, y)
	for x := fromX; x < toX; x++ {
		m := s.moveAt(first+x, x, y)
		if s.tabuUntil[first+x] != 0 {
			m = barred
		}
		s.open[first+x] = m
	}
	s.rowBest[y] = slices.Min(s.open[first : first+s.width])
}

func (s *Searcher) moveAt(i, x, y int) move {
	s.noise = s.noise*6364136223846793005 + 1442695040888963407
	return move(s.delta(i)<<deltaShift | int64(s.noise>>52)<<(2*sideBits) | int64(y<<sideBits|x))
}
