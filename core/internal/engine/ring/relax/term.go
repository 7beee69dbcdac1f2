package relax

import (
	"image"
	"math"

	"stilllife/core/internal/engine/ring/shell"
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
	cells [cost.BlockCells]shell.Variable
	free  cost.Block
}

// terms lists those of an increment by the layer before their last variable.
func (p *plan) terms(m *model.Meter, increment int) [][]term {
	terms := make([][]term, p.layout.Period+1)
	for _, i := range p.layout.BlocksIn[p.increments[increment].Shell] {
		m.Charge(shell.StatesPerCell)
		if t, position := p.term(p.layout.Blocks[i], increment); t.before != t.after {
			terms[position+1] = append(terms[position+1], t)
		}
	}
	return terms
}

func (p *plan) term(b shell.Block, increment int) (t term, position int) {
	t.before, t.pinnedLive = p.task.PinnedAround(b.Centre)
	t.centre, t.cells = b.Centre, p.layout.View(b, b.Sees).Variables
	t.after, t.weight, position = t.before, p.layout.Weight(b.Centre), math.MinInt32
	for i := range shell.CellsOf(b.Sees) {
		added := int(p.incrementOf[p.layout.Site(t.cells[i].Cell).Number])
		if added <= increment {
			t.after, t.free, position = t.after|1<<i, t.free|1<<i, max(position, t.cells[i].Position)
		}
		if added < increment {
			t.before |= 1 << i
		}
	}
	laps := position - shell.Modulo(position, p.layout.Period)
	for i := range t.cells {
		t.cells[i].Position -= laps
	}
	return t, position - laps
}
