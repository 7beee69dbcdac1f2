//go:build linux && !nogui

package launch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/workspace"
)

func (d *desktop) home() workspace.Home {
	return workspace.Home(filepath.Join(d.dir, ".config", "stilllife"))
}

// untilAutosaved waits for a run to show in an automatic copy.
func (d *desktop) untilAutosaved(what string, holds func(core.Result) bool) {
	d.Helper()
	d.until(what, func() bool {
		paths, _ := filepath.Glob(filepath.Join(string(d.home()), "autosave", "*"+workspace.Extension))
		return slices.ContainsFunc(paths, func(path string) bool {
			w, _, err := workspace.Open(path)
			return err == nil && len(w.Runs) > 0 && holds(w.Runs[0].Record.Result)
		})
	})
}

func TestTheRealWindowGoesFromRunToAnExportedPicture(t *testing.T) {
	d := newDesktop(t)
	d.start()
	d.xdotool("mousemove", "48", "636", "sleep", "0.2", "click", "1") // Run
	d.untilAutosaved("the run has its proof", func(r core.Result) bool { return r.Status == core.Optimal })
	before := d.scanline(100)
	d.xdotool("key", "ctrl+e")
	d.until("the dialog opens", func() bool { return !slices.Equal(before, d.scanline(100)) })
	d.xdotool("type", "best.png")
	d.xdotool("key", "Return")
	var p pattern.Pattern
	d.until("the picture is written", func() bool {
		var err error
		p, err = pattern.ReadFile(filepath.Join(d.dir, "best.png"))
		return err == nil
	})
	if p.Board.Population() != 210 || !p.Rule.Still(p.Board) || p.Run.Result.Status != core.Optimal {
		t.Errorf("exported %d cells, %s", p.Board.Population(), p.Run.Result.Status)
	}
	d.quit()
}

func TestWorkSurvivesAKillAndAQuitMidRun(t *testing.T) {
	d := newDesktop(t)
	pins := life.NewPins(90, 90)
	pins.Set(9, 9, life.Live)
	path := d.write("drawing.pins", strings.Join(pins.Rows(), "\n"))
	for _, end := range []func(){d.quit, func() { _, _ = d.app.Process.Kill(), d.app.Wait() }} {
		d.start(path)
		d.xdotool("key", "ctrl+r")
		d.untilAutosaved("there is a board", func(r core.Result) bool { return r.Live > 1000 })
		end()
		leftovers := d.home().Leftovers()
		if len(leftovers) != 1 {
			t.Fatalf("left over: %v", leftovers)
		}
		if w, _, err := workspace.Open(leftovers[0].Path); err != nil || !w.Problem.Pins.Equal(pins) || w.Board.Population() < 1000 {
			t.Errorf("kept %d cells: %v", w.Board.Population(), err)
		}
		if err := os.Remove(leftovers[0].Path); err != nil {
			t.Fatal(err)
		}
	}
}
