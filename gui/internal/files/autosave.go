package files

import (
	"log"
	"time"

	"stilllife/core/heap"
	"stilllife/core/workspace"
)

// autosaver tracks the automatic copy of one workspace.
type autosaver struct {
	copy    *workspace.Autosave
	unsaved bool          // the user's file lacks something
	behind  bool          // the copy lacks something
	due     bool          // a save is waiting or under way
	cost    time.Duration // of the last save
}

const autosaveDelay = time.Second

func (f *Files) onChange() {
	a := &f.autosave
	a.unsaved, a.behind = true, true
	f.refreshTitle()
	if a.due {
		return
	}
	a.due = true
	target := a.copy
	// A large workspace is saved more rarely, to stay out of the search's way.
	f.shell.After(max(autosaveDelay, 50*a.cost), func() {
		if a.copy != target {
			return
		}
		if w := f.doc.Workspace(); f.worthKeeping(w) {
			idle := f.doc.Search() == nil
			f.shell.Background(func() func() {
				began := time.Now()
				err := target.Save(w)
				cost := time.Since(began)
				if idle {
					heap.Release()
				}
				return func() { f.onAutosaved(target, cost, err) }
			})
		} else {
			a.due = false
		}
		a.behind = false
	})
}

func (f *Files) onAutosaved(target *workspace.Autosave, cost time.Duration, err error) {
	if err != nil {
		f.shell.Warn("Automatic saving failed: " + err.Error())
	}
	if a := &f.autosave; a.copy == target {
		a.due, a.cost = false, min(cost, 200*time.Millisecond)
		if a.behind {
			f.onChange()
		}
	}
}

func (f *Files) worthKeeping(w workspace.Workspace) bool {
	return f.autosave.unsaved && (f.file != nil || len(w.Runs) > 0 || w.Problem.Tone != nil || w.Problem.Outline.Proportioned() || w.Problem.Pins.Any() || !w.Board.IsZero())
}

// SetAside lets go of the present work, leaving a copy if any of it is unsaved.
func (f *Files) SetAside() {
	w := f.doc.Workspace()
	if !f.worthKeeping(w) {
		f.autosave.copy.Discard()
		return
	}
	if err := f.autosave.copy.Finish(w); err != nil {
		log.Println("automatic saving failed:", err) // the window may be gone
	}
}

// Leave goes on to something that sets the present work aside, and asks first
// if no copy of that can be kept.
func (f *Files) Leave(proceed func()) {
	if w := f.doc.Workspace(); f.worthKeeping(w) {
		if err := f.autosave.copy.Save(w); err != nil {
			f.shell.Confirm("Lose the unsaved work?", "No automatic copy of it can be kept: "+err.Error()+". Cancel to save it elsewhere.", "Lose it", proceed)
			return
		}
	}
	proceed()
}
