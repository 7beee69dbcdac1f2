package ui

import (
	"image"
	"image/draw"
	"sort"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
)

// A Plot builds a chart, on any thread.
type Plot func(render.Theme) render.Chart

// A Moment is a place along the bottom of a chart of runs. One that is read off a chart has only the time or only the work.
type Moment struct {
	Time time.Duration
	Work int64
}

func momentAt(chart render.Chart, column int, size image.Point, scale float64) (m Moment, ok bool) {
	if at, timed := chart.TimeAt(column, size.X, size.Y, scale); timed {
		return Moment{Time: at}, true
	}
	m.Work, ok = chart.WorkAt(column, size.X, size.Y, scale)
	return m, ok
}

// ChartView shows a chart, reads it out under the pointer, and lets the user pick a time on it.
type ChartView struct {
	widget.BaseWidget
	TimeScale fyne.CanvasObject // the controls for it; the owner places them
	// OnPick, which may be nil, hears of the moment at a click or along a drag.
	OnPick func(Moment)
	// OnRun, which may be nil, hears of the index of a run whose point has been clicked.
	OnRun func(int)

	picture     *ImageView
	plot        Plot
	log, linear *Toggle
	linearTime  bool
	marked      *Moment // nil unless one is marked

	pointer *fyne.Position // nil while it is elsewhere
	readout *fyne.Container
	rule    canvas.Line
	card    canvas.Rectangle
	text    *widget.Label
}

func NewChartView(s *Shell) *ChartView {
	v := &ChartView{picture: NewImageView(s), text: &widget.Label{SizeName: theme.SizeNameCaptionText}}
	v.readout = container.NewWithoutLayout(&v.rule, &v.card, v.text)
	v.readout.Hidden = true
	v.log, v.linear = NewToggle("Log", nil, func() { v.SetLinearTime(false) }), NewToggle("Linear", nil, func() { v.SetLinearTime(true) })
	v.log.Set(true)
	v.TimeScale = container.NewHBox(v.log, v.linear)
	v.ExtendBaseWidget(v)
	return v
}

func (v *ChartView) CreateRenderer() fyne.WidgetRenderer {
	return Themed(container.NewStack(v.picture, v.readout), func() {
		v.rule.StrokeColor, v.rule.StrokeWidth = theme.Color(theme.ColorNamePlaceHolder), 1
		v.card.FillColor, v.card.StrokeColor = theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameInputBorder)
		v.card.StrokeWidth, v.card.CornerRadius = 1, theme.InputRadiusSize()
	})
}

func (v *ChartView) Plot(plot Plot) {
	v.plot = plot
	scaled, marked := v.Scaled(plot), v.marked
	v.picture.Paint(func(width, height int, scale float64, t render.Theme) *image.RGBA {
		chart := scaled(t)
		img := chart.Image(width, height, scale)
		if marked != nil {
			drawMarker(img, chart, scale, *marked, t)
		}
		return img
	})
	v.readOut()
}

// Mark draws a line at a moment from the next Plot on, or none if it is nil.
func (v *ChartView) Mark(at *Moment) { v.marked = at }

func drawMarker(img *image.RGBA, chart render.Chart, scale float64, at Moment, t render.Theme) {
	size := img.Rect.Max
	middle, ok := chart.ReadoutAt(image.Pt(size.X/2, size.Y*2/3), size.X, size.Y, scale)
	if !ok {
		return
	}
	column := middle.Plot.Min.X + sort.Search(middle.Plot.Dx(), func(i int) bool {
		there, _ := momentAt(chart, middle.Plot.Min.X+i, size, scale)
		return there.Time > at.Time || there.Work > at.Work
	})
	unit, colour := max(int(scale), 1), image.NewUniform(t.Series(6))
	draw.Draw(img, image.Rect(column-unit, middle.Plot.Min.Y, column+unit, middle.Plot.Max.Y), colour, image.Point{}, draw.Src)
	draw.Draw(img, image.Rect(column-4*unit, middle.Plot.Max.Y-4*unit, column+4*unit, middle.Plot.Max.Y+4*unit), colour, image.Point{}, draw.Src)
}

var (
	_ fyne.Tappable  = (*ChartView)(nil)
	_ fyne.Draggable = (*ChartView)(nil)
)

func (v *ChartView) Dragged(event *fyne.DragEvent) { v.pick(event.Position) }
func (v *ChartView) DragEnd()                      {}

func (v *ChartView) Tapped(event *fyne.PointEvent) {
	v.pick(event.Position)
	if v.OnRun == nil || v.plot == nil {
		return
	}
	pixel, size, scale := v.locate(event.Position)
	if run, ok := v.Scaled(v.plot)(PictureTheme()).RunAt(pixel, size.X, size.Y, scale); ok {
		v.OnRun(run)
	}
}

// locate returns the pixel at a position, with the size and the scale of the image on show.
func (v *ChartView) locate(p fyne.Position) (pixel, size image.Point, scale float64) {
	size = v.picture.image.Rect.Max
	scale = float64(size.X) / float64(max(v.Size().Width, 1))
	return image.Pt(int(float64(p.X)*scale), int(float64(p.Y)*scale)), size, scale
}

func (v *ChartView) pick(p fyne.Position) {
	if v.OnPick == nil || v.plot == nil {
		return
	}
	v.pointer = nil // The readout would hide the marker.
	pixel, size, scale := v.locate(p)
	if at, ok := momentAt(v.Scaled(v.plot)(PictureTheme()), pixel.X, size, scale); ok {
		v.OnPick(at)
	}
}

// Scaled puts a plot on the view's scale of time.
func (v *ChartView) Scaled(plot Plot) Plot {
	if !v.linearTime {
		return plot
	}
	return func(t render.Theme) render.Chart { return plot(t).LinearTime() }
}

func (v *ChartView) ToggleScale() { v.SetLinearTime(!v.linearTime) }

func (v *ChartView) SetLinearTime(linear bool) {
	v.linearTime = linear
	v.log.Set(!linear)
	v.linear.Set(linear)
	if v.plot != nil {
		v.Plot(v.plot)
	}
}

var _ desktop.Hoverable = (*ChartView)(nil)

func (v *ChartView) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

func (v *ChartView) MouseMoved(event *desktop.MouseEvent) {
	v.pointer = &event.Position
	v.readOut()
}

func (v *ChartView) MouseOut() {
	v.pointer = nil
	v.readOut()
}

func (v *ChartView) readOut() {
	pixels, room := v.picture.image.Rect.Max, v.Size()
	if v.pointer == nil || v.plot == nil || room.Width < 1 {
		SetVisible(false, v.readout)
		return
	}
	at, scale := *v.pointer, float32(pixels.X)/room.Width
	r, ok := v.Scaled(v.plot)(PictureTheme()).ReadoutAt(image.Pt(int(at.X*scale), int(at.Y*scale)), pixels.X, pixels.Y, float64(scale))
	v.text.SetText(strings.Join(r.Lines, "\n"))
	v.rule.Position1, v.rule.Position2 = fyne.NewPos(at.X, float32(r.Plot.Min.Y)/scale), fyne.NewPos(at.X, float32(r.Plot.Max.Y)/scale)

	const gap = 14
	size := v.text.MinSize()
	corner := fyne.NewPos(at.X+gap, min(at.Y+gap, room.Height-size.Height))
	if corner.X+size.Width > room.Width {
		corner.X = max(at.X-gap-size.Width, 0)
	}
	for _, o := range []fyne.CanvasObject{&v.card, v.text} {
		o.Move(corner)
		o.Resize(size)
	}
	v.readout.Hidden = !ok
	v.readout.Refresh()
}
