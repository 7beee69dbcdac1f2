package core_test

import (
	"image"
	"image/color"
	"math"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
	"stilllife/core/tone"
)

// ripples is a smooth picture with every grey, whose sides are no multiples of a tile.
func ripples(width, height int) core.Problem {
	img := image.NewGray(image.Rect(0, 0, width, height))
	for i := range img.Pix {
		img.SetGray(i%width, i/width, color.Gray{uint8(128 + 127*math.Sin(float64(i%width)/11)*math.Cos(float64(i/width)/7))})
	}
	settings := tone.Defaults()
	settings.Levels = tone.NoLevels
	return core.Problem{Width: width, Height: height, Goal: core.Picture, Tone: tone.FromImage(img).Map(img.Rect.Max, settings)}
}

func TestAPictureIsMatchedAndItsErrorIsTrue(t *testing.T) {
	for _, threads := range []int{1, 3} {
		if threads == 1 && testing.Short() {
			continue
		}
		p, s := ripples(75, 61), budgeted(core.Auto, 1200)
		s.Threads = threads
		r := solve(t, p, s)
		blurred, tiled := verify.Mismatch(r.Board.Rows(), p.Tone.Tones())
		if r.Status != core.Stable || r.Bound != nil || math.Abs(blurred-*r.Error) > 5e-5 || blurred > 0.022 || tiled > 0.009 {
			t.Errorf("%d threads: %s with the error %f; it is %f, and %f by tiles", threads, r.Status, *r.Error, blurred, tiled)
		}
	}
}

func TestASeedRepeatsAPicture(t *testing.T) {
	long(t)
	p, s := ripples(40, 30), budgeted(core.Auto, 150)
	first, second := solve(t, p, s), solve(t, p, s)
	s.Seed++
	if !first.Board.Equal(second.Board) || first.Board.Equal(solve(t, p, s).Board) {
		t.Error("the board does not follow the seed")
	}
}

func TestAPictureKeepsPinsAndTakesAnyShape(t *testing.T) {
	long(t)
	p := ripples(40, 30)
	p.Pins = life.NewPins(40, 30)
	for i := range 12 {
		p.Pins.Set(10+i, 12, life.Live)
		p.Pins.Set(30, 5+i, life.Dead)
	}
	for _, p := range []core.Problem{p, ripples(1, 1), ripples(2, 70), ripples(700, 3)} {
		if r := solve(t, p, budgeted(core.Auto, 300)); r.Status != core.Stable {
			t.Errorf("%s is %s", p.Size(), r.Status)
		}
	}
	p.Pins.Set(11, 11, life.Live)
	p.Pins.Set(11, 13, life.Live)
	prove(t, core.Auto, p, -1)
}

func TestWhatAPictureCannotTakeIsRefusedByName(t *testing.T) {
	for want, change := range map[string]func(*core.Problem, *core.Settings){
		"needs a photo or a text":       func(p *core.Problem, _ *core.Settings) { p.Tone = nil },
		"the map is 20x20":              func(p *core.Problem, _ *core.Settings) { p.Width = 600 },
		"from 1 to 2000":                func(p *core.Problem, _ *core.Settings) { p.Width = 2001 },
		"does not support the symmetry": func(p *core.Problem, _ *core.Settings) { p.Symmetry = life.Mirror },
		"does not support pictures":     func(_ *core.Problem, s *core.Settings) { *s = core.Defaults(core.Exact) },
		"number of live cells":          func(_ *core.Problem, s *core.Settings) { s.Target = "30" },
	} {
		p, s := ripples(20, 20), core.Defaults(core.Auto)
		change(&p, &s)
		if err := core.Validate(p, s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// BenchmarkPicture is the speed of windows on one core.
func BenchmarkPicture(b *testing.B) {
	p, s := ripples(200, 200), budgeted(core.Auto, 4000)
	for b.Loop() {
		if _, err := core.Solve(b.Context(), p, s, nil); err != nil {
			b.Fatal(err)
		}
	}
}
