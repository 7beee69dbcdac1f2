package gui

import (
	"bytes"
	"fmt"
	"image/gif"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/watch"
	"stilllife/core/workspace"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/pacer"
	"stilllife/gui/internal/screen"
	"stilllife/gui/internal/starts"
)

// step clicks a button that lets the run go on, and returns the step at which it then waits.
func (h *harness) step(button string) watch.Step {
	h.t.Helper()
	h.click(button)
	h.until("the run waits at a step", func() bool {
		return h.doc.Search() == nil || h.doc.Search().Pacing.Held != nil && !h.doc.Search().Pacing.Seeking
	})
	steps, shown := h.doc.Steps()
	if shown < 0 {
		return nil
	}
	return steps[shown]
}

// prepare chooses a small run that is the same every time.
func (h *harness) prepare(method core.Method, size string) {
	h.t.Helper()
	s := core.Defaults(method)
	s.Population, s.Target, s.Threads = 6, core.TargetNone, 1
	h.doc.SetSettings(s)
	h.fill("Size", size)
	h.fill("Seed", "3")
}

func TestStepStartsARunInTheMethodsOwnViewAndGoesBackAndForth(t *testing.T) {
	h := newRacedHarness(t)
	h.prepare(core.Tabu, "8")
	h.step("Step")
	flip := h.step("Step").(watch.Flip)
	sentence := fmt.Sprintf("Flipped row %d, column %d", flip.Cell.Y+1, flip.Cell.X+1)
	h.see(sentence, "Resume", "Paused")
	h.click("Back")
	h.see("1 back")
	h.miss(sentence)
	h.click("Step")
	h.see(sentence)
	if next := h.step("Next restart").(watch.Flip); flip.Move != 2 || next.Move != 1 || next.Child != 2 {
		t.Errorf("move %d was followed by move %d of search %d", flip.Move, next.Move, next.Child)
	}
}

func TestEliminationIsSteppedToItsProof(t *testing.T) {
	h := newHarness(t)
	h.prepare(core.BE, "3")
	for _, want := range []string{"The first table", "Row 3 is eliminated", "Row 2 is eliminated", "Row 1 is read off", "Row 2 is read off", "The board is complete"} {
		h.step("Step")
		h.see(want)
	}
	h.step("Step")
	h.see("6 live", "Proved optimal", "The board is complete")
}

func TestAChildCanBeSteppedInto(t *testing.T) {
	h := newHarness(t)
	h.prepare(core.MABE, "8")
	h.click("Best board", "Recombination")
	h.see("Press Step")
	child := h.step("Step").(watch.Recombination)
	if table := h.step("Its elimination").(watch.Table); table.Child != child.Child || table.Domain != child.Lines {
		t.Errorf("child %d led to a table of child %d", child.Child, table.Child)
	}
	h.click("Bucket elimination", "Recombination")
	if flip := h.step("Its tabu search").(watch.Flip); flip.Child != child.Child || flip.Move != 1 || flip.Before != child.Result.Score {
		t.Errorf("child %d led to move %d of child %d", child.Child, flip.Move, flip.Child)
	}
	h.doc.SetView(document.Recombination)
	if again := h.step("Its elimination").(watch.Table); again.Child != child.Child {
		t.Errorf("the kept table is of child %d", again.Child)
	}
}

func TestEachViewHasAnExampleThatStartsSlowly(t *testing.T) {
	h, views := newHarness(t), map[document.View]bool{}
	for _, lesson := range starts.Lessons() {
		h.menu(lesson.Title)
		h.until("a step shows", func() bool { _, shown := h.doc.Steps(); return shown >= 0 })
		views[h.doc.View()] = true
		h.see("Slowed to")
		h.click("Stop")
		h.finishRun()
	}
	if h.menu("The densest symmetric ring"); len(views) != 4 || h.doc.Pace() != pacer.FullSpeed {
		t.Errorf("saw %v, and the pace is left at %d", views, h.doc.Pace())
	}
}

