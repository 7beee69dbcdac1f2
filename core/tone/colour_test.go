package tone_test

import (
	"encoding/json"
	"image"
	"image/color"
	"math"
	"testing"

	"stilllife/core/life"
	"stilllife/core/tone"
)

// ramp is red to the right and green downwards, so a colour says where it is from.
func ramp() *tone.Source {
	img := image.NewRGBA(image.Rect(0, 0, 512, 256))
	for i := range 512 * 256 {
		img.SetRGBA(i%512, i/512, color.RGBA{uint8(i % 512 / 2), uint8(i / 512), 40, 255})
	}
	return tone.FromImage(img)
}

func alike(a, b color.RGBA) bool {
	return math.Abs(float64(a.R)-float64(b.R)) <= 4 && math.Abs(float64(a.G)-float64(b.G)) <= 4 && math.Abs(float64(a.B)-float64(b.B)) <= 4
}

func TestColoursFollowTurnsAndSurviveSaving(t *testing.T) {
	m := ramp().Map(image.Pt(100, 50), tone.Defaults())
	var read tone.Map
	if data, err := json.Marshal(m.Orient(life.TurnRight)); err != nil || json.Unmarshal(data, &read) != nil {
		t.Fatal(err)
	}
	cell, want := life.TurnRight.Apply(image.Pt(80, 10), m.Size()), color.RGBA{205, 53, 40, 255}
	if got := read.Colours().RGBAAt(cell.X, cell.Y); !alike(got, want) || !alike(m.Colours().RGBAAt(80, 10), want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestZoomingAndDraggingKeepWhatIsUnderThePointer(t *testing.T) {
	size := image.Pt(100, 100)
	m := ramp().Map(size, tone.Defaults())
	want := m.Colours().RGBAAt(30, 60)
	m = m.Source().Map(size, m.Moved(2.5, tone.Spot{X: 0.3, Y: 0.6}, tone.Spot{X: 0.3, Y: 0.6}))
	zoomed := m.Colours().RGBAAt(30, 60)
	m = m.Source().Map(size, m.Moved(1, tone.Spot{X: 0.3, Y: 0.6}, tone.Spot{X: 0.7, Y: 0.2}))
	if dragged := m.Colours().RGBAAt(70, 20); !alike(zoomed, want) || !alike(dragged, want) || m.Settings().Zoom != 2.5 {
		t.Errorf("%v is %v after the zoom, and %v after the drag", want, zoomed, dragged)
	}
	if s := m.Moved(100, tone.Spot{}, tone.Spot{X: 90, Y: -90}); s.Validate() != nil {
		t.Errorf("a wild move gives %+v", s)
	}
}
