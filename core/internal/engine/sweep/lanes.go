package sweep

import "encoding/binary"

// lanes are eight bytes that are worked on at once. No operation may carry from one into the next.
type lanes uint64

const (
	laneBits        = 3
	laneCount       = 1 << laneBits
	everyLane lanes = 0x0101010101010101
)

func loadLanes(from []uint8) lanes { return lanes(binary.LittleEndian.Uint64(from)) }

func (l lanes) store(to []uint8) { binary.LittleEndian.PutUint64(to, uint64(l)) }

// highBits has 1 in each lane that holds 128 or more.
func (l lanes) highBits() lanes { return l >> 7 & everyLane }

// spread turns each 1 into 255.
func (l lanes) spread() lanes { return l<<8 - l }

// capped lowers each lane to at most 127.
func (l lanes) capped() lanes { return (l | l.highBits().spread()) & (127 * everyLane) }

// min takes lanes of at most 127.
func (l lanes) min(other lanes) lanes {
	notLess := (l | 128*everyLane - other).highBits().spread()
	return l ^ (l^other)&notLess
}

// storePairs joins each lane of low and of high into 16 bits.
func storePairs(to []uint16, low, high lanes) {
	const evenLanes = 0x00ff00ff00ff00ff
	even, odd := low&evenLanes|high&evenLanes<<8, low>>8&evenLanes|high&^evenLanes
	to[7], to[6], to[5], to[4] = uint16(odd>>48), uint16(even>>48), uint16(odd>>32), uint16(even>>32)
	to[3], to[2], to[1], to[0] = uint16(odd>>16), uint16(even>>16), uint16(odd), uint16(even)
}
