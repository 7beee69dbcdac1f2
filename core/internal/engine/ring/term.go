package ring

import (
	"image"

	"stilllife/core/internal/model/cost"
)

// A term is how much more a block is known to cost once a stage is added.
type term struct {
	before, after cost.Block // the cells that are known
	pinnedLive    cost.Block
	weight        int
	cells         [9]variable // for those of after that are free
	free          cost.Block
}

// terms lists those of a stage by the cut before their last variable.
func (p *planner) terms(stage int) [][]term {
	terms := make([][]term, p.period+1)
	for layer := p.stages[stage].layer - 1; layer <= p.stages[stage].layer+1; layer++ {
		for c := range p.cellsIn(layer) {
			if centre := p.leader(c); centre.cell == c {
				if t, time := p.term(centre, stage); t.before != t.after {
					terms[time+1] = append(terms[time+1], t)
				}
			}
		}
	}
	return terms
}

func (p *planner) term(centre variable, stage int) (t term, time int) {
	t.before, t.pinnedLive = p.pinnedAround(centre.cell)
	t.after, t.weight, time = t.before, p.weight(centre.cell), -unplanned
	for i := range 9 {
		c := centre.cell.Add(cost.Offset(i))
		if !p.free(c) || int(p.stageOf[c.Y*p.Size.X+c.X]) > stage {
			continue
		}
		t.cells[i], t.after, t.free = p.near(c, centre), t.after|1<<i, t.free|1<<i
		time = max(time, t.cells[i].time)
		if int(p.stageOf[c.Y*p.Size.X+c.X]) < stage {
			t.before |= 1 << i
		}
	}
	laps := time - modulo(time, p.period)
	for i := range t.cells {
		t.cells[i].time -= laps
	}
	return t, time - laps
}

// weight rounds down, so the very centre of a rotation is free. That hides at
// most two units, and the costs of whole boards are four apart.
func (p *planner) weight(centre image.Point) int {
	fixed := 0
	for _, o := range p.group {
		if o.Apply(centre, p.Size) == centre {
			fixed++
		}
	}
	return len(p.group) / fixed / p.unit
}
