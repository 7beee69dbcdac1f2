// Package exporter is the dialog that exports a board, the steps of an algorithm, a chart or all runs.
package exporter

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// dialog exports what was on show when it opened.
type dialog struct {
	shell *ui.Shell
	// joinable says that a search for one piece can be started.
	joinable bool
	subject  export.Subject
	runs     []workspace.Run
	charts   map[Kind]ui.Plot

	kind     Kind
	offered  []export.Format
	format   export.Format
	style    *styleForm
	purposes *purposeRow
	onePiece *ui.Button
	claim    *claimForm
	steps    *stepsForm
	dark     *ui.Check
	formats  *ui.Choice
	path     *ui.Entry
	preview  *ui.ImageView
	note     *ui.Hint
	modal    *ui.Modal
	button   *ui.Button
	approved string // a path that the user has agreed to replace
}

// Kind is what to export.
type Kind int

const (
	Board Kind = iota
	Convergence
	Runs
	Claim
	// Only some runs have these.
	Steps
	population
)

var kindTitles = map[Kind]string{
	Board: "The board", Convergence: "The convergence chart", Runs: "All runs, into a folder", Claim: "A claim for a SAT solver",
	Steps: "The steps in view", population: "The diversity chart",
}

// chartFormats is how many of the first formats also suit a chart.
const chartFormats = 2

// Show opens the dialog. scaled puts a chart on the scale of time that the window uses, and run, if not nil, starts a search.
func Show(s *ui.Shell, doc *document.Document, kind Kind, scaled func(ui.Plot) ui.Plot, run func()) {
	d := &dialog{
		shell: s, modal: s.NewModal(), subject: doc.Subject(), runs: slices.Clone(doc.Runs()),
		preview: ui.NewImageView(s), note: ui.NewHint(""),
	}
	record, _ := doc.Shown()
	curves := doc.Curves()
	d.charts = map[Kind]ui.Plot{
		Convergence: scaled(func(t render.Theme) render.Chart { return render.Convergence(curves, t) }),
		population:  scaled(func(t render.Theme) render.Chart { return render.Population(record, t) }),
	}
	d.steps = newStepsForm(doc, d.refresh)
	offered := []Kind{Board, Steps, Convergence, population, Runs, Claim}
	offered = slices.DeleteFunc(offered, func(k Kind) bool {
		return k == Steps && len(d.steps.figures) == 0 || k == population && !doc.ShownUses("population")
	})
	var titles []string
	for _, k := range offered {
		titles = append(titles, kindTitles[k])
	}
	d.style = newStyleForm(s, doc, d.refresh)
	d.purposes, d.format = newPurposeRow(d.setPurpose), formatFor(d.style.purpose)
	d.joinable = run != nil && doc.CanJoin()
	d.onePiece = d.modal.Button("Search for one piece", func() {
		s.Prefer(func(p *workspace.Preferences) { p.Export = d.style.preferences(p.Export) }) // to come back to the cutter
		doc.Join()
		run()
	})
	d.claim = newClaimForm(doc, d.refresh)
	d.dark = ui.NewCheck("Dark background", func(bool) { d.refresh() })
	kinds := ui.NewChoice(titles, func(i int) { d.setKind(offered[i]) })
	d.formats = ui.NewChoice(nil, func(i int) { d.setFormat(d.offered[i]) })
	d.path = ui.NewEntry(d.onPath)
	d.button = ui.Primary(ui.NewButton("Export", theme.DocumentSaveIcon(), d.submit))

	options := ui.Column(d.purposes.content, ui.Indented(kinds), ui.Indented(d.formats), d.style.content, d.dark, d.steps.content, d.claim.field.Content)
	target := container.NewBorder(nil, nil, widget.NewLabel("Save as"), ui.NewButton("Browse…", theme.FolderOpenIcon(), d.browse), d.path)
	notes := container.NewBorder(nil, nil, nil, container.NewCenter(d.onePiece), d.note.RichText)
	content := container.NewBorder(nil, container.NewVBox(target, ui.AtLeast(0, 36, notes)), ui.Scrolled(options), nil, d.preview)
	kinds.Set(slices.Index(offered, kind))
	d.setKind(kind)
	room := s.Window.Canvas().Size()
	d.modal.Show("Export", content, fyne.NewSize(max(880, 0.6*room.Width), max(690, 0.75*room.Height)), d.modal.Button("Cancel", nil), d.button)
	s.FocusAll(d.path)
}

// ShowFor opens the dialog on some boards, to go into a folder.
func ShowFor(s *ui.Shell, records []core.Record) {
	doc := document.New(nil)
	for _, record := range records {
		doc.AddRun(record)
	}
	doc.ShowRun(0)
	Show(s, doc, Runs, func(plot ui.Plot) ui.Plot { return plot }, nil)
}

