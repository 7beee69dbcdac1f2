package render

import (
	"image"
	"slices"
	"testing"
	"time"

	"stilllife/core"
	"stilllife/core/life"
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
	record := run(10*time.Second, core.Sample{Time: time.Millisecond, Live: new(100), Bound: new(215)}, core.Sample{Time: time.Second, Live: new(208), Bound: new(211)})
	chart := Convergence([]Curve{{Record: record}}, Theme{})
	for want, c := range map[string]Chart{"Best: 100": chart, "Best: 208": chart.LinearTime()} {
		r, ok := c.ReadoutAt(image.Pt(300, 200), 600, 400, 1)
		if _, outside := c.ReadoutAt(image.Pt(2, 2), 600, 400, 1); !ok || outside || len(r.Lines) != 3 || !slices.Contains(r.Lines, want) {
			t.Errorf("got %q, want %q", r.Lines, want)
		}
	}
}

func TestStrayPinsStandOutOnALargeBoard(t *testing.T) {
	scene := Scene{Board: life.NewBoard(200, 200), Pins: life.NewPins(200, 200), Palette: Palettes()[0]}
	scene.Pins.Set(20, 20, life.Dead)
	scene.Pins.Set(150, 90, life.Dead)
	dst := image.NewRGBA(image.Rect(0, 0, 400, 400))
	scene.Draw(dst, Viewport{Cell: 2}, white, image.Rectangle{})
	if got := colours(dst)[regionColour]; got < 2*80 || got > 2*120 {
		t.Errorf("%d pixels frame the two pins", got)
	}
}
