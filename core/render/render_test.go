package render

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/color"
	"image/gif"
	"io"
	"math"
	"reflect"
	"strings"
	"testing"
	"time"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/render/internal/paint"
)

func must[T any](value T, err error) T { return paint.Must(value, err) }

func board(rows ...string) life.Board { return must(life.ParseBoard(rows...)) }

var boat = board("OO.", "O.O", ".O.")

func colours(img *image.RGBA) map[color.NRGBA]int {
	counts := map[color.NRGBA]int{}
	for i := 0; i < len(img.Pix); i += 4 {
		counts[color.NRGBA{img.Pix[i], img.Pix[i+1], img.Pix[i+2], img.Pix[i+3]}]++
	}
	return counts
}

// texts fails unless the SVG is well-formed.
func texts(t *testing.T, svg []byte) string {
	t.Helper()
	if bytes.Contains(svg, []byte("%!")) {
		t.Fatalf("a bad format in %s", svg)
	}
	var all strings.Builder
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return all.String()
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			all.WriteString(string(text) + "|")
		}
	}
}

func TestSquaresAreCrispAtAnyImageSize(t *testing.T) {
	for _, size := range []int{5, 16, 33, 256, 1001} {
		style := Style{ImageSize: size, Margin: 1, Palette: Palettes()[0], Transparent: true}
		img, cell := must(Picture{Board: boat, Style: style}.Image()), size/5
		want := map[color.NRGBA]int{style.Palette.Live: 5 * cell * cell, {}: size*size - 5*cell*cell}
		if got := colours(img); !reflect.DeepEqual(got, want) {
			t.Errorf("size %d: got %v, want %v", size, got, want)
		}
	}
}

func TestEveryShapeShowsEachCellAtItsMiddle(t *testing.T) {
	for _, shape := range []Shape{Square, Circle, Rounded} {
		style := DefaultStyle()
		style.Shape, style.CellSize = shape, 20
		img := must(Picture{Board: boat, Style: style}.Image())
		for i := range 9 {
			if live := img.RGBAAt(30+i%3*20, 30+i/3*20) == color.RGBA(style.Palette.Live); live != boat.At(i%3, i/3) {
				t.Errorf("%s: cell %d is wrong", shape, i)
			}
		}
		if corner := img.RGBAAt(21, 21) == color.RGBA(style.Palette.Live); corner != (shape == Square) {
			t.Errorf("%s: the corner is wrong", shape)
		}
	}
}

func TestAnUnstableBoardIsAlwaysMarked(t *testing.T) {
	style := Style{CellSize: 10, Palette: Palettes()[0]}
	// Its only flaws are births outside the board.
	leaky := must(Picture{Board: board("OOOO", "O..O", ".OO."), Style: style}.Image())
	if still := must(Picture{Board: boat, Style: style}.Image()); colours(leaky)[alarmColour] == 0 || colours(still)[alarmColour] > 0 {
		t.Error("the marks are wrong")
	}
}

func TestAnOversizedPictureIsRefusedWithTheLimit(t *testing.T) {
	p := Picture{Board: life.NewBoard(500, 500), Style: Style{CellSize: 21}}
	for _, encode := range []func() ([]byte, error){p.PNG, p.SVG, func() ([]byte, error) { return p.GIF(nil) }} {
		if _, err := encode(); err == nil || !strings.Contains(err.Error(), "limit is 10000") {
			t.Errorf("got %v", err)
		}
	}
}

func TestAGIFEndsOnTheBoard(t *testing.T) {
	p := Picture{Board: boat, Style: DefaultStyle()}
	film := must(gif.DecodeAll(bytes.NewReader(must(p.GIF([]life.Board{life.NewBoard(3, 3)})))))
	live := color.RGBA(p.Style.Palette.Live)
	if len(film.Image) != 2 || film.Image[0].At(96, 96) == live || film.Image[1].At(96, 96) != live {
		t.Errorf("got %d frames", len(film.Image))
	}
}

func TestOptionsRoundTripAndRefuseNonsense(t *testing.T) {
	var got Style
	for _, o := range Options() {
		if err := o.Set(&got, o.Get(DefaultStyle())); err != nil || o.Set(&got, strings.Repeat("z", 300)) == nil {
			t.Errorf("%s: %v", o.Name, err)
		}
	}
	if got != DefaultStyle() {
		t.Errorf("got %+v", got)
	}
}

