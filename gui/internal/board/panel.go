// Package board is the board of the Solve tab: its views, the tools that pin its
// cells, and the playing of Life on it.
package board

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/render"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// Panel shows the document's board.
type Panel struct {
	Content fyne.CanvasObject
	Views   *ui.Views[View]
	Tools   *Tools

	doc         *document.Document
	board       *view
	family      *ui.ImageView
	shownFamily *core.Family
	shownMatch  *float64
	navigation  fyne.CanvasObject
	undo, redo  *ui.Button
	onWanted    func() // nil unless the panel is small
}

// A View is what the panel can show.
type View string

const (
	Best          View = "Best board"
	Current       View = "Current board"
	Recombination View = "Recombination"
)

func NewPanel(s *ui.Shell, doc *document.Document) *Panel {
	p := &Panel{doc: doc, family: ui.NewImageView(s), shownFamily: &core.Family{}}
	p.board = newView(p.onStroke)
	p.Views = ui.NewViews(Best, p.refresh)
	p.Tools = newTools(s, doc, func(pans bool) { p.board.pans = pans })
	button := func(icon fyne.Resource, act func()) *ui.Button { return ui.Quiet(ui.NewButton("", icon, act)) }
	p.undo, p.redo = button(theme.ContentUndoIcon(), doc.Undo), button(theme.ContentRedoIcon(), doc.Redo)
	p.navigation = container.NewHBox(p.undo, p.redo,
		button(theme.ZoomOutIcon(), p.ZoomOut), button(theme.ZoomInIcon(), p.ZoomIn), ui.Quiet(ui.NewButton("Fit", nil, p.Fit)))
	top := container.NewHBox(p.Views.Content, layout.NewSpacer(), p.navigation)
	p.Content = container.NewPadded(container.NewBorder(top, p.Tools.content, nil, nil, p.board, p.family))
	doc.Listen(p.onChange)
	p.refresh()
	return p
}

func (p *Panel) ZoomIn()  { p.board.zoomIn() }
func (p *Panel) ZoomOut() { p.board.zoomOut() }
func (p *Panel) Fit()     { p.board.fit() }
func (p *Panel) Focus()   { ui.Focus(p.board) }

// Shrink puts the tools away, and has a click on the board call onWanted. nil undoes it.
func (p *Panel) Shrink(onWanted func()) {
	p.onWanted = onWanted
	ui.SetVisible(onWanted == nil, p.Tools.content, p.navigation)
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
	switch change {
	case document.Retuned:
	case document.Replaced:
		p.Views.Choose(Best)
	case document.Progressed:
		// A large picture is slow to draw, and changes only with its error.
		if match := p.doc.Search().Snapshot.Error; match == nil || match != p.shownMatch {
			p.shownMatch = match
			p.refresh()
		}
	default:
		p.refresh()
	}
}

func (p *Panel) refresh() {
	searching, family, offered := p.doc.Search() != nil, p.doc.Family(), []View{Best}
	if searching && p.doc.Draft().Problem.Goal.CountsCells() {
		offered = append(offered, Current)
	}
	if p.doc.Sandbox() == nil && (family != nil || searching && p.doc.ShownUses("parents")) {
		offered = append(offered, Recombination)
	}
	p.Views.Offer(offered...)
	ui.SetEnabled(p.doc.CanUndo(), p.undo)
	ui.SetEnabled(p.doc.CanRedo(), p.redo)
	ui.SetVisible(p.Views.Chosen() == Recombination, p.family)
	ui.SetVisible(p.Views.Chosen() != Recombination, p.board)
	if family != p.shownFamily {
		p.shownFamily = family
		p.family.Paint(func(width, height int, scale float64, theme render.Theme) *image.RGBA {
			return render.Family(family, width, height, scale, theme)
		})
	}
	p.board.shaded = p.doc.Draft().Problem.Goal.Shaded()
	if s := p.doc.Sandbox(); s != nil {
		p.board.show(sandboxScene(s, p.doc.Draft().Problem.Inside()), p.doc.Draft().Size(), s.Board.Min, image.Rectangle{})
	} else {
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
	d := p.doc.Draft()
	if s := p.doc.Search(); s != nil {
		d.Board, d.Stale, region = s.Snapshot.Board, false, s.Snapshot.Region
		if current := s.Snapshot.Current; !current.IsZero() && (p.Views.Chosen() == Current || d.Board.IsZero()) {
			d.Board = current
		}
	}
	scene = render.Scene{Board: d.Pattern(), Pins: d.Problem.Pins, Inside: d.Problem.Inside()}
	if p.doc.PhotoColours() && !d.Drawing() {
		scene.Photo = d.Problem.Tone.Colours()
	}
	record, _ := p.doc.Shown()
	if d.Drawing() {
		scene.Ghost = d.Board
	} else if p.Views.Chosen() == Current || !record.Result.Status.StillLife() {
		scene.Marks = d.Problem.Faults(d.Board)
	}
	scene.Marks = append(scene.Marks, record.Result.Trouble...)
	return scene, region
}
