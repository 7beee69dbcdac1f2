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
	family   family
	sandbox  *Sandbox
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
	Played                   // the sandbox; the only change that is not saved
	Started                  // a search
	Progressed               // the search
	Ended                    // the search, which is now the run on show
)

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
		d.sandbox = nil
	}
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
	d.history, d.settings, d.runs, d.family = history{draft: draft}, w.Settings, w.Runs, family{}
	d.photoColours = w.PhotoColours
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

// ShownBoard is the board as Life has left it, if it is being played; it may be zero.
func (d *Document) ShownBoard() life.Board {
	if s := d.sandbox; s != nil {
		return s.Plane.Crop(s.Board)
	}
	return d.Draft().Board
}
