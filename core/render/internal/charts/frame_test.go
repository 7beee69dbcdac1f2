package charts

import (
	"image"
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"stilllife/core"
)

// climb is a run of a 30 s limit as it stands after some time.
func climb(p core.Problem, elapsed time.Duration, ending core.Ending) []Curve {
	r := core.Record{Problem: p, Settings: core.Defaults(core.Auto), Result: core.Result{Status: core.Stable, Elapsed: elapsed, Ending: ending}}
	for at := 5 * time.Millisecond; at <= elapsed; at += at / 4 {
		r.Result.Trace = append(r.Result.Trace, core.Sample{Time: at, Live: new(824 - int(2*time.Second/at)), Bound: new(825 + int(200*time.Millisecond/at))})
	}
	return []Curve{{Record: r}}
}

func TestTheAxesStandStillThroughARunAndItsEnd(t *testing.T) {
	for _, p := range []core.Problem{{Width: 40, Height: 40}, {Width: 39, Height: 41}} {
		first := Frame{}.Follow(climb(p, 125*time.Millisecond, ""))
		frame := first
		for elapsed := 250 * time.Millisecond; elapsed <= 30*time.Second; elapsed += 125 * time.Millisecond {
			frame = frame.Follow(climb(p, elapsed, ""))
			if stopped := frame.Follow(climb(p, elapsed+time.Millisecond, core.EndCancelled)); frame != first || elapsed > brief && stopped != first {
				t.Fatalf("%s after %v: %+v, or %+v if stopped, and at first %+v", p.Size(), elapsed, frame, stopped, first)
			}
		}
	}
}

func TestABriefRunFillsItsChart(t *testing.T) {
	p := core.Problem{Width: 40, Height: 40}
	if f := (Frame{}).Follow(climb(p, 50*time.Millisecond, "")).Follow(climb(p, 70*time.Millisecond, core.EndProof)); f.to != 70*time.Millisecond {
		t.Errorf("the axis ends at %v", f.to)
	}
}

func TestTheReadoutGivesEachLineOnEitherScale(t *testing.T) {
	trace := []core.Sample{{Time: time.Millisecond, Live: new(100), Bound: new(215)}, {Time: time.Second, Live: new(208), Bound: new(211)}}
	record := core.Record{Problem: core.Problem{Width: 20, Height: 20}, Result: core.Result{Elapsed: 10 * time.Second, Trace: trace}}
	chart := Frame{}.Convergence([]Curve{{Record: record}}, Time, Theme{})
	for want, c := range map[string]Chart{"Best: 100": chart, "Best: 208": chart.LinearTime()} {
		r, ok := c.ReadoutAt(image.Pt(300, 200), 600, 400, 1)
		if _, outside := c.ReadoutAt(image.Pt(2, 2), 600, 400, 1); !ok || outside || len(r.Lines) != 3 || !slices.Contains(r.Lines, want) {
			t.Errorf("got %q, want %q", r.Lines, want)
		}
	}
}

func TestLinesAreCutAtTheAxes(t *testing.T) {
	l := line{xs: []float64{0, 2, 4, 5, 6, 7}, ys: []float64{5, 15, 5, math.NaN(), 1, 2}}
	want := []line{{xs: []float64{0, 1}, ys: []float64{5, 10}}, {xs: []float64{3, 4}, ys: []float64{10, 5}}, {xs: []float64{6, 7}, ys: []float64{1, 2}}}
	if got := l.within(axis{max: 10}, axis{max: 10}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}
