package ring

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
)

// A stage is what one lift adds to a graph: a layer, or near the centre, where
// cells are needed for longer, a part of one.
type stage struct {
	layer int
	held  [][]variable // by cut: those assigned before it and needed after it
	steps []*step      // by cut: to the next
}

const (
	// stageBits is what a layer needs at a corner. A lift tries every value of them.
	stageBits = 6
	// A layer that needs more bits is out of reach. So are the last two of an
	// oblong board, whose one side would have to wait for the other.
	layerBits = 16
)

// A planner works out the stages of a layout as they are needed. Its method
// stage is safe for concurrent use.
type planner struct {
	*layout
	mu      sync.Mutex
	stages  []*stage
	stageOf []int32 // by cell in raster order, for the layers that are planned
	ends    []int32 // by block, frame included: see end
	ended   bool    // no more stages will come

	costs cost.Partial
	steps map[string]*step // most are alike
}

const unplanned = 1 << 30

func newPlanner(b Board) *planner {
	return &planner{
		layout: newLayout(b), stageOf: resized(nil, b.Size.X*b.Size.Y, int32(unplanned)), ends: resized(nil, (b.Size.X+2)*(b.Size.Y+2), int32(unplanned)),
		costs: cost.NewPartial(b.Costs), steps: map[string]*step{},
	}
}

// stage returns nil past the last.
func (p *planner) stage(i int) *stage {
	p.mu.Lock()
	defer p.mu.Unlock()
	for i >= len(p.stages) && !p.ended {
		p.planLayer()
	}
	if i >= len(p.stages) {
		return nil
	}
	return p.stages[i]
}

func (p *planner) planLayer() {
	layer, first := depthOf(p.stages), len(p.stages)
	newStage := func() *stage { return &stage{layer: layer, held: make([][]variable, p.period+2)} }
	parts, bits := []*stage{newStage()}, make([]int, p.period+2)
	for c := range p.cellsIn(layer) {
		v := p.leader(c)
		if v.cell != c || !p.free(c) {
			continue
		}
		stays := p.stays(v)
		part := slices.IndexFunc(parts, func(s *stage) bool { return s.hasRoomFor(stays) })
		if part < 0 {
			part, parts = len(parts), append(parts, newStage())
		}
		for _, at := range stays {
			parts[part].held[at.cut] = append(parts[part].held[at.cut], at.variable)
			bits[at.cut]++
			if bits[at.cut] > layerBits {
				p.ended = true
				return
			}
		}
		for _, twin := range p.Symmetry.Orbit(c, p.Size) {
			p.stageOf[twin.Y*p.Size.X+twin.X] = int32(first + part)
		}
	}
	for _, s := range parts {
		p.stages = append(p.stages, s)
		for t, terms := range p.terms(len(p.stages) - 1) {
			s.steps = append(s.steps, p.step(t, terms))
		}
	}
	p.ended = layer+1 == p.layers()
}

// A stay is a variable in a cut that holds it.
type stay struct {
	variable
	cut int
}

// hasRoomFor counts each stay: at the centre of a rotation, a cut holds several laps of a variable.
func (s *stage) hasRoomFor(stays []stay) bool {
	added := map[int]int{}
	for _, at := range stays {
		added[at.cut]++
		if len(s.held[at.cut])+added[at.cut] > stageBits {
			return false
		}
	}
	return true
}

// stays lists where a variable is held, in the same order for both ends of a seam.
func (p *planner) stays(v variable) (stays []stay) {
	span := 1
	for centre := range grid.Points(grid.Cell(v.cell).Inset(-1)) {
		span = max(span, p.spanIn(centre, v.cell))
	}
	for ; v.time+span >= 0; v.time -= p.period {
		for before := max(v.time+1, 0); before <= min(v.time+span, p.period); before++ {
			stays = append(stays, stay{v, before + 1})
		}
		if !p.closed {
			break
		}
	}
	return stays
}

// spanIn is how long a block needs one of its cells. It asks the block's leader,
// as the terms do, which holds an image of that cell.
func (p *planner) spanIn(centre, cell image.Point) (span int) {
	leader := p.leader(centre)
	for _, o := range p.group {
		if o.Apply(centre, p.Size) == leader.cell {
			span = max(span, p.end(leader)-p.near(o.Apply(cell, p.Size), leader).time)
		}
	}
	return span
}

// end is the time of a block's last variable.
func (p *planner) end(centre variable) int {
	end := &p.ends[(centre.cell.Y+1)*(p.Size.X+2)+centre.cell.X+1]
	if *end == unplanned {
		*end = -unplanned
		for c := range grid.Points(grid.Cell(centre.cell).Inset(-1)) {
			if p.free(c) {
				*end = max(*end, int32(p.near(c, centre).time))
			}
		}
	}
	return int(*end)
}

// bitOf is the place of a variable in the nodes of a cut, or -1.
func (p *planner) bitOf(v variable, cut int) int {
	own, below := int(p.stageOf[v.cell.Y*p.Size.X+v.cell.X]), 0
	for _, s := range p.stages[own+1:] {
		below += len(s.held[cut])
	}
	if i := slices.Index(p.stages[own].held[cut], v); i >= 0 {
		return below + i
	}
	return -1
}

// baseCost is what the blocks of the whole board cost at least, before any stage.
func (p *planner) baseCost() (total int) {
	for centre := range grid.Points(image.Rectangle{Max: p.Size}.Inset(-1)) {
		fixed, live := p.pinnedAround(centre)
		total += int(p.costs.Least(fixed)[live])
	}
	return total
}
