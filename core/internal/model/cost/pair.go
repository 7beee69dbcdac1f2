package cost

import "math/bits"

// A pair is the 2 x 3 cells that two neighbouring blocks share: the line through
// one centre in the high three bits, and that through the other in the low three.
type pair uint8

// pairs lists those that a block shares with its four neighbours.
func (b Block) pairs() [4]pair {
	row := func(y int) pair { return pair(b >> (3 * y) & 7) }
	column := func(x int) pair { return pair(b>>x&1 | b>>(x+2)&2 | b>>(x+4)&4) }
	return [4]pair{row(1)<<3 | row(0), row(1)<<3 | row(2), column(1)<<3 | column(0), column(1)<<3 | column(2)}
}

// fromOtherSide is the pair as the neighbour sees it.
func (p pair) fromOtherSide() pair { return p&7<<3 | p>>3 }

func (p pair) mirrored() pair { return pair(bits.Reverse8(uint8(p.fromOtherSide())) >> 2) }

// canonical names a pair's tokens, and says whether it takes them, gives them,
// or looks the same from both sides. So waste is alike in every direction.
func (p pair) canonical() (key pair, sign int) {
	own, other := min(p, p.mirrored()), min(p.fromOtherSide(), p.fromOtherSide().mirrored())
	return min(own, other), min(max(int(other)-int(own), -1), 1)
}
