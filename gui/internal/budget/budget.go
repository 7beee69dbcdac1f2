// Package budget lets a user ask for work in seconds, so that nobody has to guess a number of states.
package budget

import (
	"context"
	"math"
	"sync"
	"time"

	"stilllife/core"
	"stilllife/gui/internal/ui"
)

// statesASecond is measured once, with a few short runs. The fastest counts, since the machine may be busy.
var statesASecond = sync.OnceValue(func() float64 {
	const tries, work = 5, 500_000
	s, fastest := core.Defaults(core.MA), 0.0
	s.Threads, s.Time, s.Work, s.Target = 1, 0, work, core.TargetNone
	for range tries {
		result, _ := core.Solve(context.Background(), core.Problem{Width: 20, Height: 20}, s, nil) // The problem and the settings are valid.
		fastest = max(fastest, work/max(result.Elapsed, time.Millisecond).Seconds())
	}
	return fastest
})

// WorkIn is about the work that one core of this machine does in some time, as a round number. The first call takes a tenth of a second.
func WorkIn(d time.Duration) int64 {
	work := statesASecond() * d.Seconds()
	unit := 5 * math.Pow10(int(math.Log10(work))-1)
	return int64(max(math.Round(work/unit)*unit, 1))
}

// TimeFor is about how long one core of this machine takes for some work.
func TimeFor(work int64) time.Duration {
	return time.Duration(min(float64(work)/statesASecond(), 9e9) * float64(time.Second))
}

// Text is some work as its field takes it.
func Text(work int64) string {
	parameter, _ := core.ParameterNamed("work")
	return parameter.Get(core.Settings{Work: work})
}

// NewField edits a limit of work, and has a button that fills in one second's worth.
func NewField(label string, edit func(string) error) *ui.Field {
	const help = "The effort of a run, in states, as in 40M. It means the same for any method and machine. “1 s here” fills in about as much as one second here."
	field := ui.ShortField(label, help, edit)
	return field.WithButton(ui.NewButton("1 s here", nil, func() { field.Submit(Text(WorkIn(time.Second)), edit) }))
}
