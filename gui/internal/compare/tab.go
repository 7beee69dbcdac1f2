// Package compare is the Compare tab: it plans a study, runs it and shows its report.
package compare

import (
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
	"fyne.io/fyne/v2/theme"

	"stilllife/core"
	"stilllife/core/heap"
	"stilllife/core/study"
	"stilllife/gui/internal/chooser"
	"stilllife/gui/internal/ui"
)

// Tab plans and runs a study.
type Tab struct {
	shell   *ui.Shell
	Content fyne.CanvasObject
	form    *planForm
	folder  *ui.Field
	results *resultsPanel
	running *studyRun // nil unless a study is under way

	estimate                *ui.Hint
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

// NewTab can borrow the settings that solveSettings returns, and hands those of
// a group that the user picks to onUse.
func NewTab(s *ui.Shell, solveSettings func() core.Settings, onUse func(core.Problem, core.Settings)) *Tab {
	t := &Tab{shell: s, estimate: ui.NewHint(""), bar: ui.NewProgressBar()}
	t.form = newPlanForm(solveSettings, t.refresh)
	t.folder = ui.TextField("Folder", "Each run is saved there at once, and the same study resumes.", func(string) error { return nil })
	t.folder.Entry.PlaceHolder = "automatic"
	t.results = newResultsPanel(s, func(r core.Record) {
		settings := withTuning(core.Defaults(r.Settings.Method), r.Settings)
		settings.Time, settings.Iterations = r.Settings.Time, r.Settings.Iterations
		onUse(r.Problem, settings)
	})
	t.startButton = ui.Primary(ui.NewButton("Start", theme.MediaPlayIcon(), t.Start))
	t.stopButton = ui.NewButton("Stop", theme.MediaStopIcon(), t.Stop)
	controls := container.NewVBox(t.estimate.RichText, t.bar, container.NewGridWithColumns(2, t.startButton, t.stopButton))
	t.Content = container.NewBorder(nil, nil, ui.Sidebar(container.NewVBox(t.form.content, t.folder.Content), controls), nil, t.results.content)
	t.refresh()
	return t
}

// NextChart goes round the views of the report.
func (t *Tab) NextChart() { t.results.nextChart() }

func (t *Tab) refresh() {
	idle := t.running == nil
	t.form.enable(idle)
	ui.SetEnabled(idle, t.startButton, t.folder.Entry)
	ui.SetEnabled(!idle, t.stopButton)
	ui.SetVisible(!idle, t.bar)
	if !idle {
		return
	}
	plan := t.form.plan
	err := plan.ValidateIn(core.PlainWords)
	t.estimate.SetError(err)
	if err != nil {
		return
	}
	atOnce := plan.AtOnce(study.Capacity{})
	text := fmt.Sprintf("%d runs, %d at a time", plan.Total(), atOnce)
	if longest := plan.Longest(atOnce); longest > 0 {
		text += ": at most " + core.FormatDuration(longest)
	}
	t.estimate.SetHelp(text + ".")
}

func (t *Tab) dir() string {
	if strings.TrimSpace(t.folder.Entry.Text) != "" {
		return chooser.Resolve(t.folder.Entry.Text, chooser.LastFolder(t.shell))
	}
	if former, unfinished := t.formerPreset(); unfinished {
		return former
	}
	return t.automaticDir(t.form.plan)
}

func (t *Tab) automaticDir(plan study.Plan) string {
	return filepath.Join(string(t.shell.Home), "studies", plan.Fingerprint())
}

// formerPreset is the folder that the chosen preset had when the paper's settings had rows alone. A study that was stopped there resumes.
func (t *Tab) formerPreset() (dir string, unfinished bool) {
	plan := t.form.plan
	if _, begun := StudyFolder(t.automaticDir(plan)); begun || t.form.preset.SelectedIndex() < 0 {
		return "", false
	}
	plan.Settings.Domain = core.DomainRows
	s, err := study.Open(t.automaticDir(plan))
	if err != nil {
		return "", false
	}
	return s.Dir(), s.Report().Finished < plan.Total()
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
	t.running = run
	t.shell.Tell("Saving the study in " + s.Dir())
	if s.Plan().Settings.Domain != t.form.plan.Settings.Domain {
		t.form.show(s.Plan())
		t.shell.Tell("This study was begun with rows alone, and goes on so. The paper's settings now use columns too.")
	}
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
	text := fmt.Sprintf("%d of %d runs", progress.Done, progress.Total)
	if progress.Left > 0 {
		text += "; about " + core.FormatDuration(progress.Left.Round(time.Second)) + " left"
	}
	t.estimate.SetHelp(text + ".")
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
	dir, last := t.running.study.Dir(), t.running.progress.Load()
	t.running = nil
	t.shell.ReleaseCores()
	t.refresh()
	t.results.show(report)
	switch {
	case err != nil:
		t.shell.Fail("The study has stopped", fmt.Errorf("%w; its finished runs are kept, and Start resumes it", err))
	case report.Finished < report.Total:
		t.shell.Tell("Stopped. The finished runs are kept, and Start resumes the study.")
	default:
		t.shell.Tell("The study is complete, and saved in " + dir)
		t.shell.NotifyIfLong(took, "The study has ended", report.Summary())
	}
	if last.Crowded {
		t.shell.Warn("Other programs shared the cores, so these runs had less than their time.")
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
	t.form.show(s.Plan())
	t.folder.Reset(dir)
	t.results.show(s.Report())
	t.refresh()
}
