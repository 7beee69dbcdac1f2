package gui

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
)

// exportDialog exports what was on show when it opened.
type exportDialog struct {
	*shell
	subject export.Subject
	runs    []workspace.Run
	charts  map[exportKind]func(render.Theme) render.Chart

	kind    exportKind
	format  export.Format
	style   *styleForm
	dark    *check
	formats *menuChoice
	path    *entry
	preview *imageView
	note    *hint
	dismiss func()
	button  *button
}

type exportKind int

const (
	exportBoard exportKind = iota
	exportConvergence
	exportPopulation
	exportRuns
)

var exportTitles = []string{"The board", "The convergence chart", "The population chart", "All runs, into a folder"}

// chartFormats is how many of the first formats also suit a chart.
const chartFormats = 2

func (t *solveTab) showExport() { t.openExport(exportBoard) }

func (t *solveTab) openExport(kind exportKind) {
	d := &exportDialog{
		shell: t.shell, subject: t.subject(), runs: slices.Clone(t.doc.runs), format: export.Formats()[0],
		charts:  map[exportKind]func(render.Theme) render.Chart{exportConvergence: t.charts.convergence, exportPopulation: t.charts.population},
		preview: newImageView(t.shell), note: newHint(""),
	}
	d.style = newStyleForm(t.preferences.Export, d.refresh)
	d.dark = newCheck("Dark background", func(bool) { d.refresh() })
	kinds := newChoice(exportTitles, func(i int) { d.setKind(exportKind(i)) })
	d.formats = newChoice(nil, func(i int) { d.setFormat(export.Formats()[i]) })
	d.path = newEntry(d.onPath)
	d.path.OnSubmitted = func(string) { d.submit() }
	browse := newButton("Browse…", theme.FolderOpenIcon(), func() {
		d.pick("Export to", "Choose", d.path.Text, d.kind == exportRuns, func(path string) {
			d.path.set(path)
			d.onPath(path)
		})
	})
	d.button = primary(newButton("Export", theme.DocumentSaveIcon(), d.submit))

	options := container.NewVBox(kinds, d.formats, d.style.content, d.dark)
	content := container.NewBorder(nil, container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel("Save as"), browse, d.path), atLeast(0, 28, d.note.RichText)),
		atLeast(sidebarWidth+20, 0, container.NewVScroll(options)), nil, d.preview)
	kinds.set(int(kind))
	d.setKind(kind)
	d.open("Export", content, fyne.NewSize(880, 600), func(dismiss func()) []fyne.CanvasObject {
		d.dismiss = dismiss
		return []fyne.CanvasObject{newButton("Cancel", nil, dismiss), d.button}
	})
	d.focusAll(d.path)
}

func (d *exportDialog) setKind(kind exportKind) {
	d.kind = kind
	formats, board := export.Formats(), d.subject.Board
	name := fmt.Sprintf("still-life-%dx%d-%d", board.Width(), board.Height(), board.Population())
	if !board.Still() {
		name = fmt.Sprintf("unstable-%dx%d", board.Width(), board.Height())
	}
	if d.charts[kind] != nil {
		formats, name = formats[:chartFormats], map[exportKind]string{exportConvergence: "convergence", exportPopulation: "population"}[kind]
	} else if kind == exportRuns {
		name = "still-life-runs"
	}
	d.formats.Options = nil
	for _, f := range formats {
		d.formats.Options = append(d.formats.Options, f.Title)
	}
	if !slices.Contains(d.formats.Options, d.format.Title) {
		d.format = formats[0]
	}
	d.path.set(filepath.Join(d.folder(), name))
	d.setFormat(d.format)
}

func (d *exportDialog) setFormat(f export.Format) {
	d.format = f
	if path := d.path.Text; d.kind != exportRuns {
		if _, err := export.FormatOf(path); err == nil {
			path = strings.TrimSuffix(path, filepath.Ext(path))
		}
		d.path.set(path + f.Extensions[0])
	}
	d.refresh()
}

