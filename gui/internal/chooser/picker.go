package chooser

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/gui/internal/ui"
)

// picker is our own dialog, for a system that has none.
type picker struct {
	request Request
	modal   *ui.Modal
	chosen  func(path string)

	dir      string
	filter   Filter
	entries  []entry
	selected int // in entries, or -1
	lastTap  time.Time

	location *widget.Label
	list     *ui.List
	name     *ui.Entry
	problem  *ui.Hint
}

type entry struct {
	name   string
	folder bool
}

func showPicker(s *ui.Shell, r Request, chosen func(path string)) {
	p := &picker{request: r, modal: s.NewModal(), chosen: chosen, filter: AllFiles, location: ui.OneLine(""), problem: ui.NewHint("")}
	p.name = ui.NewEntry(func(string) { p.unselect() })
	p.list = ui.NewList(func() int { return len(p.entries) }, newRow, func(i int, r *row) { r.show(p.entries[i], func() { p.onTap(i) }) })
	p.list.OnSelected = p.onSelected

	up := ui.NewButton("Up", theme.MoveUpIcon(), func() { p.enter(filepath.Dir(p.dir)) })
	content := container.NewBorder(
		container.NewBorder(nil, nil, up, nil, p.location),
		container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel("Name"), p.filterChoice(), p.name), ui.AtLeast(0, 26, p.problem.RichText)),
		ui.AtLeast(130, 0, container.NewVScroll(p.placeButtons())), nil, p.list)
	dir, name := r.start()
	p.enter(dir)
	p.name.Set(name)
	p.modal.Show(r.Title, content, fyne.NewSize(720, 520), p.modal.Button("Cancel", nil), ui.Primary(ui.NewButton(r.verb(), nil, p.accept)))
	s.FocusAll(p.name)
}

func (p *picker) placeButtons() fyne.CanvasObject {
	column := container.NewVBox()
	for _, place := range places() {
		b := ui.Quiet(ui.NewButton(place.title, theme.FolderIcon(), func() { p.enter(place.dir) }))
		b.Alignment = widget.ButtonAlignLeading
		column.Add(b)
	}
	return column
}

func (p *picker) filterChoice() fyne.CanvasObject {
	filters := p.request.Filters
	if !slices.ContainsFunc(filters, func(f Filter) bool { return f.Extensions == nil }) {
		filters = append(slices.Clone(filters), AllFiles)
	}
	var titles []string
	for _, f := range filters {
		titles = append(titles, f.Title)
	}
	choice := ui.NewChoice(titles, func(i int) {
		p.filter = filters[i]
		p.enter(p.dir)
	})
	p.filter = filters[0]
	choice.Set(0)
	return ui.AtLeast(230, 0, choice)
}

// enter lists a folder. Only a name to save as is worth taking along.
func (p *picker) enter(dir string) {
	listed, err := os.ReadDir(dir)
	p.problem.SetError(errors.Unwrap(err))
	if err != nil && p.dir != "" {
		return
	}
	var folders, files []entry
	for _, e := range listed {
		switch {
		case strings.HasPrefix(e.Name(), "."):
		case e.IsDir() || !e.Type().IsRegular() && isFolder(filepath.Join(dir, e.Name())):
			folders = append(folders, entry{e.Name(), true})
		case p.request.Mode != Folder && p.filter.admits(e.Name()):
			files = append(files, entry{e.Name(), false})
		}
	}
	p.dir, p.entries = dir, slices.Concat(folders, files)
	if p.request.Mode != Save {
		p.name.Set("")
	}
	p.location.SetText(dir)
	p.unselect()
	p.list.Refresh()
	p.list.ScrollToTop()
}

func (p *picker) unselect() {
	p.selected = -1
	p.list.UnselectAll()
}

func (p *picker) onSelected(i int) {
	p.selected = i
	if !p.entries[i].folder {
		p.name.Set(p.entries[i].name)
	}
}

// onTap times a double click itself, since Fyne would hold each single one back.
func (p *picker) onTap(i int) {
	again := i == p.selected && time.Since(p.lastTap) < fyne.CurrentApp().Driver().DoubleTapDelay()*3/2
	p.lastTap = time.Now()
	ui.Focus(p.list)
	p.list.Select(i)
	if e := p.entries[i]; again && e.folder {
		p.enter(filepath.Join(p.dir, e.name))
	} else if again {
		p.accept()
	}
}

func (p *picker) accept() {
	path := Resolve(p.name.Text, p.dir)
	typed := p.selected < 0
	if !typed {
		path = filepath.Join(p.dir, p.entries[p.selected].name)
	}
	_, missing := os.Stat(path)
	switch mode := p.request.Mode; {
	case mode != Folder && isFolder(path):
		p.enter(path)
		if typed {
			p.name.Set("")
		}
	case mode == Open && missing != nil:
		p.problem.SetError(fmt.Errorf("there is no file %s", path))
	default:
		p.modal.Hide()
		p.chosen(path)
	}
}

type row struct {
	widget.BaseWidget
	icon  *widget.Icon
	label *widget.Label
	onTap func()
}

func newRow() *row {
	r := &row{icon: widget.NewIcon(nil), label: ui.OneLine("")}
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, r.icon, nil, r.label))
}

func (r *row) Tapped(*fyne.PointEvent) { r.onTap() }

func (r *row) show(e entry, onTap func()) {
	r.onTap = onTap
	r.label.SetText(e.name)
	if e.folder {
		r.icon.SetResource(theme.FolderIcon())
	} else {
		r.icon.SetResource(theme.FileIcon())
	}
}
