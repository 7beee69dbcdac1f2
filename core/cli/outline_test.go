package cli_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"stilllife/core/outline"
	"stilllife/core/pattern"
)

func TestEveryExportKeepsTheOutline(t *testing.T) {
	t.Chdir(t.TempDir())
	const diamond = "--size 9 --outline Diamond"
	succeed(t, "", "solve "+diamond+" -o a.rle -o a.pins -o a.lh -o a.json -o a.png -o a.svg -o a.gif")
	for _, name := range []string{"a.png", "a.svg", "a.gif"} {
		if p, err := pattern.ReadFile(name); err != nil || p.Run.Problem.Outline.Shape() != outline.Diamond || p.Run.Problem.Pins.Any() {
			t.Errorf("%s: %+v, %v", name, p.Run, err)
		}
	}
	if data, _ := os.ReadFile("a.rle"); !strings.Contains(string(data), "the outline of a diamond") {
		t.Errorf("got %s", data)
	}
	formula := succeed(t, "", "cnf --live 20 "+diamond)
	for _, name := range []string{"a.pins", "a.lh", "a.json"} {
		if succeed(t, "", "cnf --live 20 --pins "+name) != formula {
			t.Errorf("as pins, %s is another problem", name)
		}
	}
}

func TestOutlinesOnTheCommandLine(t *testing.T) {
	for line, want := range map[string]string{
		"solve --outline hart":                                 "neither a file nor one of rectangle, disc, diamond, heart",
		"solve --outline disc --outline-text A":                "not both",
		"solve --outline disc --text A":                        "a picture does not support the outline of a disc",
		"cnf --outline-text ii --live 1 --connected --size 20": "4 parts that cannot be joined",
		"cnf --outline-text LIFE --live 1 --size 12":           "too thin to hold",
		"cnf --outline testdata/check-v1.json --live 1":        "not a PNG",
	} {
		if o := runIn(t.Context(), "", line); !strings.Contains(o.stderr, want) {
			t.Errorf("%s: %q", line, o.stderr)
		}
	}
}

func TestFilesWithAnOutlineStillOpen(t *testing.T) {
	for _, path := range []string{"../export/testdata/picture-v4.png", "../export/testdata/picture-v4.svg", "../export/testdata/picture-v4.gif", "../workspace/testdata/v5.stilllife"} {
		if p, err := pattern.ReadFile(filepath.FromSlash(path)); err != nil || p.Run.Problem.Outline.Text() != "T" || !p.Run.Result.Status.StillLife() {
			t.Errorf("%s: %+v, %v", path, p.Run, err)
		}
	}
	if pins, err := pattern.ReadPinsFile("testdata/solve-v4.json"); err != nil || !pins.Any() {
		t.Errorf("the pins are %v, %v", pins.Rows(), err)
	}
}
