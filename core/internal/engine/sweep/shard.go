package sweep

import (
	"slices"

	"stilllife/core/internal/model"
)

// A shard is one thread's share of a layer, and its buffers: it reads the
// parents from one set of children while it fills the other.
type shard struct {
	parents   layer
	offspring [2]children
	salt      uint64
	// This keeps shards on separate cache lines.
	_ [64]byte
}

// advance assigns one cell.
func (s *Sweeper) advance(states layer, t assignment, cut threshold) layer {
	s.side ^= 1
	size, side := states.size(), s.side
	if s.shards == nil {
		s.shards = make([]shard, s.threads)
	}
	shards := s.shards[:min(max(size/MinShardStates, 1), s.threads)]
	for i := range shards {
		shards[i].parents = states.appendRange(shards[i].parents[:0], size*i/len(shards), size*(i+1)/len(shards))
		shards[i].salt = s.rng.Uint64()
	}
	if len(shards) == 1 {
		shards[0].breed(s.Meter, &t, cut, side)
	} else {
		// Only this copy escapes to the heap.
		shared := t
		s.InParallel(s.threads, len(shards), func(m *model.Meter, i int) { shards[i].breed(m, &shared, cut, side) })
	}
	next := s.layers[side][:0]
	for i := range shards {
		next = append(next, shards[i].offspring[side].dead)
	}
	for i := range shards {
		next = append(next, shards[i].offspring[side].live)
	}
	s.layers[side] = next
	return next
}

func (l *shard) breed(m *model.Meter, t *assignment, cut threshold, side int) {
	b := &l.offspring[side]
	b.dead, b.live = b.dead[:0], b.live[:0]
	for _, piece := range l.parents {
		for batch := range slices.Chunk(piece, batchStates) {
			if cut != keepAll {
				l.salt += 0x9e3779b97f4a7c15
				batch = sift(batch, cut, l.salt)
			}
			b.dead, b.live = withRoom(b.dead, len(batch)), withRoom(b.live, len(batch))
			t.expand(batch, b)
			m.Charge(len(batch))
		}
	}
}

// withRoom grows by half at a time, which leaves less garbage than append.
func withRoom(states []state, n int) []state {
	if cap(states)-len(states) >= n {
		return states
	}
	return append(make([]state, 0, (len(states)+n)*3/2), states...)
}
