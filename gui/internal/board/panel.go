// Package board is the main panel of the Solve tab: the choice of a view, the
// board, the tools that pin its cells, and the playing of Life on it.
package board

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"stilllife/core/life"
	"stilllife/core/render"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/steps"
	"stilllife/gui/internal/ui"
)

// Panel shows the document's chosen view, over the one row of tools that goes with it.
type Panel struct {
	Content fyne.CanvasObject
	Views   *ui.Views[document.View]
	Tools   *Tools

	doc        *document.Document
	board      *view
	steps      *steps.Panel
	shownMatch *float64
	navigation fyne.CanvasObject
	undo, redo *ui.Button
	onWanted   func() // nil unless the panel is small
}

// A zoomable is the board or a figure.
type zoomable interface {
	ZoomIn()
	ZoomOut()
	Fit()
}

func NewPanel(s *ui.Shell, doc *document.Document) *Panel {
	p := &Panel{doc: doc, steps: steps.NewPanel(s, doc)}
	p.board = newView(p.onStroke)
	p.Views = ui.NewViews(document.BestBoard, 160, func() { doc.SetView(p.Views.Chosen()) })
	p.Tools = newTools(s, doc, func(pans bool) { p.board.pans = pans })
	button := func(icon fyne.Resource, act func()) *ui.Button { return ui.Quiet(ui.NewButton("", icon, act)) }
	p.undo, p.redo = button(theme.ContentUndoIcon(), doc.Undo), button(theme.ContentRedoIcon(), doc.Redo)
	p.navigation = container.NewHBox(p.undo, p.redo,
		button(theme.ZoomOutIcon(), p.ZoomOut), button(theme.ZoomInIcon(), p.ZoomIn), ui.Quiet(ui.NewButton("Fit", nil, p.Fit)))
	top := container.NewHBox(p.Views.Content, layout.NewSpacer(), p.navigation)
	p.Content = container.NewPadded(container.NewBorder(top, p.Tools.content, nil, nil, p.board, p.steps.Content))
	doc.Listen(p.onChange)
	p.refresh()
	return p
}

func (p *Panel) inSight() zoomable {
	if p.doc.View().ShowsSteps() {
		return p.steps.Figure
	}
	return p.board
}

func (p *Panel) ZoomIn()  { p.inSight().ZoomIn() }
func (p *Panel) ZoomOut() { p.inSight().ZoomOut() }
func (p *Panel) Fit()     { p.inSight().Fit() }

// Focus gives the board the keyboard, and brings it back if a figure is in its place.
func (p *Panel) Focus() {
	if p.doc.View().ShowsSteps() {
		p.doc.SetView(document.BestBoard)
	}
	ui.Focus(p.board)
}

// Shrink puts the tools away, and has a click on the board call onWanted. nil undoes it.
func (p *Panel) Shrink(onWanted func()) {
	p.onWanted = onWanted
	ui.SetVisible(onWanted == nil, p.navigation, p.steps.Tools)
	p.refresh()
	p.Fit()
}

func (p *Panel) onStroke(cells []image.Point, begins, secondary bool) {
	if p.onWanted != nil {
		p.board.drag = noDrag
		p.onWanted()
	} else {
		p.Tools.stroke(cells, begins, secondary)
	}
}

func (p *Panel) onChange(change document.Change) {
	if change == document.Progressed && p.doc.View() == p.Views.Chosen() {
		// A large picture is slow to draw, and changes only with its error.
		match := p.doc.Search().Snapshot.Error
		if match != nil && match == p.shownMatch {
			return
		}
		p.shownMatch = match
	}
	p.refresh()
}

func (p *Panel) refresh() {
	view := p.doc.View()
	p.Views.Offer(p.doc.Views()...)
	p.Views.Set(view)
	ui.SetEnabled(p.doc.CanUndo(), p.undo)
	ui.SetEnabled(p.doc.CanRedo(), p.redo)
	ui.SetVisible(view.ShowsSteps(), p.steps.Content)
	ui.SetVisible(!view.ShowsSteps(), p.board)
	ui.SetVisible(!view.ShowsSteps() && p.onWanted == nil, p.Tools.content)
	p.board.shaded = p.doc.Draft().Problem.Goal.Shaded()
	if s := p.doc.Sandbox(); s != nil {
		p.board.show(sandboxScene(s, p.doc.Draft().Problem.Inside()), p.doc.Draft().Size(), s.Board.Min, image.Rectangle{})
	} else if !view.ShowsSteps() {
		scene, region := p.scene()
		p.board.show(scene, p.doc.Draft().Size(), image.Point{}, region)
	}
}

func sandboxScene(s *document.Sandbox, inside life.Board) render.Scene {
	scene := render.Scene{Board: s.Plane}
	if !inside.IsZero() {
		scene.Inside = inside.Crop(s.Plane.Rect().Sub(s.Board.Min))
	}
	if !s.Playing {
		scene.Marks = s.Rule.Violations(s.Plane)
	}
	return scene
}

func (p *Panel) scene() (scene render.Scene, region image.Rectangle) {
	d, other := p.doc.Draft(), p.doc.OtherBoard()
	if s := p.doc.Search(); s != nil {
		d.Board, d.Stale, region = s.Snapshot.Board, false, s.Snapshot.Region
		if d.Board.IsZero() {
			d.Board = s.Snapshot.Current
		}
	}
	if !other.IsZero() {
		d.Board = other
	}
	if p.doc.Past() != nil {
		region = image.Rectangle{}
	}
	scene = render.Scene{Board: d.Pattern(), Pins: d.Problem.Pins, Inside: d.Problem.Inside()}
	if p.doc.PhotoColours() && !d.Drawing() {
		scene.Photo = d.Problem.Tone.Colours()
	}
	record, _ := p.doc.Shown()
	if d.Drawing() {
		scene.Ghost = d.Board
	} else if !other.IsZero() && d.Problem.Goal.CountsCells() || !record.Result.Status.StillLife() {
		scene.Marks = d.Problem.Faults(d.Board)
	}
	scene.Marks = append(scene.Marks, record.Result.Trouble...)
	return scene, region
}
