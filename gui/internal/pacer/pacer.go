// Package pacer slows a run down to a pace that a person can follow, or holds it at a step,
// and keeps the latest steps for the window to show. It has no widgets.
package pacer

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"stilllife/core/watch"
)

// A Pace is a number of steps a second.
type Pace int

// FullSpeed is the pace at which a run never waits.
const FullSpeed Pace = 0

// kinds is the number of values of watch.Kind.
const kinds = watch.Recombinations + 1

// A Pacer is the watch.Observer of one run. It follows one kind of step, and makes the run wait at each of those.
// At full speed it only takes a glimpse now and then. Any goroutine may call its methods.
type Pacer struct {
	// These are read by the run at every step, so they need no lock.
	wanted [kinds]atomic.Bool
	paced  atomic.Bool

	mu       sync.Mutex
	followed watch.Kind
	pace     Pace
	paused   bool
	// sought picks the step that a paused run is going on to. It is nil if the run is to stay where it is.
	sought func(watch.Step) bool
	// held is the step at which the run is waiting, or nil.
	held watch.Step
	// released is when the last step was due to end, from which the next is timed.
	released time.Time
	// changed wakes a waiting run, which then looks at the fields above again.
	changed chan struct{}

	reels    [kinds]reel
	received int
	// others are the kinds that are glimpsed although they are not followed, and glimpsed is when each last was.
	others   []watch.Kind
	glimpsed [kinds]time.Time
}

// New follows one kind of step. It also takes a glimpse of some other kinds
// about once a second, so that their views have something to show at once.
func New(followed watch.Kind, pace Pace, others ...watch.Kind) *Pacer {
	p := &Pacer{changed: make(chan struct{}, 1), others: others}
	p.change(func() { p.followed, p.pace = followed, pace })
	p.Glimpse()
	return p
}

// Follow chooses the kind of step that sets the pace.
func (p *Pacer) Follow(kind watch.Kind) {
	p.change(func() {
		if kind != p.followed && p.sought != nil {
			p.sought = anyStep // The step that was sought would never be looked at.
		}
		p.followed = kind
	})
}

func (p *Pacer) SetPace(pace Pace) { p.change(func() { p.pace = pace }) }

// SetPaused holds the run at its present step, or else at the next one, or lets it go on.
func (p *Pacer) SetPaused(paused bool) { p.change(func() { p.paused, p.sought = paused, nil }) }

// Step lets the run go on to its next step, and pauses it there.
func (p *Pacer) Step() { p.StepUntil(anyStep) }

// StepUntil lets the run go on at full speed to the first step that is sought, and pauses it there.
func (p *Pacer) StepUntil(sought func(watch.Step) bool) {
	p.change(func() { p.paused, p.sought = true, sought })
}

func anyStep(watch.Step) bool { return true }

// change applies an edit of the pacer's orders, and tells the run of it.
func (p *Pacer) change(edit func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	edit()
	p.paced.Store(p.paused || p.pace != FullSpeed)
	for kind := range kinds {
		if p.keepsAll(kind) {
			p.wanted[kind].Store(true)
		}
	}
	select {
	case p.changed <- struct{}{}:
	default:
	}
}

// keepsAll reports whether every step of a kind is wanted. A paced run tells of each child whatever
// it is followed for, so that a user who changes the view finds the same child there.
func (p *Pacer) keepsAll(kind watch.Kind) bool {
	return p.paced.Load() && (kind == p.followed || kind == watch.Population || kind == watch.Recombinations)
}

// Glimpse asks for one more step of the kinds that are due. The window calls it for each of its frames.
func (p *Pacer) Glimpse() {
	p.mu.Lock()
	defer p.mu.Unlock()
	// A recombination takes a while to read, and the iterations have no picture.
	if p.followed != watch.Recombinations && p.followed != watch.Iterations {
		p.wanted[p.followed].Store(true)
	}
	for _, kind := range p.others {
		if time.Since(p.glimpsed[kind]) >= time.Second {
			p.glimpsed[kind] = time.Now()
			p.wanted[kind].Store(true)
		}
	}
}

// State is where a run stands with its Pacer.
type State struct {
	Paused bool
	// Seeking says that the paused run is on its way to a step that the user has asked for.
	Seeking bool
	// Held is the step at which the run is waiting, or nil.
	Held watch.Step
	// Received counts the steps so far, so it shows whether there is news.
	Received int
}

func (p *Pacer) State() State {
	p.mu.Lock()
	defer p.mu.Unlock()
	return State{Paused: p.paused, Seeking: p.sought != nil, Held: p.held, Received: p.received}
}

// Steps returns the latest steps of a kind, the oldest first.
func (p *Pacer) Steps(kind watch.Kind) []watch.Step {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.reels[kind].all()
}

var _ watch.Observer = (*Pacer)(nil)

func (p *Pacer) Wants(kind watch.Kind) bool { return p.wanted[kind].Load() }

func (p *Pacer) Paced() bool { return p.paced.Load() }

// Observe keeps a step, and makes the run wait if that is of the followed kind.
func (p *Pacer) Observe(ctx context.Context, step watch.Step) {
	p.mu.Lock()
	defer p.mu.Unlock()
	kind := step.Kind()
	p.received++
	p.reels[kind].add(step, !p.keepsAll(kind))
	p.wanted[kind].Store(p.keepsAll(kind))
	if kind != p.followed || p.sought != nil && !p.sought(step) {
		return
	}
	p.held, p.sought = step, nil
	p.hold(ctx)
	p.held = nil
}

// hold returns when the run may go on. It gives up the lock while it waits.
func (p *Pacer) hold(ctx context.Context) {
	// Timers run a little late. Counting from when the last step was due makes up for that at a fast pace.
	const catchUp = 10 * time.Millisecond
	began := time.Now()
	if began.Sub(p.released) < catchUp {
		began = p.released
	}
	for p.sought == nil && p.paced.Load() && ctx.Err() == nil {
		var due <-chan time.Time // It stays nil, and so never fires, during a pause.
		if !p.paused {
			p.released = began.Add(time.Second / time.Duration(p.pace))
			if time.Until(p.released) <= 0 {
				return
			}
			due = time.After(time.Until(p.released))
		}
		p.mu.Unlock()
		select {
		case <-due:
		case <-p.changed:
		case <-ctx.Done():
		}
		p.mu.Lock()
	}
	p.released = time.Time{}
}
