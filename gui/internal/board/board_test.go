package board

import (
	"image"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/workspace"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

func newTestPanel(t *testing.T) *Panel {
	app := test.NewTempApp(t)
	p := NewPanel(ui.NewShell(app, app.NewWindow(""), workspace.Home(t.TempDir()), func(func()) {}), document.New(func() {}))
	p.board.Resize(fyne.NewSquareSize(440))
	return p
}

// drag strokes the board from cell to cell.
func (p *Panel) drag(cells ...image.Point) {
	p.board.generate(440, 440)
	for i, cell := range cells {
		pixel := p.board.port.Pixels(image.Rectangle{cell, cell}).Min.Add(image.Pt(2, 2))
		event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
		event.Position = fyne.NewPos(float32(pixel.X), float32(pixel.Y))
		if i == 0 {
			p.board.MouseDown(event)
		} else {
			p.board.MouseMoved(event)
		}
	}
	p.board.MouseUp(nil)
}

func TestDrawingFollowsTheSymmetryAndEveryEditUndoes(t *testing.T) {
	p := newTestPanel(t)
	doc := p.doc
	want := func(pins string) {
		t.Helper()
		if got := strings.Join(doc.Draft().Problem.Pins.Rows(), "/"); got != pins {
			t.Errorf("the pins are %s, not %s", got, pins)
		}
	}
	doc.Resize(image.Pt(6, 2))
	doc.EditProblem(func(p *core.Problem) { p.Symmetry = life.Mirror })
	p.drag(image.Pt(0, 0), image.Pt(1, 0))
	p.Tools.Choose(PinDead)
	p.drag(image.Pt(2, 1))
	const drawn = "OO??OO/??..??"
	want(drawn)

	doc.Resize(image.Pt(1, 1)) // on the way to 10x2
	doc.Resize(image.Pt(10, 2))
	want("??OO??OO??/????..????")
	doc.Orient(life.TurnRight)
	doc.Clear()
	for range 3 {
		doc.Undo()
	}
	want(drawn)
	doc.Undo()
	doc.Undo()
	want("??????/??????")
	doc.Redo()
	want("OO??OO/??????")
}

func TestAnImpossibleDrawingIsMarked(t *testing.T) {
	p := newTestPanel(t)
	p.drag(image.Pt(1, 1), image.Pt(3, 1), image.Pt(3, 2), image.Pt(1, 2))
	search, _ := p.doc.Begin(t.Context(), p.doc.Draft().Solvable(), false)
	_, err := core.Solve(t.Context(), search.Record.Problem, search.Record.Settings, &search.Monitor)
	if r := p.doc.End(); err != nil || r.Result.Status != core.Infeasible || len(p.board.scene.Marks) == 0 {
		t.Errorf("%s, with the marks %v: %v", r.Result.Status, p.board.scene.Marks, err)
	}
}

func TestTheFlipToolChangesOnlyTheSandbox(t *testing.T) {
	p := newTestPanel(t)
	p.Tools.Choose(Flip)
	p.drag(image.Pt(0, 0), image.Pt(2, 0))
	if p.doc.Subject().Board.Population() != 3 || p.doc.CanUndo() {
		t.Errorf("got %q", p.doc.Subject().Board.Rows())
	}
}

func TestZoomGoesByTheLengthOfAScroll(t *testing.T) {
	cellAfter := func(events int, length float32) int {
		p := newTestPanel(t)
		p.board.generate(440, 440)
		for range events {
			p.board.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: length}})
		}
		return p.board.port.Cell
	}
	if wheel, trackpad, flick := cellAfter(1, 25), cellAfter(50, 0.5), cellAfter(1, 40_000); wheel != 25 || trackpad != wheel || flick != 39 {
		t.Errorf("from 20 pixels a cell: %d by a notch, %d by as long a swipe, %d by a flick", wheel, trackpad, flick)
	}
}
