package bucket

import (
	"math/bits"
	"slices"

	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A triple is three cells of a row, side by side; a tripleSet has a bit for each.
type tripleSet uint8

// stability is a rule as rows see it. Under any two triples, above and row, only
// some third triples leave the middle cell stable. Just a few such sets occur:
// kindOf[above<<3|row] says which of kinds it is.
type stability struct {
	kinds  []tripleSet
	kindOf [64]uint8
}

// classify leaves out a triple whose own middle is unstable whatever comes next, as that leads nowhere.
func classify(rule life.Rule) (s stability) {
	stable := func(above, row uint) (belows tripleSet) {
		for below := range uint(8) {
			if cost.Block(above | row<<3 | below<<6).Stable(rule) {
				belows |= 1 << below
			}
		}
		return belows
	}
	for upper := range uint(64) {
		allowed := stable(upper>>3, upper&7)
		for below := range uint(8) {
			if stable(upper&7, below) == 0 {
				allowed &^= 1 << below
			}
		}
		if !slices.Contains(s.kinds, allowed) {
			s.kinds = append(s.kinds, allowed)
		}
		s.kindOf[upper] = uint8(slices.Index(s.kinds, allowed))
	}
	return s
}

func (s *stability) under(above, row uint) tripleSet { return s.kinds[s.kindOf[above<<3|row]] }

// opens reports whether a triple can follow another at all.
func (s *stability) opens(row, below uint) bool {
	for above := range uint(8) {
		if s.under(above, row)>>below&1 == 1 {
			return true
		}
	}
	return false
}

// tripleAt centres a triple on a column, counted from 0 in the left frame.
func tripleAt(row uint64, column int) uint { return uint(row<<2>>(column&63)) & 7 }

func (s *stability) kindAt(above, row uint64, column int) int {
	return int(s.kindOf[tripleAt(above, column)<<3|tripleAt(row, column)])
}

// closes reports whether two rows can be the last of a board.
func (s *stability) closes(above, row uint64, width int) bool {
	for column := range width + 2 {
		if s.kinds[s.kindAt(above, row, column)]&s.kinds[s.kindAt(row, 0, column)]&1 == 0 {
			return false
		}
	}
	return true
}

// sieve finds the values of a domain that may follow two rows, 64 values to a
// word. It holds, for each word, column and kind, the values that pass.
type sieve struct {
	stability
	columns int
	passes  []uint64
}

func (s *sieve) load(domain []uint64, width int) {
	s.columns, s.passes = width+2, s.passes[:0]
	for values := range slices.Chunk(domain, 64) {
		for column := range s.columns {
			var byTriple [8]uint64
			for i, value := range values {
				byTriple[tripleAt(value, column)] |= 1 << i
			}
			for _, allowed := range s.kinds {
				var pass uint64
				for ; allowed != 0; allowed &= allowed - 1 {
					pass |= byTriple[bits.TrailingZeros8(uint8(allowed))]
				}
				s.passes = append(s.passes, pass)
			}
		}
	}
}

// followers appends the indices of the values that keep row stable under above.
func (s *sieve) followers(indices []int32, above, row uint64) []int32 {
	// In a sorted domain the values of a word agree in their high columns, so
	// testing those first empties most words at once.
	var buffer [64]int
	tests := buffer[:s.columns]
	for i := range tests {
		column := s.columns - 1 - i
		tests[i] = column*len(s.kinds) + s.kindAt(above, row, column)
	}
	stride := s.columns * len(s.kinds)
	for word := 0; word*stride < len(s.passes); word++ {
		passes, left := s.passes[word*stride:][:stride], ^uint64(0)
		for _, test := range tests {
			left &= passes[test]
			if left == 0 {
				break
			}
		}
		for ; left != 0; left &= left - 1 {
			indices = append(indices, int32(word*64+bits.TrailingZeros64(left)))
		}
	}
	return indices
}
