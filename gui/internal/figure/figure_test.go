package figure

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/gif"
	"io"
	"strings"
	"testing"
	"time"

	"stilllife/core"
	"stilllife/core/render"
	"stilllife/core/watch"
	"stilllife/gui/internal/sketch"
)

// recorder keeps every step of a run.
type recorder struct{ steps []watch.Step }

func (*recorder) Wants(kind watch.Kind) bool { return kind != watch.Iterations }
func (*recorder) Paced() bool                { return true }

func (r *recorder) Observe(_ context.Context, step watch.Step) { r.steps = append(r.steps, step) }

func record(t testing.TB, method core.Method, width, height int, change func(*core.Settings)) []watch.Step {
	t.Helper()
	s, r := core.Defaults(method), new(recorder)
	s.Threads, s.Target, s.Time, s.Population, s.Iterations = 1, core.TargetNone, 0, 6, 14
	if change != nil {
		change(&s)
	}
	if _, err := core.Solve(watch.With(t.Context(), r), core.Problem{Width: width, Height: height}, s, nil); err != nil {
		t.Fatal(err)
	}
	return r.steps
}

// textOf returns the words of an SVG, and fails unless that is well-formed and has only finite numbers.
func textOf(t *testing.T, svg []byte) string {
	t.Helper()
	if bytes.Contains(svg, []byte("NaN")) || bytes.Contains(svg, []byte("Inf")) {
		t.Fatalf("a number is not finite in %s", svg)
	}
	var words []string
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			words = append(words, string(text))
		}
	}
}

func TestEveryStepOfOddRunsHasASlideWithItsWords(t *testing.T) {
	for _, method := range []core.Method{core.BE, core.Tabu, core.EA, core.MA, core.MABE, core.MABE2F} {
		for _, size := range []image.Point{{1, 1}, {7, 2}, {2, 9}, {6, 6}} {
			seen := map[string]int{}
			for _, step := range record(t, method, size.X, size.Y, func(s *core.Settings) { s.Population, s.Restart, s.Moves = 3, 2, 0.3 }) {
				// Two steps of each shape are enough.
				breeding, _ := step.(watch.Breeding)
				shape := fmt.Sprintf("%T %d %d %t", step, breeding.Stage, breeding.Fate, breeding.Recombination == nil)
				if seen[shape]++; seen[shape] > 2 {
					continue
				}
				f := Of(step, method)
				words := textOf(t, f.SVG(render.Theme{}))
				if f.Sentence == "" || !strings.Contains(words, f.Title) || !strings.Contains(words, f.Score) || !strings.Contains(words, f.Sentence) {
					t.Fatalf("%s at %v: %q is not all of %+v", method, size, words, f)
				}
				for _, room := range []sketch.Box{{W: 5, H: 5}, {W: 130, H: 200}, {W: 200, H: 600}} {
					f.Draw(sketch.NewRaster(20, 20, 1, sketch.Point{}), room, render.Theme{}, &sketch.Point{X: 100, Y: 80})
				}
			}
		}
	}
}

func TestAFlipIsToldWithItsNumbers(t *testing.T) {
	flip := watch.Flip{Cell: image.Pt(6, 3), Rest: 19, Before: watch.Score{Fitness: 900, Live: 30, Violations: 5}}
	for want, after := range map[string]watch.Score{
		"Flipped row 4, column 7: 2 fewer unstable cells. It rests for 19 moves.": {Fitness: 500, Live: 31, Violations: 3},
		"Flipped row 4, column 7: as many unstable cells, and 1 fewer live cell. It rests for 19 moves. No flip that is allowed was better, so the search climbs.": {
			Fitness: 901, Live: 29, Violations: 5,
		},
	} {
		if flip.After.Score = after; flipSentence(flip) != want {
			t.Errorf("got %q", flipSentence(flip))
		}
	}
	if flip.Aspiration = true; !strings.Contains(flipSentence(flip), "aspiration allowed it") {
		t.Errorf("got %q", flipSentence(flip))
	}
}

func TestPointingAtATableShowsEachOfItsCosts(t *testing.T) {
	table := record(t, core.BE, 2, 4, nil)[1].(watch.Table)
	f, shown := Of(table, core.BE), ""
	for x := 250.0; x < 600; x += 25 {
		for y := 40.0; y < 380; y += 25 {
			sheet := sketch.NewSVG(600, 400)
			f.Draw(sheet, sketch.Box{W: 600, H: 400}, render.Theme{}, &sketch.Point{X: x, Y: y})
			shown += textOf(t, sheet.Bytes())
		}
	}
	for cost := range len(table.Costs) + 1 {
		if has := cost < len(table.Costs) && table.Costs[cost] > 0; has != strings.Contains(shown, fmt.Sprintf("This pair costs %d ", cost)) {
			t.Errorf("the cost %d is wrongly shown or missing; the table has %v", cost, table.Costs)
		}
	}
}

func TestAGIFHasAFrameForEachStep(t *testing.T) {
	var figures []Figure
	for _, step := range record(t, core.Tabu, 6, 6, nil)[:3] {
		figures = append(figures, Of(step, core.Tabu))
	}
	data, err := GIF(figures, 500*time.Millisecond, render.Theme{})
	if err != nil {
		t.Fatal(err)
	}
	film, err := gif.DecodeAll(bytes.NewReader(data))
	if err != nil || fmt.Sprint(film.Delay) != "[50 50 300]" || film.Config.Width != GIFWidth || bytes.Equal(film.Image[0].Pix, film.Image[1].Pix) {
		t.Fatalf("got %v, %v", film.Delay, err)
	}
}
