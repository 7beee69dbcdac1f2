package model

import (
	"image"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A Task is a run's problem as the engine's strategies share it. Its pins are
// presolved, and its goal is a cost to minimise. It does not change during the run.
type Task struct {
	Problem
	cost.Objective
	Run *Run
	// Enough, if not nil, is a count of live cells at which the search for better boards ends.
	Enough *int
	// Progress is nil unless the task is tracked.
	Progress *Progress
	Rect     image.Rectangle
	// PinsOnly is the emptiest board that meets the pins. It need not be stable.
	PinsOnly life.Board
	// Depths has each cell's distance from the nearest pin or the frame, which are at 0.
	Depths grid.Numbers
	// FreeCells counts the cells that are not pinned, and FreeBox lies round them.
	FreeCells int
	FreeBox   image.Rectangle
	// BaseCost is what the pins alone make the blocks cost.
	BaseCost   int
	pinnedLive int
	// liveStep divides the number of free cells that an answer has live. Under a
	// symmetry they come in whole orbits, whose sizes are all powers of two.
	liveStep int
	// bestLeftOut bounds the cells of the answers that the task leaves out, or is 0; see ban.go and parts.go.
	bestLeftOut int
	corners     []corner
}

// NewTask reports false if the run is over, as it is when the pins are plainly impossible.
// Even then the run has a bound or a refutation.
func NewTask(run *Run) (*Task, bool) {
	t, ok := newTask(run, run.Problem.Connected, true)
	if state := run.State(); !ok && !state.Infeasible && !t.Fewest {
		run.Bound(min(t.BestLive(0), t.Width*t.Height-run.Problem.Pins.Count(life.Dead)))
	}
	return t, ok
}

// NewTaskFor is NewTask with costs that allow every answer of so many live cells, as a count needs.
func NewTaskFor(run *Run, live int) (*Task, bool) {
	return newTask(run, run.Problem.Connected && live > mostBannedCells, false)
}

func newTask(run *Run, banIslands, leaveOutParts bool) (*Task, bool) {
	p, m := run.Problem, run.NewMeter(0)
	t := &Task{Problem: p, Objective: cost.NewObjective(p.Size(), p.Rule, p.Fewest, len(p.Symmetry.Group())), Run: run, Rect: image.Rectangle{Max: p.Size()}}
	return t, m.Do(func() { t.presolve(m, banIslands, leaveOutParts) }) && run.Alive()
}

func (t *Task) presolve(m *Meter, banIslands, leaveOutParts bool) {
	var trouble []image.Point
	if t.Pins, trouble = t.SpreadPins(); trouble == nil {
		if banIslands {
			t.banIslands(m)
		}
		trouble = t.propagate(m)
	}
	if trouble == nil && t.Connected {
		trouble = t.keepOnePart(m, leaveOutParts)
	}
	if trouble != nil {
		t.Refute(trouble)
	}
	t.PinsOnly, t.pinnedLive, t.FreeCells = t.Pins.Emptiest(), t.Pins.Count(life.Live), t.Pins.Count(life.Free)
	t.measure(m)
	t.liveStep = len(t.Symmetry.Group())
	for cell := range m.Points(t.Rect, t.liveStep) {
		if t.liveStep > 1 && t.Unpinned(cell) {
			t.liveStep = min(t.liveStep, len(t.Symmetry.Orbit(cell, t.Size())))
		}
	}
}

// measure notes what the strategies need to know of where the pins lie.
func (t *Task) measure(m *Meter) {
	var walls []image.Point
	partials := cost.Partials{}
	t.Depths = grid.NewNumbers(t.Rect.Inset(-1))
	for cell := range m.Points(t.Depths.Rect, statesPerBlock) {
		known, live := t.PinnedAround(cell)
		t.BaseCost += int(partials.Least(t.CostsAt(cell), known)[live])
		switch {
		case cell.In(t.Rect) && t.Unpinned(cell):
			t.FreeBox = t.FreeBox.Union(grid.Cell(cell))
		case known == cost.AllCells:
			t.Depths.Set(cell, 0)
		default:
			walls = append(walls, cell)
		}
	}
	t.Depths.Flood(walls, 0, func(image.Point) bool { m.Charge(1); return true })
}

// WithoutSymmetry is a relaxation: its lower bounds hold for the task itself, but its boards may be no answers.
func (t *Task) WithoutSymmetry() *Task {
	relaxed := *t
	relaxed.Symmetry = life.NoSymmetry
	return &relaxed
}

// WastesInside reports whether the middle of a board may have to waste. In Life
// only edges and pins force that, and so the two call for different strategies.
func (t *Task) WastesInside() bool { return !t.Rule.IsLife() }

// Unpinned reports whether a cell of the board is free.
func (t *Task) Unpinned(cell image.Point) bool { return t.Pins.At(cell.X, cell.Y) == life.Free }

// PinnedAround gives the cells of a block that are pinned or off the board, and those of them that are live.
func (t *Task) PinnedAround(centre image.Point) (known, live cost.Block) {
	known = cost.BlockAt(centre, func(x, y int) bool { return !image.Pt(x, y).In(t.Rect) || t.Pins.At(x, y) != life.Free })
	return known, cost.BlockAt(centre, func(x, y int) bool { return t.Pins.At(x, y) == life.Live })
}

// HasEnough reports whether no better board is wanted.
func (t *Task) HasEnough() bool {
	state := t.Run.State()
	return t.Enough != nil && state.Stable() && !t.Better(*t.Enough, state.Live)
}

// Widest is the range of costs before any search: from the plain lower bound to the dearest board.
func (t *Task) Widest() Found {
	return Found{t.BaseCost, max(t.Cost(t.pinnedLive), t.Cost(t.pinnedLive+t.FreeCells))}
}

// CostStep is the least by which the costs of two answers can differ.
func (t *Task) CostStep() int { return t.liveStep * t.CellWorth() }

// Cutoff is the most that a board can cost which beats the incumbent. It only ever falls.
func (t *Task) Cutoff() int {
	state := t.Run.State()
	if !state.Stable() {
		return cost.Unreachable - 1
	}
	// A lone island need not be a whole number of steps from the live pins, as all other answers are.
	cheaper := t.Cost(state.Live) - 1
	past := (cheaper - t.Cost(t.pinnedLive)) % t.CostStep()
	return cheaper - (past+t.CostStep())%t.CostStep()
}

// BoundFor is the best count of live cells that an answer can have at a cost of at least lowerBound.
func (t *Task) BoundFor(lowerBound int) int {
	free := min(max(t.BestLive(lowerBound)-t.pinnedLive, 0), t.FreeCells)
	if t.Fewest {
		free += t.liveStep - 1
	}
	return t.pinnedLive + free/t.liveStep*t.liveStep
}

// PlainLowerBound takes no search. One island needs a cell in every row and column between its pins.
func (t *Task) PlainLowerBound() int {
	if span := t.PinsOnly.LiveRect(); t.Connected && t.Fewest {
		return max(span.Dx(), span.Dy(), t.BaseCost, 1)
	}
	return t.BaseCost
}

// ProveLowerBound tells the run that no answer which the costs allow is cheaper. If even the dearest board is, there is none.
func (t *Task) ProveLowerBound(lowerBound int) {
	t.Progress.note(Found{lowerBound, noBoard})
	switch bound := t.BoundFor(lowerBound); {
	case lowerBound > t.Widest().Best:
		t.Refute(nil)
	case t.bestLeftOut > 0 && t.Better(t.bestLeftOut, bound):
		t.Run.Bound(t.bestLeftOut)
	default:
		t.Run.Bound(bound)
	}
}

// Refute tells the run that the costs and the presolved pins allow no answer.
func (t *Task) Refute(trouble []image.Point) {
	if t.bestLeftOut > 0 {
		t.Run.Bound(t.bestLeftOut)
	} else {
		t.Run.Refute(trouble)
	}
}
