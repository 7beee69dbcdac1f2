package render

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"strings"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// bodies counts what is left in one piece once a beam of some radius, in pixels, has gone round all that is opaque.
func bodies(img image.Image, beam int) int {
	left := life.NewBoard(img.Bounds().Dx(), img.Bounds().Dy())
	for pixel := range grid.Points(left.Rect()) {
		_, _, _, alpha := img.At(pixel.X, pixel.Y).RGBA()
		left.Set(pixel.X, pixel.Y, alpha > 0x8000)
	}
	opaque := left.Clone()
	for pixel := range grid.Points(left.Rect()) {
		if x, y := pixel.X, pixel.Y; opaque.At(x, y) || !opaque.At(x-1, y) && !opaque.At(x+1, y) && !opaque.At(x, y-1) && !opaque.At(x, y+1) {
			continue // The beam runs along the edge.
		}
		for step := range grid.Points(grid.Cell(image.Point{}).Inset(-beam)) {
			if step.X*step.X+step.Y*step.Y <= beam*beam {
				left.Set(pixel.X+step.X, pixel.Y+step.Y, false)
			}
		}
	}
	return left.Islands()
}

func TestACutHasThePiecesAndTheJoinsThatItStates(t *testing.T) {
	const pixelsPerMillimetre = 8
	for _, shape := range []Shape{Square, Circle, Rounded} {
		for _, weight := range []Weight{NoWeight, Bold} {
			p := speckled(12, 0.4)
			p.Style.Purpose, p.Style.Shape, p.Style.Weight, p.Style.Grid, p.Style.Caption = Cutter, shape, weight, true, "x"
			p.Style.Page, p.Style.PageMargin = Page{"", 70, 70}, 0
			svg, cut := must(p.SVG()), must(p.Cut())
			if !bytes.Contains(svg, []byte(`width="70.000mm" height="70.000mm" viewBox="0 0 70.000 70.000"`)) || bytes.Count(svg, []byte("<")) != cut.Pieces+2 {
				t.Fatalf("%d pieces in %s", cut.Pieces, svg)
			}
			img, half := drawnBy(t, svg, "rsvg-convert", "-w", fmt.Sprint(70*pixelsPerMillimetre)), int(math.Round(cut.Join*pixelsPerMillimetre/2))
			if whole, broken := bodies(img, half-2), bodies(img, half+2); whole != cut.Pieces || broken <= cut.Pieces {
				t.Errorf("%s, %s: %s; a narrower beam leaves %d, and a wider one %d", shape, weight, cut, whole, broken)
			}
		}
	}
}

func TestEveryFormatDrawsTheSameCaptionWithoutAFont(t *testing.T) {
	p := Picture{Board: boat, Style: Style{Palette: Palettes()[1], CellSize: 160, Margin: 1, Caption: "Nguyễn ♥ & Co"}}
	want := must(p.Image())
	band := image.Rect(0, 800, 800, 850)
	inked := func(img image.Image) (share float64) {
		for pixel := range grid.Points(band) {
			red, _, _, _ := img.At(pixel.X, pixel.Y).RGBA()
			share += float64(0xffff-red) / 0xffff / float64(band.Dx()*band.Dy())
		}
		return share
	}
	svg := drawnBy(t, must(p.SVG()), "rsvg-convert")
	p.Style.Page = Page{"", 8 * inch, 8.5 * inch}
	for name, img := range map[string]image.Image{"SVG": svg, "PDF": drawnBy(t, must(p.PDF()), "pdftoppm", "-png", "-r", "100")} {
		if inked(want) < 0.02 || math.Abs(inked(img)/inked(want)-1) > 0.3 || unlike(want, img) > 0.008 {
			t.Errorf("%s: %.3f of the band is inked, against %.3f; %.4f differs", name, inked(img), inked(want), unlike(want, img))
		}
	}
}

func TestAPageTakesAnyUnit(t *testing.T) {
	letter, poster := Page{"", 215.9, 279.4}, Page{"", 500, 700}
	for text, want := range map[string]Page{
		"8.5x11in": letter, `8.5" × 11"`: letter, "8.5 x 11 Inches": letter, "215.9x279.4": letter, "8.5in x 279.4mm": letter,
		"50x70cm": poster, "50 cm x 70 cm": poster, "500x700mm": poster,
	} {
		if got, ok := parsePage(text); !ok || got != want || pageNote(text) != "" {
			t.Errorf("%s is %v", text, got)
		}
	}
	for _, text := range []string{"8.5x11", "50x70ft", "x", "nanxnan", "infxinf", "300x400x500", "201x201in", "-50x-70cm"} {
		if got, ok := parsePage(text); ok {
			t.Errorf("%s is %v", text, got)
		}
	}
	if note := pageNote("50x70"); !strings.Contains(note, "50x70cm") || pageNote("50x70mm") != "" || pageNote("A8") != "" {
		t.Errorf("the note is %q", note)
	}
}

func TestTheThumbnailOfAnOutlineShowsCellsWithinIt(t *testing.T) {
	p := speckled(90, 0.5)
	p.Inside = p.Board.Clone()
	for cell := range grid.Points(p.Inside.Rect()) {
		p.Inside.Set(cell.X, cell.Y, cell.X < cell.Y)
	}
	img := p.Thumbnail(42, false)
	count := func(area image.Rectangle) (live int) {
		for pixel := range grid.Points(area) {
			if img.RGBAAt(pixel.X, pixel.Y).R == p.Style.Palette.Live.R {
				live++
			}
		}
		return live
	}
	if inside, outside := count(image.Rect(3, 24, 17, 38)), count(image.Rect(24, 3, 38, 17)); inside < 50 || inside > 150 || outside > 0 {
		t.Errorf("%d pixels are live inside, and %d outside", inside, outside)
	}
}
