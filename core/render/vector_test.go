package render

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"os/exec"
	"testing"

	"stilllife/core/life"
)

// speckled is no still life under most rules, so it takes the rule in which nothing changes.
func speckled(side int, density float64) Picture {
	rng, p := rand.New(rand.NewPCG(1, 1)), Picture{Board: life.NewBoard(side, side), Style: DefaultStyle(), Rule: must(life.ParseRule("B/S012345678"))}
	for i := range side * side {
		p.Board.Set(i%side, i/side, rng.Float64() < density)
	}
	p.Style.Grid = false
	return p
}

// drawnBy has another program rasterise a file.
func drawnBy(t *testing.T, file []byte, program string, args ...string) image.Image {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed; make test installs it", program)
	}
	cmd, complaints := exec.Command(program, args...), new(bytes.Buffer)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(file), complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s on %d bytes: %v: %s", program, len(file), err, complaints)
	}
	return must(png.Decode(bytes.NewReader(out)))
}

// unlike is the share of pixels that differ clearly in some colour.
func unlike(a, b image.Image) float64 {
	count, size := 0, a.Bounds().Max
	for i := range size.X * size.Y {
		p, q := color.RGBAModel.Convert(a.At(i%size.X, i/size.X)), color.RGBAModel.Convert(b.At(i%size.X, i/size.X))
		r1, _, b1, _ := p.RGBA()
		r2, _, b2, _ := q.RGBA()
		if math.Abs(float64(r1)-float64(r2)) > 0x5000 || math.Abs(float64(b1)-float64(b2)) > 0x5000 {
			count++
		}
	}
	return float64(count) / float64(size.X*size.Y)
}

func TestOtherProgramsDrawOurVectorsAsWeDrawPixels(t *testing.T) {
	photo := imageOf(func(c image.Point) color.NRGBA { return color.NRGBA{uint8(20 * c.X), 90, uint8(20 * c.Y), 255} }, image.Rect(0, 0, 12, 12))
	for _, shape := range []Shape{Square, Circle, Rounded} {
		for _, weight := range []Weight{NoWeight, Bold} {
			t.Run(fmt.Sprint(shape, " ", weight), func(t *testing.T) {
				p := speckled(12, 0.45)
				p.Style.Shape, p.Style.Weight, p.Style.CellSize = shape, weight, 40
				p.Photo, p.Style.PhotoColours = photo, shape == Rounded && weight == Bold
				want := must(p.Image())
				if share := unlike(want, drawnBy(t, must(p.SVG()), "rsvg-convert")); share > 0.002 {
					t.Errorf("%.1f%% of the SVG differs", 100*share)
				}
				p.Style.Page, p.Style.PageMargin = Page{"", 4 * inch, 4 * inch}, 0
				if share := unlike(want, drawnBy(t, must(p.PDF()), "pdftoppm", "-png", "-r", "140")); share > 0.02 {
					t.Errorf("%.1f%% of the PDF differs", 100*share)
				}
			})
		}
	}
}

func TestEachIslandIsOnePathWithAContourForEachHole(t *testing.T) {
	p := speckled(40, 0.4)
	if paths := bytes.Count(must(p.SVG()), []byte("<path")); paths != p.Board.Islands() {
		t.Errorf("%d paths for %d islands", paths, p.Board.Islands())
	}
	if svg := must(Picture{Board: boat, Style: Style{}}.SVG()); bytes.Count(svg, []byte("z")) != 2 {
		t.Errorf("a boat has an outline and a hole, not %s", svg)
	}
}

// The one island is too large for a path, and its file is larger than libxml2 holds at once.
func TestAHugeSVGOpensInLibrsvg(t *testing.T) {
	p := speckled(640, 0.6)
	p.Style.Shape, p.Style.CellSize = Circle, 1
	svg := must(p.SVG())
	if drawnBy(t, svg, "rsvg-convert", "-w", "64"); len(svg) < 15_000_000 {
		t.Errorf("it has only %d bytes", len(svg))
	}
}

func TestTheBandsOfAHugeIslandOverlap(t *testing.T) {
	r, reached, bands := image.Rect(0, 0, 520, 520), 0.0, 0
	for band := range (nib{shape: Rounded}).islands(r, func(x, y int) bool { return image.Pt(x, y).In(r) && (x+y)%2 == 0 }) {
		top, bottom := math.Inf(1), 0.0
		for _, e := range band[0] {
			top, bottom = min(top, e.to.y), max(bottom, e.to.y)
		}
		if top > max(reached-2, 0) {
			t.Errorf("a band starts at %g, and the one before ends at %g", top, reached)
		}
		reached, bands = bottom, bands+1
	}
	if bands < 2 || reached != 520 {
		t.Errorf("%d bands reach to %g", bands, reached)
	}
}

func TestAMatchedPictureIsBoldUnlessItsCellsHaveASize(t *testing.T) {
	darkness := func(s Style) (dark float64) {
		p := speckled(60, 0.45)
		p.Style = s.ForShading()
		img := must(p.Image())
		for i := 0; i < len(img.Pix); i += 4 {
			dark += float64(255-img.Pix[i+1]) / 255
		}
		return dark / float64(len(img.Pix)/4)
	}
	exact, small := DefaultStyle(), DefaultStyle()
	exact.CellSize, small.ImageSize = 4, 50
	if bold := darkness(DefaultStyle()); bold < 0.55 || darkness(exact) > 0.38 || math.Abs(darkness(small)-bold) > 0.05 || exact.ForShading() != exact {
		t.Errorf("the darkness is %.2f, %.2f with exact cells and %.2f when shrunk", bold, darkness(exact), darkness(small))
	}
}

func TestAPNGPrintsAsLargeAsItsPageAllows(t *testing.T) {
	for text, millimetres := range map[string]float64{"a4": 190, "Letter": 195.9, "300 x 100 mm": 80} {
		p := speckled(30, 0.4)
		p.Style.Page, _ = parsePage(text)
		data := must(p.PNG())
		_, chunk, _ := bytes.Cut(data, []byte("pHYs"))
		width := float64(must(png.Decode(bytes.NewReader(data))).Bounds().Dx())
		if printed := 1000 * width / float64(binary.BigEndian.Uint32(chunk)); math.Abs(printed-millimetres) > 0.1 || p.Resolution() < printDots {
			t.Errorf("%s: %.1f mm at %.0f dots to an inch", text, printed, p.Resolution())
		}
	}
	tight := Picture{Board: boat, Style: Style{Page: DefaultPage(), PageMargin: 105}}
	if _, err := tight.PDF(); err == nil {
		t.Error("a page with no room is drawn")
	}
}

func TestTheThumbnailOfALargeBoardShowsCells(t *testing.T) {
	p := speckled(200, 0.5)
	if counts := colours(p.Thumbnail(42, false)); counts[p.Style.Palette.Live] < 300 || counts[p.Style.Palette.Dead] < 300 {
		t.Errorf("%d pixels are live and %d dead", counts[p.Style.Palette.Live], counts[p.Style.Palette.Dead])
	}
}
