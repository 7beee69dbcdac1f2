// Package plane plays many generations on a large board, a word of cells at a time.
package plane

import (
	"image"
	"math/bits"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// Plane is a board and at least a margin around it, past which cells are lost.
type Plane struct {
	rule  life.Rule
	board image.Rectangle
	// stride counts the words in a row, of which the first stays empty.
	stride int
	// Both generations have an empty row at either end.
	cells, next []uint64
}

func New(board life.Board, rule life.Rule, margin int) *Plane {
	p := &Plane{rule: rule, board: board.Rect().Add(image.Pt(64+margin, 1+margin))}
	p.stride = (p.board.Max.X + margin + 63) / 64
	p.cells = make([]uint64, p.stride*(p.board.Max.Y+margin+1)+1)
	p.next = make([]uint64, len(p.cells))
	for c := range grid.Points(p.board) {
		if board.At(c.X-p.board.Min.X, c.Y-p.board.Min.Y) {
			p.cells[c.Y*p.stride+c.X/64] |= 1 << (c.X % 64)
		}
	}
	return p
}

// Board leaves the margin out.
func (p *Plane) Board() life.Board {
	board := life.NewBoard(p.board.Dx(), p.board.Dy())
	for c := range grid.Points(p.board) {
		board.Set(c.X-p.board.Min.X, c.Y-p.board.Min.Y, p.cells[c.Y*p.stride+c.X/64]>>(c.X%64)&1 == 1)
	}
	return board
}

func (p *Plane) Step() {
	next := p.nextByTable
	if p.rule.IsLife() {
		next = p.nextInLife
	}
	for row := p.stride; row+2*p.stride < len(p.cells); row += p.stride {
		for i := row + 1; i < row+p.stride; i++ {
			p.next[i] = next(i)
		}
	}
	p.cells, p.next = p.next, p.cells
}

// nextInLife adds up each block of nine: a cell is live next if that has three, or four with itself.
func (p *Plane) nextInLife(i int) uint64 {
	a1, a2 := p.threes(i - p.stride)
	b1, b2 := p.threes(i)
	c1, c2 := p.threes(i + p.stride)
	ones, carry := add(a1, b1, c1)
	twos, fours := add(a2, b2, c2)
	twos, fours = twos^carry, fours^twos&carry
	return ones&twos&^fours | p.cells[i]&fours&^(ones|twos)
}

func (p *Plane) nextByTable(i int) (next uint64) {
	for x := range 64 {
		var block uint16
		for _, at := range [3]int{i - p.stride, i, i + p.stride} {
			block = block<<3 | p.tripleAt(at, x)
		}
		if p.rule.Next(block) {
			next |= 1 << x
		}
	}
	return next
}

// tripleAt is a cell of a word with its left and right neighbours.
func (p *Plane) tripleAt(i, x int) uint16 {
	if x == 0 {
		return uint16(p.cells[i]<<1|p.cells[i-1]>>63) & 7
	}
	return uint16(p.cells[i]>>(x-1)|p.cells[i+1]<<(65-x)) & 7
}

// threes counts each cell of a word with its left and right neighbours.
func (p *Plane) threes(i int) (ones, twos uint64) {
	word := p.cells[i]
	return add(word<<1|p.cells[i-1]>>63, word, word>>1|p.cells[i+1]<<63)
}

func add(a, b, c uint64) (ones, twos uint64) { return a ^ b ^ c, a&b | c&(a^b) }

// Differences counts the cells in which two planes of one size differ.
func (p *Plane) Differences(other *Plane) (n int) {
	for i, word := range p.cells {
		n += bits.OnesCount64(word ^ other.cells[i])
	}
	return n
}
