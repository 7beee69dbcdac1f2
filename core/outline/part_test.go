package outline_test

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math"
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

// logo is a disc of two colours, off the middle of its ground; or only the rim of one.
func logo(left, right, ground color.NRGBA, hollow bool) image.Image {
	img := image.NewNRGBA(image.Rect(0, 0, 240, 160))
	for pixel := range grid.Points(img.Rect) {
		switch radius := math.Hypot(float64(pixel.X-80), float64(pixel.Y-70)); {
		case radius > 50, hollow && radius < 48:
			img.SetNRGBA(pixel.X, pixel.Y, ground)
		case pixel.X < 80:
			img.SetNRGBA(pixel.X, pixel.Y, left)
		default:
			img.SetNRGBA(pixel.X, pixel.Y, right)
		}
	}
	return img
}

func TestALogoInAnyColoursOnAnyGroundIsItsDisc(t *testing.T) {
	rng, size := rand.New(rand.NewPCG(1, 1)), image.Pt(60, 60)
	want := outline.Of(outline.Disc).Inside(size)
	for i := range 12 {
		ground := color.NRGBA{uint8(rng.Uint32()), uint8(rng.Uint32()), uint8(rng.Uint32()), 255}
		ink := func() color.NRGBA { // Its green at least is far from the ground's.
			return color.NRGBA{uint8(rng.Uint32()), ground.G + uint8(80+rng.IntN(96)), uint8(rng.Uint32()), 255}
		}
		left, right, lossy, hollow := ink(), ink(), i%3 == 0, i%4 == 1
		if i%3 == 1 {
			ground = color.NRGBA{}
		}
		var file bytes.Buffer
		err := png.Encode(&file, logo(left, right, ground, hollow))
		if lossy {
			file.Reset()
			err = jpeg.Encode(&file, logo(left, right, ground, hollow), &jpeg.Options{Quality: 85})
		}
		source, errRead := tone.Read(bytes.NewReader(file.Bytes()))
		if err != nil || errRead != nil {
			t.Fatal(err, errRead)
		}
		o, err := outline.Likeliest(source)
		if err != nil {
			t.Fatal(err)
		}
		wrong, got := 0, o.Inside(size)
		for cell := range grid.Points(want.Rect()) {
			if got.At(cell.X, cell.Y) != want.At(cell.X, cell.Y) {
				wrong++
			}
		}
		if doubt, _ := o.Doubt(); wrong > want.Population()/12 || doubt != "" {
			t.Errorf("case %d, %v and %v on %v: %s has %d wrong cells; %s", i, left, right, ground, o.Part(), wrong, doubt)
		}
	}
}

func TestAnotherPartKeepsTheTurn(t *testing.T) {
	o, err := outline.FromSource(drawn(0, 255, "O..", "..."))
	if err == nil {
		o, err = o.Orient(life.TurnRight).WithPart(outline.Light)
	}
	if got := o.Inside(image.Pt(2, 3)); err != nil || got.Population() != 5 || got.At(1, 0) {
		t.Errorf("got %v, %v", got.Rows(), err)
	}
	if _, err := outline.Of(outline.Heart).WithPart(outline.Dark); err == nil {
		t.Error("a heart has a dark part")
	}
}
