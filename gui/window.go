// Package gui is the window: one file for each panel or widget, and no search logic.
package gui

import (
	"cmp"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"stilllife/core/workspace"
)

// Window is the whole interface.
type Window struct {
	*shell
	tabs     *container.AppTabs
	solve    *solveTab
	compare  *compareTab
	files    *files
	shutdown sync.Once
}

var defaultSize = fyne.NewSize(1180, 720)

// New fills a window. post runs a function on the interface's thread, as fyne.Do does.
func New(app fyne.App, window fyne.Window, home workspace.Home, post func(func())) *Window {
	w := &Window{shell: newShell(app, window, home, post)}
	applyTheme(app, w.preferences.Theme)
	w.solve = newSolveTab(w.shell)
	w.compare = newCompareTab(w.shell, w.solve, func() { w.tabs.SelectIndex(0) })
	w.files = newFiles(w.shell, w.solve, w.refreshMenu)
	w.tabs = container.NewAppTabs(container.NewTabItem("Solve", w.solve.content), container.NewTabItem("Compare", w.compare.content))

	window.SetContent(container.NewBorder(w.files.offer.content, w.message, nil, nil, w.tabs))
	w.refreshMenu()
	window.Canvas().SetOnTypedKey(w.onKey)
	window.SetOnDropped(w.onDropped)
	window.SetCloseIntercept(w.Close)
	window.SetMaster()
	size := fyne.NewSize(float32(w.preferences.Width), float32(w.preferences.Height))
	if size.Width < 200 || size.Height < 200 || size.Width > 10_000 || size.Height > 10_000 {
		size = defaultSize
	}
	window.Resize(size)
	return w
}

// Open shows a workspace, pattern, picture or study.
func (w *Window) Open(path string) {
	if dir, ok := studyFolder(path); ok {
		w.tabs.SelectIndex(1)
		w.compare.open(dir)
		return
	}
	w.tabs.SelectIndex(0)
	w.files.open(path)
}

func (w *Window) onDropped(_ fyne.Position, items []fyne.URI) {
	if len(items) > 1 {
		w.tell("Drop one file at a time.")
	} else if len(items) == 1 && len(w.dialogs) == 0 {
		w.Open(items[0].Path())
	}
}

// onKey takes the keys that cannot be shortcuts, having no modifier.
func (w *Window) onKey(event *fyne.KeyEvent) {
	switch {
	case event.Name == fyne.KeyEscape && len(w.dialogs) > 0:
		w.dialogs[len(w.dialogs)-1].Hide()
	case len(w.dialogs) > 0:
	case event.Name == fyne.KeyEscape:
		w.solve.stop()
	case event.Name == fyne.KeyF5:
		w.run()
	case event.Name == fyne.KeyF1:
		w.showHelp()
	}
}

// run starts what the visible tab is set up for.
func (w *Window) run() {
	if w.tabs.SelectedIndex() == 1 {
		w.compare.start()
	} else {
		w.solve.run()
	}
}

// Close does not ask about unsaved work, which is offered again at the next start.
func (w *Window) Close() { w.files.leave(w.closeNow) }

func (w *Window) closeNow() {
	size := w.window.Canvas().Size()
	w.prefer(func(p *workspace.Preferences) {
		p.Width, p.Height = cmp.Or(int(size.Width+0.5), p.Width), cmp.Or(int(size.Height+0.5), p.Height)
	})
	w.Shutdown()
	w.window.Close()
}

// Shutdown ends all searches and keeps unsaved work. It touches no widget, so
// it may follow the end of the event loop.
func (w *Window) Shutdown() {
	w.shutdown.Do(func() {
		w.cancel()
		w.workers.Wait()
		w.files.setAside()
	})
}
