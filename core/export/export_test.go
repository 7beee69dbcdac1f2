package export_test

import (
	"bytes"
	"errors"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/render"
)

func TestVersion1PicturesBringTheirRunBack(t *testing.T) {
	for _, name := range []string{"picture-v1.png", "picture-v1.svg", "picture-v1.gif"} {
		p, err := pattern.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		r := p.Run
		if p.Board.Population() != 22 || r.Result.Status != core.Optimal || r.Problem.Goal != core.Fewest || r.Problem.Pins.Count(life.Live) != 10 || r.Settings.Seed != 7 {
			t.Errorf("%s: got %+v", name, r)
		}
	}
}

func fixture(t *testing.T) export.Subject {
	t.Helper()
	p, err := pattern.ReadFile("testdata/picture-v1.png")
	if err != nil {
		t.Fatal(err)
	}
	return export.OfPattern(p)
}

func TestAStampedPNGIsStillAPNG(t *testing.T) {
	data, err := export.Formats()[0].Encode(fixture(t), render.DefaultStyle())
	if _, decodeErr := png.Decode(bytes.NewReader(data)); err != nil || decodeErr != nil {
		t.Error(err, decodeErr)
	}
}

func TestAGIFCutShortGivesItsWholePatternOrAnError(t *testing.T) {
	data, err := os.ReadFile("testdata/picture-v1.gif")
	if err != nil {
		t.Fatal(err)
	}
	for end := len("GIF89a"); end < min(len(data), 3000); end++ {
		if p, err := pattern.Read(bytes.NewReader(data[:end])); err == nil && p.Board.Population() != 22 {
			t.Fatalf("%d bytes read as %d cells of %s", end, p.Board.Population(), p.Format)
		}
	}
}

func TestAPictureThatMisstatesItsBoardIsRefused(t *testing.T) {
	svg, err := os.ReadFile("testdata/picture-v1.svg")
	if err != nil {
		t.Fatal(err)
	}
	for want, edit := range map[string][2]string{"newer Still Life": {"version&#34;:1", "version&#34;:6"}, "not optimal with 23": {"live&#34;:22", "live&#34;:23"}} {
		if _, err := pattern.Read(strings.NewReader(strings.Replace(string(svg), edit[0], edit[1], 1))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAFailedExportLeavesTheFileWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.png")
	if err := os.WriteFile(path, []byte("precious"), 0o666); err != nil {
		t.Fatal(err)
	}
	err := export.Board(path, fixture(t), render.Style{CellSize: 9000})
	if data, _ := os.ReadFile(path); err == nil || string(data) != "precious" {
		t.Errorf("got %v and %q", err, data)
	}
}

func TestAnUnstableBoardIsNotCalledAStillLife(t *testing.T) {
	board, _ := life.ParseBoard("O.", "..")
	p := core.Problem{Width: 2, Height: 2}
	s := export.OfRun(core.Record{Problem: p, Result: core.Assess(p, board)})
	if !strings.Contains(s.Name, "unstable") || !strings.Contains(s.Comments[0], "Not a still life") {
		t.Errorf("got %q and %q", s.Name, s.Comments)
	}
}

func blocks(side int) life.Board {
	board := life.NewBoard(side, side)
	for i := range side * side {
		board.Set(i%side, i/side, i%side%3 < 2 && i/side%3 < 2 && i%side < side-1 && i/side < side-1)
	}
	return board
}

func TestAPicturePastTheLimitOnPatternsStillOpens(t *testing.T) {
	board, style, dir := blocks(1000), render.DefaultStyle(), t.TempDir()
	style.Shape = render.Circle
	for _, name := range []string{"a.svg", "a.png", "a.gif"} {
		path := filepath.Join(dir, name)
		err := export.Board(path, export.Subject{Board: board}, style)
		if name != "a.svg" { // which is that large by itself
			err = errors.Join(err, os.Truncate(path, 2*pattern.MaxBytes))
		}
		if err != nil {
			t.Fatal(err)
		}
		info, _ := os.Stat(path)
		if p, err := pattern.ReadFile(path); err != nil || info.Size() <= pattern.MaxBytes || p.Board.Population() != board.Population() {
			t.Errorf("%s, of %d bytes: %d cells, %v", path, info.Size(), p.Board.Population(), err)
		}
	}
}
