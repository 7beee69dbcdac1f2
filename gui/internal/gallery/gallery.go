// Package gallery is the dialog that shows the boards as good as a run's, and their count.
package gallery

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/heap"
	"stilllife/core/life"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

const mostBoards = 60

// An entry is one alternative, as a run of its own.
type entry struct {
	core.Record
	place, islands, area int
	kind                 life.Kind
}

// kindOrder runs from the most closely knit to the least. Only the empty board has no kind.
var kindOrder = []life.Kind{life.Strict, life.Pseudo, life.Quasi, life.Constellation, life.Undecided, ""}

var orders = []struct {
	title string
	key   func(entry) int
}{
	{"As found", func(e entry) int { return e.place }},
	{"Strict ones first", func(e entry) int { return slices.Index(kindOrder, e.kind) }},
	{"Fewest islands first", func(e entry) int { return e.islands }},
	{"Smallest box first", func(e entry) int { return e.area }},
}

type dialog struct {
	modal   *ui.Modal
	entries []entry
	chosen  int
	grid    *widget.GridWrap
	order   *ui.Choice
	status  *widget.Label
	buttons []fyne.Disableable
}

// Show surveys the run on show. onExport takes the boards in the order of the gallery.
func Show(s *ui.Shell, doc *document.Document, onExport func([]core.Record)) {
	record, ok := doc.Shown()
	switch {
	case !doc.Idle():
		return
	case !ok || !record.Result.Status.StillLife() || !record.Problem.Goal.CountsCells():
		s.Tell("Select a run that found the most or the fewest cells first.")
		return
	case !s.ClaimCores("count"):
		return
	}
	d := &dialog{modal: s.NewModal(), status: ui.Paragraph("Looking for other boards, and counting them…")}
	d.grid = widget.NewGridWrap(func() int { return len(d.entries) }, func() fyne.CanvasObject { return newTile() }, d.fill)
	d.grid.OnSelected = func(i widget.GridWrapItemID) { d.chosen = i }
	var titles []string
	for _, order := range orders {
		titles = append(titles, order.title)
	}
	d.order = ui.NewChoice(titles, d.sort)
	d.order.Set(0)
	all := d.modal.Button("Export all…", func() { onExport(d.records()) })
	use := ui.Primary(d.modal.Button("Show on the board", func() { doc.AddRun(d.entries[d.chosen].Record) }))
	d.buttons = []fyne.Disableable{all, use, d.order}
	ui.SetEnabled(false, d.buttons...)
	top := container.NewBorder(nil, nil, nil, container.NewCenter(ui.AtLeast(190, 0, d.order)), d.status)
	d.modal.Show("Alternatives", container.NewBorder(top, nil, nil, nil, d.grid), fyne.NewSize(880, 620), d.modal.Button("Close", nil), all, use)
	d.survey(s, record)
}

// survey stops when the dialog closes.
func (d *dialog) survey(s *ui.Shell, record core.Record) {
	ctx, cancel := context.WithCancel(s.Context())
	d.modal.OnHide = cancel
	s.Background(func() func() {
		defer cancel()
		defer heap.Release()
		defer heap.Allow(record.Settings.Memory + ui.WindowMemory)()
		survey, err := record.Survey(ctx, mostBoards)
		entries := entriesOf(ctx, record, survey)
		return func() {
			s.ReleaseCores()
			if err != nil {
				d.status.SetText(ui.Sentence(err.Error()))
			} else {
				d.present(entries, record, survey)
			}
		}
	})
}

// entriesOf belongs in the background, as a kind may take most of a second.
func entriesOf(ctx context.Context, record core.Record, survey core.Survey) (entries []entry) {
	for i, board := range survey.Boards {
		box := board.LiveRect()
		record.Result.Board, record.Result.Film = board, nil
		kind := life.Undecided
		if ctx.Err() == nil {
			kind = record.Kind()
		}
		entries = append(entries, entry{record, i, board.Islands(), box.Dx() * box.Dy(), kind})
	}
	return entries
}

func (d *dialog) present(entries []entry, record core.Record, survey core.Survey) {
	d.entries = entries
	shown := fmt.Sprintf("Here are %d boards, none a turned or mirrored copy of another.", len(entries))
	switch {
	case len(entries) == 1 && survey.Complete:
		shown = "This is the only one, apart from turned or mirrored copies."
	case len(entries) == 1:
		shown = "No other board was found."
	case survey.Complete:
		shown += " There are no others."
	}
	d.status.SetText(survey.Words(record) + ".\n" + shown)
	ui.SetEnabled(true, d.buttons...)
	d.sort(0)
}

func (d *dialog) sort(order int) {
	key := orders[order].key
	slices.SortFunc(d.entries, func(a, b entry) int { return cmp.Or(key(a)-key(b), a.place-b.place) })
	d.grid.Refresh()
	d.grid.Select(0)
}

func (d *dialog) records() (records []core.Record) {
	for _, e := range d.entries {
		records = append(records, e.Record)
	}
	return records
}

func (d *dialog) fill(i widget.GridWrapItemID, o fyne.CanvasObject) {
	if t, ok := o.(*tile); ok && i < len(d.entries) {
		t.subject = export.OfRun(d.entries[i].Record)
		t.caption.SetText(d.entries[i].Shape() + "\n" + core.KindWords(d.entries[i].kind))
		t.picture.Refresh()
	}
}

type tile struct {
	widget.BaseWidget
	subject export.Subject
	picture *canvas.Raster
	caption *widget.Label
}

func newTile() *tile {
	t := &tile{caption: ui.OneLine("\n")}
	t.caption.Alignment = fyne.TextAlignCenter
	t.picture = canvas.NewRaster(func(width, _ int) image.Image { return ui.Thumbnail(t.subject, width, ui.PictureTheme()) })
	t.picture.ScaleMode = canvas.ImageScalePixels
	t.picture.SetMinSize(fyne.NewSquareSize(170))
	t.ExtendBaseWidget(t)
	return t
}

func (t *tile) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, t.caption, nil, nil, ui.AtLeast(196, 184, container.NewCenter(t.picture))))
}
