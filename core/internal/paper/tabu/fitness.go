// Package tabu is the paper's penalty fitness (Eq. 4-5) and the tabu search
// that descends it (section 3.2).
package tabu

import (
	"math/bits"

	"stilllife/core/internal/paper/packed"
)

// Score is a board's fitness, to be minimised, and the two counts behind it.
type Score struct {
	Fitness          int64
	Live, Violations int
}

// Stable reports whether the board is a still life.
func (s Score) Stable() bool { return s.Violations == 0 }

// weights are the paper's K = n² and K' = 5n², with n² read as the cell count.
func weights(width, height int) (k, kPrime int64) {
	cells := int64(width * height)
	return cells, 5 * cells
}

// Evaluate computes Eq. 4 a whole row at a time.
func Evaluate(rows packed.Rows, width int) Score {
	var score Score
	// degree is how far the violations are from stability, in neighbours.
	degree := 0
	for y := -1; y <= len(rows); y++ {
		above, row, below := rows.At(y-1)<<1, rows.At(y)<<1, rows.At(y+1)<<1
		// These hold each cell's count of neighbours, in binary.
		var ones, twos, fours, eights uint64
		for _, plane := range [...]uint64{above << 1, above, above >> 1, row << 1, row >> 1, below << 1, below, below >> 1} {
			carry := ones & plane
			eights |= fours & twos & carry
			fours ^= twos & carry
			twos ^= carry
			ones ^= plane
		}
		born := ^row & ones & twos &^ fours
		lonely := row &^ (twos | fours | eights)
		crowded := row & (fours | eights)
		count := bits.OnesCount64
		score.Live += count(row)
		score.Violations += count(born | lonely | crowded)
		degree += count(born) + count(lonely) + count(lonely&^ones) +
			count(crowded) + count(crowded&ones) + 2*count(crowded&twos) + 4*count(crowded&eights)
	}
	k, kPrime := weights(width, len(rows))
	score.Fitness = int64(width*len(rows)-score.Live) + k*(kPrime*int64(score.Violations)+int64(degree))
	return score
}

// penalty is Eq. 5: φ1 for a live cell and φ0 for a dead one.
func penalty(live bool, neighbours int, kPrime int64) int64 {
	switch {
	case !live && neighbours == 3:
		return kPrime + 1
	case live && neighbours < 2:
		return kPrime + int64(2-neighbours)
	case live && neighbours > 3:
		return kPrime + int64(neighbours-3)
	}
	return 0
}
