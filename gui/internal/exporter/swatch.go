package exporter

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	fynedialog "fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"stilllife/gui/internal/ui"
)

// A swatch shows a colour, on a button that opens a picker.
type swatch struct {
	widget.BaseWidget
	button *ui.Button
	patch  canvas.Rectangle
}

func newSwatch(s *ui.Shell, title string, onPick func(color.Color)) *swatch {
	w := &swatch{}
	w.button = ui.NewButton("", nil, func() {
		picker := fynedialog.NewColorPicker(title, "", onPick, s.Window)
		picker.Advanced = true
		picker.SetColor(w.patch.FillColor)
		s.NewModal().ShowDialog(picker)
	})
	w.ExtendBaseWidget(w)
	return w
}

func (w *swatch) CreateRenderer() fyne.WidgetRenderer {
	return ui.Themed(ui.AtLeast(51, 0, container.NewStack(w.button, container.NewPadded(&w.patch))), func() {
		w.patch.StrokeColor, w.patch.StrokeWidth, w.patch.CornerRadius = theme.Color(theme.ColorNameInputBorder), 1, theme.SelectionRadiusSize()
	})
}

func (w *swatch) set(c color.Color) {
	w.patch.FillColor = c
	w.patch.Refresh()
}

// hexOf leaves out any transparency.
func hexOf(c color.Color) string {
	plain, _ := color.NRGBAModel.Convert(c).(color.NRGBA)
	return fmt.Sprintf("#%02x%02x%02x", plain.R, plain.G, plain.B)
}

func colourOf(hex string) color.Color {
	c := color.NRGBA{A: 0xff}
	_, _ = fmt.Sscanf(hex, "#%02x%02x%02x", &c.R, &c.G, &c.B) // an option has written it
	return c
}
