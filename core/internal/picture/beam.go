package picture

import (
	"math"
	"math/bits"
	"slices"
)

const maxBeam = 1000

// A beam fills a window a row at a time, and keeps the states of the lowest energy.
type beam struct {
	successors   *successors
	outlets      outlets
	states, next []state
	children     []child
	// No child whose energy is limit or more can be kept.
	limit int32
	// rejoined is the best child that ends in the two rows that the window has now.
	rejoined child
	// seen is indexed by a hash. A collision only lets two like states stay.
	seen [1 << 10]uint32
}

type state struct {
	rows   [allRows]row
	energy int32
}

// A child is a state with one more row. Its energy is in the high bits, so that children sort as numbers.
type child int64

const noChild = child(math.MaxInt64)

func newChild(energy int32, parent int, r row) child {
	return child(energy)<<32 | child(parent)<<16 | child(r)
}

func (c child) energy() int32 { return int32(c >> 32) }
func (c child) parent() int   { return int(uint16(c >> 16)) }

// solve returns the best rows that it finds, and the states that it took. They are stable, but may be worse than the window's.
func (b *beam) solve(w *window, size int) (rows [allRows]row, states int) {
	b.outlets.fill(w, b.successors)
	slopes := w.slopes()
	b.states = append(b.states[:0], state{rows: w.rows})
	for y := rim; y < foot; y++ {
		step := step{window: w, y: y, slopes: &slopes[y], phase: w.columnPhase(), inTile: w.rowsAboveInTile(y), keep: size + size/2}
		for x, tone := range w.tone[y] {
			step.tones[x] = int32(tone*unit + 0.5)
		}
		b.children, b.limit, b.rejoined = b.children[:0], math.MaxInt32, noChild
		for parent := range b.states {
			b.expand(&step, parent)
		}
		states += len(b.states)
		b.advance(&step, size)
	}
	return b.states[0].rows, states
}

// A step is what the states of one row share.
type step struct {
	*window
	y, phase, inTile int
	slopes           *[width]int32
	tones            [width]int32
	// keep is how many children stay, of which some will merge.
	keep int
}

// prices gives the energy of a state with an empty row, and what each live cell adds besides the row's own.
func (s *step) prices(parent *state) (energy int32, cells [width]int32) {
	t := tables()
	var field lanes
	for away := 1; away <= min(s.y-rim, reach); away++ {
		above := freePart(parent.rows[s.y-away])
		field.add(&t.blurred[away][above])
		if away <= s.inTile {
			field.add(&t.tiled[s.phase][above])
		}
	}
	var towardsTone int32
	for x := range cells {
		value := field.at(x)
		cells[x], towardsTone = s.slopes[x]+2*value, towardsTone+value*s.tones[x]
	}
	return parent.energy - 2*towardsTone/unit, cells
}

// expand joins the values that the three strips allow below a state.
func (b *beam) expand(s *step, index int) {
	const everyFourth = 0x1111111111111111
	parent, next := &b.states[index], b.successors
	twoAbove, above := parent.rows[s.y-2], parent.rows[s.y-1]
	var open [strips]valueSet
	for strip := range open {
		value := stripOf(above, strip)
		open[strip] = next[stripOf(twoAbove, strip)][value] & b.outlets[s.y][strip][value]
	}
	if open[0] == 0 || open[1] == 0 || open[2] == 0 {
		return
	}
	energy, cells := s.prices(parent)
	own, onCourse := &tables().own[s.phase], above == s.rows[s.y-1]
	leftPrices, rightPrices := sums(cells[0], cells[1]), sums(cells[8], cells[9])
	middlePrices := [3][4]int32{sums(cells[2], cells[3]), sums(cells[4], cells[5]), sums(cells[6], cells[7])}
	for middles := open[1]; middles != 0; middles &= middles - 1 {
		middle := bits.TrailingZeros64(middles)
		lefts, rights := uint16(open[0]>>(middle&3*16)), open[2]>>(middle>>4)&everyFourth
		if lefts == 0 || rights == 0 {
			continue
		}
		base := energy + middlePrices[0][middle&3] + middlePrices[1][middle>>2&3] + middlePrices[2][middle>>4&3]
		for ; lefts != 0; lefts &= lefts - 1 {
			left := bits.TrailingZeros16(lefts)
			for rest := rights; rest != 0; rest &= rest - 1 {
				right := bits.TrailingZeros64(rest) >> 2
				r := row(left | middle<<4 | right<<10)
				total := base + leftPrices[left>>2&3] + rightPrices[right&3] + own[freePart(r)]
				if total < b.limit {
					b.children = append(b.children, newChild(total, index, r))
				}
				if onCourse && r == s.rows[s.y] {
					b.rejoined = min(b.rejoined, newChild(total, index, r))
				}
			}
		}
	}
	if len(b.children) > 2*s.keep {
		b.cull(s.keep)
	}
}

// sums prices each value of two cells.
func sums(first, second int32) [4]int32 { return [4]int32{0, first, second, first + second} }

// cull keeps so many of the best children, in no order.
func (b *beam) cull(keep int) {
	for rest, rank := b.children, keep; len(rest) > 1 && rank < len(rest); {
		last, lower := len(rest)-1, 0
		rest[last/2], rest[last] = rest[last], rest[last/2]
		pivot := rest[last]
		for i, c := range rest[:last] {
			rest[i], rest[lower] = rest[lower], c
			if c < pivot {
				lower++
			}
		}
		rest[last], rest[lower] = rest[lower], pivot
		if lower >= rank {
			rest = rest[:lower]
		} else {
			rest, rank = rest[lower+1:], rank-lower-1
		}
	}
	if len(b.children) > keep {
		b.children = b.children[:keep]
		b.limit = slices.Max(b.children).energy()
	}
}

// advance makes states of the best children. Of those that end in the same two
// rows only one stays. One that rejoins the window's own rows always does, so
// that a gain in a part of the window is not lost, and the beam cannot die out.
func (b *beam) advance(s *step, size int) {
	b.cull(s.keep)
	slices.Sort(b.children)
	b.next = b.next[:0]
	clear(b.seen[:])
	adopt := func(c child) {
		parent := &b.states[c.parent()]
		key := 1<<(2*width) | uint32(freePart(parent.rows[s.y-1]))<<width | uint32(freePart(row(c)))
		if slot := &b.seen[key*0x9e3779b1>>22]; *slot != key || c == b.rejoined {
			*slot = key
			b.next = append(b.next, state{parent.rows, c.energy()})
			b.next[len(b.next)-1].rows[s.y] = row(c)
		}
	}
	rejoined := false
	for _, c := range b.children {
		if len(b.next) < size {
			adopt(c)
			rejoined = rejoined || c == b.rejoined
		}
	}
	if !rejoined {
		adopt(b.rejoined)
	}
	b.states, b.next = b.next, b.states
}
