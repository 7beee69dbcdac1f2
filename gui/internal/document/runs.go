package document

import (
	"fmt"
	"slices"

	"stilllife/core"
	"stilllife/core/render"
	"stilllife/core/workspace"
)

// Runs are the finished ones, the oldest first. The caller must not change them.
func (d *Document) Runs() []workspace.Run { return d.runs }

// ShownIndex is that of the run on show among the Runs, or -1.
func (d *Document) ShownIndex() int {
	return slices.IndexFunc(d.runs, func(r workspace.Run) bool { return d.search == nil && r.Number == d.Draft().Run })
}

// Shown is the search under way, or else the run on show.
func (d *Document) Shown() (core.Record, bool) {
	if d.search != nil {
		return d.search.Record, true
	}
	if i := d.ShownIndex(); i >= 0 {
		return d.runs[i].Record, true
	}
	return core.Record{}, false
}

func (d *Document) nextNumber() int {
	if len(d.runs) == 0 {
		return 1
	}
	return d.runs[len(d.runs)-1].Number + 1
}

func (d *Document) add(record core.Record) {
	run := workspace.Run{Number: d.nextNumber(), Record: record}
	d.runs = append(d.runs, run)
	d.history.gesture = noGesture
	d.history.change(browsing, d.draftOfRun(run))
}

// AddRun keeps and shows a run from elsewhere.
func (d *Document) AddRun(record core.Record) {
	if d.Idle() {
		d.add(record)
		d.settings = record.Settings
		d.tell(Replaced)
	}
}

func (d *Document) draftOfRun(run workspace.Run) Draft {
	draft := draftOf(run.Record.Problem)
	if pins := d.Draft().Problem.Pins; draft.Problem.Pins.Equal(pins) {
		draft.Problem.Pins = pins // the history need not hold a copy for each run
	}
	draft.Board, draft.Run = run.Record.Result.Board, run.Number
	return draft
}

// ShowRun restores the board and the settings of one of the Runs.
func (d *Document) ShowRun(index int) {
	if d.Idle() {
		d.history.change(browsing, d.draftOfRun(d.runs[index]))
		d.settings = d.runs[index].Record.Settings
		d.tell(Replaced)
	}
}

// Tick puts one of the Runs on the chart, or takes it off.
func (d *Document) Tick(index int, on bool) {
	d.runs[index].Ticked = on
	d.tell(Listed)
}

func (d *Document) RemoveShownRun() {
	shown := d.Draft().Run
	d.removeRuns(func(r workspace.Run) bool { return r.Number == shown })
}

func (d *Document) RemoveAllRuns() { d.removeRuns(func(workspace.Run) bool { return true }) }

func (d *Document) removeRuns(unwanted func(workspace.Run) bool) {
	if !d.Idle() {
		return
	}
	for _, run := range d.runs {
		if unwanted(run) {
			d.history.unlink(run.Number)
			if run.Number == d.family.run {
				d.family = family{}
			}
		}
	}
	d.runs = slices.DeleteFunc(d.runs, unwanted)
	d.tell(Listed)
}

// Curves is the ticked runs with any search under way, or else the run on show.
func (d *Document) Curves() []render.Curve {
	ticked, shown := slices.ContainsFunc(d.runs, func(r workspace.Run) bool { return r.Ticked }), d.ShownIndex()
	var curves []render.Curve
	for i, run := range d.runs {
		if run.Ticked || !ticked && i == shown {
			curves = append(curves, render.Curve{Label: RunTitle(run), Record: run.Record})
		}
	}
	if d.search != nil {
		curves = append(curves, render.Curve{Label: "This run", Record: d.search.Record})
	}
	return curves
}

func RunTitle(run workspace.Run) string {
	p := run.Record.Problem
	return fmt.Sprintf("#%d %s %d×%d", run.Number, core.PlainWords.Method(run.Record.Settings.Method), p.Width, p.Height)
}

// ShownUses reports whether the method of what is Shown has a parameter.
func (d *Document) ShownUses(parameter string) bool {
	record, _ := d.Shown()
	p, _ := core.ParameterNamed(parameter)
	return p.AppliesTo(record.Settings.Method)
}
