package gui

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/render"
	"stilllife/core/workspace"
)

// runList shows the finished runs, the latest first.
type runList struct {
	tab     *solveTab
	content fyne.CanvasObject
	list    *widget.List
	syncing bool // the selection is following the document
	shown   runListState
}

// runListState changes whenever the list has to be drawn again.
type runListState struct {
	first          *workspace.Run
	count, current int
}

func newRunList(t *solveTab) *runList {
	l := &runList{tab: t}
	l.list = widget.NewList(
		func() int { return len(t.doc.runs) },
		func() fyne.CanvasObject { return newRunRow() },
		func(row widget.ListItemID, o fyne.CanvasObject) {
			if r, ok := o.(*runRow); ok && row < len(t.doc.runs) {
				r.show(*l.runAt(row), func(on bool) { l.onTick(row, on) })
			}
		})
	l.list.OnSelected = l.onSelected
	help := newHint("Select to restore; tick to overlay.")
	help.Wrapping = fyne.TextWrapOff
	l.content = atLeast(0, 120, container.NewBorder(container.NewBorder(nil, nil, heading("Runs"), help.RichText), nil, nil, nil, l.list))
	return l
}

func (l *runList) runAt(row int) *workspace.Run { return &l.tab.doc.runs[len(l.tab.doc.runs)-1-row] }

func (l *runList) onSelected(row widget.ListItemID) {
	if l.syncing {
		return
	}
	if l.tab.idle() {
		l.tab.showRun(*l.runAt(row))
	} else {
		l.list.UnselectAll()
	}
}

func (l *runList) onTick(row int, on bool) {
	l.runAt(row).Ticked = on
	l.tab.refresh()
	l.tab.onChange()
}

func (l *runList) refresh() {
	doc := &l.tab.doc
	state := runListState{count: len(doc.runs), current: doc.shownRun()}
	if l.tab.search != nil {
		state.current = -1
	}
	if len(doc.runs) > 0 {
		state.first = &doc.runs[0]
	}
	if state == l.shown {
		return
	}
	l.shown, l.syncing = state, true
	l.list.Refresh()
	if state.current < 0 {
		l.list.UnselectAll()
	} else {
		l.list.Select(state.count - 1 - state.current)
	}
	l.syncing = false
}

// curves is the ticked runs with any run under way, or else the run on show.
func (l *runList) curves() []render.Curve {
	t := l.tab
	ticked := slices.ContainsFunc(t.doc.runs, func(r workspace.Run) bool { return r.Ticked })
	var curves []render.Curve
	for _, run := range t.doc.runs {
		if run.Ticked || !ticked && t.search == nil && run.Number == t.doc.run {
			curves = append(curves, render.Curve{Label: runTitle(run), Record: run.Record})
		}
	}
	if t.search != nil {
		curves = append(curves, render.Curve{Label: "This run", Record: t.search.record})
	}
	return curves
}

func runTitle(run workspace.Run) string {
	p := run.Record.Problem
	return fmt.Sprintf("#%d %s %d×%d", run.Number, run.Record.Settings.Method, p.Width, p.Height)
}

// peculiarities lists how a run differs from a plain one with default settings.
func peculiarities(r core.Record) string {
	var words []string
	add := func(when bool, word string) {
		if when {
			words = append(words, word)
		}
	}
	add(len(r.Problem.Symmetry.Group()) > 1, string(r.Problem.Symmetry))
	add(r.Problem.Goal == core.Fewest, "fewest")
	add(r.Problem.Pins.Any(), "pins")
	add(!r.Problem.Start.IsZero(), "from a board")
	for _, p := range r.Settings.Method.Parameters() {
		value := p.Get(r.Settings)
		add(p.Name != "seed" && value != p.Get(core.Defaults(r.Settings.Method)), p.Name+" "+value)
	}
	add(len(r.Result.Changes) > 0, "tuned mid-run")
	if words == nil {
		return "default settings"
	}
	return strings.Join(words, ", ")
}

type runRow struct {
	widget.BaseWidget
	tick      *check
	thumbnail *canvas.Raster
	title     *widget.Label
	detail    *hint
	board     life.Board
}

func newRunRow() *runRow {
	r := &runRow{tick: newCheck("", nil), title: oneLine(""), detail: newHint(" ")}
	r.detail.Wrapping, r.detail.Truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	r.thumbnail = canvas.NewRaster(r.drawThumbnail)
	r.thumbnail.ScaleMode = canvas.ImageScalePixels
	r.thumbnail.SetMinSize(fyne.NewSquareSize(42))
	r.ExtendBaseWidget(r)
	return r
}

func (r *runRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, container.NewHBox(r.tick, container.NewCenter(r.thumbnail)), nil,
		container.New(squeezed{10}, r.title, r.detail.RichText)))
}

func (r *runRow) show(run workspace.Run, onTick func(bool)) {
	result := run.Record.Result
	outcome := string(result.Status)
	if result.Status.StillLife() {
		outcome = fmt.Sprintf("%d %s", result.Live, result.Status)
	}
	r.title.SetText(runTitle(run) + ": " + outcome)
	r.detail.setHelp(core.FormatDuration(result.Elapsed) + " · " + peculiarities(run.Record))
	r.tick.OnChanged, r.board = onTick, result.Board
	r.tick.set(run.Ticked)
	r.thumbnail.Refresh()
}

func (r *runRow) drawThumbnail(width, _ int) image.Image {
	side := max(r.board.Width(), r.board.Height())
	style := render.Style{ImageSize: max(width, 1), Palette: pictureTheme().Palette()}
	img, err := render.Picture{Board: r.board.Centred(side, side), Style: style}.Image()
	if err != nil { // the run has no board
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return img
}
