package document

import (
	"slices"

	"stilllife/core"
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
			if run.Number == d.watching.run {
				d.watching.pacer = nil
			}
		}
	}
	d.runs, d.past = slices.DeleteFunc(d.runs, unwanted), nil
	d.tell(Listed)
}
