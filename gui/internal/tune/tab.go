// Package tune is the Tune tab: it searches for better parameters on the problem of the Solve tab, and shows why it has chosen them.
package tune

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/heap"
	"stilllife/core/study"
	"stilllife/gui/internal/budget"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// Actions are what the tab needs of the window.
type Actions struct {
	// Use takes the tuned settings to the Solve tab, and Show a run.
	Use  func(core.Settings)
	Show func(core.Record)
	// Compare opens the study in a folder.
	Compare func(dir string)
}

// Tab plans and runs a tuning.
type Tab struct {
	Content fyne.CanvasObject
	shell   *ui.Shell
	doc     *document.Document
	help    *ui.HelpBox
	form    *planForm
	results *resultsPanel

	// dir is the folder of the tuning on show. It is empty if the form has been changed since.
	dir     string
	running *tuningRun // nil unless a tuning is under way

	estimate                *widget.Label
	bar                     *ui.ProgressBar
	startButton, stopButton *ui.Button
}

type tuningRun struct {
	tuning   *study.Tuning
	cancel   context.CancelFunc
	progress atomic.Pointer[study.Progress]
}

const pollInterval = 500 * time.Millisecond

func NewTab(s *ui.Shell, doc *document.Document, act Actions) *Tab {
	t := &Tab{shell: s, doc: doc, help: ui.NewHelpBox(), estimate: ui.OneLine(""), bar: ui.NewProgressBar()}
	t.form = newPlanForm(t.help, t.onMethod, func() {
		t.dir = ""
		t.refresh()
	})
	t.results = newResultsPanel(s, act, t.goOn)
	t.startButton = ui.Primary(ui.NewButton("Start", theme.MediaPlayIcon(), t.Start))
	t.stopButton = ui.NewButton("Stop", theme.MediaStopIcon(), t.Stop)
	controls := container.NewVBox(t.help.Content, t.estimate, t.bar, container.NewGridWithColumns(2, t.startButton, t.stopButton))
	sidebar := ui.Sidebar(t.form.content, ui.AtLeast(310, 0, controls))
	t.Content = container.New(layout.NewBorderLayout(nil, nil, sidebar, nil), sidebar, t.results.content)
	t.help.SetResting("Start tries many settings, and then compares the leader with your own on fresh seeds. Each run is saved as it ends.")
	return t
}

// Prepare has to be called when the tab comes into sight. If nothing is on show yet, it takes up the problem of the Solve tab.
func (t *Tab) Prepare() {
	if t.running == nil && (t.results.report.Done == 0 || !sameProblem(t.form.plan.Problem, t.doc.Draft().Solvable())) {
		t.TakeUp()
	}
}

// TakeUp starts from the problem and the settings of the Solve tab, or from the latest tuning of just those, which may have been stopped.
func (t *Tab) TakeUp() {
	if t.running != nil {
		t.shell.Tell("Stop this tuning first, to start another.")
		return
	}
	plan := planOf(t.doc.Draft().Solvable(), t.doc.Settings())
	if dir, found := latestLike(t.shell, plan); found {
		t.Open(dir)
	} else if !sameStart(plan, t.form.plan) {
		t.dir = ""
		t.form.show(plan)
		t.results.show(study.TuningReport{}, false)
		t.refresh()
	}
}

func (t *Tab) onMethod(m core.Method) {
	if t.doc.Idle() {
		t.doc.SetMethod(m)
	}
	t.TakeUp()
	t.form.show(t.form.plan)
}

// planOf gives each run half a second's work, unless the settings have a limit of work already.
func planOf(problem core.Problem, s core.Settings) study.TuningPlan {
	s.Time, s.Iterations, s.Threads, s.Seed, s.Work = 0, 0, 1, 1, cmp.Or(s.Work, budget.WorkIn(time.Second/2))
	return study.TuningPlan{Problem: problem, Settings: s, Ranges: study.FullRanges(s.Method), Runs: study.UsualTuningRuns}
}

// Open shows the tuning in a folder.
func (t *Tab) Open(dir string) {
	if t.running != nil {
		t.shell.Tell("Stop the tuning first.")
		return
	}
	tuning, err := study.OpenTuning(dir)
	if err != nil {
		t.shell.Fail("Cannot open the tuning", err)
		return
	}
	t.dir = dir
	t.form.show(tuning.Plan())
	t.results.show(tuning.Report(), false)
	t.refresh()
}

