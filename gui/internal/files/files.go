// Package files brings work into the document and keeps it: opening, pasting,
// saving, and the automatic copy.
package files

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"stilllife/core/pattern"
	"stilllife/core/workspace"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// Files leaves whatever it replaces recoverable, so it does not have to ask
// about unsaved changes.
type Files struct {
	Offer fyne.CanvasObject // a bar that offers unsaved work from before

	shell    *ui.Shell
	doc      *document.Document
	file     *workspace.File // nil until the workspace has a name
	autosave autosaver
	onListed func()
}

// New calls onListed when the recent files or the leftovers change.
func New(s *ui.Shell, doc *document.Document, onListed func()) *Files {
	f := &Files{shell: s, doc: doc, onListed: onListed, autosave: autosaver{copy: s.Home.NewAutosave()}}
	f.Offer = f.newOffer()
	doc.Listen(func(change document.Change) {
		if change.Saved() {
			f.onChange()
		}
	})
	return f
}

var workspaces = chooser.Filter{Title: "Workspaces", Extensions: []string{workspace.Extension}}

// Openable lists the kinds of file that the window opens, the first of which is all of them.
func Openable() []chooser.Filter {
	kinds := []chooser.Filter{
		workspaces,
		{Title: "Patterns", Extensions: strings.Fields(".rle .cells .txt .lif .life .lh .mc .gz .apg .apgcode .pins .csv .tsv .pbm .in .out")},
		{Title: "Pictures", Extensions: append([]string{".svg"}, photos.Extensions...)},
		{Title: "Results and studies", Extensions: []string{".json"}},
	}
	all := chooser.Filter{Title: "All that Still Life opens"}
	for _, kind := range kinds {
		all.Extensions = append(all.Extensions, kind.Extensions...)
	}
	return append(append([]chooser.Filter{all}, kinds...), chooser.AllFiles)
}

func (f *Files) refreshTitle() {
	title := "Still Life"
	if f.file != nil {
		mark := ""
		if f.autosave.unsaved {
			mark = "*"
		}
		title = filepath.Base(f.file.Path) + mark + " – " + title
	}
	if title != f.shell.Window.Title() {
		f.shell.Window.SetTitle(title)
	}
}

func (f *Files) remember(path string) {
	f.shell.Prefer(func(p *workspace.Preferences) { p.Remember(path) })
	f.onListed()
}

// replace puts other work in the document.
func (f *Files) replace(w workspace.Workspace, file *workspace.File) {
	f.SetAside()
	f.autosave, f.file = autosaver{copy: f.shell.Home.NewAutosave()}, file
	f.doc.Load(w)
	f.autosave.unsaved = false
	f.refreshTitle()
	f.onListed()
}

// WhenIdle does something that replaces the work on show. During a run it first offers
// to stop that. The action completes the question "Stop the run and …?".
func (f *Files) WhenIdle(action string, proceed func()) {
	if f.doc.Search() == nil {
		proceed()
		return
	}
	f.shell.Ask("A run is under way", "Stop the run and "+action+"? What it has found so far is kept.",
		ui.Offer{Label: "Stop and go on", Apply: func() { f.doc.Stop(proceed) }})
}

func (f *Files) StartAfresh() {
	f.WhenIdle("start afresh", func() {
		f.Leave(func() {
			f.replace(document.Blank(), nil)
			f.shell.Tell("Any unsaved work is kept under File › Recover.")
		})
	})
}

// Open takes a workspace, a pattern or a photograph.
func (f *Files) Open(path string) {
	path, _ = filepath.Abs(path)
	f.WhenIdle("open "+filepath.Base(path), func() {
		if err := f.read(path); err != nil {
			f.shell.Fail("Cannot open "+filepath.Base(path), err)
			return
		}
		f.remember(path)
	})
}

func (f *Files) read(path string) error {
	if !workspace.Holds(path) {
		p, err := f.readPattern(path)
		if err != nil && isPhoto(path, err) {
			f.readPhoto(path)
			return nil
		} else if err != nil {
			return err
		}
		return f.place(p, filepath.Base(path))
	}
	w, file, err := workspace.Open(path)
	if err == nil {
		f.Leave(func() {
			f.replace(w, file)
			f.shell.Tell("Opened " + path)
		})
	}
	return err
}

// readPattern takes a SAT solver's model to answer a claim about the board on show.
func (f *Files) readPattern(path string) (pattern.Pattern, error) {
	file, err := os.Open(path)
	if err != nil {
		return pattern.Pattern{}, err
	}
	defer file.Close()
	return pattern.ReadSized(file, f.doc.Draft().Size())
}

func (f *Files) Save() {
	if f.file == nil {
		f.SaveAs()
	} else {
		f.saveTo(f.file)
	}
}

func (f *Files) SaveAs() {
	request := chooser.Request{Mode: chooser.Save, Title: "Save the workspace", Suggestion: "untitled" + workspace.Extension, Filters: []chooser.Filter{workspaces}}
	if f.file != nil {
		request.Suggestion = f.file.Path
	}
	chooser.Choose(f.shell, request, func(path string) { f.saveTo(&workspace.File{Path: path}) })
}

func (f *Files) saveTo(file *workspace.File) {
	switch err := file.Save(f.doc.Workspace()); {
	case errors.Is(err, workspace.ErrChanged):
		f.shell.Confirm("Replace the other changes?", ui.Sentence(err.Error())+" Cancel, and use Save as to keep both versions.", "Replace",
			func() { f.saveTo(&workspace.File{Path: file.Path}) })
	case err != nil:
		f.shell.Fail("Cannot save", err)
	default:
		f.autosave.copy.Discard()
		f.autosave, f.file = autosaver{copy: f.shell.Home.NewAutosave()}, file
		f.refreshTitle()
		f.remember(file.Path)
		f.shell.Tell("Saved " + file.Path)
	}
}
