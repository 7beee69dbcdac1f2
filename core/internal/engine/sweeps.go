package engine

import (
	"math"
	"math/rand/v2"

	"stilllife/core/internal/bucket"
	"stilllife/core/internal/diagram"
	"stilllife/core/internal/prove"
	"stilllife/core/internal/sweep"
)

// sweepBounds bounds a board by bands and by sweeps of all of it, after any method that suits it better. A nil one has nothing to do.
type sweepBounds struct {
	*engine
	sweeper *sweep.Sweeper
	prover  *prove.Prover   // nil if the board is too wide
	byRows  bool            // the board is long and thin, and rows have not been tried
	diagram *diagram.Search // nil unless the fewest cells are to hold live pins
	depth   int             // of the next bands
}

const (
	firstBandDepth = 5
	// From the length longAndThin on, linking all rows once costs less than sweeping them.
	longAndThin = 36
	// firstBoardWork is what the climbers get before a method that shows no board until it ends.
	firstBoardWork = 500_000
	// diagramShare is how many times more work than a sweep a diagram may have.
	diagramShare = 16
	// Sweeps with a wider beam than soloBeam get all cores to themselves.
	soloBeam = 2 * sweep.MinLaneStates
)

func newSweepBounds(e *engine, cache *sweep.Cache, memory int) *sweepBounds {
	s := sweep.NewSweeper(e.run, cache, rand.New(rand.NewPCG(e.config.Seed, 0)), e.config.Threads, memory)
	b := &sweepBounds{engine: e, sweeper: s, prover: prove.New(e.run, e.Problem, s, memory), depth: firstBandDepth}
	across, along := min(e.Width, e.Height), max(e.Width, e.Height)
	b.byRows = len(e.Symmetry.Group()) == 1 && across <= sweep.MaxStrip && along >= longAndThin && bucket.Memory(e.Rule, e.Width, e.Height) <= float64(memory)
	if e.Fewest && e.PinsOnly.Population() > 0 {
		b.diagram = diagram.NewSearch(e.run, e.Problem, memory)
	}
	return b
}

// next returns the cheaper of the next bands and the next sweep of the whole
// board, with an estimate of all the work up to its end; nil if neither can do more.
func (b *sweepBounds) next() (job func() int, work int64) {
	if b == nil {
		return nil, 0
	}
	switch waiting := !b.run.State().Stable() && b.climbed() < firstBoardWork; {
	case waiting && (b.byRows || b.diagram != nil):
		return b.eliminateRows, math.MaxInt64
	case b.byRows:
		return b.eliminateRows, 0
	case b.diagram != nil && !b.diagram.Finished():
		return b.diagram.Advance, b.diagram.Work() / diagramShare
	}
	if b.prover != nil && !b.prover.Finished() {
		job, work = b.prove, b.prover.NextWork()
	}
	if b.depth < sweep.MaxStrip && min(b.Width, b.Height) > 4*b.depth && b.sweeper.FitsStrip(b.depth, b.depth) {
		bandWork := int64(b.Width+b.Height) * sweep.StripWork(b.depth)
		if job == nil || bandWork < work || b.depth == firstBandDepth {
			job, work = b.deepenBands, bandWork
		}
	}
	return job, work + b.sweeper.Work()
}

// exactSoon reports whether the board is so thin that sweeping it is the best way to a board too.
func (b *sweepBounds) exactSoon() bool { return min(b.Width, b.Height) <= 2*sweep.MaxStrip }

func (b *sweepBounds) prove() int {
	if b.prover.NextBeam() > soloBeam {
		b.cores.Lock()
		defer b.cores.Unlock()
	}
	return b.prover.Advance()
}

func (b *sweepBounds) deepenBands() int {
	b.depth++
	return prove.BandFloor(b.run, b.Problem, b.sweeper, b.depth-1)
}

// eliminateRows reports to the run by itself.
func (b *sweepBounds) eliminateRows() int {
	b.byRows = false
	bucket.Solve(b.run, b.Instance, b.config.Seed)
	return 0
}
