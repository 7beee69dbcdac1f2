// Package bucket is the paper's bucket elimination over rows (Fig. 2). Given
// every row it is an exact method; given some parents' rows it is their optimal
// recombination.
package bucket

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"stilllife/core/internal/paper/packed"
	"stilllife/core/life"
)

const impossible = math.MaxUint16

// pair is two neighbouring rows, as indices into the domain.
type pair struct{ above, row int32 }

// Eliminator keeps its tables between calls. It is not safe for concurrent use.
type Eliminator struct {
	Shape packed.Shape
	// Rule must not change after the first call.
	Rule   life.Rule
	Fewest bool
	// Rand breaks ties between equally good boards.
	Rand *rand.Rand
	// Proceed is called often, with the row pairs done and rows eliminated so
	// far. Returning false abandons the elimination.
	Proceed func(pairs, rows int) bool
	// OnTable, if not nil, is called once the table of row y is filled.
	OnTable func(y int)

	sieve sieve
	// values is the domain, and then the dead row above the board.
	values []uint64

	// The tables of Fig. 2 are almost all infinite, so only the pairs that can
	// be reached from the top edge are kept, as a graph.
	pairs []pair
	// pairIndex has each pair's number at above*len(values) + row, or 0 if it is not reached.
	pairIndex []int32
	// edges lists the pairs that may come next, and firstEdge says where each pair's list starts.
	firstEdge []int32
	edges     []int32
	costs     []uint16
}

// Best returns the best still life whose rows all come from domain, which must
// be free of duplicates. It returns nil if there is none, or if abandoned.
func (e *Eliminator) Best(domain []uint64) packed.Rows {
	e.values = append(append(e.values[:0], domain...), 0)
	if e.sieve.kinds == nil {
		e.sieve.stability = classify(e.Rule)
	}
	e.sieve.load(domain, e.Shape.Width)
	if !e.connect() || !e.eliminate() {
		return nil
	}
	return e.assign()
}

// connect grows the graph of pairs from the two dead rows above the board.
func (e *Eliminator) connect() bool {
	n := len(e.values)
	if len(e.pairIndex) < n*n {
		e.pairIndex = make([]int32, n*n)
	}
	defer func() {
		for _, p := range e.pairs {
			e.pairIndex[int(p.above)*n+int(p.row)] = 0
		}
	}()
	e.pairs = append(e.pairs[:0], pair{int32(n - 1), int32(n - 1)})
	e.firstEdge, e.edges = append(e.firstEdge[:0], 0), e.edges[:0]
	for i := 0; i < len(e.pairs); i++ {
		if i%1024 == 1023 && !e.Proceed(i, 0) {
			return false
		}
		p := e.pairs[i]
		e.edges = e.sieve.followers(e.edges, e.values[p.above], e.values[p.row])
		fresh := e.edges[e.firstEdge[i]:]
		for j, below := range fresh {
			index := &e.pairIndex[int(p.row)*n+int(below)]
			if *index == 0 {
				*index = int32(len(e.pairs))
				e.pairs = append(e.pairs, pair{p.row, below})
			}
			fresh[j] = *index
		}
		e.firstEdge = append(e.firstEdge, int32(len(e.edges)))
	}
	return true
}

// Graph returns the number of pairs, and of the edges between them, that the latest elimination has found so far.
func (e *Eliminator) Graph() (pairs, edges int) { return len(e.pairs), len(e.edges) }

// table is the paper's g: for each pair that ends on row y, the lowest cost of
// that row and all below it.
func (e *Eliminator) table(y int) []uint16 { return e.costs[y*len(e.pairs):][:len(e.pairs)] }

func (e *Eliminator) successors(p int) []int32 { return e.edges[e.firstEdge[p]:e.firstEdge[p+1]] }

// eliminate fills the tables from the bottom row up.
func (e *Eliminator) eliminate() bool {
	height := e.Shape.Height
	e.costs = slices.Grow(e.costs[:0], height*len(e.pairs))[:height*len(e.pairs)]
	for y := height - 1; y >= 0; y-- {
		if !e.fillTable(y) {
			return false
		}
		if e.OnTable != nil {
			e.OnTable(y)
		}
	}
	return true
}

// fillTable makes the table of row y from that of the row below it. It reports false if it is abandoned.
func (e *Eliminator) fillTable(y int) bool {
	table, last := e.table(y), e.Shape.Height-1
	below := e.table(min(y+1, last))
	for i, p := range e.pairs {
		if i%(1<<14) == 1<<14-1 && !e.Proceed(len(e.pairs), last-y) {
			return false
		}
		row, rest := e.values[p.row], uint16(impossible)
		switch {
		case !e.Shape.Allows(y, row):
		case y < last:
			rest = lowest(below, e.successors(i))
		case e.sieve.closes(e.values[p.above], row, e.Shape.Width):
			rest = 0
		}
		table[i] = uint16(min(int(rest)+e.rowCost(row), impossible))
	}
	return true
}

func lowest(table []uint16, among []int32) uint16 {
	cost := uint16(impossible)
	for _, p := range among {
		cost = min(cost, table[p])
	}
	return cost
}

func (e *Eliminator) rowCost(row uint64) int {
	if e.Fewest {
		return bits.OnesCount64(row)
	}
	return e.Shape.Width - bits.OnesCount64(row)
}

// assign reads a best board off the tables, from the top row down.
func (e *Eliminator) assign() packed.Rows {
	rows := make(packed.Rows, e.Shape.Height)
	at := 0
	for y := range rows {
		table, choices := e.table(y), e.successors(at)
		best, ties := lowest(table, choices), 0
		if best == impossible {
			return nil
		}
		for _, p := range choices {
			if table[p] != best {
				continue
			}
			ties++
			if e.Rand.IntN(ties) == 0 {
				at = int(p)
			}
		}
		rows[y] = e.values[e.pairs[at].row]
	}
	return rows
}
