// Package branch proves a board by branch and bound. It sweeps the whole board with
// ever wider beams, under a cutoff that beats the incumbent, until a sweep drops nothing.
//
// A rotation glues distant edges of its sector together, which no sweep can see.
// Where the best assignment disagrees with itself across that glue, the proof
// branches into two cases, with one cell dead and live.
package branch

import (
	"container/heap"
	"image"

	"stilllife/core/internal/engine/island"
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

const (
	// firstBeam proves a small board in a millisecond.
	firstBeam = 128
	// With this beamGrowth, the sweeps that fail cost a third of the one that succeeds.
	beamGrowth = 4
	// caseBytes is the memory that one open case takes.
	caseBytes = 128
)

// A Sharpener returns a grid with better look-ahead, on which no assignment costs more than on the given one.
type Sharpener func(*sweep.FactorGrid) *sweep.FactorGrid

// Unchanged is the Sharpener that does nothing.
func Unchanged(g *sweep.FactorGrid) *sweep.FactorGrid { return g }

// A Prover sweeps the most promising open case at each step.
type Prover struct {
	*model.Task
	sweeper *sweep.Sweeper
	sharpen Sharpener
	// The rows of a sweep run across the shorter side.
	across, along int
	open          cases
	// abandoned is the lowest bound of the cases that no sweep can settle.
	abandoned int
	// strip is the width of the look-ahead's strips. It only grows.
	strip int
}

// Suits reports whether a state can hold a row across the board, or across its sector.
func Suits(t *model.Task) bool {
	return min(sweep.WholeSize(t).X, sweep.WholeSize(t).Y) <= sweep.MaxWidth
}

// New takes a sharpener for the grid of the whole task, which only the first case has.
func New(t *model.Task, s *sweep.Sweeper, sharpen Sharpener) *Prover {
	size := sweep.WholeSize(t)
	return &Prover{
		Task: t, sweeper: s, sharpen: sharpen, across: min(size.X, size.Y), along: max(size.X, size.Y),
		open: cases{{beam: firstBeam}}, abandoned: cost.Unreachable,
	}
}

func (p *Prover) Plan() strategy.Plan {
	return strategy.Plan{Proves: true, Finished: len(p.open) == 0 || len(p.open)*caseBytes > p.sweeper.Memory/8}
}

func (p *Prover) Step() {
	for _, c := range p.advance(heap.Pop(&p.open).(*proofCase)) {
		heap.Push(&p.open, c)
	}
	// The settled cases hold nothing within the cutoff, which only falls.
	lowerBound := min(p.Cutoff()+1, p.abandoned)
	if len(p.open) > 0 {
		lowerBound = min(lowerBound, p.open[0].lowerBound)
	}
	p.ProveLowerBound(lowerBound)
}

// advance sweeps a case once, and returns the cases that are left of it.
func (p *Prover) advance(c *proofCase) []*proofCase {
	whole, beam := sweep.Whole(p.Task, p.pinsOf(c)), min(c.beam, p.sweeper.MaxBeam())
	grid := p.sweeper.Compile(whole)
	if lowerBound := p.widenStrips(grid, beam); lowerBound > c.lowerBound {
		c.lowerBound = lowerBound // The sweep would take far longer.
		return []*proofCase{c}
	}
	out := p.sweep(c, whole, grid, beam)
	c.lowerBound = max(c.lowerBound, out.LowerBound)

	var glued *image.Point
	rejected := false
	if out.Rows != nil {
		board := whole.Write(whole.Board, out.Rows)
		glued, rejected = whole.Disagreement(board, out.Rows), !p.Offer(p.sweeper.Meter, board)
	}
	switch {
	case c.lowerBound > p.Cutoff():
		return nil
	case glued != nil:
		return []*proofCase{c.with(*glued, false), c.with(*glued, true)}
	case beam == p.sweeper.MaxBeam(), rejected && out.Cost <= c.lowerBound:
		// Either the memory is full, or the relaxation is solved and its best board is no answer.
		p.abandoned = min(p.abandoned, c.lowerBound)
		return nil
	}
	c.beam *= beamGrowth
	return []*proofCase{c}
}

// sweep stops sharpening once that has priced a best assignment too low, as it would find the same one for ever.
func (p *Prover) sweep(c *proofCase, whole sweep.Subproblem, grid *sweep.FactorGrid, beam int) (out sweep.Outcome) {
	swept := grid
	if c.parent == nil {
		swept = p.sharpen(grid)
	}
	defer p.Run.ShowActivity(model.Activity{})
	effort := sweep.Effort{Beam: beam, Strips: sweep.Even(p.strip), OnRow: func(done float64) {
		p.Run.ShowActivity(model.Activity{Kind: model.ProvingByRows, Progress: done})
	}}
	if p.Connected {
		out = p.sweeper.SweepJoined(whole, island.WholeBoard, swept, p.Cutoff(), effort)
	} else {
		out = p.sweeper.Sweep(swept, p.Cutoff(), effort)
	}
	if out.Rows != nil && grid.Cost(out.Rows) > out.Cost {
		p.sharpen, out.Cost = Unchanged, grid.Cost(out.Rows)
	}
	return out
}
