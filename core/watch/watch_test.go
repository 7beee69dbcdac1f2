package watch_test

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"stilllife/core"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/watch"
)

// recorder keeps the steps that it wants.
type recorder struct {
	wants func(watch.Kind) bool
	paced bool
	wait  time.Duration
	steps []watch.Step
}

func following(kinds ...watch.Kind) *recorder {
	return &recorder{wants: func(k watch.Kind) bool { return slices.Contains(kinds, k) }, paced: true}
}

func (r *recorder) Wants(k watch.Kind) bool { return r.wants(k) }
func (r *recorder) Paced() bool             { return r.paced }

func (r *recorder) Observe(_ context.Context, step watch.Step) {
	r.steps = append(r.steps, step)
	time.Sleep(r.wait)
}

func (r *recorder) solve(t *testing.T, p core.Problem, s core.Settings) core.Result {
	t.Helper()
	result, err := core.Solve(watch.With(t.Context(), r), p, s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func stepsOf[S watch.Step](r *recorder) (steps []S) {
	for _, step := range r.steps {
		if s, ok := step.(S); ok {
			steps = append(steps, s)
		}
	}
	return steps
}

func square(n int) core.Problem { return core.Problem{Width: n, Height: n} }

func repeatable(m core.Method, iterations int64) core.Settings {
	s := core.Defaults(m)
	s.Threads, s.Seed, s.Iterations, s.Time, s.Target = 1, 5, iterations, 0, core.TargetNone
	s.Population, s.Restart = 8, 20
	return s
}

func text(width int, rows ...uint64) []string {
	return watch.Board{Width: width, Rows: rows}.Unpacked().Rows()
}

// checkScore counts a board's cells with the independent verifier.
func checkScore(t *testing.T, m watch.Member) {
	t.Helper()
	rows, unstable := text(m.Width, m.Rows...), 0
	for y := -1; y <= len(rows); y++ {
		for x := -1; x <= m.Width; x++ {
			if !stableAt(rows, x, y) {
				unstable++
			}
		}
	}
	if verify.Live(rows) != m.Live || unstable != m.Violations {
		t.Fatalf("%q has %d unstable cells, and is scored %+v", rows, unstable, m.Score)
	}
}

func stableAt(rows []string, x, y int) bool {
	live, neighbours := verify.Alive(rows, x, y), verify.Neighbours(rows, x, y)
	return live == (neighbours == 3 || live && neighbours == 2)
}

var allKinds = []watch.Kind{watch.Iterations, watch.Elimination, watch.TabuSearch, watch.Population, watch.Recombinations}

// The boards are those that release 4474190 gives for the same settings.
func TestASeedGivesTheReleasedBoardAtAnyPace(t *testing.T) {
	for _, c := range []struct {
		method  core.Method
		problem core.Problem
		board   string
	}{
		{core.BE, core.Problem{Width: 7, Height: 6}, "OO..OO. O..O..O .O.OOOO OO..... O..OOOO ..OO..O"},
		{core.Tabu, square(11), ".OO..OO..O. O.OOOO..O.O O......OO.O .OOO.OO..O. ...O.O..O.. .OOO..O.OO. O...OOO...O OO.O...O.OO .O.OO..O.O. .O...O.O..O OO...OO..OO"},
		{core.EA, square(11), "OO.O.O.OO.O ..O.OO..O.. ...O.OO.... ....O.OOO.. O........OO .....O.O.O. ...OOOO...O ..O...O.OO. .O..O..OO.O OO........O OOO....OO.."},
		{core.MA, square(11), "OO...OO...O O.O..O..OOO ..O...OO... ..OO....OOO OO...O.O..O O..OOO.OOO. .OO........ ...OOOOOOO. .OO.......O O..OOOOOO.O OO...O..OO."},
		{core.MABE, square(11), "O.OO.OO.... OO.O.O.O.OO ...O.O.O.O. OO.O.O.O.O. OO.O.O.O.OO ...O.O.O.O. OO.O.O.O..O O..O.O.O.OO .O.O.O.O... OO.O.O.O.OO ....OO.OO.O"},
		{core.MABE1F, square(11), "OO.OO.OO.OO OO.OO.OO.OO ........... OO.OO.OO.OO OO.OO.OO.OO ........... OO.OO.OO.OO OO.OO.OO.OO ........... OO.OO.OO.OO OO.OO.OO.OO"},
		{core.MABE2F, square(11), "OO.OO.OO.OO OO.OO.OO.OO ........... OO.OO.OO.OO OO.OO.OO.OO ........... OO.OO.OO.OO OO.OO.OO.OO ........... OO.OO.OO.OO OO.OO.OO.OO"},
	} {
		var asked atomic.Int64
		for name, r := range map[string]*recorder{
			"nothing": following(), "everything": following(allKinds...), "only the population": following(watch.Population),
			"now and then": {wants: func(watch.Kind) bool { return asked.Add(1)%7 == 0 }},
		} {
			got := strings.Join(r.solve(t, c.problem, repeatable(c.method, 60)).Board.Rows(), " ")
			if got != c.board || name == "everything" && len(r.steps) < 12 {
				t.Errorf("%s, watching %s in %d steps: %s", c.method, name, len(r.steps), got)
			}
		}
	}
}

func TestWatchingDoesNotChangeWhatTheEngineFinds(t *testing.T) {
	r, s := following(allKinds...), repeatable(core.Auto, 12)
	want, _ := core.Solve(t.Context(), square(16), s, nil)
	if got := r.solve(t, square(16), s); !got.Board.Equal(want.Board) || got.States != want.States || len(stepsOf[watch.Iteration](r)) == 0 {
		t.Errorf("%d live after %d states and %d steps, want %d after %d", got.Live, got.States, len(r.steps), want.Live, want.States)
	}
}

func TestWaitingDoesNotCountAgainstTheTimeLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, s := following(watch.TabuSearch), repeatable(core.Tabu, 2)
		r.wait, s.Time = time.Second, time.Second
		if result := r.solve(t, square(4), s); result.Ending != core.EndIterations || result.Elapsed != 0 || len(r.steps) != 32 {
			t.Errorf("it has ended by %s after %v and %d steps", result.Ending, result.Elapsed, len(r.steps))
		}
	})
}

// holder keeps the first step until the run ends.
type holder struct {
	*recorder
	holding chan struct{}
}

func (h holder) Observe(ctx context.Context, _ watch.Step) {
	select {
	case h.holding <- struct{}{}:
	case <-ctx.Done():
	}
	<-ctx.Done()
}

func TestAllThreadsStandStillAtAStepAndCanBeStopped(t *testing.T) {
	for method, kind := range map[core.Method]watch.Kind{core.Auto: watch.Iterations, core.MABE: watch.TabuSearch} {
		synctest.Test(t, func(t *testing.T) {
			h, s := holder{following(kind), make(chan struct{})}, repeatable(method, 0)
			s.Threads = 2
			var m core.Monitor
			ctx, cancel := context.WithCancel(watch.With(t.Context(), h))
			go func() {
				defer cancel()
				<-h.holding
				synctest.Wait()
				before := m.Snapshot()
				time.Sleep(time.Minute)
				if after := m.Snapshot(); after.Iterations != before.Iterations || after.States != before.States || after.Elapsed != before.Elapsed {
					t.Errorf("%s went on from %d iterations to %d", method, before.Iterations, after.Iterations)
				}
			}()
			if result, err := core.Solve(ctx, square(42), s, &m); err != nil || result.Ending != core.EndCancelled {
				t.Errorf("%s has ended by %s: %v", method, result.Ending, err)
			}
		})
	}
}