// onPath lets a typed extension choose the format.
func (d *exportDialog) onPath(path string) {
	if f, err := export.FormatOf(path); err == nil && f.Title != d.format.Title && d.kind != exportRuns && slices.Contains(d.formats.Options, f.Title) {
		d.format = f
		d.refresh()
	}
}

func (d *exportDialog) refresh() {
	chart := d.charts[d.kind]
	d.formats.set(slices.Index(d.formats.Options, d.format.Title))
	setVisible(chart == nil && d.format.Picture, d.style.content)
	setVisible(chart != nil, d.dark)
	d.note.setError(nil)
	switch style := d.style.style; {
	case chart != nil:
		d.preview.show(chartPreview(chart(render.Theme{Dark: d.dark.Checked})))
		d.note.setHelp("A PNG chart is 1600 × 900 pixels.")
	case d.format.Picture:
		picture := d.subject.Picture(style)
		size, err := picture.Size()
		d.preview.show(picturePreview(picture))
		d.note.setHelp(fmt.Sprintf("%d × %d pixels. A PNG or SVG carries the pattern, so it can be opened again.", size.X, size.Y))
		d.note.setError(err)
	default:
		d.preview.show(picturePreview(d.subject.Picture(render.DefaultStyle())))
		d.note.setHelp("A text file of the cells.")
	}
}

// A job is one file to write.
type job struct {
	path  string
	write func() error
}

func (d *exportDialog) jobs(path string) (jobs []job) {
	style := d.style.style
	board := func(path string, s export.Subject) job {
		return job{path, func() error { return export.Board(path, s, style) }}
	}
	if d.kind == exportRuns {
		for _, run := range d.runs {
			if r := run.Record; !r.Result.Board.IsZero() {
				name := fmt.Sprintf("run-%03d-%s-%s-%s-%d%s", run.Number, r.Settings.Method, r.Problem.Size(), r.Result.Status, r.Result.Live, d.format.Extensions[0])
				jobs = append(jobs, board(filepath.Join(path, name), export.OfRun(r)))
			}
		}
		return jobs
	}
	if _, err := export.FormatOf(path); err != nil {
		path += d.format.Extensions[0]
	}
	if build := d.charts[d.kind]; build != nil {
		chart := build(render.Theme{Dark: d.dark.Checked})
		return []job{{path, func() error { return export.Chart(path, chart) }}}
	}
	return []job{board(path, d.subject)}
}

func (d *exportDialog) submit() {
	target := resolvePath(d.path.Text, d.folder())
	jobs, err := d.jobs(target), firstInvalid(d.style.fields...)
	switch {
	case d.button.Disabled():
		return
	case strings.TrimSpace(d.path.Text) == "":
		err = errors.New("give a name to save as")
	case len(jobs) == 0:
		err = errors.New("there are no runs with a board yet")
	case !d.style.content.Visible():
		err = nil
	}
	if err != nil {
		d.note.setError(err)
		return
	}
	var paths []string
	for _, j := range jobs {
		paths = append(paths, j.path)
	}
	d.ifFree(paths, func() { d.write(target, jobs) })
}

func (d *exportDialog) write(target string, jobs []job) {
	d.button.Disable()
	intoFolder := d.kind == exportRuns
	d.background(func() func() {
		var failures []error
		if intoFolder {
			failures = append(failures, os.MkdirAll(target, 0o777))
		}
		for _, j := range jobs {
			failures = append(failures, j.write())
		}
		return func() { d.onWritten(target, jobs, cmp.Or(failures...)) }
	})
}

func (d *exportDialog) onWritten(target string, jobs []job, err error) {
	d.button.Enable()
	if err != nil {
		d.note.setError(err)
		d.warn(err.Error())
		return
	}
	d.dismiss()
	d.prefer(func(p *workspace.Preferences) { p.Folder, p.Export = filepath.Dir(target), d.style.preferences() })
	d.tell("Exported " + jobs[0].path)
	if len(jobs) > 1 {
		d.tell(fmt.Sprintf("Exported %d files to %s", len(jobs), target))
	}
}
