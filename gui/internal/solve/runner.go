package solve

import (
	"cmp"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"stilllife/core"
	"stilllife/core/heap"
	"stilllife/core/life"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/pacer"
	"stilllife/gui/internal/ui"
)

// Runner starts, paces and stops the document's search.
type Runner struct {
	shell      *ui.Shell
	doc        *document.Document
	help       *ui.HelpBox
	content    fyne.CanvasObject
	checkForms func() error
	beforeRun  func()

	run, pause, stop *ui.Button
}

// A search is polled every frameInterval, and every stepInterval while it is paced.
const frameInterval, stepInterval = 125 * time.Millisecond, 40 * time.Millisecond

func newRunner(s *ui.Shell, doc *document.Document, help *ui.HelpBox, checkForms func() error, beforeRun func()) *Runner {
	r := &Runner{shell: s, doc: doc, help: help, checkForms: checkForms, beforeRun: beforeRun}
	r.run = ui.Primary(ui.NewButton("Run", theme.MediaPlayIcon(), r.Run))
	r.pause = ui.NewButton("Resume", theme.MediaPlayIcon(), r.TogglePause) // It starts with its wider label, to be measured.
	r.stop = ui.NewButton("Stop", theme.MediaStopIcon(), r.Stop)
	step := ui.NewButton("Step", ui.StepIcon, r.Step)
	help.Explain("Step: Go on by one step of the view on show, and pause there. It starts a run if there is none.", step)
	buttons := container.NewBorder(nil, nil, nil, container.NewHBox(ui.AtLeast(r.pause.MinSize().Width, 0, r.pause), step, r.stop), r.run)
	r.content = container.NewVBox(help.Content, buttons, newPaceSlider(doc, help))
	doc.Listen(func(document.Change) { r.refresh() })
	r.refresh()
	return r
}

func (r *Runner) refresh() {
	search := r.doc.Search()
	ui.SetEnabled(search == nil, r.run)
	ui.SetEnabled(search != nil, r.pause, r.stop)
	if search != nil && search.Pacing.Paused {
		r.pause.Set("Resume", theme.MediaPlayIcon())
	} else {
		r.pause.Set("Pause", theme.MediaPauseIcon())
	}
	if search == nil {
		remedies, err := r.doc.Obstacle()
		var offers []ui.Offer
		for _, remedy := range remedies {
			offers = append(offers, ui.Offer(remedy))
		}
		r.help.SetObstacle(err, offers)
	}
}

func (r *Runner) Run() { r.startOrAsk(false) }

// Step starts a run if there is none, and no kept step lies ahead of the one on show.
func (r *Runner) Step() {
	if steps, shown := r.doc.Steps(); r.doc.Search() != nil || shown < len(steps)-1 {
		r.doc.Step()
	} else {
		r.startOrAsk(true)
	}
}

// startOrAsk asks first if the pattern on show should be pinned, where the run would otherwise make no use of it.
func (r *Runner) startOrAsk(stepping bool) {
	start := func() { r.start(life.Board{}, stepping) }
	if r.doc.Search() != nil || !r.doc.WouldLosePattern() {
		start()
		return
	}
	r.shell.Ask("Pin the pattern first?", "No cell is pinned, so the still life with the fewest cells has nothing to do with this pattern. "+
		"Pin its live cells to find the fewest that make it stable.",
		ui.Offer{Label: "Run without pins", Apply: start},
		ui.Offer{Label: "Pin it and run", Apply: func() {
			r.doc.PinShownCells()
			start()
		}})
}

func (r *Runner) RunFromBoard() {
	board := r.doc.ShownBoard()
	if board.IsZero() {
		board = r.doc.Draft().Pattern()
	}
	r.start(board, false)
}

func (r *Runner) start(from life.Board, stepping bool) {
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
	search, ctx := r.doc.Begin(r.shell.Context(), problem, stepping)
	settings := r.doc.Settings()
	r.shell.Background(func() func() {
		defer heap.Allow(settings.Memory + ui.WindowMemory)()
		_, err := core.Solve(ctx, problem, settings, &search.Monitor)
		r.shell.Post(func() { r.finish(err) })
		heap.Release()
		return func() {}
	})
	r.keepPolling(search)
}

func (r *Runner) keepPolling(search *document.Search) {
	interval := frameInterval
	if search.Pacing.Paused || r.doc.Pace() != pacer.FullSpeed {
		interval = stepInterval
	}
	r.shell.After(interval, func() {
		if r.doc.Search() == search {
			r.doc.Poll()
			r.keepPolling(search)
		}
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
		r.doc.SetPaused(!s.Pacing.Paused)
	}
}

func (r *Runner) Stop() { r.doc.Stop(nil) }
