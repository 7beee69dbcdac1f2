package model

import (
	"image"
	"iter"
	"sync"
	"sync/atomic"

	"stilllife/core/internal/grid"
)

// A Meter is charged for all the work and memory of one job: a set-up, a search or a count.
// A charge does not return once the run has ended or the memory is used up. It unwinds the job
// to Do instead, so no loop has to test for that, and no half-finished result can pass for a proof.
//
// Work is counted in states of a sweep, never in time, so that a run on one thread repeats exactly.
// A meter belongs to one goroutine at a time.
type Meter struct {
	*tally
	// room is shared with its siblings, and taken is its own part of what has gone from that.
	room  *atomic.Int64
	taken int
}

// A tally is the work of one job.
type tally struct {
	// Suspend, if not nil, is called at each check, and may hold the job up. It reports whether to go on.
	Suspend func() bool

	run *Run
	// The run has heard of the work up to reported, and is next checked once the work reaches due.
	work, reported, due int64
	locks               int
}

// CheckWork is charged between two checks of the run. It takes about a millisecond.
const CheckWork = 1 << 15

// WorkOf is the number of states that take about some nanoseconds, on the machine on which the paper's methods were weighed.
// It is a fixed rate, and reads no clock.
func WorkOf(nanoseconds int) int {
	const stateTime = 25
	return (nanoseconds + stateTime/2) / stateTime
}

// An ending unwinds a job.
type ending int

const (
	stopped ending = iota
	outOfMemory
)

// NewMeter allows so many bytes.
func (r *Run) NewMeter(memory int) *Meter { return (&Meter{tally: newTally(r)}).WithMemory(memory) }

func newTally(r *Run) *tally { return &tally{run: r, due: r.nextStretch()} }

// WithMemory is for a part of the same job that has memory of its own.
func (m *Meter) WithMemory(memory int) *Meter {
	part := &Meter{tally: m.tally, room: new(atomic.Int64)}
	part.room.Store(int64(memory))
	return part
}

// Sibling is for another job, which draws on the same memory.
func (m *Meter) Sibling() *Meter { return &Meter{tally: newTally(m.run), room: m.room} }

// Do reports whether a job has come to its own end.
func (m *Meter) Do(job func()) (finished bool) {
	m.due = m.reported + m.run.nextStretch()
	defer m.Report()
	defer func() {
		if cause := recover(); cause != nil && cause != stopped {
			panic(cause)
		}
	}()
	return m.Try(job)
}

// Try is for a part of a job, and reports whether that has had enough memory.
func (m *Meter) Try(part func()) (fits bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != outOfMemory {
			panic(cause)
		}
	}()
	part()
	return true
}

// Work is all that has been charged.
func (m *Meter) Work() int64 { return m.work }

// Charge adds work. A loop charges as it goes, however little it has kept of what it has tried.
func (m *Meter) Charge(states int) {
	m.work += int64(states)
	if m.work >= m.due {
		m.checkOrUnwind()
	}
}

func (m *Meter) checkOrUnwind() {
	if !m.check() {
		panic(stopped)
	}
}

// Afford is Charge for a job whose half-finished result is still worth having, such as a tabu search.
// It reports false once the run has ended, and does not unwind the job. Such a job needs no Do, but has to Report at its end.
func (m *Meter) Afford(states int) bool {
	m.work += int64(states)
	return m.work < m.due || m.check()
}

// check reports whether the job may go on.
func (m *Meter) check() bool {
	m.Report()
	goOn := !m.run.Stopped()
	if m.locks == 0 {
		goOn = goOn && (m.Suspend == nil || m.Suspend()) && m.run.Alive()
	}
	if m.due = m.work; goOn {
		m.due += m.run.nextStretch()
	}
	return goOn
}

// Report tells the run of the work since the last check, which ends the run if that has used up its limit.
func (m *Meter) Report() {
	if audit := m.run.limits.Audit; audit != nil {
		audit(m.work - m.reported)
	}
	m.run.spend(m.work - m.reported)
	m.reported = m.work
}

// Points yields the cells of a rectangle in raster order, and charges so much for each.
func (m *Meter) Points(rect image.Rectangle, states int) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		for cell := range grid.Points(rect) {
			if m.Charge(states); !yield(cell) {
				return
			}
		}
	}
}

// Room is the bytes that are left, by which a beam or a diagram chooses its size.
func (m *Meter) Room() int { return int(m.room.Load()) }

// Take charges for memory before it is allocated. Scratch space of a few words a cell need not be charged.
func (m *Meter) Take(bytes int) {
	if m.room.Add(-int64(bytes)) < 0 && bytes > 0 {
		m.room.Add(int64(bytes))
		panic(outOfMemory)
	}
	m.taken += bytes
}

// Borrow returns a function that gives back all that is taken from now on.
func (m *Meter) Borrow() (giveBack func()) {
	before := m.taken
	return func() { m.Take(before - m.taken) }
}

// Lock keeps the job from being suspended or paused until Unlock, as another might wait for the lock on its thread.
func (m *Meter) Lock(mu *sync.Mutex) {
	mu.Lock()
	m.locks++
}

func (m *Meter) Unlock(mu *sync.Mutex) {
	m.locks--
	mu.Unlock()
}