func TestSizesTakeTheWordAutomatic(t *testing.T) {
	for _, text := range []string{"automatic", " ", "0"} {
		style := Style{CellSize: 9}
		if err := Options()[0].Set(&style, text); err != nil || style.CellSize != 0 {
			t.Errorf("%q gave %d, %v", text, style.CellSize, err)
		}
	}
}

func run(elapsed time.Duration, samples ...core.Sample) core.Record {
	return core.Record{Problem: core.Problem{Width: 20, Height: 20}, Result: core.Result{Elapsed: elapsed, Trace: samples}}
}

func TestUsersTextStaysTextInSVG(t *testing.T) {
	const text = `</text><b a="1">&amp;`
	style := DefaultStyle()
	style.Caption = text + "\x00"
	curve := Curve{text, run(time.Second, core.Sample{Live: new(200)})}
	for _, svg := range [][]byte{must(Picture{Board: boat, Style: style}.SVG()), must(Convergence([]Curve{curve, curve}, Theme{}).SVG())} {
		if got := texts(t, svg); !strings.Contains(got, text) {
			t.Errorf("got %s", got)
		}
	}
}

func TestAwkwardRunsStillChartTheirBest(t *testing.T) {
	wild := &core.Census{StableShare: 1, MeanLive: math.Inf(1), MeanViolations: math.NaN()}
	for name, c := range map[string]struct {
		record core.Record
		label  string
	}{
		"one point":      {run(0, core.Sample{Live: new(210)}), "|210|"},
		"hour's plateau": {run(time.Hour, core.Sample{Time: time.Second, Live: new(208)}), "|1 h|"},
		"far outlier":    {run(time.Second, core.Sample{Live: new(0), Bound: new(1_000_000_000)}, core.Sample{Time: time.Millisecond, Live: new(209), Bound: new(211)}), "|209|"},
		"not finite":     {run(time.Second, core.Sample{Live: new(209), Census: wild}), "|209|"},
		"never stable":   {run(time.Second, core.Sample{Time: time.Second / 2, Violations: 40}), "|Unstable cells|"},
	} {
		for _, theme := range []Theme{{}, {Dark: true}} {
			chart := Convergence([]Curve{{Record: c.record}}, theme)
			if got := texts(t, must(chart.SVG())); !strings.Contains(got, c.label) {
				t.Errorf("%s: no %s in %s", name, c.label, got)
			}
			plot := image.NewRGBA(image.Rect(0, 50, 400, 300)) // below the legend
			copy(plot.Pix, chart.Image(400, 300, 1).Pix[4*400*50:])
			if counts := colours(plot); counts[theme.Series(0)] < 10 || counts[theme.Background()] < 50_000 {
				t.Errorf("%s: %d pixels of the best line", name, counts[theme.Series(0)])
			}
		}
	}
}

// BenchmarkScene is one frame of the editor on a large board.
func BenchmarkScene(b *testing.B) {
	scene := Scene{Board: life.NewBoard(200, 200), Pins: life.NewPins(200, 200), Palette: Palettes()[0], Grid: true}
	for i := range 100 * 200 {
		scene.Board.Set(i%200, i/200*2, true)
	}
	dst := image.NewRGBA(image.Rect(0, 0, 1010, 1010))
	for b.Loop() {
		scene.Draw(dst, Viewport{Cell: 5}, paint.White, image.Rectangle{})
	}
}

func TestStrayPinsStandOutOnALargeBoard(t *testing.T) {
	scene := Scene{Board: life.NewBoard(200, 200), Pins: life.NewPins(200, 200), Palette: Palettes()[0]}
	scene.Pins.Set(20, 20, life.Dead)
	scene.Pins.Set(150, 90, life.Dead)
	dst := image.NewRGBA(image.Rect(0, 0, 400, 400))
	scene.Draw(dst, Viewport{Cell: 2}, paint.White, image.Rectangle{})
	if got := colours(dst)[regionColour]; got < 2*80 || got > 2*120 {
		t.Errorf("%d pixels frame the two pins", got)
	}
}
