package solve

import (
	"fmt"
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/workspace"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// runList shows the finished runs, the latest first.
type runList struct {
	doc     *document.Document
	content fyne.CanvasObject
	list    *ui.List
	syncing bool // the selection is following the document
}

func newRunList(doc *document.Document) *runList {
	l := &runList{doc: doc}
	l.list = ui.NewList(func() int { return len(doc.Runs()) }, newRunRow, func(row int, r *runRow) {
		r.show(doc.Runs()[l.flip(row)], func(on bool) { doc.Tick(l.flip(row), on) })
	})
	l.list.OnSelected = l.onSelected
	help := ui.NewHint("Click to show; tick to compare.")
	help.Wrapping = fyne.TextWrapOff
	l.content = ui.AtLeast(0, 90, container.NewBorder(container.NewBorder(nil, nil, ui.Heading("Runs"), help.RichText), nil, nil, nil, l.list))
	doc.Listen(func(change document.Change) {
		switch change {
		case document.Replaced, document.Listed, document.Ended:
			l.list.Refresh()
			l.syncSelection()
		case document.Edited, document.Started:
			l.syncSelection()
		}
	})
	return l
}

// flip turns a row into the index of its run, and back.
func (l *runList) flip(i int) int { return len(l.doc.Runs()) - 1 - i }

func (l *runList) onSelected(row widget.ListItemID) {
	if !l.syncing {
		l.doc.ShowRun(l.flip(row))
		l.syncSelection()
	}
}

func (l *runList) syncSelection() {
	l.syncing = true
	if shown := l.doc.ShownIndex(); shown < 0 {
		l.list.UnselectAll()
	} else {
		l.list.Select(l.flip(shown))
	}
	l.syncing = false
}

func outcomeOf(r core.Result) string {
	switch {
	case r.Error != nil:
		return fmt.Sprintf("shades within %.1f%%", 100**r.Error)
	case r.Status == core.Optimal:
		return fmt.Sprintf("%d live, proved", r.Live)
	case r.Status == core.Stable:
		return fmt.Sprintf("%d live", r.Live)
	case r.Status == core.Infeasible:
		return "proved impossible"
	case r.Status == core.Unstable:
		return "not a still life"
	}
	return "no board"
}

type runRow struct {
	widget.BaseWidget
	tick         *ui.Check
	thumbnail    *canvas.Raster
	title        *widget.Label
	detail       *ui.Hint
	subject      export.Subject
	order, drawn thumbnailOrder
	image        image.Image
}

// A thumbnailOrder tells whether a thumbnail is still right; that of a large board is slow to draw.
type thumbnailOrder struct {
	run, live, pixels int
	elapsed           time.Duration
	theme             render.Theme
	picture           bool // which is on white in any theme
}

func newRunRow() *runRow {
	r := &runRow{tick: ui.NewCheck("", nil), title: ui.OneLine(""), detail: ui.NewHint(" ")}
	r.detail.Wrapping, r.detail.Truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	r.thumbnail = canvas.NewRaster(r.drawThumbnail)
	r.thumbnail.ScaleMode = canvas.ImageScalePixels
	r.thumbnail.SetMinSize(fyne.NewSquareSize(42))
	r.ExtendBaseWidget(r)
	return r
}

func (r *runRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, container.NewHBox(r.tick, container.NewCenter(r.thumbnail)), nil,
		ui.Squeezed(10, r.title, r.detail.RichText)))
}

func (r *runRow) show(run workspace.Run, onTick func(bool)) {
	result := run.Record.Result
	r.title.SetText(document.RunTitle(run))
	r.detail.SetHelp(joined(outcomeOf(result), core.FormatDuration(result.Elapsed), document.Peculiarities(run.Record)))
	r.tick.OnChanged, r.subject = onTick, export.OfRun(run.Record)
	r.order = thumbnailOrder{run: run.Number, live: result.Live, elapsed: result.Elapsed, picture: result.Error != nil}
	r.tick.Set(run.Ticked)
	r.thumbnail.Refresh()
}

func (r *runRow) drawThumbnail(width, _ int) image.Image {
	r.order.pixels, r.order.theme.Dark = width, ui.PictureTheme().Dark && !r.order.picture
	if r.order != r.drawn {
		r.drawn, r.image = r.order, ui.Thumbnail(r.subject, width, r.order.theme)
	}
	return r.image
}
