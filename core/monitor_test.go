package core_test

import (
	"cmp"
	"context"
	"testing"
	"time"

	"stilllife/core"
	"stilllife/core/internal/testkit/verify"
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
	return func() core.Result {
		cancel()
		return <-results
	}
}

func await(m *core.Monitor, ready func(core.Snapshot) bool) core.Snapshot {
	for {
		if s := m.Snapshot(); ready(s) {
			return s
		}
		time.Sleep(time.Millisecond)
	}
}

func TestAPausedRunStandsStillAndCanBeCancelled(t *testing.T) {
	for _, method := range []core.Method{core.Auto, core.Exact, core.Tabu, core.MABE} {
		var m core.Monitor
		finish := start(t, square(38), method, &m)
		await(&m, func(s core.Snapshot) bool { return !s.Board.IsZero() })
		m.SetPaused(true)
		paused := m.Snapshot()
		time.Sleep(30 * time.Millisecond)
		r := finish()
		if !paused.Paused || r.Elapsed != paused.Elapsed || r.Iterations > paused.Iterations+int64(core.Cores()) || r.Ending != core.EndCancelled || r.Board.IsZero() {
			t.Errorf("%s: paused at %v and %d iterations, ended by %s at %v and %d", method, paused.Elapsed, paused.Iterations, r.Ending, r.Elapsed, r.Iterations)
		}
	}
}

func TestALiveParameterTakesEffectAndIsRecorded(t *testing.T) {
	var m core.Monitor
	finish := start(t, square(9), core.MABE, &m)
	await(&m, func(s core.Snapshot) bool { return s.Family != nil })
	if m.Tune("parents", "7") != nil || m.Tune("parents", "99") == nil || m.Tune("population", "5") == nil {
		t.Error("Tune should take a valid live parameter, and nothing else")
	}
	f := await(&m, func(s core.Snapshot) bool { return len(s.Family.Parents) == 7 }).Family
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
