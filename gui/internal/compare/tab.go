// Package compare is the Compare tab: it plans a study, runs it and shows its report.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"github.com/dustin/go-humanize/english"

	"stilllife/core"
	"stilllife/core/heap"
	"stilllife/core/study"
	"stilllife/gui/internal/budget"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/ui"
)

// Tab plans and runs a study.
type Tab struct {
	shell   *ui.Shell
	Content fyne.CanvasObject
	help    *ui.HelpBox
	form    *planForm
	folder  *ui.Field
	results *resultsPanel
	running *studyRun // nil unless a study is under way

	origins    *originForm
	solveSetup func() (core.Problem, core.Settings)
	// shown is the study whose results are on show, which Start lets grow if the form still has all of it. It may be nil.
	shown *shelved

	estimate                *widget.Label
	bar                     *ui.ProgressBar
	startButton, stopButton *ui.Button
}

type studyRun struct {
	study    *study.Study
	cancel   context.CancelFunc
	progress atomic.Pointer[study.Progress]
	shown    *study.Progress
}

const studyInterval = 500 * time.Millisecond

// NewTab can start from the problem and the settings that solveSetup returns, and hands those of a group that the user picks to onUse.
func NewTab(s *ui.Shell, solveSetup func() (core.Problem, core.Settings), onUse func(core.Problem, core.Settings)) *Tab {
	t := &Tab{shell: s, help: ui.NewHelpBox(), solveSetup: solveSetup, estimate: ui.OneLine(""), bar: ui.NewProgressBar()}
	t.form = newPlanForm(t.help, func() core.Settings {
		_, settings := solveSetup()
		return settings
	}, t.refresh)
	t.origins = newOriginForm(t)
	t.folder = ui.TextField("Folder", "Each run is saved there at once, and the same study resumes.", func(string) error { return nil })
	t.folder.Entry.PlaceHolder = "automatic"
	t.help.Serve(t.folder)
	t.results = newResultsPanel(s, func(r core.Record) {
		settings := withTuning(core.Defaults(r.Settings.Method), r.Settings)
		settings.Time, settings.Work, settings.Iterations = r.Settings.Time, r.Settings.Work, r.Settings.Iterations
		onUse(r.Problem, settings)
	})
	t.startButton = ui.Primary(ui.NewButton("Start", theme.MediaPlayIcon(), t.Start))
	t.stopButton = ui.NewButton("Stop", theme.MediaStopIcon(), t.Stop)
	controls := container.NewVBox(t.help.Content, t.estimate, t.bar, container.NewGridWithColumns(2, t.startButton, t.stopButton))
	sidebar := ui.Sidebar(ui.Column(t.origins.content, t.form.content, t.folder.Content), controls)
	t.Content = container.New(layout.NewBorderLayout(nil, nil, sidebar, nil), sidebar, t.results.content)
	return t
}

// Prepare has to be called whenever the tab comes into sight. The first call measures this machine for a new study, which need not delay the start of the app.
func (t *Tab) Prepare() {
	if t.form.plan.Runs == 0 && t.form.plan.Sizes == nil {
		t.startFrom(newPlan())
	}
	t.origins.list()
}

// startFrom puts a plan in the form that belongs to no study yet.
func (t *Tab) startFrom(plan study.Plan) {
	t.shown = nil
	t.folder.Reset("")
	t.form.show(plan)
	t.results.show(study.Report{})
	t.refresh()
}

// NextChart goes round the views of the report.
func (t *Tab) NextChart() { t.results.views.Next() }

// Export starts from the chart in sight.
func (t *Tab) Export() { t.results.export() }

func (t *Tab) ToggleScale() { t.results.chart.ToggleScale() }

func (t *Tab) refresh() {
	idle := t.running == nil
	t.form.enable(idle)
	t.origins.refresh(idle)
	ui.SetEnabled(idle, t.startButton, t.folder.Entry)
	ui.SetEnabled(!idle, t.stopButton)
	if !idle {
		return
	}
	t.bar.Set(0)
	plan := t.form.plan
	err := plan.ValidateIn(core.PlainWords)
	t.help.SetObstacle(err, nil)
	if err != nil {
		t.estimate.SetText("")
		return
	}
	runs, advice := plan.Total(), "Start begins a new study, and saves each run as it ends."
	if t.growsShown() {
		runs, advice = runs-t.results.report.Finished, "Start does the runs that this study lacks. You can add runs, sizes, methods or values; any other change begins a new study."
	}
	t.help.SetResting(advice)
	t.estimate.SetText(estimateOf(plan, runs))
}

