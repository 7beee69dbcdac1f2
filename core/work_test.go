package core_test

import (
	"image"
	"testing"
	"time"

	"stilllife/core"
	"stilllife/core/tone"
)

func withWork(method core.Method, work int64) core.Settings {
	s := core.Defaults(method)
	s.Threads, s.Time, s.Work, s.Target, s.Population = 1, 0, work, core.TargetNone, 8
	return s
}

func TestALimitOfWorkEndsEveryMethodAtTheSameBoard(t *testing.T) {
	for _, method := range core.Methods() {
		p := core.Problem{Width: 30, Height: 30}
		if method == core.BE {
			p.Width = 9
		}
		for _, work := range []int64{1, 700, 400_000} {
			// The second run is disturbed by snapshots, as the window would take them.
			first, err := core.Solve(t.Context(), p, withWork(method, work), nil)
			var monitor core.Monitor
			go func() {
				for monitor.Snapshot().Ending == "" && t.Context().Err() == nil {
					monitor.SetPaused(true)
					monitor.SetPaused(false)
					time.Sleep(100 * time.Microsecond)
				}
			}()
			second, _ := core.Solve(t.Context(), p, withWork(method, work), &monitor)
			if err != nil || first.Ending != core.EndWork || first.States != work || !first.Board.Equal(second.Board) || first.Iterations != second.Iterations {
				t.Fatalf("%s with %d: ended by %s after %d states, with %d cells and then %d: %v", method, work, first.Ending, first.States, first.Live, second.Live, err)
			}
			a, b := first.Improvements(), second.Improvements()
			for i := range max(len(a), len(b)) {
				if i >= min(len(a), len(b)) || a[i].Work != b[i].Work || a[i].Work > work {
					t.Fatalf("%s with %d: improvement %d comes after other work", method, work, i)
				}
			}
		}
	}
}

func TestALimitOfWorkEndsABlankPictureAndSeveralThreads(t *testing.T) {
	white := image.NewGray(image.Rect(0, 0, 20, 20))
	for i := range white.Pix {
		white.Pix[i] = 255
	}
	for method, p := range map[core.Method]core.Problem{core.Auto: core.PictureProblem(tone.FromImage(white), tone.Defaults()), core.MABE: {Width: 20, Height: 20}} {
		s := withWork(method, 200_000)
		s.Threads = 3
		if r, err := core.Solve(t.Context(), p, s, nil); err != nil || r.Ending != core.EndWork || r.States != s.Work {
			t.Errorf("%s ended by %s after %d states: %v", method, r.Ending, r.States, err)
		}
	}
}

func TestWorkIsReadInAnyUsualForm(t *testing.T) {
	work, _ := core.ParameterNamed("work")
	for text, want := range map[string]string{"40M": "40M", "4e7": "40M", "1.1M": "1100k", " 2 K": "2k", "1234": "1234", "0": "none", "None": "none", "5m": "", "-1": "", "1.5": "", "NaN": "", "2000T": "", "M": ""} {
		var s core.Settings
		if err := work.Set(&s, text); (err != nil) != (want == "") || err == nil && work.Get(s) != want {
			t.Errorf("%q gives %q, %v", text, work.Get(s), err)
		}
	}
}

func TestALongTraceKeepsEveryImprovement(t *testing.T) {
	r, err := core.Solve(t.Context(), core.Problem{Width: 62, Height: 62}, withWork(core.EA, 6_000_000), nil)
	if improvements := r.Improvements(); err != nil || len(improvements) <= 600 {
		t.Errorf("%d improvements are kept: %v", len(improvements), err)
	}
}
