package solve

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
	"stilllife/core/tone"
	"stilllife/gui/internal/document"
	"stilllife/gui/internal/ui"
)

// cropView previews the tones of a picture. Dragging moves its crop, and scrolling zooms it.
type cropView struct {
	widget.BaseWidget
	doc   *document.Document
	image *ui.ImageView
	shown *tone.Map
	// grabbed is the map when a drag began, at the spot from; it is nil between drags.
	grabbed *tone.Map
	from    tone.Spot
}

func newCropView(s *ui.Shell, doc *document.Document) *cropView {
	v := &cropView{doc: doc, image: ui.NewImageView(s)}
	v.ExtendBaseWidget(v)
	return v
}

func (v *cropView) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, ui.NewHint("Scroll to zoom in, and drag to move the crop.").RichText, nil, nil, v.image))
}

// show previews a large board at a smaller size, which keeps up with a drag.
func (v *cropView) show(m *tone.Map) {
	const mostCells = 600
	if m == v.shown {
		return
	}
	v.shown = m
	if size := m.Size(); max(size.X, size.Y) > mostCells {
		m = m.Source().Map(render.Fit(size, image.Rect(0, 0, mostCells, mostCells)).Size(), m.Settings())
	}
	v.image.Paint(func(width, height int, _ float64, t render.Theme) *image.RGBA {
		return render.Tone(m, width, height, t)
	})
}

func (v *cropView) spotAt(p fyne.Position) tone.Spot {
	area := render.Fit(v.shown.Size(), image.Rect(0, 0, int(v.image.Size().Width), int(v.image.Size().Height)))
	return tone.Spot{X: (float64(p.X) - float64(area.Min.X)) / float64(max(area.Dx(), 1)), Y: (float64(p.Y) - float64(area.Min.Y)) / float64(max(area.Dy(), 1))}
}

var (
	_ fyne.Draggable  = (*cropView)(nil)
	_ fyne.Scrollable = (*cropView)(nil)
)

func (v *cropView) Dragged(event *fyne.DragEvent) {
	if v.grabbed == nil {
		v.grabbed, v.from = v.shown, v.spotAt(event.Position.Subtract(event.Dragged))
	}
	v.doc.SetTone(v.grabbed.Moved(1, v.from, v.spotAt(event.Position)))
}

func (v *cropView) DragEnd() { v.grabbed = nil }

func (v *cropView) Scrolled(event *fyne.ScrollEvent) {
	const zoomStep = 1.15
	at := v.spotAt(event.Position)
	v.doc.SetTone(v.shown.Moved(math.Pow(zoomStep, ui.Notches(event)), at, at))
}
