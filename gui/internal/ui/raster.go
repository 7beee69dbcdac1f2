package ui

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
)

// RasterRenderer shows every pixel of a raster. Fyne rounds a raster's size to make its image, but its two ends to
// draw that, and drops a row where those disagree. They cannot if the size is a whole number of pixels.
func RasterRenderer(raster *canvas.Raster) fyne.WidgetRenderer {
	return &rasterRenderer{WidgetRenderer: widget.NewSimpleRenderer(raster), raster: raster}
}

type rasterRenderer struct {
	fyne.WidgetRenderer
	raster *canvas.Raster
	room   fyne.Size
}

func (r *rasterRenderer) Layout(room fyne.Size) {
	// Many positions lie just halfway between two pixels, where the two ends could still be rounded apart.
	const offHalfway = 0.013
	scale := float32(1)
	if c := windowCanvas(r.raster); c != nil {
		scale = c.Scale()
	}
	whole := func(length float32) float32 { return float32(math.Floor(float64(length*scale))) / scale }
	r.room = room
	r.raster.Move(fyne.NewSquareOffsetPos(offHalfway))
	r.raster.Resize(fyne.NewSize(whole(room.Width), whole(room.Height)))
}

// Refresh follows a change of scale.
func (r *rasterRenderer) Refresh() {
	r.Layout(r.room)
	r.WidgetRenderer.Refresh()
}
