package bucket

import (
	"math/bits"
	"slices"

	"stilllife/core/life"
)

// A triple is three cells of a row, side by side; a tripleSet has a bit for each.
type tripleSet uint8

// Under any two triples, above and row, only some third triples leave the
// middle cell stable. Just a few such sets occur: kindOf[above<<3|row] says
// which of kinds it is.
var kinds, kindOf = classify()

func classify() (kinds []tripleSet, kindOf [64]uint8) {
	for upper := range uint(64) {
		above, row := upper>>3, upper&7
		live := row&2 != 0
		var allowed tripleSet
		for below := range uint(8) {
			stable := life.Next(live, bits.OnesCount(above)+bits.OnesCount(row&5)+bits.OnesCount(below)) == live
			if stable && !overcrowded(below, row) {
				allowed |= 1 << below
			}
		}
		if !slices.Contains(kinds, allowed) {
			kinds = append(kinds, allowed)
		}
		kindOf[upper] = uint8(slices.Index(kinds, allowed))
	}
	return kinds, kindOf
}

// overcrowded reports whether the middle of a triple dies whatever lies on its
// other side. Ruling that out a row early spares pairs that lead nowhere.
func overcrowded(triple, beside uint) bool {
	return triple&2 != 0 && bits.OnesCount(triple&5)+bits.OnesCount(beside) > 3
}

// tripleAt centres a triple on a column, counted from 0 in the left frame.
func tripleAt(row uint64, column int) uint { return uint(row<<2>>(column&63)) & 7 }

func kindAt(above, row uint64, column int) int {
	return int(kindOf[tripleAt(above, column)<<3|tripleAt(row, column)])
}

// closes reports whether two rows can be the last of a board.
func closes(above, row uint64, width int) bool {
	for column := range width + 2 {
		if kinds[kindAt(above, row, column)]&kinds[kindAt(row, 0, column)]&1 == 0 {
			return false
		}
	}
	return true
}

// sieve finds the values of a domain that may follow two rows, 64 values to a
// word. It holds, for each word, column and kind, the values that pass.
type sieve struct {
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
			for _, allowed := range kinds {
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
		tests[i] = column*len(kinds) + kindAt(above, row, column)
	}
	stride := s.columns * len(kinds)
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
