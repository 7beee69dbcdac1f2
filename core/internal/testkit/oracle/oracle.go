// Package oracle lists still lifes by plain backtracking, so that the tests can
// hold the solvers to it. It knows no bounds and no prices, and shares no code with them.
package oracle

import (
	"slices"
	"strings"

	"stilllife/core/internal/testkit/verify"
)

// A Question asks for the best still lifes that fit a grid.
type Question struct {
	// Pins has a row of O (live), . (dead) and ? (free) for each row of the board.
	Pins []string
	// Next says whether the centre of a block is live next. Bit 3y + x is cell (x, y).
	Next     func(block uint16) bool
	Symmetry string
	Fewest   bool
	// Connected asks for exactly one island.
	Connected bool
}

// An Answer has all the best boards, turned and mirrored ones included.
type Answer struct {
	// Live is -1 if there is no still life.
	Live   int
	Boards [][]string
}

// Solve reports false if it would have to try more than so many partial boards.
func Solve(q Question, steps int) (Answer, bool) {
	s := solver{Question: q, steps: steps, best: Answer{Live: -1}, open: map[[9]byte]bool{}}
	for _, row := range q.Pins {
		s.cells = append(s.cells, []byte(strings.Repeat("?", len(row))))
	}
	for y, row := range q.Pins {
		for x, pin := range []byte(row) {
			if pin != '?' && !s.set(x, y, pin) {
				return s.best, true
			}
		}
	}
	s.fill(0)
	return s.best, s.steps >= 0
}

type solver struct {
	Question
	cells [][]byte
	steps int
	best  Answer
	// open remembers which partly known blocks can still be stable.
	open map[[9]byte]bool
}

// fill tries both states of each free cell from an index on.
func (s *solver) fill(index int) {
	width := len(s.cells[0])
	for index < width*len(s.cells) && s.cells[index/width][index%width] != '?' {
		index++
	}
	if s.steps--; s.steps < 0 {
		return
	}
	if index == width*len(s.cells) {
		s.record()
		return
	}
	x, y := index%width, index/width
	for _, state := range []byte(".O") {
		if s.set(x, y, state) {
			s.fill(index + 1)
		}
		for _, twin := range s.orbit(x, y) {
			s.cells[twin[1]][twin[0]] = '?'
		}
	}
}

func (s *solver) record() {
	var rows []string
	for _, row := range s.cells {
		rows = append(rows, string(row))
	}
	if s.Connected && verify.OnePiece(rows) != nil {
		return
	}
	live := strings.Count(strings.Join(rows, ""), "O")
	if s.best.Live < 0 || live != s.best.Live && (live < s.best.Live) == s.Fewest {
		s.best = Answer{Live: live}
	}
	if live == s.best.Live {
		s.best.Boards = append(s.best.Boards, rows)
	}
}

// set decides a cell and its images, and reports whether all the blocks round them can still be stable.
func (s *solver) set(x, y int, state byte) bool {
	for _, twin := range s.orbit(x, y) {
		cell := &s.cells[twin[1]][twin[0]]
		if *cell != '?' && *cell != state {
			return false
		}
		*cell = state
	}
	for i := range 9 {
		if !s.canBeStable(s.blockAt(x+i%3-1, y+i/3-1)) {
			return false // The blocks round the images are images of these.
		}
	}
	return true
}

func (s *solver) blockAt(centreX, centreY int) (block [9]byte) {
	for i := range block {
		x, y := centreX+i%3-1, centreY+i/3-1
		block[i] = '.'
		if y >= 0 && y < len(s.cells) && x >= 0 && x < len(s.cells[y]) {
			block[i] = s.cells[y][x]
		}
	}
	return block
}

func (s *solver) canBeStable(block [9]byte) bool {
	open, known := s.open[block]
	if known {
		return open
	}
	if free := slices.Index(block[:], '?'); free >= 0 {
		dead, live := block, block
		dead[free], live[free] = '.', 'O'
		open = s.canBeStable(dead) || s.canBeStable(live)
	} else {
		var bits uint16
		for i, cell := range block {
			if cell == 'O' {
				bits |= 1 << i
			}
		}
		open = s.Next(bits) == (block[4] == 'O')
	}
	s.open[block] = open
	return open
}

// orbit lists a cell and its images, some of them perhaps twice.
func (s *solver) orbit(x, y int) [][2]int {
	oppositeX, oppositeY := len(s.cells[0])-1-x, len(s.cells)-1-y
	own, across, down, opposite := [2]int{x, y}, [2]int{oppositeX, y}, [2]int{x, oppositeY}, [2]int{oppositeX, oppositeY}
	transposed, left, right, antiTransposed := [2]int{y, x}, [2]int{y, oppositeX}, [2]int{oppositeY, x}, [2]int{oppositeY, oppositeX}
	switch s.Symmetry {
	case "mirror":
		return [][2]int{own, across}
	case "flip":
		return [][2]int{own, down}
	case "antidiagonal":
		return [][2]int{own, antiTransposed}
	case "mirror2":
		return [][2]int{own, across, down, opposite}
	case "rotate180":
		return [][2]int{own, opposite}
	case "rotate90":
		return [][2]int{own, left, opposite, right}
	case "diagonal":
		return [][2]int{own, transposed}
	case "diagonal2":
		return [][2]int{own, transposed, opposite, antiTransposed}
	case "full":
		return [][2]int{own, across, down, opposite, transposed, left, right, antiTransposed}
	}
	return [][2]int{own}
}
