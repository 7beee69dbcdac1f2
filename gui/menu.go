package gui

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
	"stilllife/resources"
)

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// item does nothing behind a dialog, where Fyne would still fire its shortcut.
func (w *Window) item(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: func() {
		if len(w.dialogs) == 0 {
			action()
		}
	}}
}

// solveItem brings the Solve tab forward first.
func (w *Window) solveItem(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return w.item(label, shortcut, func() {
		w.tabs.SelectIndex(0)
		action()
	})
}

// textItem leaves its shortcut to an entry that has the focus.
func (w *Window) textItem(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	item := w.solveItem(label, shortcut, action)
	onBoard := item.Action
	item.Action = func() {
		if e, typing := w.window.Canvas().Focused().(*entry); typing && !e.Disabled() {
			e.TypedShortcut(shortcut)
		} else {
			onBoard()
		}
	}
	return item
}

func submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	if len(items) == 0 {
		return &fyne.MenuItem{Label: label, Disabled: true}
	}
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

var separator = fyne.NewMenuItemSeparator

func (w *Window) refreshMenu() {
	w.window.SetMainMenu(fyne.NewMainMenu(w.fileMenu(), w.editMenu(), w.runMenu(), w.viewMenu(),
		fyne.NewMenu("Help", w.item("The problem and the methods (F1)", nil, w.showHelp), w.item("About Still Life", nil, w.showAbout))))
}

func (w *Window) fileMenu() *fyne.Menu {
	var recent, examples []*fyne.MenuItem
	for _, path := range w.preferences.Recent {
		recent = append(recent, w.item(filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path)), nil, func() { w.Open(path) }))
	}
	for _, example := range resources.Examples() {
		examples = append(examples, w.solveItem(example.Title, nil, func() { w.solve.showExample(example.Problem) }))
	}
	return fyne.NewMenu("File",
		w.solveItem("New", ctrl(fyne.KeyN), w.files.startAfresh),
		w.item("Open…", ctrl(fyne.KeyO), func() { w.pick("Open a pattern, picture, workspace or study.json", "Open", "", false, w.Open) }),
		submenu("Open recent", recent...), submenu("Examples", examples...), w.recoverMenu(), separator(),
		w.item("Save workspace", ctrl(fyne.KeyS), w.files.save),
		w.item("Save workspace as…", ctrlShift(fyne.KeyS), w.files.saveAs), separator(),
		w.solveItem("Export board…", ctrl(fyne.KeyE), w.solve.showExport),
		w.solveItem("Export chart…", ctrlShift(fyne.KeyE), func() { w.solve.openExport(exportConvergence) }),
		w.solveItem("Export all runs…", nil, func() { w.solve.openExport(exportRuns) }), separator(),
		&fyne.MenuItem{Label: "Quit", IsQuit: true, Shortcut: ctrl(fyne.KeyQ), Action: w.Close})
}

const maxListedLeftovers = 12

func (w *Window) recoverMenu() *fyne.MenuItem {
	var items []*fyne.MenuItem
	leftovers := w.home.Leftovers()
	for _, l := range leftovers[:min(len(leftovers), maxListedLeftovers)] {
		items = append(items, w.solveItem("Unsaved work from "+leftoverTime(l), nil, func() { w.files.restoreLeftover(l) }))
	}
	if items != nil {
		items = append(items, separator(), w.item("Discard all…", nil, func() {
			w.confirm("Discard all unsaved work?", "This deletes the copies kept from earlier sessions. Saved workspaces stay.", "Discard",
				func() { w.files.discardLeftovers(leftovers...) })
		}))
	}
	return submenu("Recover", items...)
}

