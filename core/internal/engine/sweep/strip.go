package sweep

import (
	"slices"
	"unique"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

const (
	// A strip under MinStrip would put three over one cell, and the tables of one over MaxStrip take gigabytes.
	MinStrip = 4
	MaxStrip = 11
	// maxAhead caps a strip's estimate, which stays a lower bound, so that the
	// increases of the two strips over a cell fit in a byte between them.
	maxAhead = (cost.Forbidden - 1 - MaxFactorCost) / 2
)

// A strip is a mini-bucket: some columns solved on their own. It prices the
// factors that lie wholly inside it, so neighbouring strips overlap by two.
type strip struct{ first, width int }

// Strips says how wide to cut: the left and right strips, and those between.
type Strips struct{ Left, Inner, Right int }

// Even is strips of one width.
func Even(width int) Strips { return Strips{width, width, width} }

func (w Strips) cut(width int) []strip {
	if width <= max(w.Left, w.Right, MinStrip+1) {
		return []strip{{0, max(width, laneBits)}}
	}
	// Each strip adds its width less two to the columns covered. One that added
	// a single column would put three strips over a cell.
	left, right := w.Left-2, w.Right-2
	for middle := width - 2 - left - right; middle < 0 || middle == 1; middle++ {
		switch {
		case left > right:
			left--
		case right > 2:
			right--
		default:
			left++
			middle -= 2
		}
	}
	middle := width - 2 - left - right
	strips := []strip{{0, left + 2}}
	for n := min((middle+w.Inner-3)/(w.Inner-2), middle/2); n > 0; n-- {
		added := (middle + n - 1) / n
		strips = append(strips, strip{width - 2 - right - middle, added + 2})
		middle -= added
	}
	return append(strips, strip{width - 2 - right, right + 2})
}

// A costToGo gives, for the two rows of a strip above some point (the upper one
// in the low bits), the lowest cost of the strip's rows below, or forbidden.
type costToGo = unique.Handle[string]

// rowKey determines a stripRow.
type rowKey struct {
	width   int
	factors [MaxStrip]Factor
	below   costToGo
}

func (s strip) key(g *FactorGrid, y int, below costToGo) rowKey {
	key := rowKey{width: s.width, below: below}
	for j := range s.width {
		switch i := y*g.Width + s.first + j; {
		case s.first+j >= g.Width:
			key.factors[j] = zeroBit
		case j >= 2 || s.first == 0:
			key.factors[j] = g.Factors[i]
		case g.free[i]:
			key.factors[j] = anyBit
		default:
			key.factors[j] = zeroBit
		}
	}
	return key
}

// An increase is how much cost so far plus a strip's estimate grows when a cell is
// dead (low byte) or live (high byte). Either may be forbidden.
type increase = uint16

func ifDead(r int32) int32 { return r & 0xff }
func ifLive(r int32) int32 { return r >> 8 }

// A stripRow is one row of a strip, eliminated.
type stripRow struct {
	key   rowKey
	above costToGo
	// offset has been subtracted from above, so that rows come to repeat.
	offset int
	// increases has a table for each column, or is nil to save memory.
	increases []increase
}

// rowBytes is what a stripRow takes beside its tables.
const rowBytes = 400

func TableSize(width int) int { return 1 << (2*width + 2) }

func increasesBytes(width int) int { return 2 * width * TableSize(width) }

// eliminate works through a row backwards and fills increases. A table is indexed
// by the strip's share of a state: its bits of upper, then those of lower.
func (key rowKey) eliminate(m *model.Meter, increases []increase) *stripRow {
	k, size := key.width, TableSize(key.width)
	after, before := make([]uint8, size), make([]uint8, size)
	for i := 0; i < size; {
		i += copy(after[i:], key.below.Value())
	}
	for j := k - 1; j >= 0; j-- {
		m.Charge(size / entriesPerState)
		costs := key.factors[j].Value()
		eliminateCell(k, j, &costs, after, before, increases[j*size:][:size])
		after, before = before, after
	}
	above := before[:1<<(2*k)]
	for i := range above {
		twoAbove, oneAbove := i&int(lowBits(k)), i>>k
		// This is the state at the start of a row.
		above[i] = after[twoAbove<<2<<k|oneAbove]
	}
	offset := slices.Min(above)
	for i, price := range above {
		if price != cost.Forbidden {
			above[i] = price - offset
		}
	}
	return &stripRow{key, unique.Make(string(above)), int(offset), increases}
}

// eliminateCell derives the estimates before column j is assigned from those after.
func eliminateCell(k, j int, costs *[cost.Blocks]uint8, after, before []uint8, increases []increase) {
	// The lanes of a word differ in the lowest three bits of upper. The factor may read those, and three from shift on.
	shift := max(j-2, laneBits)
	var prices [cost.Blocks / 8][8]struct{ cost, forbidden lanes }
	for ofLower := range prices {
		for high := range 1 << max(j+1-shift, 0) {
			p := &prices[ofLower][high]
			for lane := range laneCount {
				if price := costs[ofLower<<3|threeEndingAt(high<<shift|lane, j)]; price == cost.Forbidden {
					p.forbidden |= 0xff << (8 * lane)
				} else {
					p.cost |= lanes(price) << (8 * lane)
				}
			}
		}
	}
	highMask := int(lowBits(max(j+1-shift, 0)))
	for lower := range 1 << (k + 2) {
		// From bit j on, lower has the row two above, two columns late.
		pattern := factorIndex(threeEndingAt(lower, j)&3, 0, threeEndingAt(lower, j+2))
		deadPrices, livePrices := &prices[pattern>>3], &prices[(pattern|ownBit)>>3]
		afterDead, afterLive := after[lower&^(1<<j)<<k:], after[(lower|1<<j)<<k:]
		for upper := 0; upper < 1<<k; upper += laneCount {
			ifDead, ifLive := &deadPrices[upper>>(shift&63)&highMask&7], &livePrices[upper>>(shift&63)&highMask&7]
			dead, live := loadLanes(afterDead[upper:]), loadLanes(afterLive[upper:])
			noDead, noLive := dead.highBits().spread()|ifDead.forbidden, live.highBits().spread()|ifLive.forbidden
			dead, live = (dead&^noDead+ifDead.cost)|noDead, (live&^noLive+ifLive.cost)|noLive
			estimate := dead.capped().min(live.capped()).min(maxAhead * everyLane)
			(estimate | noDead&noLive).store(before[lower<<k+upper:])
			storePairs(increases[lower<<k+upper:], (dead-estimate)|noDead, (live-estimate)|noLive)
		}
	}
}
