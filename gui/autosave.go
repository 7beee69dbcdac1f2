package gui

import (
	"fmt"
	"log"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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

func (f *files) onChange() {
	a := &f.autosave
	a.unsaved, a.behind = true, true
	f.refreshTitle()
	if a.due {
		return
	}
	a.due = true
	target := a.copy
	// A large workspace is saved more rarely, to stay out of the search's way.
	f.after(max(autosaveDelay, 50*a.cost), func() {
		if a.copy != target {
			return
		}
		if w := f.solve.workspace(); f.worthKeeping(w) {
			idle := f.solve.search == nil
			f.background(func() func() {
				began := time.Now()
				err := target.Save(w)
				cost := time.Since(began)
				if idle {
					releaseMemory()
				}
				return func() { f.onAutosaved(target, cost, err) }
			})
		} else {
			a.due = false
		}
		a.behind = false
	})
}

func (f *files) onAutosaved(target *workspace.Autosave, cost time.Duration, err error) {
	if err != nil {
		f.warn("Automatic saving failed: " + err.Error())
	}
	if a := &f.autosave; a.copy == target {
		a.due, a.cost = false, min(cost, 200*time.Millisecond)
		if a.behind {
			f.onChange()
		}
	}
}

func (f *files) worthKeeping(w workspace.Workspace) bool {
	return f.autosave.unsaved && (f.file != nil || len(w.Runs) > 0 || w.Problem.Pins.Any() || !w.Board.IsZero())
}

// setAside lets go of the present work, leaving a copy if any of it is unsaved.
func (f *files) setAside() {
	w := f.solve.workspace()
	if !f.worthKeeping(w) {
		f.autosave.copy.Discard()
		return
	}
	if err := f.autosave.copy.Finish(w); err != nil {
		log.Println("automatic saving failed:", err) // the window may be gone
	}
}

// leave goes on to something that sets the present work aside, and asks first
// if no copy of that can be kept.
func (f *files) leave(proceed func()) {
	if w := f.solve.workspace(); f.worthKeeping(w) {
		if err := f.autosave.copy.Save(w); err != nil {
			f.confirm("Lose the unsaved work?", "No automatic copy of it can be kept: "+err.Error()+". Cancel to save it elsewhere.", "Lose it", proceed)
			return
		}
	}
	proceed()
}

func (f *files) restoreLeftover(l workspace.Leftover) {
	if f.solve.idle() {
		f.leave(func() { f.takeOver(l) })
	}
}

func (f *files) takeOver(l workspace.Leftover) {
	f.offer.content.Hide()
	claimed, err := l.Claim()
	if err != nil {
		f.fail("Cannot recover", err)
		return
	}
	w, _, err := workspace.Open(l.Path)
	if err != nil {
		claimed.Close()
		f.fail("Cannot recover", err)
		return
	}
	f.replace(documentOf(w), w.Settings, nil)
	f.autosave = autosaver{copy: claimed, unsaved: true}
	f.tell("Recovered the work from " + leftoverTime(l) + ".")
}

func (f *files) discardLeftovers(leftovers ...workspace.Leftover) {
	f.offer.content.Hide()
	for _, l := range leftovers {
		if claimed, err := l.Claim(); err == nil {
			claimed.Discard()
		}
	}
	f.onListed()
}

func leftoverTime(l workspace.Leftover) string { return l.Saved.Format("2 Jan, 15:04:05") }

// offerBar offers the latest unsaved work at the start, without being in the way.
type offerBar struct{ content *fyne.Container }

func newOfferBar(f *files) *offerBar {
	bar := &offerBar{container.NewStack()}
	leftovers := f.home.Leftovers()
	if len(leftovers) == 0 {
		bar.content.Hide()
		return bar
	}
	latest := leftovers[0]
	text := "Unsaved work from " + leftoverTime(latest)
	if w, _, err := workspace.Open(latest.Path); err == nil {
		text += fmt.Sprintf(": a %d × %d board", w.Problem.Width, w.Problem.Height)
		if n := len(w.Runs); n > 0 {
			text += ", last run " + w.Runs[n-1].Record.Headline()
		}
	}
	buttons := container.NewHBox(
		primary(newButton("Recover", nil, func() { f.restoreLeftover(latest) })),
		newButton("Discard", nil, func() { f.discardLeftovers(latest) }),
		newButton("Later", nil, bar.content.Hide))
	bar.content.Add(container.NewBorder(nil, widget.NewSeparator(), widget.NewIcon(theme.HistoryIcon()), buttons, oneLine(text)))
	return bar
}
