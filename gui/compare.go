package gui

import (
	"context"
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
	"stilllife/core/study"
)

// compareTab plans and runs a study.
type compareTab struct {
	*shell
	content fyne.CanvasObject
	form    *planForm
	folder  *field
	results *resultsPanel
	running *studyRun // nil unless a study is under way

	estimate                *hint
	bar                     *progressBar
	startButton, stopButton *button
}

type studyRun struct {
	study    *study.Study
	cancel   context.CancelFunc
	progress atomic.Pointer[study.Progress]
	shown    *study.Progress
}

const studyInterval = 500 * time.Millisecond

func newCompareTab(s *shell, solve *solveTab, showSolve func()) *compareTab {
	t := &compareTab{shell: s, estimate: newHint(""), bar: newProgressBar()}
	t.form = newPlanForm(func() core.Settings { return solve.method.settings }, t.refresh)
	t.folder = textField("Folder", "Each run is saved there at once, and the same study resumes.", func(string) error { return nil })
	t.folder.entry.PlaceHolder = "automatic"
	t.results = newResultsPanel(s, func(r core.Record) {
		if solve.idle() {
			solve.useSettings(r)
			showSolve()
		}
	})
	t.startButton = primary(newButton("Start", theme.MediaPlayIcon(), t.start))
	t.stopButton = newButton("Cancel", theme.MediaStopIcon(), t.stop)
	controls := container.NewVBox(t.estimate.RichText, t.bar, container.NewGridWithColumns(2, t.startButton, t.stopButton))
	t.content = container.NewBorder(nil, nil, sidebar(container.NewVBox(t.form.content, t.folder.content), controls), nil, t.results.content)
	t.refresh()
	return t
}

// useSettings takes a study's method and tuning, and its size unless that would cost a drawing.
func (t *solveTab) useSettings(r core.Record) {
	settings := withTuning(core.Defaults(r.Settings.Method), r.Settings)
	settings.Time, settings.Iterations = r.Settings.Time, r.Settings.Iterations
	t.method.replace(settings)
	if !t.doc.problem.Pins.Any() {
		t.edit(func(draft) draft { return draftOf(r.Problem) })
	}
	t.tell("These are the settings from the study. Press Run to try them.")
}

func (t *compareTab) refresh() {
	idle := t.running == nil
	t.form.enable(idle)
	setEnabled(idle, t.startButton, t.folder.entry)
	setEnabled(!idle, t.stopButton)
	setVisible(!idle, t.bar)
	if !idle {
		return
	}
	plan := t.form.plan
	err := plan.Validate()
	t.estimate.setError(err)
	if err != nil {
		return
	}
	text := fmt.Sprintf("%d runs, %d at a time", plan.Total(), core.Cores())
	if longest := plan.Longest(core.Cores()); longest > 0 {
		text += ": at most " + core.FormatDuration(longest)
	}
	t.estimate.setHelp(text + ".")
}

func (t *compareTab) dir() string {
	if strings.TrimSpace(t.folder.entry.Text) != "" {
		return resolvePath(t.folder.entry.Text, t.shell.folder())
	}
	return filepath.Join(string(t.home), "studies", t.form.plan.Fingerprint())
}

func (t *compareTab) start() {
	if t.running != nil {
		return
	}
	err := t.form.validate()
	var s *study.Study
	if err == nil {
		s, err = study.Begin(t.dir(), t.form.plan)
	}
	if err != nil {
		t.fail("Cannot start the study", err)
		return
	}
	ctx, cancel := context.WithCancel(t.ctx)
	run, began := &studyRun{study: s, cancel: cancel}, time.Now()
	t.running = run
	t.tell("Saving the study in " + s.Dir())
	t.background(func() func() {
		defer cancel()
		err := s.Run(ctx, study.Shard{}, 0, func(p study.Progress) { run.progress.Store(&p) })
		report := s.Report()
		return func() { t.finish(report, time.Since(began), err) }
	})
	t.refresh()
	t.poll(run)
}

func (t *compareTab) poll(run *studyRun) {
	if t.running != run {
		return
	}
	progress := run.progress.Load()
	if progress == run.shown {
		t.after(studyInterval, func() { t.poll(run) })
		return
	}
	run.shown = progress
	t.bar.set(float64(progress.Done) / float64(progress.Total))
	text := fmt.Sprintf("%d of %d runs", progress.Done, progress.Total)
	if progress.Left > 0 {
		text += "; about " + core.FormatDuration(progress.Left.Round(time.Second)) + " left"
	}
	t.estimate.setHelp(text + ".")
	t.background(func() func() {
		report := run.study.Report()
		return func() {
			if t.running == run {
				t.results.show(report)
				t.after(studyInterval, func() { t.poll(run) })
			}
		}
	})
}

func (t *compareTab) finish(report study.Report, took time.Duration, err error) {
	dir := t.running.study.Dir()
	t.running = nil
	t.refresh()
	t.results.show(report)
	switch {
	case err != nil:
		t.fail("The study has stopped", fmt.Errorf("%w; its finished runs are kept, and Start resumes it", err))
	case report.Finished < report.Total:
		t.tell("Cancelled. The finished runs are kept, and Start resumes the study.")
	default:
		t.tell("The study is complete, and saved in " + dir)
		if took >= longTask {
			t.notify("The study has ended", report.Summary())
		}
	}
}

func (t *compareTab) stop() {
	if t.running != nil {
		t.running.cancel()
	}
}

// studyFolder returns the folder of a study that a path names, by itself or by its plan.
func studyFolder(path string) (string, bool) {
	if filepath.Base(path) == study.PlanFile {
		return filepath.Dir(path), true
	}
	_, err := os.Stat(filepath.Join(path, study.PlanFile))
	return path, err == nil
}

func (t *compareTab) open(dir string) {
	if t.running != nil {
		t.tell("Cancel the study first.")
		return
	}
	dir, _ = filepath.Abs(dir)
	s, err := study.Open(dir)
	if err != nil {
		t.fail("Cannot open the study", err)
		return
	}
	t.form.show(s.Plan())
	t.folder.set(dir)
	t.results.show(s.Report())
	t.refresh()
}
