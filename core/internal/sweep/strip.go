package sweep

import (
	"slices"
	"unique"
)

const (
	minStrip = 4
	maxStrip = 11
	// maxAhead caps a strip's estimate, which stays a lower bound, so that the
	// rises of the two strips over a cell fit in a byte between them.
	maxAhead = (forbidden - 1 - maxFactorCost) / 2
)

// A strip is a mini-bucket: some columns solved on their own. It prices the
// factors that lie wholly inside it, so neighbouring strips overlap by two.
type strip struct{ first, width int }

// stripWidths says how wide to cut: the left and right strips, and those between.
type stripWidths struct{ left, inner, right int }

func (w stripWidths) cut(width int) []strip {
	if width <= max(w.left, w.right, minStrip+1) {
		return []strip{{0, width}}
	}
	// Each strip adds its width less two to the columns covered. One that added
	// a single column would put three strips over a cell.
	left, right := w.left-2, w.right-2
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
	for n := min((middle+w.inner-3)/(w.inner-2), middle/2); n > 0; n-- {
		added := (middle + n - 1) / n
		strips = append(strips, strip{width - 2 - right - middle, added + 2})
		middle -= added
	}
	return append(strips, strip{width - 2 - right, right + 2})
}

// An outlook gives, for the two rows of a strip above some point (the upper one
// in the low bits), the lowest cost of the strip's rows below, or forbidden.
type outlook = unique.Handle[string]

// rowKey determines a stripRow.
type rowKey struct {
	width   int
	factors [maxStrip]factor
	below   outlook
}

func (s strip) key(m *model, y int, below outlook) rowKey {
	key := rowKey{width: s.width, below: below}
	for j := range s.width {
		switch i := y*m.width + s.first + j; {
		case j >= 2 || s.first == 0:
			key.factors[j] = m.factors[i]
		case m.free[i]:
			key.factors[j] = anyBit
		default:
			key.factors[j] = zeroBit
		}
	}
	return key
}

// A rise is how much cost so far plus a strip's estimate grows when a cell is
// dead (low byte) or live (high byte). Either may be forbidden.
type rise = uint16

// A stripRow is one row of a strip, eliminated.
type stripRow struct {
	key   rowKey
	above outlook
	floor int    // subtracted from above, so that rows come to repeat
	rises []rise // a table for each column; nil if left out to save memory
}

func tableSize(width int) int { return 1 << (2*width + 2) }

func risesBytes(width int) int { return 2 * width * tableSize(width) }

// eliminate works through a row backwards and fills rises. A table is indexed
// by the strip's share of a state: its bits of upper, then those of lower.
// It reports false if alive did.
func (key rowKey) eliminate(rises []rise, alive func() bool) (stripRow, bool) {
	k, size := key.width, tableSize(key.width)
	after, before := make([]uint8, size), make([]uint8, size)
	for i := 0; i < size; {
		i += copy(after[i:], key.below.Value())
	}
	for j := k - 1; j >= 0; j-- {
		if !alive() {
			return stripRow{}, false
		}
		costs := key.factors[j].Value()
		eliminateCell(k, j, &costs, after, before, rises[j*size:][:size])
		after, before = before, after
	}
	above := before[:1<<(2*k)]
	for i := range above {
		above[i] = after[i>>k|i&(1<<k-1)<<(k+2)]
	}
	floor := slices.Min(above)
	for i, cost := range above {
		if cost != forbidden {
			above[i] = cost - floor
		}
	}
	return stripRow{key: key, above: unique.Make(string(above)), floor: int(floor)}, true
}

// eliminateCell derives the estimates before column j is assigned from those after.
func eliminateCell(k, j int, costs *[blockCount]uint8, after, before []uint8, rises []rise) {
	const never = 1 << 12
	var widened [256]uint16 // keeps forbidden forbidden in a sum
	for i := range widened {
		widened[i] = uint16(i)
	}
	widened[forbidden] = never

	for lower := range 1 << (k + 2) {
		pattern := lower>>j&7<<3 | lower<<2>>j&3<<6
		deadCosts, liveCosts := (*[8]uint8)(costs[pattern:]), (*[8]uint8)(costs[pattern|ownBit:])
		out, outRises := before[lower<<k:][:1<<k], rises[lower<<k:][:1<<k]
		afterDead, afterLive := after[lower&^(1<<j)<<k:][:len(out)], after[(lower|1<<j)<<k:][:len(out)]
		for upper := range out {
			above := upper << 2 >> (j & 63) & 7
			dead := widened[deadCosts[above]] + widened[afterDead[upper]]
			live := widened[liveCosts[above]] + widened[afterLive[upper]]
			lowest := min(dead, live)
			estimate := min(lowest, maxAhead)
			outRises[upper] = min(dead-estimate, forbidden) | min(live-estimate, forbidden)<<8
			if lowest >= never {
				estimate = forbidden
			}
			out[upper] = uint8(estimate)
		}
	}
}
