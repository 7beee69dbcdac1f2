// Package solve is the Solve tab. Its panels change the document and listen to
// it; none knows of another.
package solve

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/tone"
	"stilllife/gui/internal/board"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/starts"
	"stilllife/gui/internal/ui"
)

// Tab lays the panels out.
type Tab struct {
	Content fyne.CanvasObject
	Board   *board.Panel
	Chart   *ChartPanel
	Runner  *Runner

	shell   *ui.Shell
	doc     *document.Document
	sidebar *sidebar

	main, side *fyne.Container // the board is in one, and the chart in the other
	split      *container.Split
	// The welcome stands in the place of the results, which are the side and the runs, until there are some.
	welcome, results fyne.CanvasObject
	chartLarge       bool
	// source is that of the picture being matched, or nil; roomy says that a picture or a figure is on show.
	source *tone.Source
	roomy  bool
}

// The main view's share of the width.
const boardShare, chartShare, roomyShare = 0.52, 0.7, 0.75

// Actions are what the tab needs of the window.
type Actions struct{ Export, OpenPhoto, ChooseOutline, Tune func() }

func NewTab(s *ui.Shell, doc *document.Document, act Actions) *Tab {
	t := &Tab{shell: s, doc: doc, Board: board.NewPanel(s, doc), main: container.NewStack(), side: container.NewStack()}
	t.Chart = newChartPanel(s, doc, t.SwapViews)
	t.sidebar = newSidebar(s, doc, act)
	t.Runner = t.sidebar.runner

	column := container.NewVSplit(t.side, newRunList(doc).content)
	column.Offset = 0.72
	t.results, t.welcome = column, starts.NewWelcome(starts.Actions{Run: t.RunExample, AskForName: t.askForName, AskForPhoto: act.OpenPhoto})
	t.split = container.NewHSplit(t.main, ui.AtLeast(230, 0, container.NewStack(t.results, t.welcome)))
	export := container.NewPadded(container.NewCenter(ui.NewButton("Export…", theme.DocumentSaveIcon(), act.Export)))
	top := container.NewBorder(nil, widget.NewSeparator(), nil, export, newStatusPanel(s, doc).content)
	// Tab goes through the objects in their order, so the sidebar comes first.
	t.Content = container.New(layout.NewBorderLayout(nil, nil, t.sidebar.content, nil), t.sidebar.content, container.NewBorder(top, nil, nil, nil, t.split))
	t.arrange()
	doc.Listen(func(change document.Change) {
		if _, charted := doc.Shown(); change == document.Played || change == document.Replaced && !charted {
			t.ShowBoard()
		}
		t.followPicture(change)
		t.showWelcome()
	})
	return t
}

// RunExample poses an example, and searches at once. The document has to be idle.
func (t *Tab) RunExample(e starts.Example) {
	e.Pose(t.doc)
	t.ShowBoard()
	t.Runner.Run()
}

// askForName makes a word the outline, and lets the user type over it.
func (t *Tab) askForName() {
	starts.Plain().Pose(t.doc)
	if err := t.doc.SetWord("Ada"); err != nil {
		t.shell.Refuse(ui.Reason(err))
		return
	}
	t.sidebar.problem.section.SetOpen(true)
	t.shell.FocusAll(t.sidebar.problem.outline.word.Entry)
	t.shell.Tell("Type a name, and press Run.")
}

func (t *Tab) showWelcome() {
	empty := len(t.doc.Runs()) == 0 && t.doc.Search() == nil && !t.chartLarge && !t.doc.Draft().Problem.Goal.Shaded()
	ui.SetVisible(empty, t.welcome)
	ui.SetVisible(!empty, t.results)
}

// followPicture gives a picture most of the window: to its preview while it is new, and to the board from the first run on.
func (t *Tab) followPicture(change document.Change) {
	draft, large := t.doc.Draft(), t.chartLarge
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
	if roomy := shaded || t.doc.WatchesSteps(); roomy != t.roomy || large != t.chartLarge {
		t.roomy, t.chartLarge = roomy, large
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
	if t.roomy {
		share = roomyShare
	}
	t.Board.Shrink(nil)
	if t.chartLarge {
		main, side, share = side, main, chartShare
		t.Board.Shrink(t.ShowBoard)
	}
	t.Chart.setLarge(t.chartLarge)
	t.main.Objects, t.side.Objects, t.split.Offset = []fyne.CanvasObject{main}, []fyne.CanvasObject{side}, share
	t.showWelcome()
	t.split.Refresh()
}
