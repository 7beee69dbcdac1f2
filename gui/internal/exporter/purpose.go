package exporter

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/gui/internal/ui"
)

// purposes gives each its title, and the extension of the format that suits it.
var purposes = map[render.Purpose]struct{ title, extension string }{
	render.Screen: {"A screen", ".png"}, render.Paper: {"Paper", ".pdf"}, render.Cutter: {"A cutter", ".svg"},
}

func formatFor(purpose render.Purpose) export.Format {
	format, _ := export.FormatOf(purposes[purpose].extension) // All of those are known.
	return format
}

// purposeRow asks what the export is for.
type purposeRow struct {
	content fyne.CanvasObject
	toggles map[render.Purpose]*ui.Toggle
}

func newPurposeRow(onPick func(render.Purpose)) *purposeRow {
	r, row := &purposeRow{toggles: map[render.Purpose]*ui.Toggle{}}, container.NewGridWithRows(1)
	for _, purpose := range render.Purposes() {
		r.toggles[purpose] = ui.NewToggle(purposes[purpose].title, nil, func() { onPick(purpose) })
		row.Add(r.toggles[purpose])
	}
	r.content = container.New(layout.NewCustomPaddedLayout(0, 8, 0, 0), container.NewBorder(nil, nil, ui.Heading("For"), nil, row))
	return r
}

// show marks the purpose only while it is in effect.
func (r *purposeRow) show(chosen render.Purpose, inEffect bool) {
	for purpose, toggle := range r.toggles {
		toggle.Set(inEffect && purpose == chosen)
	}
}
