package gui

import (
	"stilllife/core"
	"stilllife/gui/internal/budget"
)

// This file has what one tab hands to another.

// solveSetup is what Run would search for, and how.
func (w *Window) solveSetup() (core.Problem, core.Settings) {
	return w.doc.Draft().Solvable(), w.doc.Settings()
}

func (w *Window) tuneSolve() {
	w.tabs.SelectIndex(tuneTab)
	w.tune.TakeUp()
}

// inSolve brings the Solve tab forward, and changes its work once no run is in the way.
func (w *Window) inSolve(action string, change func()) {
	w.tabs.SelectIndex(solveTab)
	w.files.WhenIdle(action, change)
}

// useTunedSettings takes the limit of the tuning's runs too, since a setting that suits one budget may be poor on another.
func (w *Window) useTunedSettings(tuned core.Settings) {
	w.inSolve("take the tuned settings", func() {
		tuned.Seed, tuned.Threads = w.doc.Settings().Seed, w.doc.Settings().Threads
		w.doc.Adopt(tuned, nil)
		limit := "time limit of " + core.FormatDuration(tuned.Time)
		if tuned.Work > 0 {
			limit = "work limit of " + budget.Text(tuned.Work)
		}
		w.shell.Tell("These are the tuned settings, with the " + limit + " that they were tuned for. Edit › Undo brings yours back.")
	})
}

// useStudySettings takes the study's problem too, unless that would cost a drawing.
func (w *Window) useStudySettings(problem core.Problem, settings core.Settings) {
	w.inSolve("take the study's settings", func() {
		if w.doc.Draft().Problem.Pins.Any() {
			w.doc.Adopt(settings, nil)
		} else {
			w.doc.Adopt(settings, &problem)
		}
		w.shell.Tell("These are the settings from the study. Press Run to try them.")
	})
}

func (w *Window) showRun(run core.Record) {
	w.inSolve("show the other one", func() { w.doc.AddRun(run) })
}
