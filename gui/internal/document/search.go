package document

import (
	"context"
	"time"

	"stilllife/core"
	"stilllife/core/watch"
	"stilllife/gui/internal/pacer"
)

// Search is a run under way. The window pulls snapshots; the solver pushes nothing.
type Search struct {
	Record   core.Record // with the result of the latest Snapshot
	Snapshot core.Snapshot
	Monitor  core.Monitor
	// Pacing is as it was at the latest Snapshot.
	Pacing pacer.State

	// steered is when the user last paused the search, or let it go on.
	steered time.Time
	stop    context.CancelFunc
	// afterwards is what the user has stopped the search for. It may be nil.
	afterwards func()
}

// Search is nil while the document is idle.
func (d *Document) Search() *Search { return d.search }

// Begin freezes the document until End. The caller solves with the search's Monitor, and with the context that
// it returns. If stepping is set, the run pauses at its first step.
func (d *Document) Begin(ctx context.Context, problem core.Problem, stepping bool) (*Search, context.Context) {
	d.search = &Search{Record: core.Record{Problem: problem, Settings: d.settings}}
	ctx, d.search.stop = context.WithCancel(ctx)
	d.beginWatching(stepping)
	d.search.Pacing = d.watching.pacer.State()
	d.tell(Started)
	return d.search, watch.With(ctx, d.watching.pacer)
}

// Poll takes a snapshot of the search, unless that is waiting where it was at the last one.
func (d *Document) Poll() {
	s := d.search
	now := d.watching.pacer.State()
	// The next step may be far off, as when a large population is still being founded, and Pause must not wait for it.
	const grace = 200 * time.Millisecond
	if now.Paused && !now.Seeking && now.Held == nil && time.Since(s.steered) > grace {
		s.Monitor.SetPaused(true)
	}
	waiting := now.Held != nil && s.Pacing.Held != nil || s.Snapshot.Paused
	if !waiting || now.Received != s.Pacing.Received {
		d.snapshot()
	}
}

func (d *Document) snapshot() {
	s := d.search
	s.Pacing, s.Snapshot = d.watching.pacer.State(), s.Monitor.Snapshot()
	s.Record.Result = s.Snapshot.Result
	d.watching.pacer.Glimpse()
	d.tell(Progressed)
}

// Stop ends any search. If afterwards is not nil, it is called once the document is idle.
func (d *Document) Stop(afterwards func()) {
	if d.search != nil {
		d.search.afterwards = afterwards
		d.search.stop()
	} else if afterwards != nil {
		afterwards()
	}
}

// End keeps the search, which Solve has finished, as a run.
func (d *Document) End() core.Record {
	search := d.search
	search.stop()
	record := search.Record
	record.Result, d.search = search.Monitor.Snapshot().Result, nil
	if record.Result.Ending != "" { // or else it never began
		d.add(record)
	}
	d.tell(Ended)
	if search.afterwards != nil {
		search.afterwards()
	}
	return record
}
