package steps

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
	"stilllife/gui/internal/figure"
	"stilllife/gui/internal/sketch"
	"stilllife/gui/internal/ui"
)

// FigureView shows a figure, which the wheel magnifies and a drag moves. The figure answers to the pointer.
type FigureView struct {
	widget.BaseWidget
	picture *ui.ImageView
	figure  figure.Figure
	// zoom is 1 while the whole figure fits. corner is the point of the figure at the view's top left.
	zoom    float64
	corner  sketch.Point
	pointer *fyne.Position // It is nil while the pointer is elsewhere.
}

const zoomStep, mostZoom = 1.25, 24

func newFigureView(s *ui.Shell) *FigureView {
	v := &FigureView{picture: ui.NewImageView(s), figure: figure.Placeholder(""), zoom: 1}
	v.ExtendBaseWidget(v)
	return v
}

func (v *FigureView) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.picture) }

func (v *FigureView) show(f figure.Figure) {
	v.figure = f
	v.repaint()
}

func (v *FigureView) repaint() {
	f, zoom, corner := v.figure, v.zoom, v.corner
	var pointer *sketch.Point
	if v.pointer != nil {
		pointer = new(v.pointAt(*v.pointer))
	}
	v.picture.Paint(func(width, height int, scale float64, theme render.Theme) *image.RGBA {
		sheet := sketch.NewRaster(width, height, scale*zoom, corner)
		f.Draw(sheet, sketch.Box{W: float64(width) / scale, H: float64(height) / scale}, theme, pointer)
		return sheet.Image
	})
}

// pointAt returns the point of the figure at a position in the view.
func (v *FigureView) pointAt(p fyne.Position) sketch.Point {
	return sketch.Point{X: v.corner.X + float64(p.X)/v.zoom, Y: v.corner.Y + float64(p.Y)/v.zoom}
}

// place sets the zoom, and puts a point of the figure at a position in the view, or as near it as leaves no margin.
func (v *FigureView) place(zoom float64, point sketch.Point, at fyne.Position) {
	v.zoom = min(max(zoom, 1), mostZoom)
	within := func(corner float64, length float32) float64 { return min(max(corner, 0), float64(length)*(1-1/v.zoom)) }
	v.corner = sketch.Point{X: within(point.X-float64(at.X)/v.zoom, v.Size().Width), Y: within(point.Y-float64(at.Y)/v.zoom, v.Size().Height)}
	v.repaint()
}

func (v *FigureView) zoomAround(at fyne.Position, factor float64) {
	v.place(v.zoom*factor, v.pointAt(at), at)
}

func (v *FigureView) middle() fyne.Position { return fyne.NewPos(v.Size().Width/2, v.Size().Height/2) }

func (v *FigureView) ZoomIn()  { v.zoomAround(v.middle(), zoomStep) }
func (v *FigureView) ZoomOut() { v.zoomAround(v.middle(), 1/zoomStep) }
func (v *FigureView) Fit()     { v.place(1, sketch.Point{}, fyne.Position{}) }

var (
	_ fyne.Scrollable   = (*FigureView)(nil)
	_ fyne.Draggable    = (*FigureView)(nil)
	_ desktop.Hoverable = (*FigureView)(nil)
)

func (v *FigureView) Scrolled(event *fyne.ScrollEvent) {
	v.zoomAround(event.Position, math.Pow(zoomStep, ui.Notches(event)))
}

func (v *FigureView) Dragged(event *fyne.DragEvent) {
	v.pointer = &event.Position
	v.place(v.zoom, v.pointAt(event.Position.Subtract(event.Dragged)), event.Position)
}

func (v *FigureView) DragEnd() {}

func (v *FigureView) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

func (v *FigureView) MouseMoved(event *desktop.MouseEvent) {
	v.pointer = &event.Position
	v.repaint()
}

func (v *FigureView) MouseOut() {
	v.pointer = nil
	v.repaint()
}
