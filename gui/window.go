// Package gui is the window and its menus. It only wires the packages under
// internal together; no search logic is here or there.
package gui

import (
	"cmp"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"stilllife/core"
	"stilllife/core/workspace"
	"stilllife/gui/internal/compare"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/exporter"
	"stilllife/gui/internal/files"
	"stilllife/gui/internal/gallery"
	"stilllife/gui/internal/help"
	"stilllife/gui/internal/solve"
	"stilllife/gui/internal/tune"
	"stilllife/gui/internal/ui"
)

// Window is the whole interface.
type Window struct {
	shell    *ui.Shell
	doc      *document.Document
	tabs     *container.AppTabs
	solve    *solve.Tab
	tune     *tune.Tab
	compare  *compare.Tab
	files    *files.Files
	shutdown sync.Once
}

const (
	solveTab = iota
	tuneTab
	compareTab
)

var defaultSize = fyne.NewSize(1180, 720)

// New fills a window. post runs a function on the interface's thread, as fyne.Do does.
func New(app fyne.App, window fyne.Window, home workspace.Home, post func(func())) *Window {
	s := ui.NewShell(app, window, home, post)
	ui.ApplyTheme(app, s.Preferences().Theme)
	w := &Window{shell: s, doc: document.New(func() { s.Tell("Stop the run first.") })}
	w.doc.Listen(func(change document.Change) {
		if change.Saved() && change != document.Progressed && change != document.Ended {
			s.ClearMessage()
		}
	})
	w.solve = solve.NewTab(s, w.doc, solve.Actions{
		Export: w.exportView, OpenPhoto: func() { w.files.ChoosePhoto() }, ChooseOutline: func() { w.files.ChooseOutline() }, Tune: w.tuneSolve,
	})
	w.tune = tune.NewTab(s, w.doc, tune.Actions{Use: w.useTunedSettings, Show: w.showRun, Compare: w.Open})
	w.compare = compare.NewTab(s, w.solveSetup, w.useStudySettings)
	w.files = files.New(s, w.doc, w.refreshMenu)
	onSelected := func() {
		s.ClearMessage()
		w.inSight().prepare()
		window.Canvas().Unfocus() // or a field out of sight would keep the keys
	}
	w.tabs = ui.NewTabs(app, onSelected,
		container.NewTabItem("Solve", w.solve.Content), container.NewTabItem("Tune", w.tune.Content), container.NewTabItem("Compare", w.compare.Content))

	window.SetContent(container.NewBorder(w.files.Offer, s.Message, nil, nil, w.tabs))
	w.refreshMenu()
	window.Canvas().SetOnTypedKey(w.onKey)
	window.SetOnDropped(w.onDropped)
	window.SetCloseIntercept(w.Close)
	window.SetMaster()
	size := fyne.NewSize(float32(s.Preferences().Width), float32(s.Preferences().Height))
	if size.Width < 200 || size.Height < 200 || size.Width > 10_000 || size.Height > 10_000 {
		size = defaultSize
	}
	window.Resize(size)
	return w
}

// Open shows a workspace, pattern, picture, tuning or study.
func (w *Window) Open(path string) {
	if dir, ok := tune.Folder(path); ok {
		w.tabs.SelectIndex(tuneTab)
		w.tune.Open(dir)
		return
	}
	if dir, ok := compare.StudyFolder(path); ok {
		w.tabs.SelectIndex(compareTab)
		w.compare.Open(dir)
		return
	}
	w.tabs.SelectIndex(solveTab)
	w.files.Open(path)
}

func (w *Window) onDropped(_ fyne.Position, items []fyne.URI) {
	if len(items) > 1 {
		w.shell.Tell("Drop one file at a time.")
	} else if len(items) == 1 && !w.shell.InModal() {
		w.Open(items[0].Path())
	}
}

// onKey takes the keys that cannot be shortcuts, having no modifier.
func (w *Window) onKey(event *fyne.KeyEvent) {
	switch {
	case w.shell.ModalKey(event):
	case event.Name == fyne.KeyEscape:
		w.stop()
	case event.Name == fyne.KeyF5, ui.IsEnter(event):
		w.run()
	case event.Name == fyne.KeyF1:
		help.ShowHelp(w.shell)
	}
}

// tabActions are what the menus and the keys do in one tab. prepare is called when it comes into sight.
type tabActions struct{ prepare, run, stop, export, exportChart, nextChart, toggleScale func() }

func (w *Window) inSight() tabActions {
	nothing := func() {}
	switch t, c := w.tune, w.compare; w.tabs.SelectedIndex() {
	case tuneTab:
		return tabActions{t.Prepare, t.Start, t.Stop, t.Export, t.Export, nothing, nothing}
	case compareTab:
		return tabActions{c.Prepare, c.Start, c.Stop, c.Export, c.Export, c.NextChart, c.ToggleScale}
	}
	runner, chart := w.solve.Runner, w.solve.Chart
	return tabActions{nothing, runner.Run, runner.Stop, w.exportView, func() { w.export(chart.InSight()) }, chart.Views.Next, chart.View.ToggleScale}
}

func (w *Window) run()  { w.inSight().run() }
func (w *Window) stop() { w.inSight().stop() }

func (w *Window) export(kind exporter.Kind) {
	exporter.Show(w.shell, w.doc, kind, w.solve.Chart.View.Scaled, w.solve.Runner.Run)
}

// exportView starts from what the main panel shows.
func (w *Window) exportView() {
	if _, shown := w.doc.Steps(); shown >= 0 {
		w.export(exporter.Steps)
	} else {
		w.export(exporter.Board)
	}
}

func (w *Window) showGallery() {
	gallery.Show(w.shell, w.doc, func(records []core.Record) { exporter.ShowFor(w.shell, records) })
}

// Close does not ask about unsaved work, which is offered again at the next start.
func (w *Window) Close() { w.files.Leave(w.closeNow) }

func (w *Window) closeNow() {
	size := w.shell.Window.Canvas().Size()
	w.shell.Prefer(func(p *workspace.Preferences) {
		p.Width, p.Height = cmp.Or(int(size.Width+0.5), p.Width), cmp.Or(int(size.Height+0.5), p.Height)
	})
	w.Shutdown()
	w.shell.Window.Close()
}

// Shutdown ends all searches and keeps unsaved work. It touches no widget, so
// it may follow the end of the event loop.
func (w *Window) Shutdown() {
	w.shutdown.Do(func() {
		w.shell.Shutdown()
		w.files.SetAside()
	})
}
