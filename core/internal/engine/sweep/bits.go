package sweep

// threeEndingAt is bits x-2, x-1 and x of a row, in that order; those left of the row are 0.
func threeEndingAt[Row uint64 | int](row Row, x int) Row { return row << 2 >> (x & 63) & 7 }

// factorIndex joins three bits each of the row in progress, the one above and the one above that.
func factorIndex[Bits uint64 | int](own, above, twoAbove Bits) Bits {
	return above | twoAbove<<3 | own<<6
}

// factorBit is where factorIndex puts the bit that lies dx to the left of and dy above the last one.
func factorBit(dx, dy int) uint8 { return uint8([3]int{6, 0, 3}[dy] + 2 - dx) }

// ownBit is the one being assigned.
const ownBit = 1 << 8

// lowBits is a mask of the first n.
func lowBits(n int) uint64 { return 1<<n - 1 }

// nextSalt steps a linear congruential generator, whose high bits will do for breaking ties.
func nextSalt(salt uint64) uint64 { return salt*6364136223846793005 + 1442695040888963407 }

// oneIf compiles to no branch.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
