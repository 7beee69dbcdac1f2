package life

import (
	"image"
	"math/bits"
	"slices"
	"sync"
)

// henselShapes draws one arrangement for each of Hensel's letters, by the number of
// neighbours; an octal digit is a row. Five to seven are the complements of three to one.
var henselShapes = [5]map[byte]uint16{
	1: {'c': 0o400, 'e': 0o200},
	2: {'a': 0o600, 'c': 0o500, 'e': 0o240, 'i': 0o050, 'k': 0o410, 'n': 0o104},
	3: {'a': 0o640, 'c': 0o504, 'e': 0o250, 'i': 0o700, 'j': 0o340, 'k': 0o214, 'n': 0o540, 'q': 0o304, 'r': 0o450, 'y': 0o414},
	4: {
		'a': 0o740, 'c': 0o505, 'e': 0o252, 'i': 0o550, 'j': 0o254, 'k': 0o614, 'n': 0o704,
		'q': 0o314, 'r': 0o650, 't': 0o454, 'w': 0o344, 'y': 0o514, 'z': 0o154,
	},
}

const centreBit, neighbourBits = 0o020, 0o757

// A kind is a number of neighbours and a letter, which is 0 for none and for eight.
type kind struct {
	count  int
	letter byte
}

// kinds groups the arrangements of neighbours.
var kinds = sync.OnceValue(func() map[kind][]uint16 {
	all := map[kind][]uint16{{0, 0}: {0}, {8, 0}: {neighbourBits}}
	for count, shapes := range henselShapes {
		for letter, shape := range shapes {
			for o := range Orientation(8) {
				turned := orientBlock(shape, o)
				all[kind{count, letter}] = append(all[kind{count, letter}], turned)
				if count < 4 {
					all[kind{8 - count, letter}] = append(all[kind{8 - count, letter}], turned^neighbourBits)
				}
			}
		}
	}
	return all
})

func orientBlock(block uint16, o Orientation) (turned uint16) {
	for ; block != 0; block &= block - 1 {
		i := bits.TrailingZeros16(block)
		p := o.Apply(image.Pt(i%3, i/3), image.Pt(3, 3))
		turned |= 1 << (3*p.Y + p.X)
	}
	return turned
}

func lettersOf(count int) (letters []byte) {
	for k := range kinds() {
		if k.count == count {
			letters = append(letters, k.letter)
		}
	}
	slices.Sort(letters)
	return letters
}
