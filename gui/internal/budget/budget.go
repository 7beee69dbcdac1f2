// Package budget lets a user ask for work in seconds, so that nobody has to guess a number of states.
package budget

import (
	"context"
	"fmt"
	"math"
	"sync"
	"time"

	"stilllife/core"
	"stilllife/core/study"
	"stilllife/gui/internal/ui"
)

// statesASecond is measured once, by a few rounds of short runs. Each round has one on every core, as a study
// has, since cores often slow each other down. The fastest round counts, in case the machine was busy.
var statesASecond = sync.OnceValue(func() float64 {
	const rounds, work = 4, 700_000
	s, fastest := core.Defaults(core.MA), 0.0
	s.Threads, s.Time, s.Work, s.Target = 1, 0, work, core.TargetNone
	for range rounds {
		var runs sync.WaitGroup
		began := time.Now()
		for range core.Cores() {
			runs.Go(func() { _, _ = core.Solve(context.Background(), core.Problem{Width: 20, Height: 20}, s, nil) }) // Both are valid.
		}
		runs.Wait()
		fastest = max(fastest, work/max(time.Since(began), time.Millisecond).Seconds())
	}
	return fastest
})

// WorkIn is about the work that one core of this machine does in some time, as a round number. The first call takes a tenth of a second.
func WorkIn(d time.Duration) int64 {
	work := statesASecond() * d.Seconds()
	unit := math.Pow10(int(math.Log10(work)) - 1)
	return int64(max(math.Round(work/unit)*unit, 1))
}

// TimeFor is about how long one core of this machine takes for some work.
func TimeFor(work int64) time.Duration {
	return time.Duration(min(float64(work)/statesASecond(), 9e9) * float64(time.Second))
}

// ProgressWords says how far a study or a tuning has come.
func ProgressWords(p study.Progress) string {
	text := fmt.Sprintf("%d of %d runs", p.Done, p.Total)
	if p.Left > 0 {
		text += "; about " + core.FormatDuration(max(p.Left, time.Second).Round(time.Second)) + " left"
	}
	return text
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
