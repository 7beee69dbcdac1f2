package board

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"stilllife/gui/internal/ui"
)

var (
	_ desktop.Mouseable = (*view)(nil)
	_ desktop.Hoverable = (*view)(nil)
	_ fyne.Scrollable   = (*view)(nil)
)

func (v *view) MouseDown(event *desktop.MouseEvent) {
	v.keyed, v.pointed = false, true
	ui.Focus(v)
	v.pointed = false
	if event.Button == desktop.MouseButtonTertiary || v.pans {
		v.drag, v.last = panDrag, v.pixelAt(event.Position)
		return
	}
	v.drag, v.last = strokeDrag, v.cellAt(v.pixelAt(event.Position))
	v.onStroke([]image.Point{v.last}, true, event.Button == desktop.MouseButtonSecondary)
}

func (v *view) MouseMoved(event *desktop.MouseEvent) {
	pixel := v.pixelAt(event.Position)
	switch cell := v.cellAt(pixel); {
	case event.Button == 0: // it was let go elsewhere
		v.drag = noDrag
	case v.drag == panDrag:
		v.pan(pixel.Sub(v.last))
		v.last = pixel
	case v.drag == strokeDrag && cell != v.last:
		v.onStroke(cellsBetween(v.last, cell), false, false)
		v.last = cell
	}
}

func (v *view) MouseUp(*desktop.MouseEvent) { v.drag = noDrag }
func (v *view) MouseIn(*desktop.MouseEvent) {}
func (v *view) MouseOut()                   {}

func (v *view) Scrolled(event *fyne.ScrollEvent) {
	if notches := ui.Notches(event); notches != 0 {
		v.zoom(math.Pow(zoomStep, notches), v.pixelAt(event.Position))
	}
}

// cellsBetween leaves no gaps in a fast stroke. It excludes from.
func cellsBetween(from, to image.Point) (cells []image.Point) {
	d := to.Sub(from)
	steps := max(d.X, -d.X, d.Y, -d.Y)
	for i := 1; i <= steps; i++ {
		cells = append(cells, from.Add(d.Mul(i).Div(steps)))
	}
	return cells
}

var _ fyne.Focusable = (*view)(nil)

func (v *view) FocusGained() { v.setKeyed(!v.pointed) }
func (v *view) FocusLost()   { v.setKeyed(false) }

func (v *view) setKeyed(on bool) {
	v.keyed = on
	v.raster.Refresh()
}

func (v *view) TypedRune(r rune) {
	switch r {
	case ' ':
		v.setKeyed(true)
		v.onStroke([]image.Point{v.cursor}, true, false)
	case '+', '=':
		v.ZoomIn()
	case '-':
		v.ZoomOut()
	}
}

var arrows = map[fyne.KeyName]image.Point{fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, -1}, fyne.KeyDown: {0, 1}}

func (v *view) TypedKey(event *fyne.KeyEvent) {
	step, ok := arrows[event.Name]
	if next := v.cursor.Add(step); ui.PassKey(v, event) || !ok || !next.In(image.Rectangle{Max: v.size}) {
		return
	}
	v.cursor = v.cursor.Add(step)
	if at := v.port.Pixels(image.Rect(0, 0, 1, 1).Add(v.cursor)); !at.In(v.pixels.Rect) {
		v.pan(v.pixels.Rect.Max.Div(2).Sub(at.Min))
	}
	v.setKeyed(true)
}
