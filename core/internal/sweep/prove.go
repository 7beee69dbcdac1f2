package sweep

import (
	"container/heap"
	"fmt"
	"image"
	"slices"

	"stilllife/core/internal/search"
	"stilllife/core/life"
)

// prover sweeps the whole board with ever wider beams, each with a budget of
// one cell better than the best board, until a sweep drops nothing.
//
// A rotation glues distant edges of its sector together, which no sweep can
// see. So the cells across the seam become variables of their own, and where a
// best assignment disagrees with itself the prover splits the problem in two.
type prover struct {
	*problem
	*sweeper
	sector sector
	bounds image.Rectangle
	open   cases
	stuck  int // the lowest floor of the cases that memory is too small to settle

	strips      stripWidths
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

// newProver returns nil if the board is too wide for one sweep.
func newProver(p *problem, s *sweeper) *prover {
	key := sectorKey{symmetry: p.Symmetry, quadrant: p.Symmetry == life.Rotate90}
	sector, bounds := p.sector(key)
	if rotates(p.Symmetry) {
		bounds = bounds.Inset(-1).Intersect(p.rect)
	}
	if min(bounds.Dx(), bounds.Dy()) > maxWidth {
		return nil
	}
	return &prover{problem: p, sweeper: s, sector: sector, bounds: bounds, open: cases{{beam: firstBeam}}, stuck: unreachable}
}

func rotates(s life.Symmetry) bool { return s == life.Rotate90 || s == life.Rotate180 }

func (p *prover) finished() bool { return len(p.open) == 0 || len(p.open)*caseBytes > p.memory/8 }

func (p *prover) nextBeam() int { return min(p.open[0].beam, p.maxBeam()) }

// nextWork estimates the states of the next step.
func (p *prover) nextWork() int64 { return int64(p.nextBeam()) * int64(p.bounds.Dx()*p.bounds.Dy()) }

// step sweeps the most promising case once, and returns a floor for all of them.
func (p *prover) step() int {
	beam := p.nextBeam()
	c := heap.Pop(&p.open).(*proofCase)
	sc := p.scene(c)
	m := p.compile(sc)
	stage := fmt.Sprintf("Proving, %d states wide", beam)
	p.onRow = func(done float64) { p.run.Show(func(v *search.View) { v.Stage, v.Progress = stage, done }) }
	p.chooseStrips(m, beam)
	out := p.sweep(m, p.budget(), effort{beam, p.strips})
	p.run.Show(func(v *search.View) { v.Stage, v.Progress = "", 0 })
	c.floor = max(c.floor, out.floor)

	var seam *image.Point
	if out.rows != nil {
		board := sc.write(sc.board, out.rows, p.sector.group)
		seam = sc.disagreement(board, out.rows)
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
	case beam == p.maxBeam():
		p.stuck = min(p.stuck, c.floor)
	default:
		c.beam *= beamGrowth
		heap.Push(&p.open, c)
	}
	return p.floor()
}

// budget is the most that a board better than the best so far can cost.
func (p *prover) budget() int {
	if state := p.run.State(); state.Stable() {
		return p.cost(state.Live) - p.objective.step()
	}
	return unreachable - 1
}

// floor counts on settled cases holding nothing within the budget, which only shrinks.
func (p *prover) floor() int {
	floor := min(p.budget()+1, p.stuck)
	if len(p.open) > 0 {
		floor = min(floor, p.open[0].floor)
	}
	return floor
}

func (p *prover) scene(c *proofCase) scene {
	pins := p.Pins.Clone()
	for ; c.parent != nil; c = c.parent {
		for _, twin := range p.Symmetry.Orbit(c.cell, p.Size()) {
			pins.Set(twin.X, twin.Y, life.PinTo(c.live))
		}
	}
	isFree := func(cell, _ image.Point) bool {
		return pins.At(cell.X, cell.Y) == life.Free && (rotates(p.Symmetry) || p.sector.contains(cell))
	}
	return scene{
		region:  newRegion(p.bounds, lengthwise(p.bounds), isFree),
		sector:  p.sector,
		board:   pins.Impose(p.pinsOnly),
		counted: p.bounds.Inset(-1),
		costs:   everywhere(p.costs),
	}
}

// disagreement returns a cell that board, written from rows, does not have as
// rows do, because an image of it says otherwise.
func (r region) disagreement(board life.Board, rows []uint64) *image.Point {
	written := r.read(board)
	for i := range r.free {
		if local := r.cell(i); (written[local.Y]^rows[local.Y])>>local.X&1 == 1 {
			cell := r.toBoard(local)
			return &cell
		}
	}
	return nil
}

// chooseStrips widens the strips while their tables cost less than the beam.
// Where the cuts fall matters as much as their number, so it tries a few and
// keeps those with the highest floor.
func (p *prover) chooseStrips(m *model, beam int) {
	const distinctRows = 32 // of a strip, about, before its tables repeat
	k := 5
	for k < maxStrip && tableSize(k+1)*min(m.height, distinctRows) <= 2*beam*m.height && p.fitsStrip(k+1, m.width) {
		k++
	}
	if m.width > k && m.width <= min(k+2, maxStrip) && p.fitsStrip(m.width, 0) {
		k = m.width // a single strip is exact, which is worth its price
	}
	if k <= p.stripsTried {
		return
	}
	candidates := []stripWidths{{k, 5, k}, {k, 5, k - 1}, {k - 1, 5, k}, {k, k, k}}
	if p.stripsTried > 0 {
		candidates = slices.Insert(candidates, 0, p.strips)
	}
	p.stripsTried, p.strips = k, candidates[0]
	best := 0
	for _, widths := range candidates {
		if ahead := p.lookAhead(m, widths, p.memory/8); ahead != nil && ahead.floor >= best {
			best, p.strips = ahead.floor, widths
		}
	}
}

// cases is a heap: the lowest floor first, then the narrowest beam, then the deepest.
type cases []*proofCase

func (c cases) Len() int      { return len(c) }
func (c cases) Swap(i, j int) { c[i], c[j] = c[j], c[i] }
func (c cases) Less(i, j int) bool {
	a, b := c[i], c[j]
	return slices.Compare([]int{a.floor, a.beam, -a.depth}, []int{b.floor, b.beam, -b.depth}) < 0
}
func (c *cases) Push(x any) { *c = append(*c, x.(*proofCase)) }
func (c *cases) Pop() any {
	last := (*c)[len(*c)-1]
	*c = (*c)[:len(*c)-1]
	return last
}
