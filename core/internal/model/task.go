package model

import (
	"fmt"
	"image"

	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A Task is a run's problem as the engine's strategies share it. Its pins are
// presolved, and its goal is a cost to minimise. It does not change during the run.
type Task struct {
	Problem
	cost.Objective
	Run  *Run
	Rect image.Rectangle
	// PinsOnly is the emptiest board that meets the pins. It need not be stable.
	PinsOnly life.Board
	// FreeCells counts the cells that are not pinned.
	FreeCells  int
	pinnedLive int
	// liveStep divides the number of free cells that an answer has live. Under a
	// symmetry they come in whole orbits, whose sizes are all powers of two.
	liveStep int
	// bestLeftOut bounds the cells of the answers that the task leaves out, or is 0; see ban.go and parts.go.
	bestLeftOut int
	corners     []corner
}

// NewTask reports false if the run is over, as it is when the pins are plainly impossible.
func NewTask(run *Run) (*Task, bool) {
	return newTask(run, run.Problem.Connected, run.Problem.Connected)
}

// NewTaskFor is NewTask with costs that allow every answer of so many live cells, as a count needs.
func NewTaskFor(run *Run, live int) (*Task, bool) {
	return newTask(run, run.Problem.Connected && live > mostBannedCells, false)
}

func newTask(run *Run, banIslands, keepOnePart bool) (*Task, bool) {
	p := run.Problem
	images := len(p.Symmetry.Group())
	t := &Task{Problem: p, Objective: cost.NewObjective(p.Size(), p.Rule, p.Fewest, images), Run: run, Rect: image.Rectangle{Max: p.Size()}}
	var trouble []image.Point
	if t.Pins, trouble = p.SpreadPins(); trouble == nil {
		if banIslands {
			t.banIslands()
		}
		trouble = t.propagate()
	}
	if trouble == nil && keepOnePart {
		trouble = t.keepOnePart()
	}
	if trouble != nil {
		t.Refute(trouble)
	}
	t.PinsOnly, t.pinnedLive, t.FreeCells, t.liveStep = t.Pins.Emptiest(), t.Pins.Count(life.Live), t.Pins.Count(life.Free), images
	for cell := range run.Points(t.Rect) {
		if t.liveStep > 1 && t.Unpinned(cell) {
			t.liveStep = min(t.liveStep, len(t.Symmetry.Orbit(cell, t.Size())))
		}
	}
	return t, run.Alive()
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
		return max(span.Dx(), span.Dy(), 1)
	}
	return 0
}

// ProveLowerBound tells the run that no answer which the costs allow is cheaper. If even the dearest board is, there is none.
func (t *Task) ProveLowerBound(lowerBound int) {
	switch bound := t.BoundFor(lowerBound); {
	case lowerBound > max(t.Cost(t.pinnedLive), t.Cost(t.pinnedLive+t.FreeCells)):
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

// ClaimByRows says in plain words what the next pass over the rows of the board may prove.
func (t *Task) ClaimByRows() string {
	state := t.Run.State()
	switch {
	case !state.Stable():
		return "Trying to prove that no still life fits"
	case t.Fewest:
		return fmt.Sprintf("Trying to prove that no board has under %d cells, row by row", state.Live)
	}
	return fmt.Sprintf("Trying to prove that no board has over %d cells, row by row", state.Live)
}
