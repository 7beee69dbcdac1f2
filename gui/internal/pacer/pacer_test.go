package pacer

import (
	"context"
	"runtime"
	"testing"
	"testing/synctest"
	"time"

	"stilllife/core"
	"stilllife/core/watch"
)

// tell feeds a pacer with moves as a run does, until the context ends.
func tell(ctx context.Context, p *Pacer) {
	for move := 1; ctx.Err() == nil; move++ {
		if p.Wants(watch.TabuSearch) {
			p.Observe(ctx, watch.Flip{Child: int64(move/10 + 1), Move: move})
		} else {
			time.Sleep(time.Millisecond)
		}
	}
}

func heldMove(p *Pacer) int {
	synctest.Wait()
	flip, _ := p.State().Held.(watch.Flip)
	return flip.Move
}

// The clock of synctest is a made-up one, so this times nothing.
func TestTheRunKeepsThePaceAndObeysAtOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := New(watch.TabuSearch, 2)
		ctx, cancel := context.WithCancel(t.Context())
		defer time.Sleep(time.Second) // The run has to end before the test does.
		defer cancel()
		go tell(ctx, p)
		for _, step := range []struct {
			what  string
			order func()
			want  int
		}{
			{"five seconds at 2 a second", func() { time.Sleep(5100 * time.Millisecond) }, 11},
			{"an hour's pause", func() { p.SetPaused(true); time.Sleep(time.Hour) }, 11},
			{"a step", p.Step, 12},
			{"the next child", func() { p.StepUntil(NextChild(p.State().Held)) }, 20},
			{"a second at 100 a second", func() { p.SetPace(100); p.SetPaused(false); time.Sleep(1005 * time.Millisecond) }, 120},
		} {
			if step.order(); heldMove(p) != step.want {
				t.Fatalf("after %s the run is at move %d, not %d", step.what, heldMove(p), step.want)
			}
		}
		p.SetPace(FullSpeed)
		for range 50 {
			p.Glimpse()
			time.Sleep(time.Second)
		}
		if steps := p.Steps(watch.TabuSearch); heldMove(p) != 0 || len(steps) != 121 || steps[120].(watch.Flip).Move < 40_000 {
			t.Errorf("at full speed it keeps %d steps, the last of them %+v", len(steps), steps[len(steps)-1])
		}
	})
}

func TestAReelStaysSmall(t *testing.T) {
	for size, want := range map[int]int{10: mostSteps, 1000: mostMembers / 1000} {
		var r reel
		members := make([]watch.Member, size)
		for child := range int64(2000) {
			r.add(watch.Breeding{Child: child, Members: members}, false)
		}
		if steps := r.all(); len(steps) != want || ChildOf(steps[want-1]) != 1999 {
			t.Errorf("it keeps %d steps of %d members", len(steps), size)
		}
	}
}

func TestARunFindsTheSameBoardAtAnyPace(t *testing.T) {
	problem, s := core.Problem{Width: 7, Height: 7}, core.Defaults(core.MABE)
	s.Threads, s.Time, s.Iterations, s.Target, s.Population, s.Moves = 1, 0, 25, core.TargetNone, 5, 0.1
	want, err := core.Solve(t.Context(), problem, s, nil)
	if err != nil {
		t.Fatal(err)
	}
	for kind := range kinds {
		for name, steer := range map[string]func(*Pacer){
			"full speed": (*Pacer).Glimpse, "1000 a second": func(p *Pacer) { p.SetPace(1000) }, "single steps": (*Pacer).Step,
		} {
			p := New(kind, FullSpeed)
			steer(p)
			ctx, cancel := context.WithCancel(t.Context())
			go func() {
				for ctx.Err() == nil {
					steer(p)
					runtime.Gosched()
				}
			}()
			got, err := core.Solve(watch.With(ctx, p), problem, s, nil)
			cancel()
			if err != nil || !got.Board.Equal(want.Board) || got.Iterations != want.Iterations {
				t.Errorf("kind %d at %s: %q after %d iterations, %v", kind, name, got.Board.Rows(), got.Iterations, err)
			}
		}
	}
}

// BenchmarkFullSpeed compares a run without an observer with one that the window glimpses, as it does any run.
func BenchmarkFullSpeed(b *testing.B) {
	s := core.Defaults(core.MABE)
	s.Threads, s.Time, s.Iterations, s.Target = 1, 0, 2000, core.TargetNone
	solve := func(ctx context.Context) time.Duration {
		began := time.Now()
		if _, err := core.Solve(ctx, core.Problem{Width: 20, Height: 20}, s, nil); err != nil {
			b.Fatal(err)
		}
		return time.Since(began)
	}
	var alone, glimpsed time.Duration
	for b.Loop() {
		alone += solve(b.Context())
		p := New(watch.Iterations, FullSpeed, watch.Population, watch.Recombinations, watch.Elimination, watch.TabuSearch)
		ctx, cancel := context.WithCancel(b.Context())
		go func() {
			for ; ctx.Err() == nil; time.Sleep(125 * time.Millisecond) {
				p.Glimpse()
			}
		}()
		glimpsed += solve(watch.With(ctx, p))
		cancel()
	}
	b.ReportMetric(100*(glimpsed.Seconds()/alone.Seconds()-1), "%-slower")
}
