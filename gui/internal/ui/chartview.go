package ui

import (
	"image"
	"strings"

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

// ChartView shows a chart, and reads it out under the pointer.
type ChartView struct {
	widget.BaseWidget
	TimeScale fyne.CanvasObject // the controls for it; the owner places them

	picture     *ImageView
	plot        Plot
	log, linear *Toggle
	linearTime  bool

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
	scaled := v.Scaled(plot)
	v.picture.Paint(func(width, height int, scale float64, t render.Theme) *image.RGBA {
		return scaled(t).Image(width, height, scale)
	})
	v.readOut()
}

// Scaled puts a plot on the view's scale of time.
func (v *ChartView) Scaled(plot Plot) Plot {
	if !v.linearTime {
		return plot
	}
	return func(t render.Theme) render.Chart { return plot(t).LinearTime() }
}

func (v *ChartView) LinearTime() bool { return v.linearTime }

func (v *ChartView) SetLinearTime(linear bool) {
	v.linearTime = linear
	v.log.Set(!linear)
	v.linear.Set(linear)
	v.Plot(v.plot)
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
