package core_test

import (
	"cmp"
	"context"
	"runtime"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"stilllife/core"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

// start runs a search without limits until finish is called.
func start(t *testing.T, p core.Problem, method core.Method, m *core.Monitor) (finish func() core.Result) {
	t.Helper()
	s := core.Defaults(method)
	s.Time, s.Target, s.Population = 0, core.TargetNone, 10
	ctx, cancel := context.WithCancel(t.Context())
	results := make(chan core.Result, 1)
	go func() {
		r, err := core.Solve(ctx, p, s, m)
		if err != nil {
			t.Error(err)
		}
		results <- r
	}()
	return func() (r core.Result) {
		cancel()
		inTime(t, func(context.Context) { r = <-results })
		return r
	}
}

func await(t *testing.T, m *core.Monitor, ready func(core.Snapshot) bool) (s core.Snapshot) {
	t.Helper()
	inTime(t, func(ctx context.Context) {
		for s = m.Snapshot(); !ready(s) && ctx.Err() == nil; s = m.Snapshot() {
			runtime.Gosched() // A sleep would never end under synctest, whose clock stands still while the search works.
		}
	})
	return s
}

// pause needs synctest. It waits until every thread is blocked, and then lets an hour go by.
func pause(t *testing.T, m *core.Monitor) core.Snapshot {
	t.Helper()
	m.SetPaused(true)
	synctest.Wait()
	paused := m.Snapshot()
	time.Sleep(time.Hour)
	later := m.Snapshot()
	if !later.Paused || later.Elapsed != paused.Elapsed || later.Iterations != paused.Iterations || later.States != paused.States {
		t.Errorf("paused at %v and %d iterations, but went on to %v and %d", paused.Elapsed, paused.Iterations, later.Elapsed, later.Iterations)
	}
	return later
}

func TestAPausedRunStandsStillAndCanBeResumedOrCancelled(t *testing.T) {
	endless := ruled(t, square(24), "2x2") // Its bound is far from any board.
	for method, p := range map[core.Method]core.Problem{core.Auto: endless, core.Exact: endless, core.Tabu: square(42), core.MABE: square(42)} {
		t.Run(string(method), func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				var m core.Monitor
				finish := start(t, p, method, &m)
				await(t, &m, func(s core.Snapshot) bool { return !s.Board.IsZero() })
				first := pause(t, &m)
				m.SetPaused(false)
				await(t, &m, func(s core.Snapshot) bool { return !s.Paused && s.Iterations > first.Iterations })
				pause(t, &m)
				if r := finish(); r.Elapsed >= time.Hour || r.Ending != core.EndCancelled || r.Board.IsZero() {
					t.Errorf("it has ended by %s at %v", r.Ending, r.Elapsed)
				}
			})
		})
	}
}

func TestPausesDoNotChangeAResult(t *testing.T) {
	long(t)
	p, s := square(40), budgeted(core.Auto, 20)
	want := solve(t, p, s)
	var m core.Monitor
	m.SetPaused(true)
	var got core.Result
	var solver sync.WaitGroup
	solver.Go(func() { got, _ = core.Solve(t.Context(), p, s, &m) })
	await(t, &m, func(s core.Snapshot) bool {
		m.SetPaused(!s.Paused)
		return s.Ending != ""
	})
	if solver.Wait(); !got.Board.Equal(want.Board) || got.States != want.States {
		t.Errorf("%d live after %d states, want %d after %d", got.Live, got.States, want.Live, want.States)
	}
}

// crowded are the largest boards with the most pins, on which setting up is most of the work.
func crowded(t testing.TB) map[string]core.Problem {
	pinned := func(p core.Problem, pin life.Pin, at func(x, y int) bool) core.Problem {
		p.Pins = life.NewPins(p.Width, p.Height)
		for cell := range grid.Points(p.Pins.Rect()) {
			if at(cell.X, cell.Y) {
				p.Pins.Set(cell.X, cell.Y, pin)
			}
		}
		return p
	}
	sparse := func(x, y int) bool { return x%7 == 3 && y%7 == 3 }
	frames := func(x, y int) bool { return min(x, y, core.MaxSide-1-x, core.MaxSide-1-y)%3 != 0 }
	most, fewest, symmetric := square(core.MaxSide), square(core.MaxSide), ruled(t, square(core.MaxSide), "HighLife")
	fewest.Goal, symmetric.Symmetry = core.Fewest, life.Full
	return map[string]core.Problem{
		"most": pinned(most, life.Live, sparse), "fewest": pinned(fewest, life.Live, sparse),
		"mostly dead": pinned(most, life.Dead, frames), "symmetric": pinned(symmetric, life.Dead, frames),
		"picture": pinned(ripples(core.MaxPictureSide, core.MaxPictureSide), life.Live, sparse),
	}
}

