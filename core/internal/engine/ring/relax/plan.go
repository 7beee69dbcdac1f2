package relax

import (
	"image"
	"slices"
	"sync"

	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// An Increment is what one refinement adds to a diagram: a shell, or near the centre, where
// cells are needed for longer, a part of one.
type Increment struct {
	Shell int
	// Held has, for each layer, the variables that are assigned before it and needed after it.
	Held [][]shell.Variable
	// steps leads from each layer to the next.
	steps []*step
}

// IncrementBits is what a shell needs at a corner. A refinement tries every value of them.
const IncrementBits = 6

// An increment takes layerBytes for each layer, and stayBytes for each variable that it holds there.
const layerBytes, stayBytes = 40, 32

// A plan works out the increments of a layout as they are needed. It is safe for concurrent use.
type plan struct {
	task   *model.Task
	layout *shell.Layout

	mu         sync.Mutex
	increments []*Increment
	// planned counts those that are complete. A job may end in the middle of a shell.
	planned int
	// incrementOf goes by the number of a cell's site.
	incrementOf []int32

	partials cost.Partials
	// steps is keyed by what a step does, as most are alike.
	steps map[string]*step
	// tableBytes are left for the prices of further steps.
	tableBytes int
}

// unplanned stands for an increment that is not known yet, and so comes after all that are.
const unplanned = 1 << 30

func newPlan(t *model.Task, l *shell.Layout, tableBytes int) *plan {
	cells := 0
	for _, leaders := range l.Cells {
		cells += len(leaders)
	}
	return &plan{task: t, layout: l, incrementOf: slices.Repeat([]int32{unplanned}, cells), partials: cost.Partials{}, steps: map[string]*step{}, tableBytes: tableBytes}
}

// increment returns nil past the last.
func (p *plan) increment(m *model.Meter, i int) *Increment {
	m.Lock(&p.mu)
	defer m.Unlock(&p.mu)
	for p.increments = p.increments[:p.planned]; i >= p.planned && DepthOf(p.increments) < p.layout.Shells(); p.planned = len(p.increments) {
		p.planShell(m)
	}
	if i >= p.planned {
		return nil
	}
	return p.increments[i]
}

func (p *plan) planShell(m *model.Meter) {
	depth, first := DepthOf(p.increments), len(p.increments)
	newIncrement := func() *Increment {
		m.Take(layerBytes * p.layout.Period)
		return &Increment{Shell: depth, Held: make([][]shell.Variable, p.layout.Period+2)}
	}
	cells := slices.DeleteFunc(slices.Clone(p.layout.Cells[depth]), func(c image.Point) bool { return !p.task.Unpinned(c) })
	slices.SortStableFunc(cells, func(a, b image.Point) int { return int(p.layout.Site(a).Side - p.layout.Site(b).Side) })
	parts, firstOfSide := []*Increment{newIncrement()}, 0
	for i, c := range cells {
		if i > 0 && p.layout.Site(c).Side != p.layout.Site(cells[i-1]).Side {
			firstOfSide = len(parts)
		}
		stays, part := p.stays(c), firstOfSide
		for part < len(parts) && !parts[part].hasRoomFor(stays) {
			part++
		}
		m.Charge(shell.StatesPerCell + len(stays)*(1+part))
		m.Take(stayBytes * len(stays))
		if part == len(parts) {
			parts = append(parts, newIncrement())
		}
		for _, at := range stays {
			parts[part].Held[at.layer] = append(parts[part].Held[at.layer], at.variable)
		}
		p.incrementOf[p.layout.Site(c).Number] = int32(first + part)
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
	variable shell.Variable
	layer    int
}

func (s *Increment) hasRoomFor(stays []stay) bool {
	return !slices.ContainsFunc(stays, func(at stay) bool { return len(s.Held[at.layer]) >= IncrementBits })
}

// stays lists where a cell is held, in the same order for both ends of a seam. No span is longer than a lap.
func (p *plan) stays(cell image.Point) (stays []stay) {
	v, span := shell.Variable{Cell: cell, Position: int(p.layout.Site(cell).Position)}, int(p.layout.Site(cell).Span)
	for ; v.Position+span >= 0; v.Position -= p.layout.Period {
		for before := max(v.Position+1, 0); before <= min(v.Position+span, p.layout.Period); before++ {
			stays = append(stays, stay{v, before + 1})
		}
		if !p.layout.Closed {
			break
		}
	}
	return stays
}

// bitOf is the place of a variable in the nodes of a layer, or -1.
func (p *plan) bitOf(v shell.Variable, layer int) int {
	own, below := int(p.incrementOf[p.layout.Site(v.Cell).Number]), 0
	for _, s := range p.increments[own+1:] {
		below += len(s.Held[layer])
	}
	if i := slices.Index(p.increments[own].Held[layer], v); i >= 0 {
		return below + i
	}
	return -1
}
