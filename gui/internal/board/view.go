package board

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
	"stilllife/gui/internal/ui"
)

// view draws a scene as one image, with whole pixels to a cell unless it must shrink
// further to fit, and turns pointer and keys into strokes on cells.
type view struct {
	widget.BaseWidget
	// onStroke hears of the cells that a stroke covers, as it goes.
	onStroke func(cells []image.Point, begins, secondary bool)
	pans     bool // the primary button pans instead
	shaded   bool // it is a matched picture, whose live cells are dark in any theme

	raster *canvas.Raster
	pixels *image.RGBA
	scene  render.Scene
	size   image.Point     // of the board; the scene may reach beyond it
	offset image.Point     // of the board within the scene
	region image.Rectangle // outlined, in the board's cells

	port    render.Viewport
	fitted  bool
	shrunk  image.Rectangle // the scene's pixels if it is fitted at under two a cell; then port is not in use
	exact   float64         // the cell size that zooming has asked for, before rounding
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

const (
	maxCellPixels = 160
	// From exactCellPixels on, a picture is looked at for its cells, so they lose their weight.
	exactCellPixels = 14
)

func newView(onStroke func(cells []image.Point, begins, secondary bool)) *view {
	v := &view{onStroke: onStroke, fitted: true, port: render.Viewport{Cell: 1}, pixels: &image.RGBA{}}
	v.raster = canvas.NewRaster(v.generate)
	v.raster.ScaleMode = canvas.ImageScalePixels
	v.raster.SetMinSize(fyne.NewSquareSize(120))
	v.ExtendBaseWidget(v)
	return v
}

func (v *view) CreateRenderer() fyne.WidgetRenderer { return ui.RasterRenderer(v.raster) }

func (v *view) show(scene render.Scene, size, offset image.Point, region image.Rectangle) {
	if size != v.size {
		v.fitted, v.cursor = true, size.Div(2)
	}
	v.scene, v.size, v.offset, v.region = scene, size, offset, region
	v.raster.Refresh()
}

func (v *view) generate(width, height int) image.Image {
	if rect := image.Rect(0, 0, max(width, 1), max(height, 1)); rect != v.pixels.Rect {
		v.pixels = image.NewRGBA(rect)
	}
	v.shrunk = (image.Rectangle{})
	if v.fitted {
		// The frame stays in view, since births there break the rule.
		v.port.Cell = min(max(min(width/(v.size.X+2), height/(v.size.Y+2)), 1), maxCellPixels)
		v.port.Origin = v.pixels.Rect.Max.Sub(v.size.Mul(v.port.Cell)).Div(2)
	}
	theme, scene, region := ui.PictureTheme(), v.scene, v.region
	scene.Palette, scene.Grid = theme.Palette(), true
	if v.shaded {
		look := render.Style{Palette: render.Theme{}.Palette(), PhotoColours: scene.Photo != nil}.ForShading()
		scene.Palette = look.Palette
		if v.port.Cell < exactCellPixels {
			scene.Weight, scene.Grid = look.Weight, look.Grid
		}
	}
	if v.keyed {
		region = image.Rect(0, 0, 1, 1).Add(v.cursor)
	}
	if v.fitted && v.port.Cell == 1 && min(width, height) > 4 {
		v.shrunk = render.Fit(scene.Board.Rect().Max, v.pixels.Rect.Inset(2))
		scene.DrawShaded(v.pixels, v.shrunk, theme.Background(), region.Add(v.offset))
		return v.pixels
	}
	port := render.Viewport{Origin: v.port.Origin.Sub(v.offset.Mul(v.port.Cell)), Cell: v.port.Cell}
	scene.Draw(v.pixels, port, theme.Background(), region.Add(v.offset))
	return v.pixels
}

func (v *view) cellAt(pixel image.Point) image.Point {
	if v.shrunk.Empty() {
		return v.port.CellAt(pixel)
	}
	within, cells := pixel.Sub(v.shrunk.Min), v.scene.Board.Rect().Max
	return image.Pt(within.X*cells.X/v.shrunk.Dx(), within.Y*cells.Y/v.shrunk.Dy()).Sub(v.offset)
}

func (v *view) pixelAt(p fyne.Position) image.Point {
	scale := float32(v.pixels.Rect.Dx()) / max(v.raster.Size().Width, 1)
	return image.Pt(int(p.X*scale), int(p.Y*scale))
}

func (v *view) Fit() {
	v.fitted = true
	v.raster.Refresh()
}

// zoomStep is the zoom of a button, a key, or one notch of a wheel.
const zoomStep = 1.25

func (v *view) ZoomIn() {
	v.zoom(max(zoomStep, 1+1/float64(v.port.Cell)), v.pixels.Rect.Max.Div(2))
}

func (v *view) ZoomOut() {
	v.zoom(min(1/zoomStep, 1-1/float64(v.port.Cell)), v.pixels.Rect.Max.Div(2))
}

// zoom keeps what is under a pixel in place. Factors too small to change a cell add up.
func (v *view) zoom(factor float64, around image.Point) {
	switch {
	case factor < 1 && v.port.Cell == 1 && !v.size.In(v.pixels.Rect), factor < 1 && !v.shrunk.Empty():
		v.Fit()
		return
	case !v.shrunk.Empty():
		v.port.Origin, v.shrunk, v.exact = around.Sub(v.cellAt(around)), image.Rectangle{}, 1.5
	case v.fitted:
		v.exact = float64(v.port.Cell)
	}
	v.exact = min(max(v.exact*factor, 1), maxCellPixels)
	cell := int(math.Round(v.exact))
	v.port = render.Viewport{Origin: around.Sub(around.Sub(v.port.Origin).Mul(cell).Div(v.port.Cell)), Cell: cell}
	v.pan(image.Point{})
}

// pan never lets the board leave the middle of the view.
func (v *view) pan(by image.Point) {
	if !v.shrunk.Empty() {
		return // all of it is in view
	}
	middle, origin := v.pixels.Rect.Max.Div(2), v.port.Origin.Add(by)
	least := middle.Sub(v.size.Mul(v.port.Cell))
	v.port.Origin, v.fitted = image.Pt(min(max(origin.X, least.X), middle.X), min(max(origin.Y, least.Y), middle.Y)), false
	v.raster.Refresh()
}
