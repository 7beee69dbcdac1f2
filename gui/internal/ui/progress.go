package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// ProgressBar is a thin line; the words beside it say what it measures.
type ProgressBar struct {
	widget.BaseWidget
	share       float64
	track, done canvas.Rectangle
}

func NewProgressBar() *ProgressBar {
	b := &ProgressBar{}
	b.ExtendBaseWidget(b)
	return b
}

func (b *ProgressBar) Set(share float64) {
	share = min(share, 1)
	if share != b.share {
		b.share = share
		b.Refresh()
	}
}

func (b *ProgressBar) CreateRenderer() fyne.WidgetRenderer { return progressRenderer{b} }

type progressRenderer struct{ bar *ProgressBar }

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
