package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// progressBar is a thin line; the words beside it say what it measures.
type progressBar struct {
	widget.BaseWidget
	share       float64
	track, done canvas.Rectangle
}

func newProgressBar() *progressBar {
	b := &progressBar{}
	b.ExtendBaseWidget(b)
	return b
}

func (b *progressBar) set(share float64) {
	share = min(share, 1)
	if share != b.share {
		b.share = share
		b.Refresh()
	}
}

func (b *progressBar) CreateRenderer() fyne.WidgetRenderer { return progressRenderer{b} }

type progressRenderer struct{ bar *progressBar }

func (r progressRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{&r.bar.track, &r.bar.done}
}

func (progressRenderer) MinSize() fyne.Size { return fyne.NewSquareSize(5) }
func (progressRenderer) Destroy()           {}

func (r progressRenderer) Layout(size fyne.Size) {
	b := r.bar
	b.track.FillColor, b.done.FillColor = theme.Color(theme.ColorNameSeparator), theme.Color(theme.ColorNamePrimary)
	b.track.Resize(size)
	b.done.Resize(fyne.NewSize(size.Width*float32(b.share), size.Height))
}

func (r progressRenderer) Refresh() {
	r.Layout(r.bar.Size())
	canvas.Refresh(r.bar)
}
