package document

import (
	"time"

	"stilllife/core"
)

// Search is a run under way. The window pulls snapshots; the solver pushes nothing.
type Search struct {
	Record   core.Record // with the result of the latest Snapshot
	Snapshot core.Snapshot
	Monitor  core.Monitor
}

// family is a recombination of the latest run. Workspaces do not keep it.
type family struct {
	sample *core.Family
	run    int
	taken  time.Duration
}

// familyTime is how long a recombination stays, so that it can be read.
const familyTime = 1500 * time.Millisecond

// Search is nil while the document is idle.
func (d *Document) Search() *Search { return d.search }

// Begin freezes the document until End. The caller solves with the search's Monitor.
func (d *Document) Begin(problem core.Problem) *Search {
	d.search, d.family = &Search{Record: core.Record{Problem: problem, Settings: d.settings}}, family{run: d.nextNumber()}
	d.tell(Started)
	return d.search
}

// Poll takes a snapshot of the search.
func (d *Document) Poll() {
	s := d.search
	s.Snapshot = s.Monitor.Snapshot()
	s.Record.Result = s.Snapshot.Result
	if d.family.sample == nil || s.Snapshot.Elapsed >= d.family.taken+familyTime {
		d.family.sample, d.family.taken = s.Snapshot.Family, s.Snapshot.Elapsed
	}
	d.tell(Progressed)
}

// End keeps the search, which Solve has finished, as a run.
func (d *Document) End() core.Record {
	record, last := d.search.Record, d.search.Monitor.Snapshot()
	record.Result, d.family.sample, d.search = last.Result, last.Family, nil
	if last.Ending != "" { // or else it never began
		d.add(record)
	}
	d.tell(Ended)
	return record
}

// Family is a recombination of what is Shown, or nil.
func (d *Document) Family() *core.Family {
	if d.search != nil || d.ShownIndex() >= 0 && d.Draft().Run == d.family.run {
		return d.family.sample
	}
	return nil
}