// Export offers the plots and the final comparison.
func (t *Tab) Export() { t.results.export() }

func (t *Tab) refresh() {
	idle := t.running == nil
	left := t.form.plan.Runs
	if t.dir != "" {
		left = t.results.runsLeft()
	}
	t.form.enable(idle)
	ui.SetEnabled(idle && left > 0, t.startButton)
	ui.SetEnabled(!idle, t.stopButton)
	t.results.offerMore(idle && t.dir != "" && left == 0)
	if !idle {
		return
	}
	t.bar.Set(0)
	err := t.form.plan.ValidateIn(core.PlainWords)
	t.help.SetObstacle(err, nil)
	switch {
	case err != nil:
		t.estimate.SetText("")
	case left == 0:
		t.estimate.SetText("Every run is done.")
	default:
		takes := max(t.timeOfRun()*time.Duration(left)/time.Duration(core.Cores()), time.Second)
		t.estimate.SetText(fmt.Sprintf("%d runs, %d at a time: about %s", left, core.Cores(), core.FormatDuration(takes.Round(time.Second))))
	}
}

func (t *Tab) timeOfRun() time.Duration {
	s := t.form.plan.Settings
	return cmp.Or(budget.TimeFor(s.Work), s.Time)
}

// goOn adds the runs that two minutes hold on two cores.
func (t *Tab) goOn() {
	const fewest, most = 40, 2000
	plan := t.form.plan
	plan.Runs += min(max(int(4*time.Minute/max(t.timeOfRun(), time.Millisecond)), fewest), most)
	t.form.show(plan)
	t.Start()
}

func (t *Tab) Start() {
	if t.running != nil || !t.shell.ClaimCores("tuning") {
		return
	}
	err, dir := t.form.validate(), cmp.Or(t.dir, folderFor(t.shell, t.form.plan))
	var tuning *study.Tuning
	if err == nil {
		tuning, err = study.BeginTuning(dir, t.form.plan)
	}
	if err != nil {
		t.shell.ReleaseCores()
		t.shell.Refuse("Cannot tune. " + ui.Reason(err))
		return
	}
	ctx, cancel := context.WithCancel(t.shell.Context())
	run, began := &tuningRun{tuning: tuning, cancel: cancel}, time.Now()
	t.running, t.dir = run, dir
	t.shell.ClearMessage()
	t.form.show(tuning.Plan())
	t.results.show(tuning.Report(), true)
	t.shell.Background(func() func() {
		defer cancel()
		defer heap.Allow(study.Capacity{}.Here().Memory)()
		err := tuning.Run(ctx, study.Capacity{}, func(p study.Progress) { run.progress.Store(&p) })
		return func() { t.finish(time.Since(began), err) }
	})
	t.refresh()
	t.poll(run)
}

func (t *Tab) poll(run *tuningRun) {
	if t.running != run {
		return
	}
	if progress := run.progress.Load(); progress != nil && progress.Done != t.results.report.Done {
		t.bar.Set(float64(progress.Done) / float64(progress.Total))
		t.estimate.SetText(budget.ProgressWords(*progress))
		t.results.show(run.tuning.Report(), true)
	}
	t.shell.After(pollInterval, func() { t.poll(run) })
}

func (t *Tab) finish(took time.Duration, err error) {
	report := t.running.tuning.Report()
	t.running = nil
	t.shell.ReleaseCores()
	t.results.show(report, false)
	t.refresh()
	switch {
	case err != nil:
		t.shell.Fail("The tuning has stopped", errors.New(ui.Reason(err)+" Its finished runs are kept, and Start resumes it."))
	case !report.Finished:
		t.shell.Tell("Stopped. The finished runs are kept, and Start resumes the tuning.")
	default:
		t.shell.Tell("The tuning is complete, and saved in " + t.dir)
		t.shell.NotifyIfLong(took, "The tuning has ended", report.Verdict())
	}
}

func (t *Tab) Stop() {
	if t.running != nil {
		t.running.cancel()
	}
}
