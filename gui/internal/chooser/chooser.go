// Package chooser asks for a file: with the system's dialog, or else with one of
// its own. It touches no file; Fyne's save dialog would empty it before we could
// write it atomically.
package chooser

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"

	"stilllife/core/workspace"
	"stilllife/gui/internal/ui"
)

type Mode int

const (
	Open Mode = iota
	Save
	Folder
)

// Request says what to ask for.
type Request struct {
	Mode       Mode
	Title      string
	Suggestion string   // a name or a path; may be empty
	Filters    []Filter // a saved file gets the first one's extension if it has none of theirs

	aside bool // its folder is not where the user works, and is not remembered
}

// Filter is a kind of file. One without extensions stands for all files.
type Filter struct {
	Title      string
	Extensions []string // in lower case, with their dots
}

var AllFiles = Filter{Title: "All files"}

func (f Filter) admits(name string) bool {
	return f.Extensions == nil || slices.Contains(f.Extensions, strings.ToLower(filepath.Ext(name)))
}

func (r Request) verb() string {
	return [...]string{Open: "Open", Save: "Save", Folder: "Choose"}[r.Mode]
}

// start splits the resolved suggestion.
func (r Request) start() (dir, name string) {
	if isFolder(r.Suggestion) {
		return r.Suggestion, ""
	}
	return filepath.Dir(r.Suggestion), filepath.Base(r.Suggestion)
}

// errCancelled is the user's answer; any other error means that the system has no dialog that works.
var errCancelled = errors.New("cancelled")

// Choose calls chosen unless the user cancels. By then, the user has agreed to
// replace a file that is to be saved over.
func Choose(s *ui.Shell, r Request, chosen func(path string)) {
	r.Suggestion = Resolve(r.Suggestion, LastFolder(s))
	accept := func(path string, askedAlready bool) {
		if !r.aside {
			s.Prefer(func(p *workspace.Preferences) { p.Folder = filepath.Dir(path) })
		}
		if r.Mode == Save && !slices.ContainsFunc(r.Filters, func(f Filter) bool { return f.admits(path) }) {
			path, askedAlready = path+r.Filters[0].Extensions[0], false
		}
		if r.Mode == Save && !askedAlready {
			IfFree(s, []string{path}, func() { chosen(path) })
		} else {
			chosen(path)
		}
	}
	browse := func() { showPicker(s, r, func(path string) { accept(path, false) }) }
	native, ok := s.Window.(driver.NativeWindow)
	if !ok {
		browse()
		return
	}

	// This keeps the window still meanwhile, and is the way out if no dialog ever comes.
	waiting := s.NewModal()
	waiting.Show(r.Title, ui.Paragraph("Choose in the system's file dialog."), fyne.NewSize(360, 0),
		waiting.Button("Cancel", nil), waiting.Button("Browse here instead", browse))
	ctx, dismiss := context.WithCancel(context.Background())
	waiting.OnHide = dismiss // A choice that nobody waits for would be dropped without a word.
	ask := systemDialog(native)
	go func() { // not Background, which the closing window would wait for
		path, err := ask(ctx, r)
		s.Post(func() {
			if !waiting.Open() {
				return
			}
			waiting.Hide()
			if err == nil {
				accept(path, true)
			} else if !errors.Is(err, errCancelled) {
				browse()
			}
		})
	}()
}

// IfFree goes on at once if none of the paths exists, and else asks first.
func IfFree(s *ui.Shell, paths []string, proceed func()) {
	i := slices.IndexFunc(paths, func(path string) bool {
		_, err := os.Lstat(path)
		return err == nil
	})
	switch {
	case i < 0:
		proceed()
	case len(paths) > 1:
		s.Confirm("Replace the files?", "Some of them exist already, such as "+paths[i]+".", "Replace", proceed)
	default:
		s.Confirm("Replace the file?", paths[i]+" exists already.", "Replace", proceed)
	}
}