// BenchmarkTimeLimit has the figures. This only fails if some phase hangs; the engine's own tests count the work between two checks.
func TestTheLargestBoardsWithTheMostPinsEndByTheirTimeLimit(t *testing.T) {
	long(t)
	for name, p := range crowded(t) {
		t.Run(name, func(t *testing.T) {
			s := core.Defaults(core.Auto)
			s.Time = 700 * time.Millisecond
			if r := solve(t, p, s); r.Ending != core.EndTime && r.Ending != core.EndProof {
				t.Errorf("ended by %s after %s", r.Ending, r.Elapsed)
			}
		})
	}
}

// BenchmarkTimeLimit shows how far a run overshoots limits that fall in each of its phases.
func BenchmarkTimeLimit(b *testing.B) {
	for name, p := range crowded(b) {
		b.Run(name, func(b *testing.B) {
			var worst time.Duration
			for b.Loop() {
				s := core.Defaults(core.Auto)
				for s.Time = 20 * time.Millisecond; s.Time < 5*time.Second; s.Time += s.Time / 2 {
					r, err := core.Solve(b.Context(), p, s, nil)
					if err != nil {
						b.Fatal(err)
					}
					worst = max(worst, r.Elapsed-s.Time)
				}
			}
			b.ReportMetric(worst.Seconds()*1000, "ms-over")
		})
	}
}

func TestALiveParameterTakesEffectAndIsRecorded(t *testing.T) {
	var m core.Monitor
	finish := start(t, square(9), core.MABE, &m)
	await(t, &m, func(s core.Snapshot) bool { return s.Family != nil })
	if m.Tune("parents", "7") != nil || m.Tune("parents", "99") == nil || m.Tune("population", "5") == nil {
		t.Error("Tune should take a valid live parameter, and nothing else")
	}
	f := await(t, &m, func(s core.Snapshot) bool { return len(s.Family.Parents) == 7 }).Family
	if r := finish(); len(r.Changes) != 1 || r.Changes[0].Parameter != "parents" || r.Changes[0].Value != "7" {
		t.Errorf("recorded %v", r.Changes)
	}
	if len(f.Origins) != 9 || verify.Still(f.Child.Rows()) != nil {
		t.Errorf("the family has %d origins for\n%q", len(f.Origins), f.Child.Rows())
	}
}

func TestParametersRoundTripAsText(t *testing.T) {
	for _, method := range core.Methods() {
		want, got := core.Defaults(method), core.Settings{Method: method}
		for _, p := range core.Parameters() {
			if err := p.Set(&got, p.Get(want)); err != nil {
				t.Error(err)
			}
			if p.Set(&got, "NaN") == nil || p.Set(&got, "-1") == nil || p.Set(&got, "") == nil {
				t.Errorf("%s takes nonsense", p.Name)
			}
		}
		if got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

// BenchmarkCancel shows how long each method takes to stop.
func BenchmarkCancel(b *testing.B) {
	for _, method := range core.Methods() {
		size := map[core.Method]int{core.BE: 12, core.Auto: 500, core.Exact: 30}[method]
		b.Run(string(method), func(b *testing.B) {
			const after = 700 * time.Millisecond
			var worst time.Duration
			for b.Loop() {
				ctx, cancel := context.WithTimeout(b.Context(), after)
				began := time.Now()
				if _, err := core.Solve(ctx, square(cmp.Or(size, 60)), core.Defaults(method), nil); err != nil {
					b.Fatal(err)
				}
				worst = max(worst, time.Since(began)-after)
				cancel()
			}
			b.ReportMetric(worst.Seconds()*1000, "ms-to-stop")
		})
	}
}
