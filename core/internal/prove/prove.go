// Package prove bounds a whole board: by bands along its edges, by its rows and
// columns, and by sweeping all of it.
package prove

import (
	"container/heap"
	"fmt"
	"image"
	"slices"

	"stilllife/core/internal/cost"
	"stilllife/core/internal/problem"
	"stilllife/core/internal/search"
	"stilllife/core/internal/sweep"
	"stilllife/core/life"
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
	run    *search.Run
	memory int          // bytes
	split  *sweep.Split // may be nil
	open   cases
	stuck  int // the lowest floor of the cases that memory is too small to settle

	strips      sweep.Strips
	stripsTried int
}

// A proofCase is the problem with some more cells decided.
type proofCase struct {
	parent *proofCase
	cell   image.Point
	live   bool
	depth  int
	floor  int
	beam   int
}

const (
	firstBeam  = 128
	beamGrowth = 4
	caseBytes  = 128
)

// New returns nil if the board is too wide for one sweep. The split, if there is one, sharpens the look-ahead as it advances.
func New(run *search.Run, p *problem.Problem, s *sweep.Sweeper, split *sweep.Split, memory int) *Prover {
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
	p.OnRow = func(done float64) { p.run.Show(func(v *search.View) { v.Stage, v.Progress = stage, done }) }
	if floor := p.chooseStrips(m, beam); floor > c.floor && p.strips.Left >= m.Width {
		c.floor = floor // an exact strip's; the sweep would take far longer
		heap.Push(&p.open, c)
		return p.floor()
	}
	out := p.sweep(c, m, sweep.Effort{Beam: beam, Strips: p.strips})
	p.run.Show(func(v *search.View) { v.Stage, v.Progress = "", 0 })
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

func (p *Prover) pinsOf(c *proofCase) life.Pins {
	pins := p.Pins.Clone()
	for ; c.parent != nil; c = c.parent {
		for _, twin := range p.Symmetry.Orbit(c.cell, p.Size()) {
			pins.Set(twin.X, twin.Y, life.PinTo(c.live))
		}
	}
	return pins
}

// chooseStrips returns the floor of new strips, if it has worked one out. Where
// the cuts fall matters as much as their number, so it tries a few and keeps the best.
func (p *Prover) chooseStrips(m *sweep.Model, beam int) (best int) {
	k := p.stripWidth(m, beam)
	if k <= p.stripsTried {
		return 0
	}
	candidates := []sweep.Strips{{Left: k, Inner: 5, Right: k}, {Left: k, Inner: 5, Right: k - 1}, {Left: k - 1, Inner: 5, Right: k}, sweep.Even(k)}
	switch {
	case k == m.Width:
		candidates = []sweep.Strips{sweep.Even(k)}
	case p.WastesInside():
		p.stripsTried, p.strips = k, sweep.Even(k)
		return 0
	case p.stripsTried > 0:
		candidates = slices.Insert(candidates, 0, p.strips)
	}
	p.stripsTried, p.strips = k, candidates[0]
	for _, widths := range candidates {
		if floor, ok := p.Floor(m, widths, len(candidates) > 1); ok && floor >= best {
			best, p.strips = floor, widths
		}
	}
	return best
}

// stripWidth is the widest whose tables cost less than the beam.
func (p *Prover) stripWidth(m *sweep.Model, beam int) int {
	const distinctRows = 32 // of a strip, about, before its tables repeat
	tableRows := min(m.Height, distinctRows)
	if p.WastesInside() {
		tableRows = 8 * m.Height // none repeats, and the split leaves wide strips little to add
	}
	k := 5
	for k < sweep.MaxStrip && sweep.TableSize(k+1)*tableRows <= 2*beam*m.Height && p.FitsStrip(k+1, m.Width) {
		k++
	}
	long := m.Height > 2*distinctRows && beam > firstBeam // narrow strips lose a little in every row
	if m.Width > k && m.Width <= sweep.MaxStrip && (m.Width <= k+2 || long) && p.FitsStrip(m.Width, 0) {
		return m.Width // a single strip is exact, which is worth its price
	}
	return k
}
