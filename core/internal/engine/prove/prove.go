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

// Prover sweeps the whole board with ever wider beams, each with a budget of
// one cell better than the best board, until a sweep drops nothing.
//
// A rotation glues distant edges of its sector together, which no sweep can
// see. So the cells across the seam become variables of their own, and where a
// best assignment disagrees with itself the prover goes on in two cases.
type Prover struct {
	whole
	*sweep.Sweeper
	run    *model.Run
	memory int          // bytes
	split  *sweep.Split // may be nil
	open   cases
	stuck  int // the lowest floor of the cases that memory is too small to settle

	strips      sweep.Strips
	stripsTried int
}

const (
	firstBeam  = 128
	beamGrowth = 4
	caseBytes  = 128
)

// New returns nil if the board is too wide for one sweep. The split, if there is one, sharpens the look-ahead as it advances.
func New(run *model.Run, p *model.Presolved, s *sweep.Sweeper, split *sweep.Split, memory int) *Prover {
	w := wholeOf(p)
	if min(w.bounds.Dx(), w.bounds.Dy()) > sweep.MaxWidth {
		return nil
	}
	return &Prover{whole: w, Sweeper: s, run: run, memory: memory, split: split, open: cases{{beam: firstBeam}}, stuck: cost.Unreachable}
}

func (p *Prover) Finished() bool { return len(p.open) == 0 || len(p.open)*caseBytes > p.memory/8 }

func (p *Prover) NextBeam() int { return min(p.open[0].beam, p.MaxBeam()) }

// NextWork estimates the states of the next step.
func (p *Prover) NextWork() int64 { return int64(p.NextBeam()) * int64(p.bounds.Dx()*p.bounds.Dy()) }

// Advance sweeps the most promising case once, and returns a floor for all of them.
func (p *Prover) Advance() int {
	beam := p.NextBeam()
	c := heap.Pop(&p.open).(*proofCase)
	sc := p.scene(p.pinsOf(c))
	m := p.Compile(sc)
	stage := p.claim()
	p.OnRow = func(done float64) { p.run.Show(func(v *model.View) { v.Stage, v.Progress = stage, done }) }
	if floor := p.chooseStrips(m, beam); floor > c.floor && p.strips.Left >= m.Width {
		c.floor = floor // an exact strip's; the sweep would take far longer
		heap.Push(&p.open, c)
		return p.floor()
	}
	out := p.sweep(c, m, sweep.Effort{Beam: beam, Strips: p.strips})
	p.run.Show(func(v *model.View) { v.Stage, v.Progress = "", 0 })
	c.floor = max(c.floor, out.Floor)

	var seam *image.Point
	if out.Rows != nil {
		board := sc.Write(sc.Board, out.Rows, p.sector.Group)
		seam = sc.Disagreement(board, out.Rows)
		if seam == nil {
			p.run.Offer(board)
		}
	}
	switch {
	case c.floor > p.budget():
	case seam != nil:
		for _, live := range []bool{false, true} {
			heap.Push(&p.open, &proofCase{c, *seam, live, c.depth + 1, c.floor, c.beam})
		}
	case beam == p.MaxBeam():
		p.stuck = min(p.stuck, c.floor)
	default:
		c.beam *= beamGrowth
		heap.Push(&p.open, c)
	}
	return p.floor()
}

// sweep uses the split's model where that is the case's, until that prices its best board too low.
func (p *Prover) sweep(c *proofCase, m *sweep.Model, e sweep.Effort) sweep.Outcome {
	if p.split == nil || !p.split.Begun() || c.parent != nil {
		return p.Sweep(m, p.budget(), e)
	}
	out := p.Sweep(p.split.Shifted(), p.budget(), e)
	if out.Rows != nil && m.Cost(out.Rows) > out.Cost {
		p.split = nil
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

// budget is the most that a board better than the best so far can cost.
func (p *Prover) budget() int {
	if state := p.run.State(); state.Stable() {
		return p.Budget(state.Live)
	}
	return cost.Unreachable - 1
}

// floor counts on settled cases holding nothing within the budget, which only shrinks.
func (p *Prover) floor() int {
	floor := min(p.budget()+1, p.stuck)
	if len(p.open) > 0 {
		floor = min(floor, p.open[0].floor)
	}
	return floor
}
