package gui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
)

// boardView draws a scene as one image, with whole pixels to a cell, and turns
// pointer and keys into strokes on cells.
type boardView struct {
	widget.BaseWidget
	// onStroke hears of the cells that a stroke covers, as it goes.
	onStroke func(cells []image.Point, begins, secondary bool)
	pans     bool // the primary button pans instead

	raster *canvas.Raster
	pixels *image.RGBA
	scene  render.Scene
	size   image.Point     // of the board; the scene may reach beyond it
	offset image.Point     // of the board within the scene
	region image.Rectangle // outlined, in the board's cells

	view    render.Viewport
	fitted  bool
	drag    dragKind
	last    image.Point // the stroke's last cell, or the pan's last pixel
	cursor  image.Point
	keyed   bool // the keyboard is in use, so the cursor shows
	pointed bool // the focus is coming from a click
}

type dragKind int

const (
	noDrag dragKind = iota
	strokeDrag
	panDrag
)

const maxCellPixels = 160

func newBoardView(onStroke func(cells []image.Point, begins, secondary bool)) *boardView {
	b := &boardView{onStroke: onStroke, fitted: true, view: render.Viewport{Cell: 1}, pixels: &image.RGBA{}}
	b.raster = canvas.NewRaster(b.generate)
	b.raster.ScaleMode = canvas.ImageScalePixels
	b.raster.SetMinSize(fyne.NewSquareSize(200))
	b.ExtendBaseWidget(b)
	return b
}

func (b *boardView) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(b.raster) }

func (b *boardView) show(scene render.Scene, size, offset image.Point, region image.Rectangle) {
	if size != b.size {
		b.fitted, b.cursor = true, size.Div(2)
	}
	b.scene, b.size, b.offset, b.region = scene, size, offset, region
	b.raster.Refresh()
}

func (b *boardView) generate(width, height int) image.Image {
	// A board with more cells than there are pixels is drawn larger, and shrunk to fit.
	if over := max((b.size.X+1)/max(width, 1), (b.size.Y+1)/max(height, 1)); b.fitted && over > 0 {
		width, height = width*(over+1), height*(over+1)
	}
	if rect := image.Rect(0, 0, max(width, 1), max(height, 1)); rect != b.pixels.Rect {
		b.pixels = image.NewRGBA(rect)
	}
	if b.fitted {
		// The frame stays in view, since births there break the rule.
		b.view.Cell = min(max(min(width/(b.size.X+2), height/(b.size.Y+2)), 1), maxCellPixels)
		b.view.Origin = b.pixels.Rect.Max.Sub(b.size.Mul(b.view.Cell)).Div(2)
	}
	theme, scene, region := pictureTheme(), b.scene, b.region
	scene.Palette, scene.Grid = theme.Palette(), true
	if b.keyed {
		region = image.Rect(0, 0, 1, 1).Add(b.cursor)
	}
	view := render.Viewport{Origin: b.view.Origin.Sub(b.offset.Mul(b.view.Cell)), Cell: b.view.Cell}
	scene.Draw(b.pixels, view, theme.Background(), region.Add(b.offset))
	return b.pixels
}

func (b *boardView) pixelAt(p fyne.Position) image.Point {
	scale := float32(b.pixels.Rect.Dx()) / max(b.Size().Width, 1)
	return image.Pt(int(p.X*scale), int(p.Y*scale))
}

func (b *boardView) fit() {
	b.fitted = true
	b.raster.Refresh()
}

func (b *boardView) zoomIn()  { b.zoom(true, b.pixels.Rect.Max.Div(2)) }
func (b *boardView) zoomOut() { b.zoom(false, b.pixels.Rect.Max.Div(2)) }

// zoom keeps what is under a pixel in place.
func (b *boardView) zoom(in bool, around image.Point) {
	cell := max(b.view.Cell*4/5, 1)
	if in {
		cell = min(max(b.view.Cell*5/4, b.view.Cell+1), maxCellPixels)
	}
	b.view = render.Viewport{Origin: around.Sub(around.Sub(b.view.Origin).Mul(cell).Div(b.view.Cell)), Cell: cell}
	b.pan(image.Point{})
}

// pan never lets the board leave the middle of the view.
func (b *boardView) pan(by image.Point) {
	middle, origin := b.pixels.Rect.Max.Div(2), b.view.Origin.Add(by)
	least := middle.Sub(b.size.Mul(b.view.Cell))
	b.view.Origin, b.fitted = image.Pt(min(max(origin.X, least.X), middle.X), min(max(origin.Y, least.Y), middle.Y)), false
	b.raster.Refresh()
}

var (
	_ desktop.Mouseable = (*boardView)(nil)
	_ desktop.Hoverable = (*boardView)(nil)
	_ fyne.Scrollable   = (*boardView)(nil)
)

func (b *boardView) MouseDown(event *desktop.MouseEvent) {
	b.keyed, b.pointed = false, true
	if c := fyne.CurrentApp().Driver().CanvasForObject(b); c != nil {
		c.Focus(b)
	}
	b.pointed = false
	if event.Button == desktop.MouseButtonTertiary || b.pans {
		b.drag, b.last = panDrag, b.pixelAt(event.Position)
		return
	}
	b.drag, b.last = strokeDrag, b.view.CellAt(b.pixelAt(event.Position))
	b.onStroke([]image.Point{b.last}, true, event.Button == desktop.MouseButtonSecondary)
}

func (b *boardView) MouseMoved(event *desktop.MouseEvent) {
	pixel := b.pixelAt(event.Position)
	switch cell := b.view.CellAt(pixel); {
	case event.Button == 0: // it was let go elsewhere
		b.drag = noDrag
	case b.drag == panDrag:
		b.pan(pixel.Sub(b.last))
		b.last = pixel
	case b.drag == strokeDrag && cell != b.last:
		b.onStroke(cellsBetween(b.last, cell), false, false)
		b.last = cell
	}
}

func (b *boardView) MouseUp(*desktop.MouseEvent) { b.drag = noDrag }
func (b *boardView) MouseIn(*desktop.MouseEvent) {}
func (b *boardView) MouseOut()                   {}

func (b *boardView) Scrolled(event *fyne.ScrollEvent) {
	if event.Scrolled.DY != 0 {
		b.zoom(event.Scrolled.DY > 0, b.pixelAt(event.Position))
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

var _ fyne.Focusable = (*boardView)(nil)

func (b *boardView) FocusGained() { b.setKeyed(!b.pointed) }
func (b *boardView) FocusLost()   { b.setKeyed(false) }

func (b *boardView) setKeyed(on bool) {
	b.keyed = on
	b.raster.Refresh()
}

func (b *boardView) TypedRune(r rune) {
	switch r {
	case ' ':
		b.setKeyed(true)
		b.onStroke([]image.Point{b.cursor}, true, false)
	case '+', '=':
		b.zoomIn()
	case '-':
		b.zoomOut()
	}
}

var arrows = map[fyne.KeyName]image.Point{fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, -1}, fyne.KeyDown: {0, 1}}

func (b *boardView) TypedKey(event *fyne.KeyEvent) {
	step, ok := arrows[event.Name]
	if next := b.cursor.Add(step); passKey(b, event) || !ok || !next.In(image.Rectangle{Max: b.size}) {
		return
	}
	b.cursor = b.cursor.Add(step)
	if at := b.view.Pixels(image.Rect(0, 0, 1, 1).Add(b.cursor)); !at.In(b.pixels.Rect) {
		b.pan(b.pixels.Rect.Max.Div(2).Sub(at.Min))
	}
	b.setKeyed(true)
}
