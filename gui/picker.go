package gui

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/workspace"
)

// picker chooses a path, by typing or browsing, and touches no file. Fyne's own
// save dialog empties the file before we could write it atomically.
type picker struct {
	dir     string
	entries []pickerEntry
	list    *widget.List
	path    *entry
	problem *hint
}

type pickerEntry struct {
	name   string
	folder bool
}

// folder is where files were last chosen.
func (s *shell) folder() string {
	if isFolder(s.preferences.Folder) {
		return s.preferences.Folder
	}
	dir, err := os.UserHomeDir()
	if err != nil {
		dir, _ = filepath.Abs(".")
	}
	return dir
}

func (s *shell) rememberFolder(path string) {
	s.prefer(func(p *workspace.Preferences) { p.Folder = filepath.Dir(path) })
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// resolvePath reads what a user typed, relative to a folder.
func resolvePath(text, dir string) string {
	text = strings.TrimSpace(text)
	if home, err := os.UserHomeDir(); err == nil && (text == "~" || strings.HasPrefix(text, "~/")) {
		return filepath.Join(home, text[1:])
	}
	if filepath.IsAbs(text) {
		return filepath.Clean(text)
	}
	return filepath.Join(dir, text)
}

// pick asks for a path, starting from a suggestion. Unless folders may be
// chosen, choosing one goes into it.
func (s *shell) pick(title, verb, suggestion string, folders bool, chosen func(path string)) {
	p := &picker{problem: newHint(""), path: newEntry(func(string) {})}
	p.list = widget.NewList(
		func() int { return len(p.entries) },
		func() fyne.CanvasObject { return newIconRow() },
		func(i widget.ListItemID, o fyne.CanvasObject) {
			if row, ok := o.(*iconRow); ok && i < len(p.entries) {
				row.show(p.entries[i])
			}
		})
	p.list.OnSelected = p.onSelected
	suggestion = resolvePath(suggestion, s.folder())
	if isFolder(suggestion) {
		p.enter(suggestion, "")
	} else {
		p.enter(filepath.Dir(suggestion), filepath.Base(suggestion))
	}
	up := newButton("Up", theme.MoveUpIcon(), func() { p.enter(filepath.Dir(p.dir), p.typedName()) })
	content := container.NewBorder(container.NewBorder(nil, nil, nil, up, p.path), p.problem.RichText, nil, nil, p.list)

	s.open(title, content, fyne.NewSize(640, 480), func(dismiss func()) []fyne.CanvasObject {
		accept := func() {
			path := resolvePath(p.path.Text, p.dir)
			if isFolder(path) && !folders {
				p.enter(path, "")
				return
			}
			dismiss()
			s.rememberFolder(path)
			chosen(path)
		}
		p.path.OnSubmitted = func(string) { accept() }
		return []fyne.CanvasObject{newButton("Cancel", nil, dismiss), primary(newButton(verb, nil, accept))}
	})
	s.focusAll(p.path)
}

// focusAll lets the user replace an entry's text just by typing.
func (s *shell) focusAll(e *entry) {
	s.window.Canvas().Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (p *picker) typedName() string {
	if path := resolvePath(p.path.Text, p.dir); !isFolder(path) {
		return filepath.Base(path)
	}
	return ""
}

func (p *picker) enter(dir, name string) {
	listed, err := os.ReadDir(dir)
	p.problem.setError(errors.Unwrap(err))
	if err != nil && p.dir != "" {
		return
	}
	var folders, files []pickerEntry
	for _, e := range listed {
		switch {
		case strings.HasPrefix(e.Name(), "."):
		case e.IsDir() || !e.Type().IsRegular() && isFolder(filepath.Join(dir, e.Name())):
			folders = append(folders, pickerEntry{e.Name(), true})
		default:
			files = append(files, pickerEntry{e.Name(), false})
		}
	}
	p.dir, p.entries = dir, slices.Concat(folders, files)
	p.path.set(strings.TrimSuffix(dir, string(filepath.Separator)) + string(filepath.Separator) + name)
	p.list.UnselectAll()
	p.list.Refresh()
	p.list.ScrollToTop()
}

func (p *picker) onSelected(i widget.ListItemID) {
	if e := p.entries[i]; e.folder {
		p.enter(filepath.Join(p.dir, e.name), p.typedName())
	} else {
		p.path.set(filepath.Join(p.dir, e.name))
	}
}

// ifFree goes on at once if none of the paths exists, and else asks first.
func (s *shell) ifFree(paths []string, proceed func()) {
	i := slices.IndexFunc(paths, func(path string) bool {
		_, err := os.Lstat(path)
		return err == nil
	})
	switch {
	case i < 0:
		proceed()
	case len(paths) > 1:
		s.confirm("Replace the files?", "Some of them exist already, such as "+paths[i]+".", "Replace", proceed)
	default:
		s.confirm("Replace the file?", paths[i]+" exists already.", "Replace", proceed)
	}
}

type iconRow struct {
	widget.BaseWidget
	icon  *widget.Icon
	label *widget.Label
}

func newIconRow() *iconRow {
	r := &iconRow{icon: widget.NewIcon(nil), label: oneLine("")}
	r.ExtendBaseWidget(r)
	return r
}

func (r *iconRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, r.icon, nil, r.label))
}

func (r *iconRow) show(e pickerEntry) {
	r.label.SetText(e.name)
	if e.folder {
		r.icon.SetResource(theme.FolderIcon())
	} else {
		r.icon.SetResource(theme.FileIcon())
	}
}
