package gui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/workspace"
)

// solveTab joins the panels of the Solve tab. They change the document, and
// then refresh shows it; no panel updates another.
type solveTab struct {
	*shell
	content  fyne.CanvasObject
	doc      document
	search   *search      // the run under way, or nil
	family   *core.Family // of the latest run
	sandbox  *sandbox     // Life being played on the pattern, or nil
	onChange func()       // there is more to save

	instance *instanceForm
	method   *methodForm
	editor   *editor
	status   *statusPanel
	charts   *chartPanel
	runs     *runList

	runButton, pauseButton, stopButton *button
	obstacle                           *hint // why Run would fail
}

func newSolveTab(s *shell) *solveTab {
	t := &solveTab{shell: s, doc: newDocument(), onChange: func() {}, obstacle: newHint("")}
	t.instance, t.method = newInstanceForm(t), newMethodForm(t.onSettings, t.tune)
	t.editor, t.status, t.charts, t.runs = newEditor(t), newStatusPanel(), newChartPanel(s), newRunList(t)
	t.runButton = primary(newButton("Run", theme.MediaPlayIcon(), t.run))
	t.pauseButton = newButton("Pause", theme.MediaPauseIcon(), t.togglePause)
	t.stopButton = newButton("Stop", theme.MediaStopIcon(), t.stop)

	controls := container.NewVBox(t.obstacle.RichText, container.NewGridWithColumns(3, t.runButton, t.pauseButton, t.stopButton))
	results := container.NewVSplit(container.NewBorder(t.status.content, nil, nil, nil, t.charts.content), t.runs.content)
	results.Offset = 0.68
	split := container.NewHSplit(t.editor.content, atLeast(290, 0, results))
	split.Offset = 0.6
	t.content = container.NewBorder(nil, nil, sidebar(container.NewVBox(t.instance.content, t.method.content), controls), nil, split)
	t.instance.show(t.doc.problem)
	t.refresh()
	return t
}

// idle reports whether the document may change, and says why not.
func (t *solveTab) idle() bool {
	if t.search != nil {
		t.tell("Stop the run first.")
	}
	return t.search == nil
}

// edit makes one undoable change.
func (t *solveTab) edit(change func(draft) draft) {
	if t.idle() {
		t.doc.change(noGesture, change(t.doc.draft))
		t.edited()
	}
}

func (t *solveTab) editProblem(change func(*core.Problem)) {
	t.edit(func(d draft) draft {
		change(&d.problem)
		if d.run != 0 {
			return d.edited()
		}
		return d
	})
}

func (t *solveTab) undo() { t.travel(t.doc.undo) }
func (t *solveTab) redo() { t.travel(t.doc.redo) }

func (t *solveTab) travel(step func()) {
	if t.idle() {
		step()
		t.edited()
	}
}

// edited shows the document after any change to it.
func (t *solveTab) edited() {
	t.sandbox = nil
	t.instance.show(t.doc.problem)
	t.refresh()
	t.runs.refresh()
	t.onChange()
}

func (t *solveTab) onSettings() {
	t.refreshControls()
	t.onChange()
}

func (t *solveTab) showRun(run workspace.Run) {
	t.doc.show(run)
	t.method.show(run.Record.Settings)
	t.family = nil
	t.edited()
}

func (t *solveTab) removeRuns(unwanted func(workspace.Run) bool) {
	if t.idle() {
		t.doc.removeRuns(unwanted)
		t.edited()
	}
}

// workspace includes a run under way, as if it were stopped now.
func (t *solveTab) workspace() workspace.Workspace {
	doc := document{draft: t.doc.draft, runs: slices.Clone(t.doc.runs)}
	if t.search != nil {
		record := t.search.record
		record.Result = t.search.monitor.Snapshot().Result
		record.Result.Ending = cmp.Or(record.Result.Ending, core.EndCancelled)
		doc.add(record)
	}
	return doc.workspace(t.method.settings)
}

func (t *solveTab) load(doc document, settings core.Settings) {
	t.doc, t.family = doc, nil
	t.method.show(settings)
	t.edited()
}

// shownRecord is the run under way, or the one on show, or nil.
func (t *solveTab) shownRecord() *core.Record {
	if t.search != nil {
		record := t.search.record
		return &record
	}
	if i := t.doc.shownRun(); i >= 0 {
		record := t.doc.runs[i].Record
		return &record
	}
	return nil
}

// subject is the board as exported and copied.
func (t *solveTab) subject() export.Subject {
	switch record := t.shownRecord(); {
	case t.sandbox != nil:
		return export.Subject{Board: t.sandbox.trimmed()}
	case record != nil && !record.Result.Board.IsZero():
		return export.OfRun(*record)
	}
	return export.Subject{Board: t.doc.pattern(), Pins: t.doc.problem.Pins}
}

func (t *solveTab) refresh() {
	t.editor.refresh()
	t.status.show(t.summary())
	t.charts.show(t.shownRecord(), t.runs.curves())
	t.refreshControls()
}

func (t *solveTab) refreshControls() {
	running := t.search != nil
	t.instance.enable(!running)
	t.method.setRunning(running)
	setEnabled(!running, t.runButton)
	setEnabled(running, t.pauseButton, t.stopButton)
	if running && t.search.snapshot.Paused {
		t.pauseButton.set("Resume", theme.MediaPlayIcon())
	} else {
		t.pauseButton.set("Pause", theme.MediaPauseIcon())
	}
	if !running {
		t.obstacle.setError(core.Validate(t.doc.solvable(), t.method.settings))
	}
}

// refuse says why a run cannot start.
func (t *solveTab) refuse(err error) {
	setLabel(t.message, "Cannot run. "+sentence(err.Error()), widget.DangerImportance)
}
