package sweep

import (
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"stilllife/core/internal/search"
)

// sweeper runs one sweep at a time, on up to threads cores, and keeps its
// buffers in between.
type sweeper struct {
	compiler
	run     *search.Run
	cache   *rowCache
	rng     *rand.Rand
	threads int
	memory  int          // bytes for the states, the trail and the tables of one sweep
	work    atomic.Int64 // states expanded, with tables counted as states
	onRow   func(done float64)

	trail  trail
	lanes  []lane
	layers [2]layer
	side   int // which broods and layer hold the present states
}

// A lane is one thread's share of a layer, and its buffers: it reads what one
// brood holds while it fills the other.
type lane struct {
	parents layer
	broods  [2]brood
	salt    uint64
	_       [64]byte // keeps lanes on separate cache lines
}

// effort is how hard a sweep tries.
type effort struct {
	beam   int
	strips stripWidths
}

// outcome is what a sweep found and what it proved.
type outcome struct {
	rows  []uint64 // the cheapest assignment found within budget, or nil
	cost  int      // of rows
	floor int      // no assignment costs less
}

const (
	// beamStateBytes covers four broods with slack, the trail, and the buffers
	// they outgrew on the way.
	beamStateBytes = 400
	minLaneStates  = 8192
	batchStates    = 4096 // sifted and expanded together while they are in cache
)

func (s *sweeper) maxBeam() int { return max(s.memory*3/4/beamStateBytes, 16) }

// sweep looks for the cheapest assignment that costs at most budget. Whatever
// it leaves unexplored, for the beam's sake or because the run ended, lowers
// the floor, so the floor is always proved.
func (s *sweeper) sweep(m *model, budget int, e effort) outcome {
	ahead := s.lookAhead(m, e.strips, s.memory/8)
	if ahead == nil {
		return outcome{floor: m.base}
	}
	budget = min(budget, unreachable-1)
	if ahead.floor > budget {
		return outcome{floor: ahead.floor}
	}
	s.trail.reset()
	states := layer{{{estimate: int32(ahead.floor)}}}
	beam, floor := min(e.beam, s.maxBeam()), budget+1
	columns := make([][2]probe, m.width)
	pruneAt := 1 << 16
	for y := 0; y < m.height && states.size() > 0; y++ {
		ahead.probes(s, y, columns)
		for x, probes := range columns {
			if m.idle(x, y) {
				continue
			}
			salt := s.rng.Uint64()
			cut := states.cutoffFor(beam, salt)
			floor = min(floor, cut.lowestDropped())
			states = s.advance(states, step{probes, 1 << x, int32(budget), int32(salt >> 63)}, cut)
			if !s.run.Alive() {
				return outcome{floor: ahead.floor}
			}
		}
		s.trail.finishRow(states, m.width, s.rng.Int32N(2))
		if len(s.trail.rows) > pruneAt {
			s.trail.prune(states)
			pruneAt = max(pruneAt, 2*len(s.trail.rows))
			if pruneAt*trailNodeBytes > s.memory/4 {
				beam, pruneAt = max(beam/2, 16), len(s.trail.rows)+beam
			}
		}
		if s.onRow != nil {
			s.onRow(float64(y+1) / float64(m.height))
		}
	}
	return s.conclude(states, m.height, max(floor, ahead.floor))
}

// conclude picks one of the cheapest finished states at random.
func (s *sweeper) conclude(states layer, height, floor int) outcome {
	best, ties := state{estimate: unreachable}, 0
	for _, piece := range states {
		for _, candidate := range piece {
			if candidate.estimate < best.estimate {
				best, ties = candidate, 1
			} else if candidate.estimate == best.estimate {
				ties++
				if s.rng.IntN(ties) == 0 {
					best = candidate
				}
			}
		}
	}
	if ties == 0 {
		return outcome{floor: floor}
	}
	cost := int(best.estimate)
	return outcome{rows: s.trail.path(best.trail, height), cost: cost, floor: min(floor, cost)}
}

// advance assigns one cell.
func (s *sweeper) advance(states layer, t step, cut cutoff) layer {
	s.side ^= 1
	size, side := states.size(), s.side
	if s.lanes == nil {
		s.lanes = make([]lane, s.threads)
	}
	lanes := s.lanes[:min(max(size/minLaneStates, 1), s.threads)]
	for i := range lanes {
		lanes[i].parents = states.appendRange(lanes[i].parents[:0], size*i/len(lanes), size*(i+1)/len(lanes))
		lanes[i].salt = s.rng.Uint64()
	}
	if len(lanes) == 1 {
		s.breed(&lanes[0], &t, cut, side)
	} else {
		shared := t // only this copy escapes to the heap
		s.inParallel(len(lanes), func(i int) { s.breed(&lanes[i], &shared, cut, side) })
	}
	next := s.layers[side][:0]
	for i := range lanes {
		next = append(next, lanes[i].broods[side].dead)
	}
	for i := range lanes {
		next = append(next, lanes[i].broods[side].live)
	}
	s.layers[side] = next
	return next
}

func (s *sweeper) breed(l *lane, t *step, cut cutoff, side int) {
	b, expanded := &l.broods[side], 0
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
	s.work.Add(int64(expanded))
	s.run.CountStates(expanded)
}

// withRoom grows by half at a time, which leaves less garbage than append.
func withRoom(states []state, n int) []state {
	if cap(states)-len(states) >= n {
		return states
	}
	return append(make([]state, 0, (len(states)+n)*3/2), states...)
}

// inParallel does jobs 0..n-1 on the sweeper's threads.
func (s *sweeper) inParallel(n int, job func(int)) {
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

// fitsStrip reports whether one row of tables for such strips, across the
// given width, fits in memory beside the states.
func (s *sweeper) fitsStrip(k, width int) bool {
	return risesBytes(k)*(width/(k-2)+1) <= s.memory/8
}
