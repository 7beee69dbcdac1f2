package workspace_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
	"stilllife/core/workspace"
)

const fixture = "testdata/v1.stilllife"

func open(t *testing.T, path string) (workspace.Workspace, *workspace.File) {
	t.Helper()
	w, file, err := workspace.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	return w, file
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestVersion1FilesOpenWhole(t *testing.T) {
	w, _ := open(t, fixture)
	tuned := w.Runs[1].Record
	if w.Problem.Pins.Count(life.Live) != 2 || w.Problem.Symmetry != life.Mirror || !w.Stale || w.Board.IsZero() || w.Settings.Parents != 3 || !w.Runs[0].Ticked ||
		tuned.Settings.Method != core.MABE || len(tuned.Result.Changes) != 1 || tuned.Result.Film == nil || tuned.Result.Trace[len(tuned.Result.Trace)-1].Census == nil {
		t.Errorf("got %+v", w)
	}
	copied := workspace.File{Path: filepath.Join(t.TempDir(), "copy")}
	check(t, copied.Save(w))
	if again, _ := open(t, copied.Path); !reflect.DeepEqual(w, again) || !workspace.Holds(copied.Path) {
		t.Error("saving changed the workspace")
	}
	p, err := workspace.Home("testdata/v1").Preferences()
	if err != nil || p.Width != 1024 || p.Theme != "Dark" || len(p.Recent) != 1 || p.Export["shape"] != "circle" {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestVersion2IsWrittenOnlyForAPictureAndOpensWhole(t *testing.T) {
	w, _ := open(t, "testdata/v2.stilllife")
	run := w.Runs[0].Record
	if blurred, _ := verify.Mismatch(w.Board.Rows(), run.Problem.Tone.Tones()); math.Abs(blurred-*run.Result.Error) > 1e-4 || w.Problem.Tone.Settings().Density != 0.4 {
		t.Errorf("the error is %f, and was saved as %f", blurred, *run.Result.Error)
	}
	plain, _ := open(t, fixture)
	unchosen := workspace.Workspace{Problem: core.Problem{Width: 900, Height: 9, Goal: core.Picture}, Settings: w.Settings}
	for i, content := range []workspace.Workspace{plain, w, unchosen} {
		file := workspace.File{Path: filepath.Join(t.TempDir(), "copy")}
		check(t, file.Save(content))
		open(t, file.Path)
		if data, _ := os.ReadFile(file.Path); !bytes.Contains(data, fmt.Appendf(nil, `"version":%d`, min(i+1, 2))) {
			t.Errorf("workspace %d starts %.50s", i, data)
		}
	}
}

func TestDamagedAndNewerFilesAreNamedAsSuch(t *testing.T) {
	good, _ := os.ReadFile(fixture)
	replaced := func(from, to string) []byte { return bytes.Replace(good, []byte(from), []byte(to), 1) }
	path := filepath.Join(t.TempDir(), "w")
	for _, c := range []struct {
		content []byte
		want    string
	}{
		{nil, "damaged"}, {good[:len(good)/2], "damaged"}, {replaced(`"width":8`, `"width":1000000000`), "damaged"},
		{replaced(`"cells":"`, `"cells":"AAAA`), "damaged"}, {replaced(`"version":1`, `"version":7`), "newer"}, {[]byte("{}"), "not a stilllife-workspace"},
	} {
		check(t, os.WriteFile(path, c.content, 0o666))
		if _, _, err := workspace.Open(path); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestSavingDoesNotUndoAnotherCopysSave(t *testing.T) {
	w, _ := open(t, fixture)
	mine := workspace.File{Path: filepath.Join(t.TempDir(), "w")}
	check(t, mine.Save(w))
	theirs, file := open(t, mine.Path)
	theirs.Runs = nil
	check(t, file.Save(theirs))
	err := mine.Save(w)
	if now, _ := open(t, mine.Path); !errors.Is(err, workspace.ErrChanged) || now.Runs != nil {
		t.Errorf("got %v, and %d runs", err, len(now.Runs))
	}
}

func TestAnAutosaveIsOfferedOnlyOnceItsWindowHasGone(t *testing.T) {
	home := workspace.Home(t.TempDir())
	w, _ := open(t, fixture)
	first, second := home.NewAutosave(), home.NewAutosave()
	check(t, errors.Join(first.Save(w), second.Save(w)))
	whileOpen := home.Leftovers()
	first.Close()
	leftovers := home.Leftovers()
	if len(whileOpen) != 0 || len(leftovers) != 1 {
		t.Fatalf("got %v, then %v", whileOpen, leftovers)
	}
	claimed, err := leftovers[0].Claim()
	check(t, err)
	if _, err := leftovers[0].Claim(); err == nil {
		t.Error("two windows hold one copy")
	}
	claimed.Discard()
	second.Discard()
	if err := second.Save(w); err != nil || home.Leftovers() != nil {
		t.Errorf("a discarded copy came back: %v", err)
	}
}

func TestPreferencesMergeAndSpareANewerFile(t *testing.T) {
	home := workspace.Home(t.TempDir())
	var copies sync.WaitGroup
	for i := range 6 {
		copies.Go(func() {
			if err := home.Prefer(func(p *workspace.Preferences) { p.Remember(fmt.Sprint(i)) }); err != nil {
				t.Error(err)
			}
		})
	}
	copies.Wait()
	if p, err := home.Preferences(); err != nil || len(p.Recent) != 6 {
		t.Errorf("got %v, %v", p.Recent, err)
	}
	path, newer := filepath.Join(string(home), "preferences.json"), []byte(`{"format":"stilllife-preferences","version":2}`)
	check(t, os.WriteFile(path, newer, 0o666))
	err := home.Prefer(func(*workspace.Preferences) {})
	if now, _ := os.ReadFile(path); err == nil || !bytes.Equal(now, newer) {
		t.Errorf("got %v and %s", err, now)
	}
}
