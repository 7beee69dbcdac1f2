package gui

import (
	"context"
	"runtime"
	"runtime/debug"
	"time"

	"stilllife/core"
	"stilllife/core/heap"
	"stilllife/core/life"
)

// search is a run under way. The window pulls snapshots; the solver pushes nothing.
type search struct {
	record   core.Record // with the result of the latest snapshot
	snapshot core.Snapshot
	monitor  core.Monitor
	cancel   context.CancelFunc
	frames   int
	polling  bool
}

const (
	frameInterval = 125 * time.Millisecond
	// Charts and recombinations are redrawn only every so many frames.
	chartFrames, familyFrames = 3, 12
	// windowMemory is allowed on top of a search's own limit.
	windowMemory = 300 << 20
)

func (t *solveTab) run() { t.start(life.Board{}) }

func (t *solveTab) runFromBoard() {
	board := t.shownBoard()
	if board.IsZero() {
		board = t.doc.pattern()
	}
	t.start(board)
}

func (t *solveTab) start(from life.Board) {
	if t.search != nil {
		return
	}
	problem := t.doc.solvable()
	problem.Start = from
	err := firstInvalid(append([]*field{t.instance.size}, t.method.fields...)...)
	if err == nil {
		err = core.Validate(problem, t.method.settings)
	}
	if err != nil {
		t.refuse(err)
		return
	}
	settings := t.method.forRun()
	ctx, cancel := context.WithCancel(t.ctx)
	s := &search{record: core.Record{Problem: problem, Settings: settings}, cancel: cancel}
	t.search, t.sandbox, t.family = s, nil, nil
	t.tell("")
	t.window.Canvas().Unfocus() // or an entry would take Ctrl+C from the result
	t.background(func() func() {
		defer cancel()
		defer heap.Allow(settings.Memory + windowMemory)()
		result, err := core.Solve(ctx, problem, settings, &s.monitor)
		t.post(func() { t.finish(result, err) })
		releaseMemory()
		return func() {}
	})
	t.poll(s)
	t.refresh()
	t.runs.refresh()
}

// releaseMemory hands garbage back to the system, which an idle program is slow
// to do. Pooled buffers outlive the first collection.
func releaseMemory() {
	runtime.GC()
	debug.FreeOSMemory()
}

// poll shows the latest snapshot, and goes on doing so unless the run is paused.
func (t *solveTab) poll(s *search) {
	if t.search != s {
		return
	}
	s.snapshot = s.monitor.Snapshot()
	s.record.Result = s.snapshot.Result
	if t.family == nil || s.frames%familyFrames == 0 {
		t.family = s.snapshot.Family
	}
	t.editor.refresh()
	t.status.show(t.summary())
	if s.frames%chartFrames == 0 || s.snapshot.Paused {
		t.charts.show(t.shownRecord(), t.runs.curves())
	}
	t.onChange()
	s.frames++
	if !s.polling && !s.snapshot.Paused {
		s.polling = true
		t.after(frameInterval, func() {
			s.polling = false
			t.poll(s)
		})
	}
}

func (t *solveTab) finish(result core.Result, err error) {
	record := t.search.record
	record.Result = result
	t.family, t.search = t.search.monitor.Snapshot().Family, nil
	if err != nil {
		t.refuse(err)
	} else {
		t.doc.add(record)
	}
	t.edited()
	if result.Elapsed >= longTask && result.Ending != core.EndCancelled {
		t.notify("The run has ended", record.Headline()+". "+record.Verdict()+".")
	}
}

func (t *solveTab) togglePause() {
	if s := t.search; s != nil {
		s.monitor.SetPaused(!s.snapshot.Paused)
		t.poll(s)
		t.refreshControls()
	}
}

func (t *solveTab) stop() {
	if t.search != nil {
		t.search.cancel()
	}
}

func (t *solveTab) tune(name, value string) {
	if t.search == nil {
		return
	}
	if err := t.search.monitor.Tune(name, value); err != nil {
		t.warn(err.Error())
	}
}
