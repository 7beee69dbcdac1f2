// Package prove bounds a whole board: by bands along its edges, by its rows and
// columns, and by sweeping all of it.
package prove

import (
	"container/heap"
	"fmt"
	"image"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// Prover sweeps the whole board with ever wider beams, each with a cutoff of
// one cell better than the best board, until a sweep drops nothing.
//
// A rotation glues distant edges of its sector together, which no sweep can
// see. So the cells across the seam become variables of their own, and where a
// best assignment disagrees with itself the prover goes on in two cases.
type Prover struct {
	whole
	*sweep.Sweeper
	run    *model.Run
	memory int         // bytes
	dual   *sweep.Dual // may be nil
	open   cases
	stuck  int // the lowest lower bound of the cases that memory is too small to settle

	strips      sweep.Strips
	stripsTried int
}

const (
	firstBeam  = 128
	beamGrowth = 4
	caseBytes  = 128
)

// New returns nil if the board is too wide for one sweep. The dual, if there is one, sharpens the look-ahead as it advances.
func New(run *model.Run, p *model.Task, s *sweep.Sweeper, dual *sweep.Dual, memory int) *Prover {
	w := wholeOf(p)
	if min(w.bounds.Dx(), w.bounds.Dy()) > sweep.MaxWidth {
		return nil
	}
	return &Prover{whole: w, Sweeper: s, run: run, memory: memory, dual: dual, open: cases{{beam: firstBeam}}, stuck: cost.Unreachable}
}

func (p *Prover) Finished() bool { return len(p.open) == 0 || len(p.open)*caseBytes > p.memory/8 }

func (p *Prover) NextBeam() int { return min(p.open[0].beam, p.MaxBeam()) }

// NextWork estimates the states of the next step.
func (p *Prover) NextWork() int64 { return int64(p.NextBeam()) * int64(p.bounds.Dx()*p.bounds.Dy()) }

// Advance sweeps the most promising case once, and returns a lower bound for all of them.
func (p *Prover) Advance() int {
	beam := p.NextBeam()
	c := heap.Pop(&p.open).(*proofCase)
	sub := p.subproblem(p.pinsOf(c))
	m := p.Compile(sub)
	stage := p.claim()
	p.OnRow = func(done float64) { p.run.Show(func(v *model.View) { v.Stage, v.Progress = stage, done }) }
	if lowerBound := p.chooseStrips(m, beam); lowerBound > c.lowerBound && p.strips.Left >= m.Width {
		c.lowerBound = lowerBound // an exact strip's; the sweep would take far longer
		heap.Push(&p.open, c)
		return p.lowerBound()
	}
	out := p.sweep(c, m, sweep.Effort{Beam: beam, Strips: p.strips})
	p.run.Show(func(v *model.View) { v.Stage, v.Progress = "", 0 })
	c.lowerBound = max(c.lowerBound, out.LowerBound)

	var seam *image.Point
	if out.Rows != nil {
		board := sub.Write(sub.Board, out.Rows, p.sector.Group)
		seam = sub.Disagreement(board, out.Rows)
		if seam == nil {
			p.run.Offer(board)
		}
	}
	switch {
	case c.lowerBound > p.Cutoff():
	case seam != nil:
		for _, live := range []bool{false, true} {
			heap.Push(&p.open, &proofCase{c, *seam, live, c.depth + 1, c.lowerBound, c.beam})
		}
	case beam == p.MaxBeam():
		p.stuck = min(p.stuck, c.lowerBound)
	default:
		c.beam *= beamGrowth
		heap.Push(&p.open, c)
	}
	return p.lowerBound()
}

// sweep uses the dual's model where that is the case's, until that prices its best board too low.
func (p *Prover) sweep(c *proofCase, m *sweep.FactorGrid, e sweep.Effort) sweep.Outcome {
	if p.dual == nil || !p.dual.Begun() || c.parent != nil {
		return p.Sweep(m, p.Cutoff(), e)
	}
	out := p.Sweep(p.dual.Reparametrised(), p.Cutoff(), e)
	if out.Rows != nil && m.Cost(out.Rows) > out.Cost {
		p.dual = nil
	}
	return out
}

// claim says in plain words what the next sweep may prove.
func (p *Prover) claim() string {
	state := p.run.State()
	switch {
	case !state.Stable():
		return "Trying to prove that no still life fits"
	case p.Fewest:
		return fmt.Sprintf("Trying to prove that no board has under %d cells, row by row", state.Live)
	}
	return fmt.Sprintf("Trying to prove that no board has over %d cells, row by row", state.Live)
}

// lowerBound counts on settled cases holding nothing within the cutoff, which only shrinks.
func (p *Prover) lowerBound() int {
	lowerBound := min(p.Cutoff()+1, p.stuck)
	if len(p.open) > 0 {
		lowerBound = min(lowerBound, p.open[0].lowerBound)
	}
	return lowerBound
}
