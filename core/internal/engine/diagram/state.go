package diagram

import "math/bits"

// A state has a place for each cell that is open. Deep levels have many, even where the cutoff leaves them few nodes.
type state [2]uint64

const places = 64 * len(state{})

func (s *state) at(place uint8) uint64 { return s[place>>6&1] >> (place & 63) & 1 }

func (s state) with(place uint8) state {
	s[place>>6&1] |= 1 << (place & 63)
	return s
}

func (s state) only(kept state) state { return state{s[0] & kept[0], s[1] & kept[1]} }

func (s state) without(freed state) state { return s.only(state{^freed[0], ^freed[1]}) }

// firstFree is the lowest place that is 0, or the number of places if there is none.
func (s state) firstFree() int {
	if low := bits.TrailingZeros64(^s[0]); low < 64 {
		return low
	}
	return 64 + bits.TrailingZeros64(^s[1])
}
