package outline_test

import (
	"encoding/json"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"stilllife/core/life"
	"stilllife/core/outline"
	"stilllife/core/tone"
)

func word(t *testing.T, text string) *outline.Outline {
	t.Helper()
	source, err := tone.FromText(text)
	if err != nil {
		t.Fatal(err)
	}
	o, err := outline.FromSource(source)
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func drawn(ink, paper uint8, rows ...string) *tone.Source {
	img := image.NewGray(image.Rect(0, 0, len(rows[0]), len(rows)))
	for i, cell := range strings.Join(rows, "") {
		img.SetGray(i%len(rows[0]), i/len(rows[0]), color.Gray{map[rune]uint8{'O': ink, '.': paper}[cell]})
	}
	return tone.FromImage(img)
}

// Saved boards are checked against these cells, so they must never change.
func TestTheShapesKeepTheirCells(t *testing.T) {
	for shape, want := range map[outline.Shape][3]int{outline.Disc: {1313, 2828, 48308}, outline.Diamond: {841, 1860, 30752}, outline.Heart: {1213, 2588, 44162}} {
		var got [3]int
		for i, size := range []image.Point{{41, 41}, {60, 60}, {500, 123}} {
			inside := outline.Of(shape).Inside(size)
			if got[i] = inside.Population(); inside.LiveRect().Dx() < size.X-2 || !life.Mirror.Holds(inside) {
				t.Errorf("the %s of %v spans %v, or is lopsided", shape, size, inside.LiveRect())
			}
		}
		if got != want {
			t.Errorf("the %s has %v cells, want %v", shape, got, want)
		}
	}
}

func TestAPictureOfTheBoardsSizeGivesACellForEachDarkPixel(t *testing.T) {
	rows := []string{"OOO..O.", "O.O..O.", "OOO....", ".....OO"}
	for _, greys := range [][2]uint8{{0, 255}, {150, 220}, {10, 90}} {
		o, err := outline.FromSource(drawn(greys[0], greys[1], rows...))
		if err != nil || !slices.Equal(o.Inside(o.Fit(7)).Rows(), rows) {
			t.Errorf("greys %v: %v, %v", greys, o.Inside(o.Fit(7)).Rows(), err)
		}
	}
	if _, err := outline.FromSource(drawn(0, 255, "..", "..")); err == nil {
		t.Error("a white picture has a dark part")
	}
}

func TestAWordKeepsItsProportionsOnAnyBoard(t *testing.T) {
	o := word(t, "LIFE")
	size := o.Fit(o.Legible(500))
	if inside := o.Inside(size); inside.Islands() != 4 || inside.LiveRect() != inside.Rect() {
		t.Errorf("%d letters in %v of %v", inside.Islands(), inside.LiveRect(), size)
	}
	if box := o.Inside(image.Pt(size.X, size.X)).LiveRect(); box.Size() != size {
		t.Errorf("on a square it takes %v, want %v", box, size)
	}
}

func TestTurningAndSavingKeepTheCells(t *testing.T) {
	size := image.Pt(50, 31)
	for _, o := range []*outline.Outline{outline.Of(outline.Heart), word(t, "Fg")} {
		for i := range life.Orientation(64) {
			first, second := i/8, i%8
			want := o.Inside(size).Orient(first).Orient(second)
			turned := o.Orient(first).Orient(second)
			if !turned.Inside(want.Rect().Max).Equal(want) {
				t.Fatalf("the %s is wrong after the orientations %d and %d", o.Shape(), first, second)
			}
			if i%21 != 0 {
				continue
			}
			var read outline.Outline
			if data, err := json.Marshal(turned); err != nil || json.Unmarshal(data, &read) != nil || !read.Inside(want.Rect().Max).Equal(want) || read.Text() != o.Text() {
				t.Fatalf("the %s does not come back from %s: %v", o.Shape(), data, err)
			}
		}
	}
}

func TestADamagedOutlineIsRefused(t *testing.T) {
	for _, text := range []string{`{"shape":"star"}`, `{"shape":"picture"}`, `{"shape":"disc","orientation":8}`, `{"shape":"word","png":"AAAA"}`, `3`} {
		if err := json.Unmarshal([]byte(text), new(outline.Outline)); err == nil {
			t.Errorf("%s is read", text)
		}
	}
}
