package document

import (
	"sort"
	"time"

	"stilllife/core"
	"stilllife/core/life"
)

// Past is the board that was the best at some earlier time in the run on show.
type Past struct {
	// At is the time that the user has asked for, and Found is when Board became the best.
	At, Found time.Duration
	Board     life.Board
	// Work is what the run had done by the time At.
	Work int64
	// Superseded says that there was a better board by the time At, which the run has not kept.
	Superseded bool
}

// Past is nil unless the user is looking back.
func (d *Document) Past() *Past { return d.past }

// LookBack shows the best board at some time of what is Shown, or returns to the present
// if that time is past the run's end. It reports false if no earlier boards are kept.
func (d *Document) LookBack(at time.Duration) bool {
	record, _ := d.Shown()
	film := filmOf(record.Result)
	if len(film) == 0 {
		return false
	}
	d.sandbox, d.past = nil, nil
	if at < record.Result.Elapsed {
		at = max(at, film[0].Time) // There is nothing to see before the first board.
		d.past = pastOf(record, film[frameAt(film, at)], at)
	}
	d.tell(Viewed)
	return true
}

// LookBackToWork is LookBack to the moment at which the run had done some work.
func (d *Document) LookBackToWork(work int64) bool {
	record, _ := d.Shown()
	at := record.Result.Elapsed
	if work < record.Result.States {
		at = 0
		for _, sample := range record.Result.Trace {
			if sample.Work <= work {
				at = sample.Time
			}
		}
	}
	shown := d.LookBack(at)
	if d.past != nil {
		d.past.Work = max(work, d.past.Work)
		d.tell(Viewed)
	}
	return shown
}

// LookAround moves from the board on show to an earlier or a later best one.
func (d *Document) LookAround(by int) {
	record, _ := d.Shown()
	if film := filmOf(record.Result); len(film) > 0 {
		at := record.Result.Elapsed
		if d.past != nil {
			at = d.past.At
		}
		if next := frameAt(film, at) + by; next < len(film) {
			d.LookBack(film[max(next, 0)].Time)
		} else {
			d.LookBack(record.Result.Elapsed)
		}
	}
}

// ReturnToPresent ends looking back.
func (d *Document) ReturnToPresent() {
	d.past = nil
	d.tell(Viewed)
}

// filmOf ends with the run's own board, which the film of a picture lacks. That frame has no cells.
func filmOf(r core.Result) []core.Frame {
	if last := len(r.Film) - 1; last >= 0 && r.Film[last].Time < r.FoundAt {
		return append(r.Film[:last+1:last+1], core.Frame{Time: r.FoundAt})
	}
	return r.Film
}

func frameAt(film []core.Frame, at time.Duration) int {
	return sort.Search(len(film), func(i int) bool { return film[i].Time > at }) - 1
}

func pastOf(record core.Record, frame core.Frame, at time.Duration) *Past {
	past := &Past{At: at, Found: frame.Time, Board: record.Result.Board}
	if frame.Cells != nil {
		past.Board, _ = frame.Board(record.Problem) // The frames of a record have been checked.
	}
	live := past.Board.Population()
	for _, sample := range record.Result.Trace {
		if sample.Time <= at {
			past.Work = sample.Work
		}
		if sample.Time > frame.Time && sample.Time <= at && sample.Live != nil && *sample.Live != live {
			past.Superseded = true
		}
	}
	return past
}
