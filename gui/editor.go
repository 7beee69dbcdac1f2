package gui

import (
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/render"
)

// editor is the middle of the Solve tab: the board and its tools.
type editor struct {
	tab     *solveTab
	content fyne.CanvasObject
	board   *boardView
	family  *imageView

	tool        tool
	toolButtons []*button
	strokePin   life.Pin
	view        boardKind
	viewChoice  *menuChoice
	shownFamily *core.Family

	undo, redo, step, play, restore *button
}

type tool int

const (
	pinLiveTool tool = iota
	pinDeadTool
	freeTool
	flipTool
	panTool
)

var toolTitles = []string{"Pin live", "Pin dead", "Free", "Flip", "Pan"}

type boardKind int

const (
	bestBoard boardKind = iota
	currentBoard
	recombination
)

var boardTitles = []string{"Best board", "Current board", "Recombination"}

func newEditor(t *solveTab) *editor {
	e := &editor{tab: t, family: newImageView(t.shell), shownFamily: &core.Family{}}
	e.board = newBoardView(e.onStroke)
	e.viewChoice = newChoice(boardTitles, func(i int) { e.setView(boardKind(i)) })
	e.viewChoice.set(int(bestBoard))
	tools := container.NewHBox()
	for i, title := range toolTitles {
		e.toolButtons = append(e.toolButtons, newButton(title, nil, func() { e.setTool(tool(i)) }))
		tools.Add(e.toolButtons[i])
	}
	e.setTool(pinLiveTool)
	e.undo, e.redo = newButton("", theme.ContentUndoIcon(), t.undo), newButton("", theme.ContentRedoIcon(), t.redo)
	e.step = newButton("Step", theme.MediaSkipNextIcon(), t.stepLife)
	e.play = newButton("Play", theme.MediaFastForwardIcon(), t.togglePlay)
	e.restore = newButton("Restore", theme.MediaReplayIcon(), t.restore)

	zoom := container.NewHBox(newButton("", theme.ZoomOutIcon(), e.board.zoomOut), newButton("", theme.ZoomInIcon(), e.board.zoomIn), newButton("Fit", nil, e.board.fit))
	top := container.NewHBox(atLeast(140, 0, e.viewChoice), layout.NewSpacer(), zoom)
	bottom := container.NewVBox(
		container.NewHBox(tools, layout.NewSpacer(), e.undo, e.redo),
		container.NewHBox(e.step, e.play, e.restore, layout.NewSpacer(), newButton("Export…", theme.DocumentSaveIcon(), t.showExport)))
	e.content = container.NewPadded(container.NewBorder(top, bottom, nil, nil, e.board, e.family))
	return e
}

func (e *editor) setTool(chosen tool) {
	e.tool, e.board.pans = chosen, chosen == panTool
	for i, b := range e.toolButtons {
		b.Importance, b.Icon = widget.MediumImportance, nil
		if tool(i) == chosen {
			b.Importance, b.Icon = widget.HighImportance, theme.ConfirmIcon()
		}
		b.Refresh()
	}
}

func (e *editor) setView(kind boardKind) {
	e.view = kind
	e.viewChoice.set(int(kind))
	e.refresh()
}

// onStroke pins cells. A stroke that starts on the tool's own pin frees them instead.
func (e *editor) onStroke(cells []image.Point, begins, secondary bool) {
	t := e.tab
	if e.tool == flipTool {
		t.inSandbox(func(s *sandbox) { s.flip(cells) })
		return
	}
	pins := t.doc.problem.Pins
	if begins {
		t.doc.gesture, e.strokePin = noGesture, map[tool]life.Pin{pinLiveTool: life.Live, pinDeadTool: life.Dead}[e.tool]
		if secondary || pins.At(cells[0].X, cells[0].Y) == e.strokePin {
			e.strokePin = life.Free
		}
	}
	cells = slices.DeleteFunc(cells, func(c image.Point) bool { return !c.In(pins.Rect()) || pins.At(c.X, c.Y) == e.strokePin })
	if len(cells) > 0 && e.tool != panTool && t.idle() {
		t.doc.change(painting, t.doc.pinned(cells, e.strokePin))
		t.edited()
	}
}

func (e *editor) refresh() {
	t := e.tab
	idle, playing := t.search == nil, t.sandbox != nil && t.sandbox.playing
	setEnabled(idle, e.step, e.play)
	setEnabled(idle && len(t.doc.done) > 0, e.undo)
	setEnabled(idle && len(t.doc.undone) > 0, e.redo)
	setEnabled(t.sandbox != nil, e.restore)
	if playing {
		e.play.set("Hold", theme.MediaPauseIcon())
	} else {
		e.play.set("Play", theme.MediaFastForwardIcon())
	}

	setVisible(e.view == recombination, e.family)
	setVisible(e.view != recombination, e.board)
	if family := t.family; family != e.shownFamily {
		e.shownFamily = family
		e.family.show(func(width, height int, scale float64, theme render.Theme) *image.RGBA {
			return render.Family(family, width, height, scale, theme)
		})
	}
	if s := t.sandbox; s != nil {
		scene := render.Scene{Board: s.plane}
		if !s.playing {
			scene.Marks = s.plane.Violations()
		}
		e.board.show(scene, t.doc.size(), s.board.Min, image.Rectangle{})
		return
	}
	scene, region := e.scene()
	e.board.show(scene, t.doc.size(), image.Point{}, region)
}

func (e *editor) scene() (scene render.Scene, region image.Rectangle) {
	d := e.tab.doc.draft
	if s := e.tab.search; s != nil {
		d.board, d.stale, region = s.snapshot.Board, false, s.snapshot.Region
		if current := s.snapshot.Current; !current.IsZero() && (e.view == currentBoard || d.board.IsZero()) {
			d.board = current
		}
	}
	scene = render.Scene{Board: d.pattern(), Pins: d.problem.Pins}
	if d.drawing() {
		scene.Ghost = d.board
	} else {
		scene.Marks = d.problem.Pins.Faults(d.board)
	}
	if record := e.tab.shownRecord(); record != nil {
		scene.Marks = append(scene.Marks, record.Result.Trouble...)
	}
	return scene, region
}
