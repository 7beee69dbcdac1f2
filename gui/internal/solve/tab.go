// Package solve is the Solve tab. Its panels change the document and listen to
// it; none knows of another.
package solve

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/tone"
	"stilllife/gui/internal/board"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// Tab lays the panels out.
type Tab struct {
	Content fyne.CanvasObject
	Board   *board.Panel
	Chart   *ChartPanel
	Runner  *Runner

	main, side *fyne.Container // the board is in one, and the chart in the other
	split      *container.Split
	chartLarge bool
	// source is that of the picture being matched, or nil; shaded says that the goal is one.
	source *tone.Source
	shaded bool
}

// The main view's share of the width.
const boardShare, chartShare, pictureShare = 0.52, 0.7, 0.75

func NewTab(s *ui.Shell, doc *document.Document, onExport, onOpenPhoto, onChooseOutline func()) *Tab {
	t := &Tab{Board: board.NewPanel(s, doc), main: container.NewStack(), side: container.NewStack()}
	t.Chart = newChartPanel(s, doc, t.SwapViews)
	problem, picture, method := newProblemForm(s, doc, onChooseOutline), newPictureForm(s, doc, onOpenPhoto), newMethodForm(doc)
	t.Runner = newRunner(s, doc, func() error { return cmp.Or(problem.check(), picture.check(), method.check()) }, method.drawSeed)

	column := container.NewVSplit(t.side, newRunList(doc).content)
	column.Offset = 0.72
	t.split = container.NewHSplit(t.main, ui.AtLeast(230, 0, column))
	export := container.NewPadded(container.NewCenter(ui.NewButton("Export…", theme.DocumentSaveIcon(), onExport)))
	top := container.NewBorder(nil, widget.NewSeparator(), nil, export, newStatusPanel(s, doc).content)
	forms := container.NewVBox(problem.content, picture.content, widget.NewSeparator(), method.content)
	sidebar := ui.Sidebar(forms, t.Runner.content)
	t.Content = container.NewBorder(nil, nil, sidebar, nil, container.NewBorder(top, nil, nil, nil, t.split))
	t.arrange()
	doc.Listen(func(change document.Change) {
		if _, charted := doc.Shown(); change == document.Played || change == document.Replaced && !charted {
			t.ShowBoard()
		}
		t.followPicture(doc, change)
	})
	return t
}

// followPicture gives a picture most of the window: to its preview while it is new, and to the board from the first run on.
func (t *Tab) followPicture(doc *document.Document, change document.Change) {
	draft, large := doc.Draft(), t.chartLarge
	shaded, source := draft.Problem.Goal.Shaded(), (*tone.Source)(nil)
	if shaded && draft.Problem.Tone != nil {
		source = draft.Problem.Tone.Source()
	}
	switch {
	case source != t.source:
		large = source != nil && draft.Drawing()
	case shaded && change == document.Started:
		large = false
	}
	t.source = source
	if shaded != t.shaded || large != t.chartLarge {
		t.shaded, t.chartLarge = shaded, large
		t.arrange()
	}
}

// SwapViews makes the chart the main view, or the board again.
func (t *Tab) SwapViews() {
	t.chartLarge = !t.chartLarge
	t.arrange()
}

// ShowBoard makes the board the main view.
func (t *Tab) ShowBoard() {
	if t.chartLarge {
		t.SwapViews()
	}
}

func (t *Tab) arrange() {
	main, side, share := t.Board.Content, t.Chart.content, boardShare
	if t.shaded {
		share = pictureShare
	}
	t.Board.Shrink(nil)
	if t.chartLarge {
		main, side, share = side, main, chartShare
		t.Board.Shrink(t.ShowBoard)
	}
	t.Chart.setLarge(t.chartLarge)
	t.main.Objects, t.side.Objects, t.split.Offset = []fyne.CanvasObject{main}, []fyne.CanvasObject{side}, share
	t.split.Refresh()
}
