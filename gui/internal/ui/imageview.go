package ui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
)

// A Painter draws at a size in pixels, with scale pixels to a unit. It runs off
// the interface's thread, so it may read only what never changes.
type Painter func(width, height int, scale float64, theme render.Theme) *image.RGBA

// ImageView shows what a Painter draws in the background. It asks for one image
// at a time, and for none while it is out of sight.
type ImageView struct {
	widget.BaseWidget
	shell   *Shell
	raster  *canvas.Raster
	painter Painter
	image   *image.RGBA
	drawn   imageOrder // what image shows, or is about to
	version int
	busy    bool
}

type imageOrder struct {
	width, height, version int
	theme                  render.Theme
}

func NewImageView(s *Shell) *ImageView {
	v := &ImageView{shell: s, image: image.NewRGBA(image.Rect(0, 0, 1, 1))}
	v.raster = canvas.NewRaster(v.generate)
	v.raster.ScaleMode = canvas.ImageScalePixels
	v.raster.SetMinSize(fyne.NewSize(200, 130))
	v.ExtendBaseWidget(v)
	return v
}

func (v *ImageView) CreateRenderer() fyne.WidgetRenderer { return RasterRenderer(v.raster) }

func (v *ImageView) Paint(p Painter) {
	v.painter = p
	v.version++
	v.raster.Refresh()
}

func (v *ImageView) generate(width, height int) image.Image {
	order := imageOrder{width, height, v.version, PictureTheme()}
	if order == v.drawn || v.busy || v.painter == nil || v.Size().Width < 1 || height < 1 {
		return v.image
	}
	v.drawn, v.busy = order, true
	paint, scale := v.painter, float64(width)/float64(v.Size().Width)
	v.shell.Background(func() func() {
		img := paint(width, height, scale, order.theme)
		return func() {
			v.image, v.busy = img, false
			v.raster.Refresh()
		}
	})
	return v.image
}
