package picture

import (
	"math/bits"

	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A row is cut into three strips of six cells that overlap by two. The values of
// a strip are then few enough for a set of them to be one word.
const (
	strips, stripBits, stripStep = 3, 6, 4
	stripValues                  = 1 << stripBits
)

type valueSet = uint64

func stripOf(r row, strip int) int { return int(r) >> (strip * stripStep) % stripValues }

// successors says, for two rows of a strip, which third ones keep the inner cells of the second stable.
type successors [stripValues][stripValues]valueSet

func successorsOf(rule life.Rule) *successors {
	var sets successors
	for i := range uint(stripValues * stripValues * stripValues) {
		above, middle, below := i%stripValues, i/stripValues%stripValues, i/stripValues/stripValues
		stable := true
		for x := 0; x < stripBits-2 && stable; x++ {
			stable = cost.Block(above>>x&7 | middle>>x&7<<3 | below>>x&7<<6).Stable(rule)
		}
		if stable {
			sets[above][middle] |= 1 << below
		}
	}
	return &sets
}

// outlets says, by row, strip and the strip's value in the row above, which values
// let that strip on its own reach the foot of the window. It rules out most dead
// ends, and in the last free row all of them.
type outlets [allRows][strips][stripValues]valueSet

func (o *outlets) fill(w *window, next *successors) {
	const last = allRows - 1
	for strip := range strips {
		var allowed [allRows]valueSet
		for y := range last + 1 {
			allowed[y] = valuesOf(stripOf(w.rows[y]&^w.free[y], strip), stripOf(w.free[y], strip))
		}
		o[last][strip][stripOf(w.rows[last-1], strip)] = allowed[last]
		for y := last - 1; y >= rim; y-- {
			here, below := &o[y][strip], &o[y+1][strip]
			if y+2 < foot && allowed[y-1] == allowed[y] && allowed[y] == allowed[y+1] && *below == o[y+2][strip] {
				*here = *below
				continue
			}
			*here = [stripValues]valueSet{}
			for aboves := allowed[y-1]; aboves != 0; aboves &= aboves - 1 {
				above := bits.TrailingZeros64(aboves) % stripValues
				var open valueSet
				for values := allowed[y]; values != 0; values &= values - 1 {
					value := bits.TrailingZeros64(values) % stripValues
					open |= min(next[above][value]&below[value], 1) << value
				}
				here[above] = open
			}
		}
	}
}

// valuesOf is all the values that differ from one only in its free bits, which are 0 in it.
func valuesOf(fixed, free int) valueSet {
	set := valueSet(1) << fixed
	for ; free != 0; free &= free - 1 {
		set |= set << (free & -free)
	}
	return set
}
