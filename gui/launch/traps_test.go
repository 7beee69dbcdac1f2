//go:build linux && !nogui

package launch

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"stilllife/core/life"
)

func (d *desktop) write(name, content string) string {
	path := filepath.Join(d.dir, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		d.Fatal(err)
	}
	return path
}

func TestViewsOfAPopulationGiveWayToTheBoard(t *testing.T) {
	u := newDesktop(t).sitDown("")
	for _, moveOn := range []func(){
		func() { u.click("Memetic + elimination", "Automatic"); u.keys("F5"); u.see("#2 Automatic") },
		func() { u.menu("File", "Examples", "The densest symmetric ring") },
	} {
		u.click("Automatic", "Memetic + elimination", "Run")
		u.see("children a second")
		u.click("Best board", "Recombination", "Convergence", "Diversity", "Stop")
		u.see("stopped")
		u.see("Recombination")
		moveOn()
		u.see("Best board")
		u.see("Convergence")
	}
}

func TestTheEditMenuMeansTheBoardWhileSizeHasTheFocus(t *testing.T) {
	u := newDesktop(t).sitDown("")
	owner := exec.Command("xclip", "-selection", "clipboard", "-quiet")
	owner.Env, owner.Stdin = u.env, strings.NewReader("x = 4, y = 3\nb2o$o2bo$b2o!")
	u.background(owner)
	u.until("the clipboard is filled", func() bool { return u.clipboard() != "" })
	for _, way := range []struct{ paste, copy, undo func() }{
		{func() { u.menu("Edit", "Paste pattern") }, func() { u.menu("Edit", "Copy as RLE") }, func() { u.menu("Edit", "Undo") }},
		{func() { u.keys("ctrl+v") }, func() { u.keys("ctrl+c") }, func() { u.keys("ctrl+z") }},
	} {
		u.clickField("Size")
		way.paste()
		u.see("6 live")
		way.copy()
		u.see("Copied the board")
		way.undo()
		u.see("20 × 20 board")
		u.miss("b2o")
		if !strings.Contains(u.clipboard(), "B3/S23") {
			t.Errorf("copied %q", u.clipboard())
		}
	}
	u.fill("Size", "12")
	u.keys("ctrl+a", "ctrl+c", "End", "ctrl+v")
	u.see(`"1212"`)
}

func TestKeysWorkAfterAClickInAList(t *testing.T) {
	d := newDesktop(t)
	d.write("block.rle", "2o$2o!")
	d.write("tub.rle", "bo$obo$bo!")
	u := d.sitDown("")
	u.fill("Size", "6")
	u.keys("Return")
	for key, effect := range map[string]string{"F5": "#", "Return": "#", "F1": "The problem"} {
		u.click("#")
		before := u.screen().String()
		u.keys(key)
		u.until(key+" acts", func() bool { s := u.screen(); return s.String() != before && s.Has(effect) && !s.Has("No board yet") })
		u.keys("Escape")
		u.see("optimal")
	}
	u.see("#3 Automatic")

	u.keys("ctrl+o")
	u.click("block.rle")
	u.keys("Escape")
	u.miss("Computer")
	u.keys("ctrl+o")
	u.click("block.rle")
	u.keys("Return")
	u.see("Read block.rle")
	u.keys("ctrl+o")
	u.clickAt(u.find("tub.rle"), "--repeat", "2", "--delay", "60")
	u.see("Read tub.rle")

	u.click("Compare")
	u.miss("Read tub.rle")
	u.fill("Sizes", "5")
	u.fill("Runs of each", "1")
	u.keys("Return")
	u.until("the study ends", func() bool {
		return u.screen().Has("The study is complete") || u.screen().Has("Other programs shared the cores")
	})
	u.click("0.00%")
	u.keys("F1")
	u.see("The problem")
}

func TestStrayPinsShowOnALargeBoardAndInItsResult(t *testing.T) {
	d, pins := newDesktop(t), life.NewPins(200, 200)
	pins.Set(100, 100, life.Dead)
	pins.Set(30, 170, life.Dead)
	u := d.sitDown(d.write("stray.pins", strings.Join(pins.Rows(), "\n")))
	u.keys("F5")
	u.see("Stable")
	u.keys("Escape")
	u.see("stopped")
	u.see("With 2 pinned cells (0 live, 2 dead)")
	board := u.screen().Largest()
	framed := func() int {
		const orange = "\x00\x7f\xf7" // blue first
		return strings.Count(string(u.scanline(int(board.Middle.Y))[4*int(board.Middle.X-40):][:4*80]), orange)
	}
	u.until("the pin in the middle is framed", func() bool { return framed() == 4 })
}
