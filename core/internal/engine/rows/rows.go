// Package rows lends the engine the paper's bucket elimination, which is the fastest proof of a long, thin board.
package rows

import (
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/bucket"
)

// From the length longAndThin on, linking all rows once costs less than sweeping them.
const longAndThin = 36

// Elimination takes a single step. It ignores a symmetry and islands, and with either gives only a bound.
type Elimination struct {
	task  *model.Task
	seed  uint64
	meter *model.Meter
	plan  strategy.Plan
}

// Suits reports whether a board is long, and thin enough for the memory.
func Suits(t *model.Task, memory int) bool {
	needs := bucket.NeedsOf(t.Problem)
	return max(t.Width, t.Height) >= longAndThin && !needs.TooWide && needs.Memory <= float64(memory)
}

func New(t *model.Task, m *model.Meter, seed uint64) *Elimination {
	return &Elimination{t, seed, m, strategy.Plan{Proves: true}}
}

func (e *Elimination) Plan() strategy.Plan { return e.plan }

func (e *Elimination) Step() {
	e.plan.Finished = true
	bucket.SolveOn(e.task.Run, e.meter, e.seed)
	if bound := e.task.Run.State().Bound; bound != nil {
		e.task.ProveLowerBound(e.task.Cost(*bound)) // This rounds it to what a symmetry allows.
	}
}
