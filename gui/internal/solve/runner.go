package solve

import (
	"cmp"
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"stilllife/core"
	"stilllife/core/heap"
	"stilllife/core/life"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// Runner starts, pauses and stops the document's search.
type Runner struct {
	shell      *ui.Shell
	doc        *document.Document
	content    fyne.CanvasObject
	checkForms func() error
	beforeRun  func()
	cancel     context.CancelFunc

	run, pause, stop *ui.Button
	obstacle         *ui.Hint // why Run would fail
	remedies         *fyne.Container
}

const frameInterval = 125 * time.Millisecond

func newRunner(s *ui.Shell, doc *document.Document, checkForms func() error, beforeRun func()) *Runner {
	r := &Runner{shell: s, doc: doc, checkForms: checkForms, beforeRun: beforeRun, cancel: func() {}, obstacle: ui.NewHint("")}
	r.run = ui.Primary(ui.NewButton("Run", theme.MediaPlayIcon(), r.Run))
	r.pause = ui.NewButton("Pause", theme.MediaPauseIcon(), r.TogglePause)
	r.stop = ui.NewButton("Stop", theme.MediaStopIcon(), r.Stop)
	r.remedies = container.NewGridWithRows(1)
	r.content = container.NewVBox(r.obstacle.RichText, r.remedies, container.NewGridWithColumns(3, r.run, r.pause, r.stop))
	doc.Listen(func(document.Change) { r.refresh() })
	r.refresh()
	return r
}

func (r *Runner) refresh() {
	search := r.doc.Search()
	ui.SetEnabled(search == nil, r.run)
	ui.SetEnabled(search != nil, r.pause, r.stop)
	if search != nil && search.Snapshot.Paused {
		r.pause.Set("Resume", theme.MediaPlayIcon())
	} else {
		r.pause.Set("Pause", theme.MediaPauseIcon())
	}
	if search == nil {
		r.showObstacle()
	}
}

func (r *Runner) showObstacle() {
	remedies, err := r.doc.Obstacle()
	r.obstacle.SetError(err)
	if len(remedies)+len(r.remedies.Objects) > 0 {
		ui.Unfocus(r.remedies)
		r.remedies.Objects = nil
		for _, remedy := range remedies {
			r.remedies.Add(ui.NewButton(remedy.Label, nil, remedy.Apply))
		}
	}
	ui.SetVisible(remedies != nil, r.remedies)
}

func (r *Runner) Run() { r.start(life.Board{}) }

func (r *Runner) RunFromBoard() {
	board := r.doc.ShownBoard()
	if board.IsZero() {
		board = r.doc.Draft().Pattern()
	}
	r.start(board)
}

func (r *Runner) start(from life.Board) {
	if r.doc.Search() != nil {
		return
	}
	problem := r.doc.Draft().Solvable()
	problem.Start = from
	if err := cmp.Or(r.checkForms(), core.PlainWords.Validate(problem, r.doc.Settings())); err != nil {
		r.refuse(err)
		return
	}
	if !r.shell.ClaimCores("run") {
		return
	}
	r.beforeRun()
	r.shell.Window.Canvas().Unfocus() // a field that is disabled now would keep the keys
	ctx, cancel := context.WithCancel(r.shell.Context())
	search, settings := r.doc.Begin(problem), r.doc.Settings()
	r.cancel = cancel
	r.shell.Background(func() func() {
		defer cancel()
		defer heap.Allow(settings.Memory + ui.WindowMemory)()
		_, err := core.Solve(ctx, problem, settings, &search.Monitor)
		r.shell.Post(func() { r.finish(err) })
		heap.Release()
		return func() {}
	})
	r.keepPolling(search)
}

func (r *Runner) keepPolling(search *document.Search) {
	r.shell.After(frameInterval, func() {
		if r.doc.Search() != search {
			return
		}
		if !search.Snapshot.Paused {
			r.doc.Poll()
		}
		r.keepPolling(search)
	})
}

func (r *Runner) finish(err error) {
	r.shell.ReleaseCores()
	if record := r.doc.End(); record.Result.Ending == core.EndError {
		r.shell.Refuse(ui.Sentence(err.Error()))
	} else if err != nil {
		r.refuse(err)
	} else if record.Result.Ending != core.EndCancelled {
		r.shell.NotifyIfLong(record.Result.Elapsed, "The run has ended", record.Headline()+". "+record.Verdict()+".")
	}
}

func (r *Runner) refuse(err error) { r.shell.Refuse("Cannot run. " + ui.Reason(err)) }

func (r *Runner) TogglePause() {
	if s := r.doc.Search(); s != nil {
		s.Monitor.SetPaused(!s.Snapshot.Paused)
		r.doc.Poll()
	}
}

func (r *Runner) Stop() { r.cancel() }
