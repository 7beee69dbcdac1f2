package gui

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// swapShortcut leaves Cmd+M to macOS, where it minimises the window.
func swapShortcut() fyne.Shortcut {
	if runtime.GOOS == "darwin" {
		return ctrlShift(fyne.KeyM)
	}
	return ctrl(fyne.KeyM)
}

// item does nothing behind a dialog, where Fyne would still fire its shortcut.
func (w *Window) item(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: func() {
		if !w.shell.InModal() {
			action()
		}
	}}
}

// solveItem brings the Solve tab forward first.
func (w *Window) solveItem(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return w.item(label, shortcut, func() {
		w.tabs.SelectIndex(solveTab)
		action()
	})
}

// boardItem makes the board the main view too.
func (w *Window) boardItem(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return w.solveItem(label, shortcut, func() {
		w.solve.ShowBoard()
		action()
	})
}

// sharedItem has a shortcut that entries use too. That one is the canvas's, which
// a focused entry comes before, so the item itself always means the board. The
// item only shows a look-alike, which Fyne never fires; macOS would.
func (w *Window) sharedItem(label string, shortcut fyne.KeyboardShortcut, action func()) *fyne.MenuItem {
	item := w.solveItem(label, nil, action)
	w.shell.Window.Canvas().AddShortcut(shortcut, func(fyne.Shortcut) { item.Action() })
	if runtime.GOOS != "darwin" {
		item.Shortcut = ctrl(shortcut.Key())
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
