// Package exporter is the dialog that exports a board, the steps of an algorithm, a chart or a table.
package exporter

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/export"
	"stilllife/core/workspace"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/ui"
)

// An offering is one thing that the dialog can export.
type offering struct {
	// name is the suggestion for its file, or for its folder if it has many files.
	title, name string
	manyFiles   bool
	formats     []export.Format
	form        form
	// jobs takes a path that has an extension, unless it is a folder.
	jobs func(path string, format export.Format) []job
}

// A form has the options of an offering. Several offerings may share one.
type form interface {
	// parts are the controls above the choice of an offering, those under it, and those beside the note. Any may be nil.
	parts() (above, below, beside fyne.CanvasObject)
	// show brings the controls in line with an offering and a format, and returns the preview and the note.
	show(o *offering, format export.Format) (preview ui.Painter, note string, err error)
	// check returns what keeps the file from being written.
	check(format export.Format) error
	// remember keeps the options for the next time.
	remember(*workspace.Preferences)
}

// dialog exports what was on show when it opened.
type dialog struct {
	shell *ui.Shell
	modal *ui.Modal

	offerings []*offering
	chosen    *offering
	format    export.Format

	formats  *ui.Choice
	path     *ui.Entry
	preview  *ui.ImageView
	note     *ui.Hint
	notes    *fyne.Container // the note, and what stands beside it
	button   *ui.Button
	approved string // a path that the user has agreed to replace
}

func newDialog(s *ui.Shell) *dialog {
	d := &dialog{shell: s, modal: s.NewModal(), preview: ui.NewImageView(s), note: ui.NewHint("")}
	d.formats = ui.NewChoice(nil, func(i int) { d.setFormat(d.chosen.formats[i]) })
	d.path = ui.NewEntry(d.onPath)
	d.button = ui.Primary(ui.NewButton("Export", theme.DocumentSaveIcon(), d.submit))
	return d
}

// open shows the dialog with one of some offerings chosen.
func (d *dialog) open(offerings []*offering, first *offering) {
	d.offerings = offerings
	var titles []string
	above, below, beside := ui.Column(), ui.Column(), container.NewHBox()
	for _, o := range offerings {
		titles = append(titles, o.title)
		top, bottom, side := o.form.parts()
		addOnce(above, top)
		addOnce(below, bottom)
		addOnce(beside, side)
	}
	kinds := ui.NewChoice(titles, func(i int) { d.choose(offerings[i]) })
	options := ui.Column(above, ui.Indented(kinds), ui.Indented(d.formats), below)
	target := container.NewBorder(nil, nil, widget.NewLabel("Save as"), ui.NewButton("Browse…", theme.FolderOpenIcon(), d.browse), d.path)
	d.notes = container.NewBorder(nil, nil, nil, container.NewCenter(beside), d.note.RichText)
	content := container.NewBorder(nil, container.NewVBox(target, ui.AtLeast(0, 36, d.notes)), ui.Scrolled(options), nil, d.preview)
	kinds.Set(slices.Index(offerings, first))
	d.choose(first)
	room := d.shell.Window.Canvas().Size()
	d.modal.Show("Export", content, fyne.NewSize(max(880, 0.6*room.Width), max(690, 0.75*room.Height)), d.modal.Button("Cancel", nil), d.button)
	d.shell.FocusAll(d.path)
}

func addOnce(to *fyne.Container, part fyne.CanvasObject) {
	if part != nil && !slices.Contains(to.Objects, part) {
		to.Add(part)
	}
}

func (d *dialog) browse() {
	request := chooser.Request{Mode: chooser.Save, Title: "Export to", Suggestion: d.path.Text}
	request.Filters = []chooser.Filter{{Title: d.format.Title, Extensions: d.format.Extensions}, chooser.AllFiles}
	if d.chosen.manyFiles {
		request.Mode, request.Filters, request.Suggestion = chooser.Folder, nil, filepath.Dir(d.path.Text)
	}
	chooser.Choose(d.shell, request, func(path string) {
		d.approved = path
		d.path.Set(path)
		d.onPath(path)
		ui.Focus(d.button)
	})
}

// choose keeps the kind of file if the offering has it too.
func (d *dialog) choose(chosen *offering) {
	d.chosen, d.formats.Options = chosen, nil
	for _, o := range d.offerings {
		above, below, beside := o.form.parts()
		ui.SetVisible(o.form == chosen.form, slices.DeleteFunc([]fyne.CanvasObject{above, below, beside}, func(part fyne.CanvasObject) bool { return part == nil })...)
	}
	for _, f := range chosen.formats {
		d.formats.Options = append(d.formats.Options, f.Title)
	}
	d.path.Set(filepath.Join(chooser.LastFolder(d.shell), chosen.name))
	same := slices.IndexFunc(chosen.formats, func(f export.Format) bool { return slices.Equal(f.Extensions, d.format.Extensions) })
	d.setFormat(chosen.formats[max(same, 0)])
}

// formatOf returns the index of the offering's format that a path names by its extension, or -1.
func (d *dialog) formatOf(path string) int {
	extension := strings.ToLower(filepath.Ext(path))
	return slices.IndexFunc(d.chosen.formats, func(f export.Format) bool { return slices.Contains(f.Extensions, extension) })
}

func (d *dialog) setFormat(f export.Format) {
	d.format = f
	if path := d.path.Text; !d.chosen.manyFiles {
		if d.formatOf(path) >= 0 {
			path = strings.TrimSuffix(path, filepath.Ext(path))
		}
		d.path.Set(path + f.Extensions[0])
	}
	d.refresh()
}

// onPath lets a typed extension choose the format.
func (d *dialog) onPath(path string) {
	if i := d.formatOf(path); i >= 0 && d.chosen.formats[i].Title != d.format.Title && !d.chosen.manyFiles {
		d.format = d.chosen.formats[i]
		d.refresh()
	}
}

func (d *dialog) refresh() {
	d.formats.Set(slices.Index(d.formats.Options, d.format.Title))
	preview, note, err := d.chosen.form.show(d.chosen, d.format)
	d.preview.Paint(preview)
	d.note.SetHelp(note)
	d.note.SetError(err)
	d.notes.Refresh()
}
