package cnf

import "math/bits"

// connect demands exactly one island. Each cell has a rank, in binary. Every live cell
// but the first, row by row, needs a parent: a live neighbour of a lower rank. Following
// parents cannot go round in a circle, so it leads from every live cell to the first.
// And on one island, the distance from the first live cell is such a rank.
func (f *formula) connect() {
	cells := f.Width * f.Height
	ranks, anyLive := make([][]int, cells+1), make([]int, cells)
	for cell := 1; cell <= cells; cell++ {
		anyLive[cell-1] = cell
		for range bits.Len(uint(cells)) {
			ranks[cell] = append(ranks[cell], f.fresh())
		}
	}
	f.add(anyLive...)
	// liveBefore is true if an earlier cell is live. It may be true without need, which only asks for more parents.
	liveBefore := f.fresh()
	for y := range f.Height {
		for x := range f.Width {
			cell := f.cell(x, y)
			needsParent := []int{-cell, -liveBefore}
			for i := range 9 {
				if neighbour := f.cell(x+i%3-1, y+i/3-1); neighbour != 0 && neighbour != cell {
					parent := f.lower(ranks[neighbour], ranks[cell])
					f.add(-parent, neighbour)
					needsParent = append(needsParent, parent)
				}
			}
			f.add(needsParent...)
			liveSoFar := f.fresh()
			f.add(-cell, liveSoFar)
			f.add(-liveBefore, liveSoFar)
			liveBefore = liveSoFar
		}
	}
}

// lower returns a literal that implies a < b, for binary numbers whose lowest bit comes first.
func (f *formula) lower(a, b []int) int {
	less := f.fresh()
	f.add(-less, -a[0])
	f.add(-less, b[0])
	for i := 1; i < len(a); i++ {
		// With one more bit, a is less if that bit is not greater, and is less or the rest was.
		wider := f.fresh()
		f.add(-wider, -a[i], b[i])
		f.add(-wider, -a[i], less)
		f.add(-wider, b[i], less)
		less = wider
	}
	return less
}

// forbidSquares adds what follows from the other clauses, but what a solver would not
// find: if no live cell of a live 2 x 2 square survives a fourth neighbour, as in Life,
// the square is an island. A claim of over four cells in one piece then has no square.
func (f *formula) forbidSquares() {
	if f.AtMost || f.Live <= 4 {
		return
	}
	// Every rule is alike in all directions, so one of the square's four places in a block will do.
	square := cube{live: 0b000_011_011}
	for b := range square.blocks {
		if b != square.live && (f.Rule == nil && b.stable() || f.Rule != nil && f.Rule.Next(uint16(b))) {
			return
		}
	}
	for y := range f.Height {
		for x := range f.Width {
			f.imply(x, y, []cube{square})
		}
	}
}
