package gui

import (
	"errors"
	"path/filepath"
	"strings"

	"stilllife/core"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
)

// files opens and saves the Solve tab's work. Whatever it replaces stays
// recoverable, so it does not have to ask about unsaved changes.
type files struct {
	*shell
	solve    *solveTab
	file     *workspace.File // nil until the workspace has a name
	autosave autosaver
	offer    *offerBar
	onListed func() // the recent files or the leftovers have changed
}

func newFiles(s *shell, solve *solveTab, onListed func()) *files {
	f := &files{shell: s, solve: solve, onListed: onListed}
	f.autosave.copy = s.home.NewAutosave()
	f.offer = newOfferBar(f)
	solve.onChange = f.onChange
	return f
}

func (f *files) refreshTitle() {
	title := "Still Life"
	if f.file != nil {
		mark := ""
		if f.autosave.unsaved {
			mark = "*"
		}
		title = filepath.Base(f.file.Path) + mark + " – " + title
	}
	if title != f.window.Title() {
		f.window.SetTitle(title)
	}
}

func (f *files) remember(path string) {
	f.prefer(func(p *workspace.Preferences) { p.Remember(path) })
	f.onListed()
}

// replace puts other work in the Solve tab.
func (f *files) replace(doc document, settings core.Settings, file *workspace.File) {
	f.setAside()
	f.autosave, f.file = autosaver{copy: f.home.NewAutosave()}, file
	f.solve.load(doc, settings)
	f.autosave.unsaved = false
	f.refreshTitle()
	f.onListed()
}

func (f *files) startAfresh() {
	if !f.solve.idle() {
		return
	}
	f.leave(func() {
		f.replace(newDocument(), core.Defaults(core.Auto), nil)
		f.tell("Any unsaved work is kept under File › Recover.")
	})
}

func (f *files) open(path string) {
	if !f.solve.idle() {
		return
	}
	path, _ = filepath.Abs(path)
	if err := f.read(path); err != nil {
		f.fail("Cannot open "+filepath.Base(path), err)
		return
	}
	f.remember(path)
}

func (f *files) read(path string) error {
	if !workspace.Holds(path) {
		p, err := pattern.ReadFile(path)
		if err != nil {
			return err
		}
		return f.solve.place(p, filepath.Base(path))
	}
	w, file, err := workspace.Open(path)
	if err == nil {
		f.leave(func() {
			f.replace(documentOf(w), w.Settings, file)
			f.tell("Opened " + path)
		})
	}
	return err
}

func (f *files) save() {
	if f.file == nil {
		f.saveAs()
	} else {
		f.saveTo(f.file)
	}
}

func (f *files) saveAs() {
	suggestion := "untitled" + workspace.Extension
	if f.file != nil {
		suggestion = f.file.Path
	}
	f.pick("Save the workspace", "Save", suggestion, false, func(path string) {
		if !strings.EqualFold(filepath.Ext(path), workspace.Extension) {
			path += workspace.Extension
		}
		f.ifFree([]string{path}, func() { f.saveTo(&workspace.File{Path: path}) })
	})
}

func (f *files) saveTo(file *workspace.File) {
	switch err := file.Save(f.solve.workspace()); {
	case errors.Is(err, workspace.ErrChanged):
		f.confirm("Replace the other changes?", sentence(err.Error())+" Cancel, and use Save as to keep both versions.", "Replace",
			func() { f.saveTo(&workspace.File{Path: file.Path}) })
	case err != nil:
		f.fail("Cannot save", err)
	default:
		f.autosave.copy.Discard()
		f.autosave, f.file = autosaver{copy: f.home.NewAutosave()}, file
		f.refreshTitle()
		f.remember(file.Path)
		f.tell("Saved " + file.Path)
	}
}
