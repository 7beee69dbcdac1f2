package engine

import (
	"math/rand/v2"

	"stilllife/core/internal/engine/diagram"
	"stilllife/core/internal/engine/prove"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/paper/bucket"
)

// sweepBounds bounds a board without rings. A nil one has nothing to do.
type sweepBounds struct {
	*engine
	sweeper *sweep.Sweeper
	prover  *prove.Prover   // nil if the board is too wide
	dual    *sweep.Dual     // nil unless the middle of the board wastes too
	diagram *diagram.Search // nil unless the fewest cells are to hold live pins
	byRows  bool            // the board is long and thin, and rows have not been tried
	depth   int             // of the next bands
}

// A job returns a lower bound. Its work is in states, and includes that of the jobs before it.
type job struct {
	do    func() int // nil if no bound can do more
	work  int64
	blind bool // it shows no board until it ends
}

const (
	firstBandDepth = 5
	// From the length longAndThin on, linking all rows once costs less than sweeping them.
	longAndThin = 36
	// diagramShare is how many times more work than a sweep a diagram may have.
	diagramShare = 16
	// Sweeps with a wider beam than soloBeam get all cores to themselves.
	soloBeam = 2 * sweep.MinShardStates
)

func newSweepBounds(e *engine, cache *sweep.Cache, memory int) *sweepBounds {
	s := sweep.NewSweeper(e.run, cache, rand.New(rand.NewPCG(e.config.Seed, 0)), e.config.Threads, memory)
	b := &sweepBounds{engine: e, sweeper: s, depth: firstBandDepth}
	if e.WastesInside() && !e.Fewest {
		b.dual = prove.NewDual(e.Task, s)
	}
	if e.Fewest && e.PinsOnly.Population() > 0 {
		b.diagram = diagram.NewSearch(e.run, e.Task, memory)
	}
	b.prover = prove.New(e.run, e.Task, s, b.dual, memory)
	b.byRows = e.suitsRows(memory)
	return b
}

func (e *engine) suitsRows(memory int) bool {
	across, along := min(e.Width, e.Height), max(e.Width, e.Height)
	if len(e.Symmetry.Group()) > 1 || across > sweep.MaxStrip || along < longAndThin {
		return false
	}
	return bucket.NeedsOf(e.Problem).Memory <= float64(memory)
}

// next is the method that is made for the board, if there is one, and else the cheapest step of the others.
func (b *sweepBounds) next() (next job) {
	switch {
	case b == nil:
		return job{}
	case b.byRows:
		return job{do: b.eliminateRows, blind: true}
	case b.diagram != nil && !b.diagram.Finished():
		return job{do: b.diagram.Advance, work: b.diagram.Work() / diagramShare, blind: true}
	}
	consider := func(do func() int, work int64) {
		if next.do == nil || work < next.work {
			next = job{do: do, work: work}
		}
	}
	if b.prover != nil && !b.prover.Finished() {
		consider(b.prove, b.prover.NextWork())
	}
	if b.dual != nil && !b.dual.Finished() {
		consider(b.dual.Advance, b.dual.NextWork())
	}
	if b.depth < sweep.MaxStrip && min(b.Width, b.Height) > 4*b.depth && b.sweeper.FitsStrip(b.depth, b.depth) {
		if b.depth == firstBandDepth {
			next.do = nil // they are the quickest way to a first bound
		}
		consider(b.deepenBands, int64(b.Width+b.Height)*sweep.StripWork(b.depth))
	}
	next.work += b.sweeper.Work()
	return next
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
	return prove.BandLowerBound(b.run, b.Task, b.sweeper, b.depth-1)
}

// eliminateRows reports to the run by itself.
func (b *sweepBounds) eliminateRows() int {
	b.byRows = false
	bucket.Solve(b.run, b.config.Seed)
	return 0
}
