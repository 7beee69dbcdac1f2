package gui

import (
	"image"
	"slices"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/workspace"
)

// A draft is the problem and the board on show. Its grids never change once it
// is in the history, so drafts share them.
type draft struct {
	problem core.Problem // its Pins always have its size; Start is zero
	board   life.Board   // zero, or of the problem's size
	stale   bool         // board is from before the problem was last edited
	run     int          // the number of the run that board belongs to, or 0
}

func draftOf(p core.Problem) draft {
	p.Pins, p.Start = p.Pins.Crop(image.Rect(0, 0, p.Width, p.Height)), life.Board{}
	return draft{problem: p}
}

func (d draft) size() image.Point { return image.Pt(d.problem.Width, d.problem.Height) }

// drawing reports whether there is no board to speak of, only pins.
func (d draft) drawing() bool { return d.board.IsZero() || d.stale }

// pattern is the board, or else the cells pinned live.
func (d draft) pattern() life.Board {
	if d.drawing() {
		return d.problem.Pins.Emptiest()
	}
	return d.board
}

// edited marks the board as no longer an answer to the problem.
func (d draft) edited() draft {
	d.stale, d.run = !d.board.IsZero(), 0
	return d
}

// resized keeps what fits: around the middle if there is a symmetry to keep,
// and else from the top left.
func (d draft) resized(size image.Point) draft {
	rect := image.Rectangle{Max: size}
	if len(d.problem.Symmetry.Group()) > 1 {
		rect = rect.Add(d.size().Sub(size).Div(2))
	}
	d.problem.Width, d.problem.Height, d.problem.Pins = size.X, size.Y, d.problem.Pins.Crop(rect)
	if d.run != 0 || d.drawing() {
		return draft{problem: d.problem}
	}
	d.board = d.board.Crop(rect)
	return d
}

func (d draft) oriented(o life.Orientation) draft {
	size := o.Size(d.size())
	d.problem.Width, d.problem.Height = size.X, size.Y
	d.problem.Pins, d.board, d.run = d.problem.Pins.Orient(o), d.board.Orient(o), 0
	return d
}

// pinned sets cells, and their images under the symmetry.
func (d draft) pinned(cells []image.Point, pin life.Pin) draft {
	d.problem.Pins = d.problem.Pins.Clone()
	symmetry := d.problem.Symmetry
	if symmetry.NeedsSquare() && d.problem.Width != d.problem.Height {
		symmetry = life.NoSymmetry
	}
	for _, cell := range cells {
		for _, twin := range symmetry.Orbit(cell, d.size()) {
			d.problem.Pins.Set(twin.X, twin.Y, pin)
		}
	}
	return d.edited()
}

const maxUndo = 200

// document is the state of the Solve tab, without its widgets.
type document struct {
	draft
	undone, done []draft
	gesture      gesture // of the last change
	runs         []workspace.Run
}

// A gesture joins consecutive changes into one step of undo.
type gesture int

const (
	noGesture gesture = iota
	resizing
	painting
	browsing
)

func newDocument() document {
	return document{draft: draftOf(core.Problem{Width: 20, Height: 20, Symmetry: life.NoSymmetry, Goal: core.Most})}
}

func (d *document) change(g gesture, next draft) {
	if g == noGesture || g != d.gesture {
		d.done = append(d.done[max(len(d.done)-maxUndo+1, 0):], d.draft)
	}
	d.draft, d.gesture, d.undone = next, g, nil
}

// resize starts from the draft before the gesture, so that typing 30 does not
// lose to the 3 what would have fitted.
func (d *document) resize(size image.Point) {
	base := d.draft
	if d.gesture == resizing {
		base = d.done[len(d.done)-1]
	}
	if size != base.size() {
		base = base.resized(size)
	}
	d.change(resizing, base)
}

func (d *document) undo() { d.travel(&d.done, &d.undone) }
func (d *document) redo() { d.travel(&d.undone, &d.done) }

func (d *document) travel(from, to *[]draft) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, d.draft)
		d.draft, *from, d.gesture = (*from)[last], (*from)[:last], noGesture
	}
}

func (d *document) nextNumber() int {
	if len(d.runs) == 0 {
		return 1
	}
	return d.runs[len(d.runs)-1].Number + 1
}

func (d *document) add(record core.Record) {
	d.runs = append(d.runs, workspace.Run{Number: d.nextNumber(), Record: record})
	d.gesture = noGesture
	d.show(d.runs[len(d.runs)-1])
}

func (d *document) show(run workspace.Run) {
	next := draftOf(run.Record.Problem)
	if next.problem.Pins.Equal(d.problem.Pins) {
		next.problem.Pins = d.problem.Pins // the history need not hold a copy for each run
	}
	next.board, next.run = run.Record.Result.Board, run.Number
	d.change(browsing, next)
}

// shownRun returns the index of the run on show, or -1.
func (d *document) shownRun() int {
	return slices.IndexFunc(d.runs, func(r workspace.Run) bool { return r.Number == d.run })
}

// removeRuns also unlinks their boards, since the numbers may be used again.
func (d *document) removeRuns(unwanted func(workspace.Run) bool) {
	unlink := func(old *draft) {
		if slices.ContainsFunc(d.runs, func(r workspace.Run) bool { return r.Number == old.run && unwanted(r) }) {
			old.run = 0
		}
	}
	unlink(&d.draft)
	for _, history := range [][]draft{d.done, d.undone} {
		for i := range history {
			unlink(&history[i])
		}
	}
	d.runs = slices.DeleteFunc(d.runs, unwanted)
}

// solvable is the problem as Solve takes it.
func (d draft) solvable() core.Problem {
	if !d.problem.Pins.Any() {
		d.problem.Pins = life.Pins{}
	}
	return d.problem
}

func (d *document) workspace(settings core.Settings) workspace.Workspace {
	return workspace.Workspace{Problem: d.solvable(), Settings: settings, Board: d.board, Stale: d.stale, Runs: slices.Clone(d.runs), Shown: d.run}
}

func documentOf(w workspace.Workspace) document {
	d := document{draft: draftOf(w.Problem), runs: w.Runs}
	d.board, d.stale, d.run = w.Board, w.Stale, w.Shown
	return d
}