func TestStepsExportAsAPictureAndAsAFilm(t *testing.T) {
	h, dir := newHarness(t), t.TempDir()
	h.prepare(core.Tabu, "6")
	for range 4 {
		h.step("Step")
	}
	export := func(name string) []byte {
		t.Helper()
		h.submit(filepath.Join(dir, name))
		h.until("it is written", func() bool { return !h.shell.InModal() })
		data, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	h.click("Export…")
	if svg := string(export("step.svg")); !strings.Contains(svg, "move 4 of 36") {
		t.Errorf("the SVG is %.300s", svg)
	}
	h.click("Export…", "PNG of this step", "GIF of a stretch of steps")
	h.fill("First step", "2")
	h.see("3 of the 4 steps")
	h.entry("Save as")
	if film, err := gif.DecodeAll(bytes.NewReader(export("steps.gif"))); err != nil || len(film.Image) != 3 {
		t.Errorf("the film is unreadable, or has other frames: %v", err)
	}
}

func TestTheCurrentBoardHasItsOwnCount(t *testing.T) {
	h := newHarness(t)
	h.prepare(core.Tabu, "12")
	h.step("Step")
	h.click(string(document.TabuSearch), "Current board")
	for h.doc.OtherBoard().IsZero() || h.doc.OtherBoard().Equal(h.doc.Search().Snapshot.Board) {
		h.step("Step")
	}
	h.see(fmt.Sprintf("Not a still life · %d unstable cell", h.doc.OtherBoard().CountViolations()), "The current board")
}

func TestDraggingAlongTheChartOfASavedRunShowsItsEarlierBoards(t *testing.T) {
	h, s := newHarness(t), core.Defaults(core.MA)
	s.Threads, s.Time, s.Iterations, s.Target = 1, 0, 300, core.TargetNone
	record := core.Record{Problem: core.Problem{Width: 12, Height: 12}, Settings: s}
	record.Result, _ = core.Solve(t.Context(), record.Problem, s, nil)
	file := workspace.File{Path: filepath.Join(t.TempDir(), "saved"+workspace.Extension)}
	if err := file.Save(workspace.Workspace{Problem: record.Problem, Settings: s, Board: record.Result.Board, Shown: 1, Runs: []workspace.Run{{Number: 1, Record: record}}}); err != nil {
		t.Fatal(err)
	}
	h.Open(file.Path)
	h.click("Enlarge")
	h.canvas.Capture()
	chart := h.screen().Largest()
	h.until("the chart answers a drag", func() bool {
		test.Drag(h.canvas, chart.Middle.AddXY(5-chart.Size.Width/2, 0), -1, 0)
		return h.doc.Past() != nil
	})
	h.see("The best board at")
	h.click("Shrink")
	for range record.Result.Film {
		h.click("Earlier")
	}
	for _, frame := range record.Result.Film {
		if board, _ := frame.Board(record.Problem); !h.doc.Subject().Board.Equal(board) {
			t.Fatalf("the board of %v is not on show", frame.Time)
		}
		h.click("Later")
	}
	if h.miss("The best board at"); len(record.Result.Film) < 3 || h.doc.Subject().Run == nil {
		t.Errorf("%d frames did not lead back to the run", len(record.Result.Film))
	}
}

func TestAFigureZooms(t *testing.T) {
	h := newHarness(t)
	h.prepare(core.MABE, "8")
	h.click("Best board", "Recombination")
	h.step("Step")
	picture := func() string { return fmt.Sprint(h.canvas.Capture().At(500, 400), h.canvas.Capture().At(700, 600)) }
	h.until("the figure is drawn", func() bool { return h.drawnColours(h.screen().Largest()) > 20 })
	before := picture()
	h.until("it has zoomed", func() bool {
		test.Scroll(h.canvas, h.screen().Largest().Middle, 0, 75)
		return picture() != before
	})
}

func (h *harness) drawnColours(drawing screen.Item) int {
	img, colours := h.canvas.Capture(), map[string]bool{}
	corner := drawing.Middle.Subtract(fyne.NewPos(drawing.Size.Width/2, drawing.Size.Height/2))
	for x := range int(drawing.Size.Width) {
		colours[fmt.Sprint(img.At(int(corner.X)+x, int(corner.Y)+14))] = true
	}
	return len(colours)
}