func (w *Window) editMenu() *fyne.Menu {
	t, clipboard := w.solve, w.app.Clipboard()
	var tools []*fyne.MenuItem
	for i, title := range toolTitles {
		tools = append(tools, w.solveItem(title, ctrl(fyne.KeyName(rune('1'+i))), func() { t.editor.setTool(tool(i)) }))
	}
	return fyne.NewMenu("Edit",
		w.textItem("Undo", &fyne.ShortcutUndo{}, t.undo),
		w.textItem("Redo", &fyne.ShortcutRedo{}, t.redo), separator(),
		w.textItem("Copy as RLE", &fyne.ShortcutCopy{Clipboard: clipboard}, func() { t.copyAs(pattern.RLE) }),
		w.solveItem("Copy as apgcode", ctrlShift(fyne.KeyC), func() { t.copyAs(pattern.Apgcode) }),
		w.textItem("Paste pattern", &fyne.ShortcutPaste{Clipboard: clipboard}, t.paste), separator(),
		submenu("Tool", tools...),
		w.solveItem("Pin the live cells shown", ctrl(fyne.KeyK), t.pinShownCells),
		w.solveItem("Clear board and pins", ctrl(fyne.KeyL), t.clear), separator(),
		w.solveItem("Rotate right", ctrl(fyne.KeyRightBracket), func() { t.orient(life.TurnRight) }),
		w.solveItem("Rotate left", ctrl(fyne.KeyLeftBracket), func() { t.orient(life.TurnLeft) }),
		w.solveItem("Flip left to right", nil, func() { t.orient(life.FlipLeftRight) }),
		w.solveItem("Flip top to bottom", nil, func() { t.orient(life.FlipUpDown) }))
}

func (w *Window) runMenu() *fyne.Menu {
	t := w.solve
	return fyne.NewMenu("Run",
		w.item("Run", ctrl(fyne.KeyR), w.run),
		w.solveItem("Run from the board shown", ctrlShift(fyne.KeyR), t.runFromBoard),
		w.solveItem("Pause or resume", ctrl(fyne.KeyP), t.togglePause),
		w.item("Stop", ctrl(fyne.KeyPeriod), func() {
			if w.tabs.SelectedIndex() == 1 {
				w.compare.stop()
			} else {
				t.stop()
			}
		}), separator(),
		w.solveItem("Step Life", ctrl(fyne.KeyG), t.stepLife),
		w.solveItem("Play or hold Life", ctrlShift(fyne.KeyG), t.togglePlay),
		w.solveItem("Restore the pattern", ctrl(fyne.KeyB), t.restore), separator(),
		w.solveItem("Remove the selected run", nil, func() {
			shown := t.doc.run
			t.removeRuns(func(r workspace.Run) bool { return r.Number == shown })
		}),
		w.solveItem("Remove all runs…", nil, func() {
			w.confirm("Remove all runs?", "Their boards and curves cannot be brought back.", "Remove",
				func() { t.removeRuns(func(workspace.Run) bool { return true }) })
		}))
}

func (w *Window) viewMenu() *fyne.Menu {
	e := w.solve.editor
	var themes, boards []*fyne.MenuItem
	for _, name := range []string{systemTheme, lightTheme, darkTheme} {
		item := w.item(name, nil, func() {
			w.prefer(func(p *workspace.Preferences) { p.Theme = name })
			applyTheme(w.app, name)
			w.refreshMenu()
		})
		item.Checked = name == cmp.Or(w.preferences.Theme, systemTheme)
		themes = append(themes, item)
	}
	for i, title := range boardTitles {
		boards = append(boards, w.solveItem(title, nil, func() { e.setView(boardKind(i)) }))
	}
	return fyne.NewMenu("View",
		w.item("Switch between Solve and Compare", ctrl(fyne.KeyT), func() { w.tabs.SelectIndex(1 - w.tabs.SelectedIndex()) }),
		w.item("Next chart", ctrlShift(fyne.KeyT), func() {
			tabs := w.solve.charts.content
			if w.tabs.SelectedIndex() == 1 {
				tabs = w.compare.results.charts
			}
			tabs.SelectIndex((tabs.SelectedIndex() + 1) % len(tabs.Items))
		}),
		submenu("Show", boards...), separator(),
		w.solveItem("Go to the board", ctrl(fyne.KeyD), func() { w.window.Canvas().Focus(e.board) }),
		w.solveItem("Zoom in", ctrl(fyne.KeyEqual), e.board.zoomIn),
		w.solveItem("Zoom out", ctrl(fyne.KeyMinus), e.board.zoomOut),
		w.solveItem("Fit", ctrl(fyne.Key0), e.board.fit), separator(),
		submenu("Theme", themes...))
}
