package tabu

import "stilllife/core/internal/paper/packed"

// margin surrounds the board with the frame, and the frame with cells that
// only spare the loops a bounds test.
const margin = 2

// landscape is a board that knows what every single flip would do to its
// fitness: Eq. 6-10, with the ±1 dead cell that Eq. 6 leaves out.
type landscape struct {
	width, height, stride int
	around                [8]int
	// effects is indexed by a cell's state and its count of neighbours.
	effects [2][9]effect
	cells   []cell
	rows    packed.Rows
	fitness int64
}

// effect is how one cell's term of the fitness changes.
type effect struct {
	// flip is the change when the cell itself flips.
	flip int64
	// nudge is the change when a dead [0] or live [1] neighbour does.
	nudge [2]int64
}

type cell struct {
	// nudges is the sum of the neighbours' effect.nudge.
	nudges           [2]int64
	live, neighbours uint8
}

func newLandscape(width, height int) landscape {
	s := width + 2*margin
	l := landscape{
		width: width, height: height, stride: s,
		around: [8]int{-s - 1, -s, -s + 1, -1, 1, s - 1, s, s + 1},
		cells:  make([]cell, s*(height+2*margin)),
		rows:   make(packed.Rows, height),
	}
	k, kPrime := weights(width, height)
	for state, live := range []bool{false, true} {
		for n := range 9 {
			now := penalty(live, n, kPrime)
			l.effects[state][n] = effect{
				flip:  k*(penalty(!live, n, kPrime)-now) + int64(2*state-1),
				nudge: [2]int64{k * (penalty(live, n+1, kPrime) - now), k * (penalty(live, n-1, kPrime) - now)},
			}
		}
	}
	return l
}

func (l *landscape) index(x, y int) int { return (y+margin)*l.stride + x + margin }

// load moves to another board.
func (l *landscape) load(rows packed.Rows) {
	// On the empty board every nudge is zero.
	clear(l.cells)
	clear(l.rows)
	l.fitness = int64(l.width * l.height)
	for y, row := range rows {
		for x := range l.width {
			if row>>x&1 == 1 {
				l.flip(x, y)
			}
		}
	}
}

// delta is the change of fitness if the cell at index i flips.
func (l *landscape) delta(i int) int64 {
	c := &l.cells[i]
	return l.effects[c.live&1][c.neighbours].flip + c.nudges[c.live&1]
}

// flip changes one cell, and with it the deltas of the 5 x 5 around it.
func (l *landscape) flip(x, y int) {
	i := l.index(x, y)
	l.fitness += l.delta(i)
	l.rows[y] ^= 1 << x
	live := l.cells[i].live ^ 1
	l.set(i, live, l.cells[i].neighbours)
	for _, offset := range &l.around {
		c := &l.cells[i+offset]
		l.set(i+offset, c.live, c.neighbours+2*live-1)
	}
}

func (l *landscape) set(i int, live, neighbours uint8) {
	c := &l.cells[i]
	before, after := &l.effects[c.live&1][c.neighbours].nudge, &l.effects[live&1][neighbours].nudge
	c.live, c.neighbours = live, neighbours
	dead, alive := after[0]-before[0], after[1]-before[1]
	if dead|alive == 0 {
		return
	}
	for _, offset := range &l.around {
		nudges := &l.cells[i+offset].nudges
		nudges[0] += dead
		nudges[1] += alive
	}
}
