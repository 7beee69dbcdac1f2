package dual

// A pair is the 2 x 3 bits that a factor shares with the next one on a side.
type pair uint8

const pairValues = 64

type side uint8

const (
	left side = iota
	up
	right
	down
	sides
)

func (s side) opposite() side { return s ^ 2 }

// pairsOf takes the index of an entry of a sweep.Factor. The factors on both sides of a pair give it the same number.
func pairsOf(bits int) [sides]pair {
	above, twoAbove, own := bits&7, bits>>3&7, bits>>6
	columns := func(from int) pair { return pair(twoAbove>>from&3 | above>>from&3<<2 | own>>from&3<<4) }
	return [sides]pair{left: columns(0), up: pair(twoAbove | above<<3), right: columns(1), down: pair(above | own<<3)}
}

// neighbour is the next factor on a side, if there is one.
func (d *Decomposition) neighbour(at int, towards side) (other int, ok bool) {
	width := d.grid.Width
	switch towards {
	case left:
		return at - 1, at%width > 0
	case right:
		return at + 1, at%width < width-1
	case up:
		return at - width, at >= width
	}
	return at + width, at+width < len(d.junctions)
}
