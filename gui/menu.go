package gui

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"

	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
	"stilllife/gui/internal/board"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/exporter"
	"stilllife/gui/internal/files"
	"stilllife/gui/internal/help"
	"stilllife/gui/internal/starts"
	"stilllife/gui/internal/ui"
)

func (w *Window) refreshMenu() {
	w.shell.Window.SetMainMenu(fyne.NewMainMenu(w.fileMenu(), w.editMenu(), w.runMenu(), w.viewMenu(), fyne.NewMenu("Help",
		w.item("The problem and the methods (F1)", nil, func() { help.ShowHelp(w.shell) }),
		w.item("About Still Life", nil, func() { help.ShowAbout(w.shell) }))))
}

func (w *Window) fileMenu() *fyne.Menu {
	var recent, examples []*fyne.MenuItem
	for _, path := range w.shell.Preferences().Recent {
		recent = append(recent, w.item(filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path)), nil, func() { w.Open(path) }))
	}
	for _, lesson := range starts.Lessons() {
		examples = append(examples, w.solveItem(lesson.Title, nil, func() { w.files.WhenIdle("start the example", func() { w.solve.RunExample(lesson) }) }))
	}
	examples = append(examples, separator())
	for _, example := range starts.Problems() {
		examples = append(examples, w.solveItem(example.Title, nil, func() { w.files.WhenIdle("open the example", func() { example.Pose(w.doc) }) }))
	}
	return fyne.NewMenu("File",
		w.solveItem("New", ctrl(fyne.KeyN), w.files.StartAfresh),
		w.item("Open…", ctrl(fyne.KeyO), func() {
			chooser.Choose(w.shell, chooser.Request{Title: "Open a pattern, picture, workspace or study", Filters: files.Openable()}, w.Open)
		}),
		submenu("Open recent", recent...), submenu("Examples", examples...), w.recoverMenu(), separator(),
		w.item("Save workspace", ctrl(fyne.KeyS), w.files.Save),
		w.item("Save workspace as…", ctrlShift(fyne.KeyS), w.files.SaveAs), separator(),
		w.item("Export the view…", ctrl(fyne.KeyE), func() { w.inSight().export() }),
		w.item("Export chart…", ctrlShift(fyne.KeyE), func() { w.inSight().exportChart() }),
		w.solveItem("Export all runs…", nil, func() { w.export(exporter.Runs) }),
		w.solveItem("Export a claim for a SAT solver…", nil, func() { w.export(exporter.Claim) }), separator(),
		&fyne.MenuItem{Label: "Quit", IsQuit: true, Shortcut: ctrl(fyne.KeyQ), Action: w.Close})
}

const maxListedLeftovers = 12

func (w *Window) recoverMenu() *fyne.MenuItem {
	var items []*fyne.MenuItem
	leftovers := w.shell.Home.Leftovers()
	for _, l := range leftovers[:min(len(leftovers), maxListedLeftovers)] {
		items = append(items, w.solveItem("Unsaved work from "+files.SavedAt(l), nil, func() { w.files.Recover(l) }))
	}
	if items != nil {
		items = append(items, separator(), w.item("Discard all…", nil, func() {
			w.shell.Confirm("Discard all unsaved work?", "This deletes the automatic copies of earlier work. Saved workspaces stay.", "Discard",
				func() { w.files.Discard(leftovers...) })
		}))
	}
	return submenu("Recover", items...)
}

