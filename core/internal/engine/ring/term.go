package ring

import (
	"image"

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
func (p *planner) terms(increment int) [][]term {
	terms := make([][]term, p.period+1)
	for shell := p.increments[increment].shell - 1; shell <= p.increments[increment].shell+1; shell++ {
		for c := range p.cellsIn(shell) {
			if centre := p.leader(c); centre.cell == c {
				if t, position := p.term(centre, increment); t.before != t.after {
					terms[position+1] = append(terms[position+1], t)
				}
			}
		}
	}
	return terms
}

func (p *planner) term(centre variable, increment int) (t term, position int) {
	t.before, t.pinnedLive = p.PinnedAround(centre.cell)
	t.centre = centre.cell
	t.after, t.weight, position = t.before, p.weight(centre.cell), -unplanned
	for i := range 9 {
		c := centre.cell.Add(cost.Offset(i))
		if !p.free(c) || int(p.incrementOf[c.Y*p.Width+c.X]) > increment {
			continue
		}
		t.cells[i], t.after, t.free = p.near(c, centre), t.after|1<<i, t.free|1<<i
		position = max(position, t.cells[i].position)
		if int(p.incrementOf[c.Y*p.Width+c.X]) < increment {
			t.before |= 1 << i
		}
	}
	laps := position - modulo(position, p.period)
	for i := range t.cells {
		t.cells[i].position -= laps
	}
	return t, position - laps
}

// weight rounds down, so the very centre of a rotation is free. That hides at
// most two units, and the costs of whole boards are four apart.
func (p *planner) weight(centre image.Point) int {
	fixed := 0
	for _, o := range p.group {
		if o.Apply(centre, p.Size()) == centre {
			fixed++
		}
	}
	return len(p.group) / fixed / p.unit
}
