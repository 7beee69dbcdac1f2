package gui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"stilllife/core/render"
)

// A painter draws at a size in pixels, with scale pixels to a unit. It runs off
// the interface's thread, so it may read only what never changes.
type painter func(width, height int, scale float64, theme render.Theme) *image.RGBA

func chartPainter(build func(render.Theme) render.Chart) painter {
	return func(width, height int, scale float64, theme render.Theme) *image.RGBA {
		return build(theme).Image(width, height, scale)
	}
}

// imageView shows what a painter draws in the background. It asks for one image
// at a time, and for none while it is out of sight.
type imageView struct {
	widget.BaseWidget
	shell   *shell
	raster  *canvas.Raster
	painter painter
	image   *image.RGBA
	drawn   imageOrder // what image shows, or is about to
	version int
	busy    bool
}

type imageOrder struct {
	width, height, version int
	theme                  render.Theme
}

func newImageView(s *shell) *imageView {
	v := &imageView{shell: s, image: image.NewRGBA(image.Rect(0, 0, 1, 1))}
	v.raster = canvas.NewRaster(v.generate)
	v.raster.ScaleMode = canvas.ImageScalePixels
	v.raster.SetMinSize(fyne.NewSize(200, 130))
	v.ExtendBaseWidget(v)
	return v
}

func (v *imageView) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.raster) }

func (v *imageView) show(p painter) {
	v.painter = p
	v.version++
	v.raster.Refresh()
}

func (v *imageView) generate(width, height int) image.Image {
	order := imageOrder{width, height, v.version, pictureTheme()}
	if order == v.drawn || v.busy || v.painter == nil || v.Size().Width < 1 || height < 1 {
		return v.image
	}
	v.drawn, v.busy = order, true
	paint, scale := v.painter, float64(width)/float64(v.Size().Width)
	v.shell.background(func() func() {
		img := paint(width, height, scale, order.theme)
		return func() {
			v.image, v.busy = img, false
			v.raster.Refresh()
		}
	})
	return v.image
}
