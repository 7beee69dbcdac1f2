package sweep

import (
	"math"
	"slices"

	"stilllife/core/internal/model/cost"
)

// A state is all that the rest of a sweep needs to know of a partial board: the
// 2w+2 cells last assigned. Just before column x, upper is the row above, and
// lower has the row in progress below bit x and, from there on, the row two
// above starting at column x-2. So assigning a cell overwrites one bit, which
// held the very cell that no block needs any more.
type state struct {
	upper, lower uint64
	// estimate is the cost so far, plus the strips' lower bound on the cost to go.
	estimate int32
	// trail leads back through the rows that are finished.
	trail uint32
}

// A layer is the states after some cell, in two pieces. All the children with that
// cell dead come before those with it live, so a layer is sorted by its cells,
// the latest first. States that become equal are therefore neighbours, and
// merge without hashing or sorting.
type layer [2][]state

func (l layer) size() int { return len(l[0]) + len(l[1]) }

// A threshold narrows a layer: a state stays if its estimate, plus a random
// fraction, is below it. The fraction has fractionBits bits.
type threshold int64

const (
	fractionBits = 16
	keepAll      = threshold(math.MaxInt64)
)

// lowestDropped is a lower bound on the estimate of any state that does not stay.
func (c threshold) lowestDropped() int { return int(c >> fractionBits) }

// thresholdFor estimates from a sample where to cut so that about beam states stay.
func (l layer) thresholdFor(beam int, salt uint64) threshold {
	const samples, levels = 512, 64
	size := l.size()
	if size <= beam {
		return keepAll
	}
	var sample [2 * samples]int32
	n, lowest := 0, int32(math.MaxInt32)
	stride := max(size/samples, 1)
	at := int(salt % uint64(stride))
	for _, piece := range l {
		for ; at < len(piece); at += stride {
			sample[n] = piece[at].estimate
			lowest = min(lowest, sample[n])
			n++
		}
		at -= len(piece)
	}
	var counts [levels]int
	for _, estimate := range sample[:n] {
		counts[min(estimate-lowest, levels-1)]++
	}
	room, level := n*beam<<fractionBits/size, 0
	for ; room >= counts[level]<<fractionBits; level++ {
		room -= counts[level] << fractionBits
	}
	return threshold(int(lowest)+level)<<fractionBits + threshold(max(room/counts[level], 1))
}

// sift keeps, in place and in order, the states below the threshold.
func sift(states []state, c threshold, salt uint64) []state {
	kept := 0
	for i := range states {
		s := &states[i]
		salt = nextSalt(salt)
		stays := threshold(s.estimate)<<fractionBits+threshold(salt>>(64-fractionBits)) < c
		states[kept] = *s
		kept += oneIf(stays)
	}
	return states[:kept]
}

// children are those of some states, by the value of the new bit.
type children struct{ dead, live []state }

// advance assigns one cell. It fills one set of children while the parents lie in the other.
func (s *Sweeper) advance(parents layer, t assignment, cut threshold) layer {
	s.offspring, s.spare = s.spare, s.offspring
	b := &s.offspring
	b.dead, b.live = b.dead[:0], b.live[:0]
	for _, piece := range parents {
		for batch := range slices.Chunk(piece, batchStates) {
			if cut != keepAll {
				batch = sift(batch, cut, s.rng.Uint64())
			}
			b.dead, b.live = withRoom(b.dead, len(batch)), withRoom(b.live, len(batch))
			t.expand(batch, b)
			s.Charge(len(batch))
		}
	}
	return layer{b.dead, b.live}
}

// withRoom grows by half at a time, which leaves less garbage than append.
func withRoom(states []state, n int) []state {
	if cap(states)-len(states) >= n {
		return states
	}
	return append(make([]state, 0, (len(states)+n)*3/2), states...)
}

// An assignment is the work of one cell.
type assignment struct {
	probes [2]probe
	bit    uint64
	cutoff int32
	// tie is 1 if the later of two equal states wins a merge.
	tie int32
}

// expand appends the children within the cutoff. It is the engine's hot loop: each
// child is written and then kept or not, which saves an unpredictable branch.
// The buffers must have room for a child of each kind from each parent.
func (t *assignment) expand(parents []state, b *children) {
	dead, live := b.dead[:cap(b.dead)], b.live[:cap(b.live)]
	nDead, nLive := len(b.dead), len(b.live)
	p, q := &t.probes[0], &t.probes[1]
	lastLower := ^uint64(0)
	for i := range parents {
		s := &parents[i]
		upper, lower := s.upper, s.lower
		first, second := p.read(upper, lower), q.read(upper, lower)
		deadIncrease, liveIncrease := ifDead(first)+ifDead(second), ifLive(first)+ifLive(second)
		room := min(t.cutoff-s.estimate, cost.Forbidden-1)
		lower &^= t.bit
		if lower == lastLower && upper == parents[i-1].upper {
			nDead = t.merge(dead, nDead, state{upper, lower, s.estimate + deadIncrease, s.trail}, deadIncrease <= room)
			nLive = t.merge(live, nLive, state{upper, lower | t.bit, s.estimate + liveIncrease, s.trail}, liveIncrease <= room)
			continue
		}
		lastLower = lower
		dead[nDead] = state{upper, lower, s.estimate + deadIncrease, s.trail}
		nDead += oneIf(deadIncrease <= room)
		live[nLive] = state{upper, lower | t.bit, s.estimate + liveIncrease, s.trail}
		nLive += oneIf(liveIncrease <= room)
	}
	b.dead, b.live = dead[:nDead], live[:nLive]
}

func (p *probe) read(upper, lower uint64) int32 {
	return int32(p.increases[upper>>(p.first&63)&p.upperMask|lower>>(p.first&63)&p.lowerMask<<(p.width&63)])
}

// merge adds a child, if ok, to n others, of which the last may be its equal.
func (t *assignment) merge(states []state, n int, child state, ok bool) int {
	switch {
	case !ok:
	case n == 0 || states[n-1].lower != child.lower || states[n-1].upper != child.upper:
		states[n] = child
		n++
	case child.estimate < states[n-1].estimate+t.tie:
		states[n-1] = child
	}
	return n
}
