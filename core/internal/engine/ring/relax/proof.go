package relax

import (
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/model"
)

// A Proof bounds a whole board by a Prover for each border. No two of them price the same block, so their
// lower bounds add up. Only an Attempt's Run may go on beside other calls; the caller keeps the rest apart.
type Proof struct {
	task *model.Task
	// unit is what a path's cost of 1 is on the board.
	unit    int
	provers []*Prover
}

// NewProof lays the borders out. It leaves room for their plans, and shares the rest of the memory between them by their lengths.
func NewProof(t *model.Task, m *model.Meter, walls shell.Walls) *Proof {
	const (
		planBytes = 300 // They are for each free cell.
		// An eighth is kept for scratch space. Whatever the plans may come to need, the diagrams get a quarter.
		usableEighths, leastPart = 7, 4
	)
	atlas, positions := shell.NewAtlas(t, m, walls), 0
	for _, l := range atlas.Layouts {
		positions += l.Period
	}
	p, memory := &Proof{task: t, unit: atlas.Unit}, max(m.Room()*usableEighths/8-planBytes*t.FreeCells, m.Room()/leastPart)
	m.Take(memory)
	for _, l := range atlas.Layouts {
		p.provers = append(p.provers, newProver(t, m, l, memory/positions*l.Period))
	}
	return p
}

// Provers has one for each border.
func (p *Proof) Provers() []*Prover { return p.provers }

// LowerBound is that of the paths of all the borders together.
func (p *Proof) LowerBound() (total int) {
	for _, prover := range p.provers {
		total += prover.lowerBound
	}
	return total
}

// Report tells the run what has been proved.
func (p *Proof) Report() { p.task.ProveLowerBound(p.task.BaseCost + p.unit*p.LowerBound()) }

// PathCutoff is the most that the paths may cost on a board that costs at most so much.
func (p *Proof) PathCutoff(boardCost int) int {
	own := boardCost - p.task.BaseCost
	return (own - shell.Modulo(own, p.unit)) / p.unit
}

// CostStep leads from the cutoff of one count of live cells to that of the next.
func (p *Proof) CostStep() int { return max(p.task.CostStep()/p.unit, 1) }

// SkipToBound spares a lone border the cutoffs under the run's bound, which lie between two counts of
// cells or have been refuted by others. It reports no more than the run knows already.
func (p *Proof) SkipToBound() {
	if bound := p.task.Run.State().Bound; bound != nil && len(p.provers) == 1 {
		p.provers[0].raise(p.PathCutoff(p.task.Cost(*bound)))
	}
}