func (d *dialog) browse() {
	request := chooser.Request{Mode: chooser.Save, Title: "Export to", Suggestion: d.path.Text}
	request.Filters = []chooser.Filter{{Title: d.format.Title, Extensions: d.format.Extensions}, chooser.AllFiles}
	if d.kind == Runs {
		request.Mode, request.Filters, request.Suggestion = chooser.Folder, nil, filepath.Dir(d.path.Text)
	}
	chooser.Choose(d.shell, request, func(path string) {
		d.approved = path
		d.path.Set(path)
		d.onPath(path)
		ui.Focus(d.button)
	})
}

func (d *dialog) setKind(kind Kind) {
	d.kind = kind
	formats, board := picturesFirst(export.Formats()), d.subject.Board
	name := fmt.Sprintf("still-life-%dx%d-%d", board.Width(), board.Height(), board.Population())
	if !d.subject.Rule.Still(board) {
		name = fmt.Sprintf("unstable-%dx%d", board.Width(), board.Height())
	}
	switch kind {
	case Convergence:
		formats, name = formats[:chartFormats], "convergence"
	case population:
		formats, name = formats[:chartFormats], "diversity"
	case Steps:
		formats, name = stepFormats, d.steps.name
	case Runs:
		name = "still-life-runs"
	case Claim:
		formats, name = []export.Format{dimacs}, "claim-"+d.claim.Problem.Size()
	}
	d.offered, d.formats.Options = formats, nil
	for _, f := range formats {
		d.formats.Options = append(d.formats.Options, f.Title)
	}
	d.format = formats[max(slices.Index(d.formats.Options, d.format.Title), 0)]
	d.path.Set(filepath.Join(chooser.LastFolder(d.shell), name))
	d.setFormat(d.format)
}

func picturesFirst(formats []export.Format) []export.Format {
	pictures := slices.DeleteFunc(slices.Clone(formats), func(f export.Format) bool { return !f.Picture })
	return append(pictures, slices.DeleteFunc(formats, func(f export.Format) bool { return f.Picture })...)
}

func (d *dialog) setPurpose(purpose render.Purpose) {
	d.style.setPurpose(purpose)
	d.setFormat(formatFor(purpose))
}

func (d *dialog) setFormat(f export.Format) {
	d.format = f
	if path := d.path.Text; d.kind != Runs {
		if _, err := export.FormatOf(path); err == nil {
			path = strings.TrimSuffix(path, filepath.Ext(path))
		}
		d.path.Set(path + f.Extensions[0])
	}
	d.refresh()
}

// onPath lets a typed extension choose the format.
func (d *dialog) onPath(path string) {
	extension := strings.ToLower(filepath.Ext(path))
	i := slices.IndexFunc(d.offered, func(f export.Format) bool { return slices.Contains(f.Extensions, extension) })
	if i >= 0 && d.offered[i].Title != d.format.Title && d.kind != Runs {
		d.format = d.offered[i]
		d.refresh()
	}
}

func (d *dialog) refresh() {
	chart := d.charts[d.kind]
	d.formats.Set(slices.Index(d.formats.Options, d.format.Title))
	ui.SetVisible(chart == nil && d.format.Picture, d.style.content)
	ui.SetVisible(chart != nil || d.kind == Steps, d.dark)
	ui.SetVisible(d.kind == Steps && isFilm(d.format), d.steps.content)
	ui.SetVisible(d.kind == Claim, d.claim.field.Content)
	d.purposes.show(d.style.purpose, d.kind == Board || d.kind == Runs, d.format.Picture)
	picture, pieces := d.style.showFor(d.format), 0
	d.note.SetError(nil)
	switch {
	case chart != nil:
		d.preview.Paint(chartPreview(chart(render.Theme{Dark: d.dark.Checked})))
		d.note.SetHelp("A PNG chart is 1600 × 900 pixels.")
	case d.kind == Steps:
		d.preview.Paint(slidePreview(d.steps.previewed(d.format), render.Theme{Dark: d.dark.Checked}))
		d.note.SetHelp(d.steps.describe(d.format))
	case d.kind == Claim:
		d.preview.Paint(picturePreview(d.subject.Picture(render.DefaultStyle())))
		d.note.SetHelp(d.claim.meaning())
	case d.format.Picture:
		_, err := picture.Size()
		d.preview.Paint(picturePreview(picture))
		d.note.SetHelp(describe(picture, d.format))
		if picture.Style.Purpose == render.Cutter && d.kind == Board {
			cut, _ := picture.Cut() // Size has any error.
			pieces = cut.Pieces
			d.note.SetHelp(describeCut(cut, d.subject.Inside, d.joinable))
		}
		d.note.SetError(err)
	default:
		d.preview.Paint(picturePreview(d.subject.Picture(render.DefaultStyle())))
		d.note.SetHelp("A text file of the cells.")
	}
	ui.SetVisible(pieces > 1 && d.joinable, d.onePiece)
}
