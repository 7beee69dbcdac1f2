package exporter

import (
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// boardForm has the options for the board on show, and for those of all the runs.
type boardForm struct {
	subject  export.Subject
	style    *styleForm
	purposes *purposeRow
	onePiece *ui.Button
	// joinable says that a search for one piece can be started.
	joinable bool
}

// newBoardForm takes in run a function that starts a search, or nil.
func newBoardForm(d *dialog, doc *document.Document, run func()) *boardForm {
	f := &boardForm{subject: doc.Subject(), style: newStyleForm(d.shell, doc, d.refresh), joinable: run != nil && doc.CanJoin()}
	f.purposes = newPurposeRow(func(purpose render.Purpose) {
		f.style.setPurpose(purpose)
		d.setFormat(formatFor(purpose))
	})
	f.onePiece = d.modal.Button("Search for one piece", func() {
		d.shell.Prefer(f.remember) // to come back to the cutter
		doc.Join()
		run()
	})
	d.format = formatFor(f.style.purpose)
	return f
}

func picturesFirst(formats []export.Format) []export.Format {
	pictures := slices.DeleteFunc(slices.Clone(formats), func(f export.Format) bool { return !f.Picture })
	return append(pictures, slices.DeleteFunc(formats, func(f export.Format) bool { return f.Picture })...)
}

func (f *boardForm) job(path string, s export.Subject, format export.Format) job {
	style := f.style.styleOf(s)
	return job{path: path, write: func() error { return export.Board(path, s, style) }, warning: format.Warning(s.Rule)}
}

func (f *boardForm) offerBoard() *offering {
	board := f.subject.Board
	name := fmt.Sprintf("still-life-%dx%d-%d", board.Width(), board.Height(), board.Population())
	if !f.subject.Rule.Still(board) {
		name = fmt.Sprintf("unstable-%dx%d", board.Width(), board.Height())
	}
	return &offering{title: "The board", name: name, formats: picturesFirst(export.Formats()), form: f,
		jobs: func(path string, format export.Format) []job { return []job{f.job(path, f.subject, format)} }}
}

func (f *boardForm) offerRuns(runs []workspace.Run) *offering {
	jobs := func(folder string, format export.Format) (jobs []job) {
		for _, run := range runs {
			if r := run.Record; !r.Result.Board.IsZero() {
				name := fmt.Sprintf("run-%03d-%s-%s-%s-%d%s", run.Number, r.Settings.Method, r.Problem.Size(), r.Result.Status, r.Result.Live, format.Extensions[0])
				jobs = append(jobs, f.job(filepath.Join(folder, name), export.OfRun(r), format))
			}
		}
		return jobs
	}
	return &offering{title: "All runs, into a folder", name: "still-life-runs", manyFiles: true, formats: picturesFirst(export.Formats()), form: f, jobs: jobs}
}

func (f *boardForm) parts() (above, below, beside fyne.CanvasObject) {
	return f.purposes.content, f.style.content, f.onePiece
}

func (f *boardForm) show(o *offering, format export.Format) (ui.Painter, string, error) {
	ui.SetVisible(format.Picture, f.style.content)
	f.purposes.show(f.style.purpose, format.Picture)
	picture, pieces := f.style.showFor(format), 0
	defer func() { ui.SetVisible(pieces > 1 && f.joinable, f.onePiece) }()
	if !format.Picture {
		return picturePreview(f.subject.Picture(render.DefaultStyle())), "A text file of the cells.", nil
	}
	_, err := picture.Size()
	note := describe(picture, format)
	if picture.Style.Purpose == render.Cutter && !o.manyFiles {
		cut, _ := picture.Cut() // Size has any error.
		pieces, note = cut.Pieces, describeCut(cut, f.subject.Inside, f.joinable)
	}
	return picturePreview(picture), note, err
}

func (f *boardForm) check(format export.Format) error {
	if !format.Picture {
		return nil
	}
	return f.style.check()
}

func (f *boardForm) remember(p *workspace.Preferences) { p.Export = f.style.preferences(p.Export) }
