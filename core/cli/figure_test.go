package cli_test

import (
	"strings"
	"testing"
)

// Each of these pictures shows the same star, which has starArea cells at the size 60, and a few more with a rim.
const faults, starArea = "testdata/faults/", 1234

func areaOf(t *testing.T, flags string) (area int, notes string) {
	t.Helper()
	o := runIn(t.Context(), "", "solve --size 60 --iterations 1 --threads 1 --json --outline "+faults+flags)
	if o.code != 0 {
		t.Fatalf("%s: %s", flags, o.stderr)
	}
	return decode[struct{ Area int }](t, o.stdout).Area, o.stderr
}

func TestAnOutlineTakesTheFigure(t *testing.T) {
	if area, _ := areaOf(t, "star-reference.png"); area != starArea {
		t.Errorf("a mask in black and white gives %d cells", area)
	}
	for _, flags := range []string{
		"white-on-clear.png", "white-rim-on-clear.png", "navy-gold-on-clear.png", "cartoon-on-clear.png", "red-on-green.png", "labels-0-1.png",
		"white-on-black.png --outline-part light", "white-on-black.png --outline-part figure", "line-art.png --outline-part enclosed",
	} {
		if area, notes := areaOf(t, flags); area < starArea*99/100 || area > starArea*110/100 || strings.Contains(notes, "--outline") {
			t.Errorf("%s gives %d cells, and %q", flags, area, notes)
		}
	}
	wide, _ := areaOf(t, "wide-margin.png --outline-trim")
	if narrow, _ := areaOf(t, "star-reference.png --outline-trim"); wide < narrow*95/100 || wide > narrow*105/100 || narrow < starArea {
		t.Errorf("trimmed, the stars have %d and %d cells", wide, narrow)
	}
}

func TestADoubtfulOutlineComesWithItsWayOut(t *testing.T) {
	for flags, want := range map[string]string{
		"white-on-black.png": "the dark part is the picture's ground; --outline-part figure",
		"line-art.png":       "specks or lines; --outline-part enclosed",
		"cartoon-on-clear.png --outline-part dark": "specks",
		"red-on-green.png --outline-part dark":     "a whole rectangle; --outline-part figure",
		"wide-margin.png":                          "--outline-trim",
	} {
		if _, notes := areaOf(t, flags); !strings.Contains(notes, want) {
			t.Errorf("%s: %q", flags, notes)
		}
	}
	for line, want := range map[string]string{
		"solve --outline heart --outline-part dark":                       "need a picture",
		"solve --outline " + faults + "line-art.png --outline-part shady": "one of dark, light, figure, enclosed",
		"solve --outline " + faults + "white-on-black.png --invert":       "--outline-part light",
		"solve --outline-text A --font " + faults + "line-art.png":        "not a TrueType or OpenType font",
		"cnf --outline-text A --live 1 --font missing.ttf":                "missing.ttf",
	} {
		if o := runIn(t.Context(), "", line); o.code != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: %q", line, o.stderr)
		}
	}
}
