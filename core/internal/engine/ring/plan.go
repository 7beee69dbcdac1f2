package ring

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// An increment is what one refinement adds to a diagram: a shell, or near the centre, where
// cells are needed for longer, a part of one.
type increment struct {
	shell int
	// held has, for each layer, the variables that are assigned before it and needed after it.
	held [][]variable
	// steps leads from each layer to the next.
	steps []*step
}

const (
	// incrementBits is what a shell needs at a corner. A refinement tries every value of them.
	incrementBits = 6
	// A shell that needs more bits is out of reach. So are the last two of an
	// oblong board, whose one side would have to wait for the other.
	shellBits = 16
)

// A planner works out the increments of a layout as they are needed. Its method
// increment is safe for concurrent use.
type planner struct {
	*layout
	mu         sync.Mutex
	increments []*increment
	// incrementOf has that of each cell in raster order, for the shells that are planned.
	incrementOf []int32
	// ends remembers the results of end for each block, those of the frame included.
	ends []int32
	// ended says that no more increments will come.
	ended bool

	// costs has the partial prices of each table that the task uses.
	costs map[*cost.Table]cost.Partial
	// steps is keyed by what a step does, as most are alike.
	steps map[string]*step
}

// unplanned stands for an increment or a position that is not known yet.
const unplanned = 1 << 30

func newPlanner(t *model.Task) *planner {
	return &planner{
		layout: newLayout(t), incrementOf: resized(nil, t.Width*t.Height, int32(unplanned)), ends: resized(nil, (t.Width+2)*(t.Height+2), int32(unplanned)),
		costs: map[*cost.Table]cost.Partial{}, steps: map[string]*step{},
	}
}

// increment returns nil past the last.
func (p *planner) increment(i int) *increment {
	p.mu.Lock()
	defer p.mu.Unlock()
	for i >= len(p.increments) && !p.ended {
		p.planShell()
	}
	if i >= len(p.increments) {
		return nil
	}
	return p.increments[i]
}

func (p *planner) planShell() {
	shell, first := depthOf(p.increments), len(p.increments)
	newIncrement := func() *increment { return &increment{shell: shell, held: make([][]variable, p.period+2)} }
	parts, bits := []*increment{newIncrement()}, make([]int, p.period+2)
	for c := range p.cellsIn(shell) {
		v := p.leader(c)
		if v.cell != c || !p.free(c) {
			continue
		}
		stays := p.stays(v)
		part := slices.IndexFunc(parts, func(s *increment) bool { return s.hasRoomFor(stays) })
		if part < 0 {
			part, parts = len(parts), append(parts, newIncrement())
		}
		for _, at := range stays {
			parts[part].held[at.layer] = append(parts[part].held[at.layer], at.variable)
			bits[at.layer]++
			if bits[at.layer] > shellBits {
				p.ended = true
				return
			}
		}
		for _, twin := range p.Symmetry.Orbit(c, p.Size()) {
			p.incrementOf[twin.Y*p.Width+twin.X] = int32(first + part)
		}
	}
	for _, s := range parts {
		p.increments = append(p.increments, s)
		for t, terms := range p.terms(len(p.increments) - 1) {
			s.steps = append(s.steps, p.step(t, terms))
		}
	}
	p.ended = shell+1 == p.shells()
}

// A stay is a variable in a layer that holds it.
type stay struct {
	variable
	layer int
}

// hasRoomFor counts each stay: at the centre of a rotation, a layer holds several laps of a variable.
func (s *increment) hasRoomFor(stays []stay) bool {
	added := map[int]int{}
	for _, at := range stays {
		added[at.layer]++
		if len(s.held[at.layer])+added[at.layer] > incrementBits {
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
	for ; v.position+span >= 0; v.position -= p.period {
		for before := max(v.position+1, 0); before <= min(v.position+span, p.period); before++ {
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
		if o.Apply(centre, p.Size()) == leader.cell {
			span = max(span, p.end(leader)-p.near(o.Apply(cell, p.Size()), leader).position)
		}
	}
	return span
}

// end is the position of a block's last variable.
func (p *planner) end(centre variable) int {
	end := &p.ends[(centre.cell.Y+1)*(p.Width+2)+centre.cell.X+1]
	if *end == unplanned {
		*end = -unplanned
		for c := range grid.Points(grid.Cell(centre.cell).Inset(-1)) {
			if p.free(c) {
				*end = max(*end, int32(p.near(c, centre).position))
			}
		}
	}
	return int(*end)
}

// bitOf is the place of a variable in the nodes of a layer, or -1.
func (p *planner) bitOf(v variable, layer int) int {
	own, below := int(p.incrementOf[v.cell.Y*p.Width+v.cell.X]), 0
	for _, s := range p.increments[own+1:] {
		below += len(s.held[layer])
	}
	if i := slices.Index(p.increments[own].held[layer], v); i >= 0 {
		return below + i
	}
	return -1
}

// least prices the block round a centre as the cheapest that agrees with it in the known cells.
func (p *planner) least(centre image.Point, known cost.Block) *cost.Table {
	table := p.CostsAt(centre)
	if _, made := p.costs[table]; !made {
		p.costs[table] = cost.NewPartial(table)
	}
	return p.costs[table].Least(known)
}

// baseCost is what the blocks of the whole board cost at least, before any increment.
func (p *planner) baseCost() (total int) {
	for centre := range grid.Points(p.Rect.Inset(-1)) {
		fixed, live := p.PinnedAround(centre)
		total += int(p.least(centre, fixed)[live])
	}
	return total
}
