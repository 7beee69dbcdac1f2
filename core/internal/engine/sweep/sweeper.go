package sweep

import (
	"math/rand/v2"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// Sweeper runs one sweep at a time, and keeps its buffers in between.
type Sweeper struct {
	*model.Meter
	compiler compiler
	cache    *Cache
	rng      *rand.Rand
	// Memory is the bytes for the states, the trail and the tables of one sweep.
	Memory int
	// paidBeam is the widest whose buffers the meter has been charged for.
	paidBeam int

	trail            trail
	offspring, spare children
}

// NewSweeper may use all the room that the meter has left.
func NewSweeper(m *model.Meter, cache *Cache, rng *rand.Rand) *Sweeper {
	return &Sweeper{Meter: m, cache: cache, rng: rng, Memory: m.Room()}
}

// LowerBound is what the strips alone prove of a grid.
func (s *Sweeper) LowerBound(g *FactorGrid, strips Strips) int {
	defer s.Borrow()()
	return s.lookAhead(g, strips, 0).lowerBound
}

// Effort is how hard a sweep tries.
type Effort struct {
	Beam   int
	Strips Strips
	// OnRow, if not nil, hears what share of the rows is done.
	OnRow func(done float64)
}

// Outcome is what a sweep found and what it proved.
type Outcome struct {
	// Rows is the cheapest assignment found within the cutoff, or nil. Cost is what it costs.
	Rows []uint64
	Cost int
	// No assignment costs less than LowerBound.
	LowerBound int
}

const (
	// beamStateBytes covers four buffers of children with room to spare, the trail, and the buffers
	// they outgrew on the way.
	beamStateBytes = 400
	// batchStates fit the processor's cache, and so are sifted and expanded together.
	batchStates = 4096
)

func (s *Sweeper) MaxBeam() int { return max(s.Memory*5/8/beamStateBytes, 16) }

// Sweep looks for the cheapest assignment that costs at most cutoff. Whatever
// the beam leaves unexplored lowers the lower bound that it returns, so that is always proved.
func (s *Sweeper) Sweep(g *FactorGrid, cutoff int, e Effort) Outcome {
	return s.sweep(g, cutoff, e, func(ahead *lookahead, cutoff int) (layer, int) { return s.descend(g, ahead, cutoff, e) })
}

func (s *Sweeper) sweep(g *FactorGrid, cutoff int, e Effort, descend func(ahead *lookahead, cutoff int) (layer, int)) Outcome {
	if beam := min(e.Beam, s.MaxBeam()); beam > s.paidBeam {
		s.Take((beam - s.paidBeam) * beamStateBytes)
		s.paidBeam = beam
	}
	defer s.Borrow()()
	ahead := s.lookAhead(g, e.Strips, s.Memory/8)
	cutoff = min(cutoff, cost.Unreachable-1)
	if ahead.lowerBound > cutoff {
		return Outcome{LowerBound: ahead.lowerBound}
	}
	s.trail.reset()
	states, lowerBound := descend(ahead, cutoff)
	return s.conclude(states, g.Height, max(lowerBound, ahead.lowerBound))
}

// descend assigns all the bits of a grid. No state that it drops could cost less than the lower bound.
func (s *Sweeper) descend(g *FactorGrid, ahead *lookahead, cutoff int, e Effort) (states layer, lowerBound int) {
	states, lowerBound = layer{{{estimate: int32(ahead.lowerBound)}}}, cutoff+1
	beam := min(e.Beam, s.MaxBeam())
	columns := make([][2]probe, g.Width)
	pruneAt := 1 << 16
	for y := 0; y < g.Height && states.size() > 0; y++ {
		ahead.probes(s.Meter, y, columns)
		for x, probes := range columns {
			if g.idle(x, y) {
				continue
			}
			salt := s.rng.Uint64()
			cut := states.thresholdFor(beam, salt)
			lowerBound = min(lowerBound, cut.lowestDropped())
			states = s.advance(states, assignment{probes, 1 << x, int32(cutoff), int32(salt >> 63)}, cut)
		}
		states = s.trail.finishRow(states, g.Width, s.rng.Int32N(2))
		if len(s.trail.rows) > pruneAt {
			s.trail.prune(states)
			pruneAt = max(pruneAt, 2*len(s.trail.rows))
			if pruneAt*trailNodeBytes > s.Memory/4 {
				beam, pruneAt = max(beam/2, 16), len(s.trail.rows)+beam
			}
		}
		if e.OnRow != nil {
			e.OnRow(float64(y+1) / float64(g.Height))
		}
	}
	return states, lowerBound
}

// conclude picks one of the cheapest finished states at random.
func (s *Sweeper) conclude(states layer, height, lowerBound int) Outcome {
	best, ties := state{estimate: cost.Unreachable}, 0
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
		return Outcome{LowerBound: lowerBound}
	}
	total := int(best.estimate)
	return Outcome{Rows: s.trail.path(best.trail, height), Cost: total, LowerBound: min(lowerBound, total)}
}

// FitsStrip reports whether one row of tables for such strips, across the
// given width, fits in memory beside the states.
func (s *Sweeper) FitsStrip(k, width int) bool {
	return increasesBytes(k)*(width/(k-2)+1) <= s.Memory/8
}
