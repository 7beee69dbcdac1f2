package ring

import (
	"image"

	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// A term is how much more a block is known to cost once an increment is added.
type term struct {
	centre image.Point
	// These are the cells that are known before and after the increment.
	before, after cost.Block
	pinnedLive    cost.Block
	weight        int
	// cells has the variable of each cell that is known afterwards, and free marks those.
	cells [9]variable
	free  cost.Block
}

// terms lists those of an increment by the layer before their last variable.
func (p *planner) terms(m *model.Meter, increment int) [][]term {
	terms := make([][]term, p.period+1)
	for _, i := range p.blocksIn[p.increments[increment].shell] {
		m.Charge(statesPerCell)
		if t, position := p.term(p.blocks[i], increment); t.before != t.after {
			terms[position+1] = append(terms[position+1], t)
		}
	}
	return terms
}

func (p *planner) term(b block, increment int) (t term, position int) {
	t.before, t.pinnedLive = p.PinnedAround(b.centre)
	t.centre, t.cells = b.centre, p.view(b, b.sees).variables
	t.after, t.weight, position = t.before, p.weight(b.centre), -unplanned
	for i := range cellsOf(b.sees) {
		added := int(p.at(t.cells[i].cell).increment)
		if added <= increment {
			t.after, t.free, position = t.after|1<<i, t.free|1<<i, max(position, t.cells[i].position)
		}
		if added < increment {
			t.before |= 1 << i
		}
	}
	laps := position - modulo(position, p.period)
	for i := range t.cells {
		t.cells[i].position -= laps
	}
	return t, position - laps
}