func (w *Window) editMenu() *fyne.Menu {
	var tools []*fyne.MenuItem
	for i, tool := range board.AllTools {
		tools = append(tools, w.boardItem(string(tool), ctrl(fyne.KeyName(rune('1'+i))), func() { w.solve.Board.Tools.Choose(tool) }))
	}
	orient := func(o life.Orientation) func() { return func() { w.doc.Orient(o) } }
	return fyne.NewMenu("Edit",
		w.sharedItem("Undo", &fyne.ShortcutUndo{}, w.doc.Undo),
		w.sharedItem("Redo", &fyne.ShortcutRedo{}, w.doc.Redo), separator(),
		w.sharedItem("Copy as RLE", &fyne.ShortcutCopy{}, func() { w.files.Copy(pattern.RLE) }),
		w.solveItem("Copy as apgcode", ctrlShift(fyne.KeyC), func() { w.files.Copy(pattern.Apgcode) }),
		w.solveItem("Copy the pins as LifeHistory", nil, func() { w.files.Copy(pattern.History) }),
		w.sharedItem("Paste pattern", &fyne.ShortcutPaste{}, w.files.Paste), separator(),
		submenu("Tool", tools...),
		w.boardItem("Pin the live cells shown", ctrl(fyne.KeyK), func() {
			if !w.doc.PinShownCells() {
				w.shell.Tell("There is no board to pin; open or paste a pattern first.")
			}
		}),
		w.boardItem("Clear board and pins", ctrl(fyne.KeyL), w.doc.Clear), separator(),
		w.boardItem("Rotate right", ctrl(fyne.KeyRightBracket), orient(life.TurnRight)),
		w.boardItem("Rotate left", ctrl(fyne.KeyLeftBracket), orient(life.TurnLeft)),
		w.boardItem("Flip left to right", nil, orient(life.FlipLeftRight)),
		w.boardItem("Flip top to bottom", nil, orient(life.FlipUpDown)))
}

func (w *Window) runMenu() *fyne.Menu {
	runner, tools := w.solve.Runner, w.solve.Board.Tools
	return fyne.NewMenu("Run",
		w.item("Run", ctrl(fyne.KeyR), w.run),
		w.solveItem("Run from the board shown", ctrlShift(fyne.KeyR), runner.RunFromBoard),
		w.solveItem("Pause or resume", ctrl(fyne.KeyP), runner.TogglePause),
		w.solveItem("Step", ctrl(fyne.KeyJ), runner.Step),
		w.solveItem("Step back", ctrlShift(fyne.KeyJ), func() { w.doc.Browse(-1) }),
		w.item("Stop", ctrl(fyne.KeyPeriod), w.stop),
		w.item("Tune the parameters…", nil, w.tuneSolve),
		w.solveItem("Alternatives and count…", ctrlShift(fyne.KeyA), w.showGallery), separator(),
		w.solveItem("Next generation", ctrl(fyne.KeyG), tools.NextGeneration),
		w.solveItem("Animate or hold", ctrlShift(fyne.KeyG), tools.ToggleAnimation),
		w.solveItem("Restore the pattern", ctrl(fyne.KeyB), w.doc.Restore), separator(),
		w.solveItem("Remove the selected run", nil, w.doc.RemoveShownRun),
		w.solveItem("Remove all runs…", nil, func() {
			w.shell.Confirm("Remove all runs?", "Their boards and curves cannot be brought back.", "Remove", w.doc.RemoveAllRuns)
		}))
}

func (w *Window) viewMenu() *fyne.Menu {
	panel := w.solve.Board
	return fyne.NewMenu("View",
		w.item("Next tab", ctrl(fyne.KeyT), func() { w.tabs.SelectIndex((w.tabs.SelectedIndex() + 1) % len(w.tabs.Items)) }),
		w.solveItem("Swap the board and the chart", swapShortcut(), w.solve.SwapViews),
		w.item("Next chart", ctrlShift(fyne.KeyT), func() { w.inSight().nextChart() }),
		w.item("Log or linear time", ctrlShift(fyne.KeyL), func() { w.inSight().toggleScale() }),
		w.solveItem("Next view", ctrlShift(fyne.KeyB), panel.Views.Next), separator(),
		w.boardItem("Go to the board", ctrl(fyne.KeyD), panel.Focus),
		w.boardItem("Zoom in", ctrl(fyne.KeyEqual), panel.ZoomIn),
		w.boardItem("Zoom out", ctrl(fyne.KeyMinus), panel.ZoomOut),
		w.boardItem("Fit", ctrl(fyne.Key0), panel.Fit), separator(),
		submenu("Theme", w.themeItems()...))
}

func (w *Window) themeItems() (items []*fyne.MenuItem) {
	for _, name := range []string{ui.SystemTheme, ui.LightTheme, ui.DarkTheme} {
		item := w.item(name, nil, func() {
			w.shell.Prefer(func(p *workspace.Preferences) { p.Theme = name })
			ui.ApplyTheme(w.shell.App, name)
			w.refreshMenu()
		})
		item.Checked = name == cmp.Or(w.shell.Preferences().Theme, ui.SystemTheme)
		items = append(items, item)
	}
	return items
}
