package sweep

import (
	"strings"
	"unique"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// A lookahead is a grid's strips, solved from the bottom up.
type lookahead struct {
	strips []strip
	// rows is indexed by strip and then by row.
	rows [][]*stripRow
	// No assignment of the grid costs less than lowerBound.
	lowerBound int
	// spare has room for each strip to work out the rows whose increases were not kept.
	spare [][]increase
}

// lookAhead keeps up to keepBytes of new tables; the rest are worked out again
// when the sweep reaches them.
func (s *Sweeper) lookAhead(g *FactorGrid, widths Strips, keepBytes int) *lookahead {
	strips := widths.cut(g.Width)
	l := &lookahead{strips: strips, lowerBound: g.Base, rows: make([][]*stripRow, len(strips)), spare: make([][]increase, len(strips))}
	for i := range strips {
		l.solveStrip(s.Meter, s.cache, g, i, keepBytes/len(strips))
		rows := l.rows[i]
		start := rows[0].above.Value()[0]
		l.lowerBound += int(start)
		for _, row := range rows {
			l.lowerBound += row.offset
		}
		if start == cost.Forbidden {
			l.lowerBound = cost.Unreachable
		}
	}
	l.lowerBound = min(l.lowerBound, cost.Unreachable)
	return l
}

func (l *lookahead) solveStrip(m *model.Meter, cache *Cache, g *FactorGrid, i, keepBytes int) {
	strip := l.strips[i]
	l.rows[i] = make([]*stripRow, g.Height)
	below := unique.Make(strings.Repeat("\x00", 1<<(2*strip.width)))
	for y := g.Height - 1; y >= 0; y-- {
		key := strip.key(g, y, below)
		row := cache.get(key)
		if keep := keepBytes >= increasesBytes(strip.width); row == nil || keep && row.increases == nil {
			m.Take(len(below.Value()) + rowBytes)
			if keep {
				keepBytes -= increasesBytes(strip.width)
				row = key.eliminate(m, newIncreases(m, strip.width))
			} else {
				row = key.eliminate(m, l.spareIncreases(m, i))
				row.increases = nil
			}
			cache.put(row)
		}
		m.Charge(statesPerRow)
		l.rows[i][y], below = row, row.above
	}
}

// So many table entries take as long as one state, and so many states as finding a row in the cache.
const entriesPerState, statesPerRow = 8, 16

func newIncreases(m *model.Meter, width int) []increase {
	m.Take(increasesBytes(width))
	return make([]increase, increasesBytes(width)/2)
}

func (l *lookahead) spareIncreases(m *model.Meter, i int) []increase {
	if l.spare[i] == nil {
		l.spare[i] = newIncreases(m, l.strips[i].width)
	}
	return l.spare[i]
}

// A probe reads one strip's increase for a state.
type probe struct {
	increases            []increase
	first, width         uint
	upperMask, lowerMask uint64
}

// idleProbe stands in for the second strip where only one covers a column.
var idleProbe = probe{increases: []increase{0}}

// probes fills in, for each column of row y, the one or two strips that cover it.
func (l *lookahead) probes(m *model.Meter, y int, columns [][2]probe) {
	for i, strip := range l.strips {
		row := l.rows[i][y]
		table := row.increases
		if table == nil {
			table = l.spareIncreases(m, i)
			if y == 0 || l.rows[i][y-1] != row {
				row.key.eliminate(m, table)
			}
		}
		size := TableSize(strip.width)
		for j := range min(strip.width, len(columns)) {
			p := probe{table[j*size:][:size], uint(strip.first), uint(strip.width), lowBits(strip.width), lowBits(strip.width + 2)}
			if i > 0 && j < 2 {
				columns[strip.first+j][1] = p
			} else {
				columns[strip.first+j] = [2]probe{p, idleProbe}
			}
		}
	}
}
