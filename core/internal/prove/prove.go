// Package prove bounds a whole board with sweeps: by bands along its edges, and by
// sweeping all of it.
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
// best assignment disagrees with itself the prover splits the problem in two.
type Prover struct {
	*problem.Problem
	*sweep.Sweeper
	run    *search.Run
	memory int // bytes
	sector sweep.Sector
	bounds image.Rectangle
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
	thinSide   = 6
)

// New returns nil if the board is too wide for one sweep.
func New(run *search.Run, p *problem.Problem, s *sweep.Sweeper, memory int) *Prover {
	key := problem.SectorKey{Symmetry: p.Symmetry, Quadrant: p.Symmetry == life.Rotate90}
	sector, bounds := p.Sector(key)
	if rotates(p.Symmetry) {
		bounds = bounds.Inset(-1).Intersect(p.Rect)
	}
	if min(bounds.Dx(), bounds.Dy()) > sweep.MaxWidth {
		return nil
	}
	return &Prover{Problem: p, Sweeper: s, run: run, memory: memory, sector: sector, bounds: bounds, open: cases{{beam: firstBeam}}, stuck: cost.Unreachable}
}

func rotates(s life.Symmetry) bool { return s == life.Rotate90 || s == life.Rotate180 }

func (p *Prover) Finished() bool { return len(p.open) == 0 || len(p.open)*caseBytes > p.memory/8 }

func (p *Prover) NextBeam() int { return min(p.open[0].beam, p.MaxBeam()) }

// NextWork estimates the states of the next step.
func (p *Prover) NextWork() int64 { return int64(p.NextBeam()) * int64(p.bounds.Dx()*p.bounds.Dy()) }

// Advance sweeps the most promising case once, and returns a floor for all of them.
func (p *Prover) Advance() int {
	beam := p.NextBeam()
	c := heap.Pop(&p.open).(*proofCase)
	sc := p.scene(c)
	m := p.Compile(sc)
	stage := p.claim()
	p.OnRow = func(done float64) { p.run.Show(func(v *search.View) { v.Stage, v.Progress = stage, done }) }
	if floor := p.chooseStrips(m, beam); floor > c.floor && p.strips.Left >= m.Width {
		c.floor = floor // an exact strip's; the sweep would take far longer
		heap.Push(&p.open, c)
		return p.floor()
	}
	out := p.sweepFor(m, beam)(m, p.budget(), sweep.Effort{Beam: beam, Strips: p.strips})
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

// sweepFor halves a plain board once the narrow sweeps, which find more boards, have failed. Life has rings for that.
func (p *Prover) sweepFor(m *sweep.Model, beam int) func(*sweep.Model, int, sweep.Effort) sweep.Outcome {
	if beam >= sweep.MinLaneStates && m.Height > thinSide && !p.Rule.IsLife() && len(p.sector.Group) == 1 && !p.Pins.Any() {
		return p.SweepHalves
	}
	return p.Sweep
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

func (p *Prover) scene(c *proofCase) sweep.Scene {
	pins := p.Pins.Clone()
	for ; c.parent != nil; c = c.parent {
		for _, twin := range p.Symmetry.Orbit(c.cell, p.Size()) {
			pins.Set(twin.X, twin.Y, life.PinTo(c.live))
		}
	}
	isFree := func(cell, _ image.Point) bool {
		return pins.At(cell.X, cell.Y) == life.Free && (rotates(p.Symmetry) || p.sector.Contains(cell))
	}
	return sweep.Scene{
		Region:  sweep.NewRegion(p.bounds, sweep.Lengthwise(p.bounds), isFree),
		Sector:  p.sector,
		Board:   pins.Impose(p.PinsOnly),
		Counted: p.bounds.Inset(-1),
		Costs:   problem.Everywhere(p.Costs),
	}
}

// chooseStrips widens the strips while their tables cost less than the beam.
// Where the cuts fall matters as much as their number, so it tries a few and
// keeps those with the highest floor, which it returns; 0 if there are no new ones.
func (p *Prover) chooseStrips(m *sweep.Model, beam int) (best int) {
	const distinctRows = 32 // of a strip, about, before its tables repeat
	k := 5
	for k < sweep.MaxStrip && sweep.TableSize(k+1)*min(m.Height, distinctRows) <= 2*beam*m.Height && p.FitsStrip(k+1, m.Width) {
		k++
	}
	long := m.Height > 2*distinctRows && beam > firstBeam // narrow strips lose a little in every row
	if m.Width > k && m.Width <= sweep.MaxStrip && (m.Width <= k+2 || long) && p.FitsStrip(m.Width, 0) {
		k = m.Width // a single strip is exact, which is worth its price
	}
	if k <= p.stripsTried {
		return 0
	}
	candidates := []sweep.Strips{{Left: k, Inner: 5, Right: k}, {Left: k, Inner: 5, Right: k - 1}, {Left: k - 1, Inner: 5, Right: k}, sweep.Even(k)}
	if p.stripsTried > 0 {
		candidates = slices.Insert(candidates, 0, p.strips)
	}
	p.stripsTried, p.strips = k, candidates[0]
	if k == m.Width || !p.Rule.IsLife() { // other rules waste in the middle too
		candidates = []sweep.Strips{sweep.Even(k)}
	}
	for _, widths := range candidates {
		if floor, ok := p.Floor(m, widths, len(candidates) > 1); ok && floor >= best {
			best, p.strips = floor, widths
		}
	}
	return best
}
