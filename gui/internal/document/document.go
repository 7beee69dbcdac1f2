// Package document is the state of the Solve tab, with its undo and without
// widgets. Panels change it and listen to it, and know nothing of each other.
package document

import (
	"cmp"
	"slices"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
)

// Document belongs to the interface's thread.
type Document struct {
	history  history
	settings core.Settings
	runs     []workspace.Run
	search   *Search
	sandbox  *Sandbox
	watching watching
	past     *Past
	// shelved is the problem from before a picture became the goal, whose outline and symmetry come back afterwards.
	shelved *core.Problem
	// photoColours is a way to look at a picture, so it is no part of the undo.
	photoColours bool
	// font is a path, or empty. A workspace keeps the letters that were set in it, and so needs no font.
	font string

	listeners []func(Change)
	onBusy    func()
}

// A Change says what has happened to the document.
type Change int

const (
	Edited     Change = iota // the draft, a little
	Replaced                 // other work is on show
	Retuned                  // the settings
	Recoloured               // whether a picture has the colours of its photo
	Listed                   // which runs are kept or ticked
	Played                   // the sandbox
	Viewed                   // the view, the pace, or which step or earlier board is on show
	Started                  // a search
	Progressed               // the search
	Ended                    // the search, which is now the run on show
)

// Saved reports whether a workspace keeps what has changed.
func (c Change) Saved() bool { return c != Played && c != Viewed }

// Blank is the work of a new window.
func Blank() workspace.Workspace {
	return workspace.Workspace{
		Problem:  core.Problem{Width: 20, Height: 20, Symmetry: life.NoSymmetry, Goal: core.Most},
		Settings: core.Defaults(core.Auto),
	}
}

// New is Blank. It calls onBusy in place of any edit during a search.
func New(onBusy func()) *Document {
	d := &Document{onBusy: onBusy}
	d.Load(Blank())
	return d
}

func (d *Document) Listen(listener func(Change)) { d.listeners = append(d.listeners, listener) }

func (d *Document) tell(change Change) {
	if change == Edited || change == Replaced || change == Started {
		d.sandbox, d.past = nil, nil
	}
	d.settleView(change)
	for _, listener := range d.listeners {
		listener(change)
	}
}

// Idle reports whether the document may be edited, and calls onBusy if not.
func (d *Document) Idle() bool {
	if d.search != nil {
		d.onBusy()
	}
	return d.search == nil
}

func (d *Document) Draft() Draft { return d.history.draft }

// Load replaces everything, the undo included. The document must be idle.
func (d *Document) Load(w workspace.Workspace) {
	draft := draftOf(w.Problem)
	draft.Board, draft.Stale, draft.Run = w.Board, w.Stale, w.Shown
	d.history, d.settings, d.runs = history{draft: draft}, w.Settings, w.Runs
	d.photoColours, d.watching, d.shelved = w.PhotoColours, watching{}, nil
	d.tell(Replaced)
}

// Workspace includes a search under way, as if it were stopped now.
func (d *Document) Workspace() workspace.Workspace {
	draft, runs := d.Draft(), slices.Clone(d.runs)
	if s := d.search; s != nil {
		run := workspace.Run{Number: d.nextNumber(), Record: s.Record}
		run.Record.Result = s.Monitor.Snapshot().Result
		run.Record.Result.Ending = cmp.Or(run.Record.Result.Ending, core.EndCancelled)
		draft, runs = d.draftOfRun(run), append(runs, run)
	}
	return workspace.Workspace{Problem: draft.Solvable(), Settings: d.settings, Board: draft.Board, Stale: draft.Stale, Runs: runs, Shown: draft.Run, PhotoColours: d.photoColours}
}

// Subject is the board as exported and copied.
func (d *Document) Subject() export.Subject {
	subject := export.Subject{Pins: d.Draft().Problem.Pins, Inside: d.Draft().Problem.Inside()}
	switch record, ok := d.Shown(); {
	case d.sandbox != nil:
		subject = export.Subject{Board: d.sandbox.trimmed()}
	case !d.OtherBoard().IsZero():
		subject.Board = d.OtherBoard()
	case ok && !record.Result.Board.IsZero():
		return export.OfRun(record)
	default:
		subject.Board = d.Draft().Pattern()
	}
	subject.Rule = d.Draft().Problem.Rule
	if d.Draft().Problem.Goal.Shaded() {
		subject.Comments = []string{pattern.ShadedNote}
	}
	return subject
}

// OtherBoard is the board that is on show in place of the run's best: an earlier best one, or the one being worked on. It is usually zero.
func (d *Document) OtherBoard() life.Board {
	switch {
	case d.past != nil:
		return d.past.Board
	case d.View() == CurrentBoard:
		return d.search.Snapshot.Current
	}
	return life.Board{}
}

// ShownBoard is the draft's board, unless Life has changed it or an earlier one is on show. It may be zero.
func (d *Document) ShownBoard() life.Board {
	if s := d.sandbox; s != nil {
		return s.Plane.Crop(s.Board)
	}
	if d.past != nil {
		return d.past.Board
	}
	return d.Draft().Board
}