// estimateOf says how long some of a plan's runs will take.
func estimateOf(plan study.Plan, runs int) string {
	if runs == 0 {
		return "Every run is done."
	}
	atOnce := plan.AtOnce(study.Capacity{})
	text, longest := fmt.Sprintf("%s to do, %d at a time", english.Plural(runs, "run", ""), atOnce), plan.Longest(atOnce)
	if work := plan.Settings.Work; work > 0 && !varies(plan, "work") {
		byWork := budget.TimeFor(work) * time.Duration(plan.Total()/atOnce)
		longest = min(cmp.Or(longest, byWork), byWork)
	}
	if longest > 0 {
		text += ": about " + core.FormatDuration(max(longest/time.Duration(plan.Total())*time.Duration(runs), time.Second).Round(time.Second))
	}
	return text
}

func (t *Tab) growsShown() bool { return t.shown != nil && t.form.plan.Covers(t.shown.plan) }

func (t *Tab) dir() string {
	switch {
	case strings.TrimSpace(t.folder.Entry.Text) != "":
		return chooser.Resolve(t.folder.Entry.Text, chooser.LastFolder(t.shell))
	case t.growsShown():
		return t.shown.dir
	}
	return folderFor(t.shell, t.form.plan)
}

func (t *Tab) Start() {
	if t.running != nil || !t.shell.ClaimCores("study") {
		return
	}
	err := t.form.validate()
	var s *study.Study
	if err == nil {
		s, err = study.Begin(t.dir(), t.form.plan)
	}
	if err != nil {
		t.shell.ReleaseCores()
		t.shell.Fail("Cannot start the study", errors.New(ui.Reason(err)))
		return
	}
	ctx, cancel := context.WithCancel(t.shell.Context())
	run, began := &studyRun{study: s, cancel: cancel}, time.Now()
	t.running, t.shown = run, &shelved{dir: s.Dir(), plan: s.Plan()}
	shelve(t.shell, s.Dir())
	t.origins.list()
	t.results.begin(s.Report())
	t.shell.Tell("Saving the study in " + s.Dir())
	if s.Plan().Settings.Domain != t.form.plan.Settings.Domain {
		t.shell.Tell("This study was begun with rows alone, and goes on so. The paper's settings now use columns too.")
	}
	t.form.show(s.Plan())
	t.shell.Background(func() func() {
		defer cancel()
		defer heap.Allow(study.Capacity{}.Here().Memory)()
		err := s.Run(ctx, study.Shard{}, 0, func(p study.Progress) { run.progress.Store(&p) })
		report := s.Report()
		return func() { t.finish(report, time.Since(began), err) }
	})
	t.refresh()
	t.poll(run)
}

func (t *Tab) poll(run *studyRun) {
	if t.running != run {
		return
	}
	progress := run.progress.Load()
	if progress == run.shown {
		t.shell.After(studyInterval, func() { t.poll(run) })
		return
	}
	run.shown = progress
	t.bar.Set(float64(progress.Done) / float64(progress.Total))
	t.estimate.SetText(budget.ProgressWords(*progress))
	t.shell.Background(func() func() {
		report := run.study.Report()
		return func() {
			if t.running == run {
				t.results.show(report)
				t.shell.After(studyInterval, func() { t.poll(run) })
			}
		}
	})
}

func (t *Tab) finish(report study.Report, took time.Duration, err error) {
	dir := t.running.study.Dir()
	t.running = nil
	t.shell.ReleaseCores()
	t.results.show(report)
	t.refresh()
	switch {
	case err != nil:
		t.shell.Fail("The study has stopped", fmt.Errorf("%w; its finished runs are kept, and Start resumes it", err))
	case report.Finished < report.Total:
		t.shell.Tell("Stopped. The finished runs are kept, and Start resumes the study.")
	default:
		t.shell.Tell("The study is complete, and saved in " + dir)
		t.shell.NotifyIfLong(took, "The study has ended", report.Summary())
	}
}

func (t *Tab) Stop() {
	if t.running != nil {
		t.running.cancel()
	}
}

// StudyFolder returns the folder of a study that a path names, by itself or by its plan.
func StudyFolder(path string) (string, bool) {
	if filepath.Base(path) == study.PlanFile {
		return filepath.Dir(path), true
	}
	_, err := os.Stat(filepath.Join(path, study.PlanFile))
	return path, err == nil
}

func (t *Tab) Open(dir string) {
	if t.running != nil {
		t.shell.Tell("Stop the study first.")
		return
	}
	dir, _ = filepath.Abs(dir)
	s, err := study.Open(dir)
	if err != nil {
		t.shell.Fail("Cannot open the study", err)
		return
	}
	t.shown = &shelved{dir: dir, plan: s.Plan()}
	shelve(t.shell, dir)
	t.origins.list()
	t.form.show(s.Plan())
	t.folder.Reset("")
	t.results.begin(s.Report())
	t.refresh()
}
