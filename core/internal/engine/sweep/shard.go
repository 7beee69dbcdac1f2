package sweep

import (
	"slices"
	"sync"
	"sync/atomic"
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
		s.breed(&shards[0], &t, cut, side)
	} else {
		// Only this copy escapes to the heap.
		shared := t
		s.inParallel(len(shards), func(i int) { s.breed(&shards[i], &shared, cut, side) })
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

func (s *Sweeper) breed(l *shard, t *assignment, cut threshold, side int) {
	b, expanded := &l.offspring[side], 0
	b.dead, b.live = b.dead[:0], b.live[:0]
	for _, piece := range l.parents {
		for batch := range slices.Chunk(piece, batchStates) {
			if !s.run.Alive() {
				break
			}
			if cut != keepAll {
				l.salt += 0x9e3779b97f4a7c15
				batch = sift(batch, cut, l.salt)
			}
			b.dead, b.live = withRoom(b.dead, len(batch)), withRoom(b.live, len(batch))
			t.expand(batch, b)
			expanded += len(batch)
		}
	}
	s.Count(expanded)
}

// withRoom grows by half at a time, which leaves less garbage than append.
func withRoom(states []state, n int) []state {
	if cap(states)-len(states) >= n {
		return states
	}
	return append(make([]state, 0, (len(states)+n)*3/2), states...)
}

// inParallel does jobs 0..n-1 on the sweeper's threads.
func (s *Sweeper) inParallel(n int, job func(int)) {
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			job(i)
		}
	}
	var helpers sync.WaitGroup
	for range min(s.threads, n) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
}
