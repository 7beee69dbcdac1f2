package core_test

import (
	"image"
	"image/color"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// outlined has the live cells of a board as its outline.
func outlined(t *testing.T, inside life.Board) core.Problem {
	t.Helper()
	img := image.NewGray(inside.Rect())
	for i := range img.Pix {
		if x, y := i%inside.Width(), i/inside.Width(); !inside.At(x, y) {
			img.SetGray(x, y, color.Gray{255})
		}
	}
	o, err := outline.FromSource(tone.FromImage(img))
	if err != nil {
		t.Fatal(err)
	}
	return core.Problem{Width: inside.Width(), Height: inside.Height(), Outline: o}
}

func rectangles(width, height int, parts ...image.Rectangle) life.Board {
	inside := life.NewBoard(width, height)
	for i := range width * height {
		for _, part := range parts {
			inside.Set(i%width, i/width, inside.At(i%width, i/width) || image.Pt(i%width, i/width).In(part))
		}
	}
	return inside
}

func TestEachShapeAgreesWithTheOracle(t *testing.T) {
	long(t)
	for _, shape := range outline.Shapes()[1:] {
		for _, p := range []core.Problem{{}, {Connected: true}, {Symmetry: life.Rotate180}, ruled(t, square(7), "HighLife")} {
			p.Width, p.Height, p.Outline = 7, 7, outline.Of(shape)
			want, solved := oracle.Solve(oracle.Question{Pins: p.AllPins().Rows(), Next: p.Rule.Next, Symmetry: string(p.Symmetry), Connected: p.Connected}, 1e7)
			if r := proveWithSoundBounds(t, p, want.Live); !solved || p.Faults(r.Board) != nil {
				t.Errorf("%s: solved by the oracle: %t; faults: %v", p.Conditions(), solved, p.Faults(r.Board))
			}
		}
	}
}

func TestDensityCountsTheInsideAlone(t *testing.T) {
	p := outlined(t, rectangles(10, 10, image.Rect(3, 3, 6, 6)))
	r := core.Record{Problem: p, Result: proveWithSoundBounds(t, p, 6)}
	if _, published := p.Published(); r.Headline() != "6 live · 66.7%" || published {
		t.Errorf("%s; published: %t", r.Headline(), published)
	}
	r.Result = core.Assess(p, rectangles(10, 10, image.Rect(0, 0, 2, 2)))
	if !strings.HasPrefix(r.Headline(), "Breaks the outline · 4 cells") {
		t.Errorf("a block outside it: %s", r.Headline())
	}
}

func TestNotesSayWhatWillStayEmpty(t *testing.T) {
	left, right, bar := image.Rect(0, 0, 6, 6), image.Rect(14, 0, 20, 6), image.Rect(6, 2, 14, 3)
	onePiece := func(p core.Problem) core.Problem { p.Connected = true; return p }
	for want, p := range map[string]core.Problem{
		"":                              {Width: 41, Height: 41, Outline: outline.Of(outline.Diamond), Connected: true},
		"1 part of the outline":         outlined(t, rectangles(20, 6, left, right, bar)),
		"too thin to hold any cell":     outlined(t, rectangles(20, 6, bar)),
		"2 parts that cannot be joined": onePiece(outlined(t, rectangles(20, 6, left, right, bar))),
		"lacks this symmetry":           {Width: 30, Height: 30, Outline: outline.Of(outline.Heart), Symmetry: life.Rotate180},
	} {
		if got := strings.Join(p.OutlineNotes(), "; "); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// Of two equal squares only one is searched, and what is known of the other is too weak for a proof.
func TestOnePieceOfALargeOutlineIsBoundedOverAllItsParts(t *testing.T) {
	long(t)
	p := outlined(t, rectangles(43, 20, image.Rect(0, 0, 20, 20), image.Rect(23, 0, 43, 20)))
	p.Connected = true
	r, err := core.Solve(t.Context(), p, budgeted(core.Auto, 100), nil)
	if err != nil || r.Status != core.Stable || r.Live < 190 || *r.Bound <= 210 || *r.Bound > 220 {
		t.Errorf("%s with %d cells under the bound %d; %v", r.Status, r.Live, *r.Bound, err)
	}
	p = outlined(t, rectangles(34, 25, image.Rect(0, 0, 25, 25), image.Rect(28, 0, 34, 6)))
	p.Connected = true
	proveWithSoundBounds(t, p, 325)
}

func TestALivePinOutsideTheOutlineIsRefused(t *testing.T) {
	p := core.Problem{Width: 9, Height: 9, Outline: outline.Of(outline.Disc), Pins: life.NewPins(9, 9)}
	p.Pins.Set(0, 0, life.Live)
	if err := p.Validate(); err == nil || !strings.Contains(err.Error(), "leaves out 1 cell pinned live") {
		t.Errorf("got %v", err)
	}
}
