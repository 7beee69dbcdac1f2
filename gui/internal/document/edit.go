package document

import (
	"fmt"
	"image"
	"slices"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// edit makes one undoable change, if the document is idle.
func (d *Document) edit(change Change, next Draft) {
	if d.Idle() {
		d.history.change(noGesture, next)
		d.tell(change)
	}
}

func (d *Document) CanUndo() bool { return d.search == nil && len(d.history.done) > 0 }
func (d *Document) CanRedo() bool { return d.search == nil && len(d.history.undone) > 0 }

func (d *Document) Undo() { d.travel(&d.history.done, &d.history.undone) }
func (d *Document) Redo() { d.travel(&d.history.undone, &d.history.done) }

func (d *Document) travel(from, to *[]Draft) {
	if d.Idle() {
		d.history.travel(from, to, &d.settings)
		d.tell(Replaced)
	}
}

// EditProblem changes anything but the size, the goal and the pins.
func (d *Document) EditProblem(change func(*core.Problem)) {
	draft := d.Draft()
	change(&draft.Problem)
	if draft.Run != 0 {
		draft = draft.edited()
	}
	d.edit(Edited, draft)
}

// Resize starts from the draft before a series of resizings, so that typing 30
// does not lose to the 3 what would have fitted.
func (d *Document) Resize(size image.Point) {
	if !d.Idle() {
		return
	}
	base := d.history.before(resizing)
	if size != base.Size() {
		base = base.resized(size)
	}
	d.history.change(resizing, base)
	d.tell(Edited)
}

// BeginStroke makes the next calls of Pin one step of undo.
func (d *Document) BeginStroke() { d.history.gesture = noGesture }

// Pin sets cells, and their images under the symmetry. It ignores those off the board,
// and outside an outline it only frees them.
func (d *Document) Pin(cells []image.Point, pin life.Pin) {
	pins, inside := d.Draft().Problem.Pins, d.Draft().Problem.Inside()
	cells = slices.DeleteFunc(cells, func(c image.Point) bool {
		return !c.In(pins.Rect()) || pins.At(c.X, c.Y) == pin || pin != life.Free && !inside.IsZero() && !inside.At(c.X, c.Y)
	})
	if len(cells) > 0 && d.Idle() {
		d.history.change(painting, d.Draft().pinned(cells, pin))
		d.tell(Edited)
	}
}

// PinShownCells reports false if there is no board.
func (d *Document) PinShownCells() bool {
	board := d.ShownBoard()
	if !board.IsZero() {
		d.edit(Replaced, d.Draft().withPins(life.PinLive(board)))
	}
	return !board.IsZero()
}

// WouldLosePattern reports whether a run would ignore the pattern on show, and answer with the empty board.
func (d *Document) WouldLosePattern() bool {
	p := d.Draft().Problem
	return p.Goal == core.Fewest && !p.Pins.Any() && d.ShownBoard().Population() > 0
}

// Clear drops the board and the pins.
func (d *Document) Clear() { d.edit(Replaced, d.Draft().withPins(life.Pins{})) }

func (d *Document) Orient(o life.Orientation) { d.edit(Edited, d.Draft().oriented(o)) }

// Pose sets another problem.
func (d *Document) Pose(p core.Problem) {
	d.shelved = nil
	d.edit(Replaced, draftOf(p))
}

// Place shows a pattern that was opened, dropped or pasted. The document must be
// idle, and on an error it stays as it was.
func (d *Document) Place(p pattern.Pattern) error {
	width, height := max(p.Board.Width(), p.Pins.Width()), max(p.Board.Height(), p.Pins.Height())
	draft := d.Draft().toHold(image.Pt(width, height), p.Shaded())
	draft.Problem.Outline = nil // A pattern brings its own shape.
	if rule := p.RuleOr(d.Draft().Problem.Rule); rule != draft.Problem.Rule {
		draft.Problem = draft.Problem.WithRule(rule)
	}
	switch {
	case max(width, height) > core.MaxPictureSide:
		return fmt.Errorf("the pattern is %d x %d cells, and the window takes at most %d a side; the commands check and convert take larger ones", width, height, core.MaxPictureSide)
	case p.Run != nil:
		d.AddRun(*p.Run)
	case !p.Pins.IsZero():
		draft.Problem.Width, draft.Problem.Height = width, height
		d.edit(Replaced, draft.withPins(p.Pins))
	default:
		draft.Problem.Width, draft.Problem.Height = max(width, draft.Problem.Width), max(height, draft.Problem.Height)
		draft = draft.withPins(life.Pins{})
		draft.Board = p.Board.Centred(draft.Problem.Width, draft.Problem.Height)
		d.edit(Replaced, draft)
	}
	return nil
}

// toHold gives a draft the goal that suits a pattern. Only a picture may be larger than core.MaxSide.
func (d Draft) toHold(size image.Point, shaded bool) Draft {
	switch matching := d.Problem.Goal.Shaded(); {
	case matching && d.Problem.Tone != nil && size.X <= d.Problem.Width && size.Y <= d.Problem.Height:
	case shaded || max(size.X, size.Y) > core.MaxSide:
		d.Problem = core.Problem{Width: size.X, Height: size.Y, Symmetry: life.NoSymmetry, Goal: core.Picture}
	case matching:
		d.Problem = Blank().Problem
	}
	return d
}
