package ring

import (
	"image"
	"slices"
	"sync"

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

// incrementBits is what a shell needs at a corner. A refinement tries every value of them.
const incrementBits = 6

// An increment takes layerBytes for each layer, and stayBytes for each variable that it holds there.
const layerBytes, stayBytes = 40, 32

// A planner works out the increments of a layout as they are needed. Its method
// increment is safe for concurrent use.
type planner struct {
	*layout
	mu         sync.Mutex
	increments []*increment
	// planned counts those that are complete. A job may end in the middle of a shell.
	planned int
	// mostArcs is what a dive or a root may hold in one diagram.
	mostArcs int

	partials cost.Partials
	// steps is keyed by what a step does, as most are alike.
	steps map[string]*step
	// tableBytes are left for the prices of further steps.
	tableBytes int
}

// unplanned stands for an increment that is not known yet.
const unplanned = 1 << 30

func newPlanner(l *layout, tableBytes int) *planner {
	return &planner{layout: l, partials: cost.Partials{}, steps: map[string]*step{}, tableBytes: tableBytes}
}

// increment returns nil past the last.
func (p *planner) increment(m *model.Meter, i int) *increment {
	m.Lock(&p.mu)
	defer m.Unlock(&p.mu)
	for p.increments = p.increments[:p.planned]; i >= p.planned && depthOf(p.increments) < p.shells(); p.planned = len(p.increments) {
		p.planShell(m)
	}
	if i >= p.planned {
		return nil
	}
	return p.increments[i]
}

func (p *planner) planShell(m *model.Meter) {
	shell, first := depthOf(p.increments), len(p.increments)
	newIncrement := func() *increment {
		m.Take(layerBytes * p.period)
		return &increment{shell: shell, held: make([][]variable, p.period+2)}
	}
	cells := slices.DeleteFunc(slices.Clone(p.cells[shell]), func(c image.Point) bool { return !p.free(c) })
	slices.SortStableFunc(cells, func(a, b image.Point) int { return int(p.at(a).side - p.at(b).side) })
	parts, firstOfSide := []*increment{newIncrement()}, 0
	for i, c := range cells {
		if i > 0 && p.at(c).side != p.at(cells[i-1]).side {
			firstOfSide = len(parts)
		}
		stays, part := p.stays(c), firstOfSide
		for part < len(parts) && !parts[part].hasRoomFor(stays) {
			part++
		}
		m.Charge(statesPerCell + len(stays)*(1+part))
		m.Take(stayBytes * len(stays))
		if part == len(parts) {
			parts = append(parts, newIncrement())
		}
		for _, at := range stays {
			parts[part].held[at.layer] = append(parts[part].held[at.layer], at.variable)
		}
		p.at(c).increment = int32(first + part)
	}
	for _, s := range parts {
		p.increments = append(p.increments, s)
		for t, terms := range p.terms(m, len(p.increments)-1) {
			s.steps = append(s.steps, p.step(m, t, terms))
		}
	}
}

// A stay is a variable in a layer that holds it.
type stay struct {
	variable
	layer int
}

func (s *increment) hasRoomFor(stays []stay) bool {
	return !slices.ContainsFunc(stays, func(at stay) bool { return len(s.held[at.layer]) >= incrementBits })
}

// stays lists where a cell is held, in the same order for both ends of a seam. No span is longer than a lap.
func (p *planner) stays(cell image.Point) (stays []stay) {
	v, span := variable{cell, int(p.at(cell).position)}, int(p.at(cell).span)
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

// bitOf is the place of a variable in the nodes of a layer, or -1.
func (p *planner) bitOf(v variable, layer int) int {
	own, below := int(p.at(v.cell).increment), 0
	for _, s := range p.increments[own+1:] {
		below += len(s.held[layer])
	}
	if i := slices.Index(p.increments[own].held[layer], v); i >= 0 {
		return below + i
	}
	return -1
}
