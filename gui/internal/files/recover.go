package files

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/workspace"
	"stilllife/gui/internal/ui"
)

// Recover puts unsaved work from before in the place of the present work.
func (f *Files) Recover(l workspace.Leftover) {
	f.WhenIdle("recover the earlier work", func() { f.Leave(func() { f.takeOver(l) }) })
}

func (f *Files) takeOver(l workspace.Leftover) {
	ui.SetVisible(false, f.Offer)
	claimed, err := l.Claim()
	if err != nil {
		f.shell.Fail("Cannot recover", err)
		return
	}
	w, _, err := workspace.Open(l.Path)
	if err != nil {
		claimed.Close()
		f.shell.Fail("Cannot recover", err)
		return
	}
	f.replace(w, nil)
	f.autosave = autosaver{copy: claimed, unsaved: true}
	f.shell.Tell("Recovered the work from " + SavedAt(l) + ".")
}

func (f *Files) Discard(leftovers ...workspace.Leftover) {
	ui.SetVisible(false, f.Offer)
	for _, l := range leftovers {
		if claimed, err := l.Claim(); err == nil {
			claimed.Discard()
		}
	}
	f.onListed()
}

func SavedAt(l workspace.Leftover) string { return l.Saved.Format("2 Jan, 15:04:05") }

// newOffer offers the latest unsaved work at the start, without being in the way.
func (f *Files) newOffer() fyne.CanvasObject {
	bar := container.NewStack()
	leftovers := f.shell.Home.Leftovers()
	if len(leftovers) == 0 {
		bar.Hide()
		return bar
	}
	latest := leftovers[0]
	text := "Unsaved work from " + SavedAt(latest)
	if w, _, err := workspace.Open(latest.Path); err == nil {
		text += fmt.Sprintf(": a %d × %d board", w.Problem.Width, w.Problem.Height)
		if n := len(w.Runs); n > 0 {
			text += ", last run " + w.Runs[n-1].Record.Headline()
		}
	}
	buttons := container.NewHBox(
		ui.Primary(ui.NewButton("Recover", nil, func() { f.Recover(latest) })),
		ui.NewButton("Discard", nil, func() { f.Discard(latest) }),
		ui.NewButton("Later", nil, func() { ui.SetVisible(false, bar) }))
	bar.Add(container.NewBorder(nil, widget.NewSeparator(), widget.NewIcon(theme.HistoryIcon()), buttons, ui.OneLine(text)))
	return bar
}
