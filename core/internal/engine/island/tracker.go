// Package island follows which live cells are joined while a board is being filled,
// so that a search can drop a partial board as soon as it has closed an island off.
//
//	piece   a cell that is being filled, or an island of the cells that are fixed
//	open    a piece is open while it touches a cell that is yet to be filled
//	labels  which open pieces are live, and which of those are joined so far
package island

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Labels numbers one way in which the open pieces may be joined, among those of one step.
type Labels int32

const (
	// Start is the only Labels before the first step.
	Start Labels = 0
	// Broken stands for a board that can no longer end in one piece.
	Broken Labels = -1
	// unknown marks a transition that has not been worked out.
	unknown Labels = -2
)

// A Scope says which islands have to be joined.
type Scope int

const (
	// WholeBoard asks for exactly one island.
	WholeBoard Scope = iota
	// Touched asks for at most one among the cells that are filled and the fixed islands that they touch.
	Touched
)

// A Tracker goes through its variables once, a step for each. A variable is some cells that live or die together.
type Tracker struct {
	steps []step
	scope Scope
	// here has the ways before the present step, and there those after it that have come up.
	here, there []way
	index       map[string]Labels
	scratch     []rune
}

// A way has a label for each open piece, counted from 1 in order of appearance, or 0 for a dead one.
type way struct {
	labels  []rune
	islands int
	// closed counts the islands that touch nothing open. No live cell may come after the first.
	closed int
	next   [2]Labels
}

// A step numbers its pieces so: those that were open, the variable's cells, and the fixed islands that it is the first to touch.
type step struct {
	cells, fixed int
	touching     [][2]int
	kept         []int
}

// stepBytes is what a step takes beside its lists.
const stepBytes = 128

// New takes the live cells of a board as fixed, but for those of the variables.
func New(m *model.Meter, board life.Board, variables [][]image.Point, scope Scope) *Tracker {
	pieceAt, firstStep := grid.NewNumbers(board.Rect()), []int(nil)
	for i, cells := range variables {
		for _, cell := range cells {
			pieceAt.Set(cell, len(firstStep))
			firstStep = append(firstStep, i)
		}
	}
	cellPieces := len(firstStep)
	fixed := grid.Islands(board.Rect(), func(x, y int) bool { return board.At(x, y) && pieceAt.At(image.Pt(x, y)) == grid.Unset })
	m.Charge(board.Width() * board.Height())
	for i, island := range fixed {
		for _, cell := range island {
			pieceAt.Set(cell, cellPieces+i)
		}
	}
	// lastStep stays -1 for a fixed island that no variable touches.
	lastStep := append(slices.Clone(firstStep), slices.Repeat([]int{-1}, len(fixed))...)
	for i, cells := range variables {
		for _, cell := range cells {
			for piece := range around(pieceAt, cell) {
				lastStep[piece] = max(lastStep[piece], i)
			}
		}
	}
	t := &Tracker{scope: scope, here: []way{{next: [2]Labels{unknown, unknown}}}, index: map[string]Labels{}}
	for _, last := range lastStep {
		if last < 0 && scope == WholeBoard {
			t.here[0].closed++
		}
	}
	var open []int
	for i, cells := range variables {
		var s step
		s, open = newStep(pieceAt, cells, open, func(piece int) bool { return piece >= cellPieces }, func(piece int) bool { return lastStep[piece] > i })
		m.Charge(len(s.touching) * len(open) / 8)
		m.Take(stepBytes + 16*(len(s.touching)+len(s.kept)))
		t.steps = append(t.steps, s)
	}
	return t
}

// around yields the pieces in the block round a cell, its own included.
func around(pieceAt grid.Numbers, cell image.Point) func(func(int) bool) {
	return func(yield func(int) bool) {
		for near := range grid.Points(grid.Cell(cell).Inset(-1)) {
			if piece := pieceAt.At(near); piece != grid.Unset && !yield(piece) {
				return
			}
		}
	}
}

// newStep also returns the pieces that are open after it.
func newStep(pieceAt grid.Numbers, cells []image.Point, open []int, isFixed, staysOpen func(piece int) bool) (s step, after []int) {
	pieces := slices.Clone(open)
	for _, cell := range cells {
		pieces = append(pieces, pieceAt.At(cell))
	}
	for i, cell := range cells {
		for piece := range around(pieceAt, cell) {
			if isFixed(piece) && !slices.Contains(pieces, piece) {
				pieces = append(pieces, piece)
			}
			if other := slices.Index(pieces, piece); other >= 0 && other != len(open)+i {
				s.touching = append(s.touching, [2]int{len(open) + i, other})
			}
		}
	}
	s.cells, s.fixed = len(cells), len(pieces)-len(open)-len(cells)
	for i, piece := range pieces {
		if staysOpen(piece) {
			s.kept, after = append(s.kept, i), append(after, piece)
		}
	}
	return s, after
}

// Follow gives the present step's variable a value, 0 or 1. The result holds once Advance has been called.
func (t *Tracker) Follow(from Labels, value int) Labels {
	next := &t.here[from].next[value]
	if *next == unknown {
		*next = t.follow(t.here[from], value == 1)
	}
	return *next
}

func (t *Tracker) follow(from way, live bool) Labels {
	s := &t.steps[0]
	labels, islands := append(t.scratch[:0], from.labels...), from.islands
	for i := range s.cells + s.fixed {
		labels = append(labels, 0)
		if live || i >= s.cells {
			islands++
			labels[len(labels)-1] = rune(islands)
		}
	}
	t.scratch = labels
	renamed := make([]rune, islands+1)
	for _, pair := range s.touching {
		if a, b := labels[pair[0]], labels[pair[1]]; a != 0 && b != 0 && a != b {
			islands--
			for i, label := range labels {
				if label == b {
					labels[i] = a
				}
			}
		}
	}
	to := way{labels: make([]rune, len(s.kept), len(s.kept)+1), next: [2]Labels{unknown, unknown}}
	for i, piece := range s.kept {
		if label := labels[piece]; label != 0 && renamed[label] == 0 {
			to.islands++
			renamed[label] = rune(to.islands)
		}
		to.labels[i] = renamed[labels[piece]]
	}
	to.closed = from.closed + islands - to.islands
	if to.closed > 1 || to.closed == 1 && to.islands > 0 {
		return Broken
	}
	key := string(append(to.labels, rune(to.closed)))
	if _, seen := t.index[key]; !seen {
		t.index[key], t.there = Labels(len(t.there)), append(t.there, to)
	}
	return t.index[key]
}

// Advance moves on to the next step.
func (t *Tracker) Advance() {
	t.steps, t.here, t.there = t.steps[1:], t.there, t.here[:0]
	clear(t.index)
}

// Open counts the islands that are still to be joined.
func (t *Tracker) Open(l Labels) int { return t.here[l].islands }

// Joined reports, after the last step, whether the board has the islands that the scope asks for.
func (t *Tracker) Joined(l Labels) bool { return t.here[l].closed == 1 || t.scope == Touched }

// A Follower is what a search needs of a Tracker.
type Follower interface {
	Follow(from Labels, value int) Labels
	Advance()
	Joined(l Labels) bool
}

// Ignore is the Follower that lets every board through.
var Ignore Follower = ignore{}

type ignore struct{}

func (ignore) Follow(Labels, int) Labels { return Start }
func (ignore) Advance()                  {}
func (ignore) Joined(Labels) bool        { return true }
