package pattern

import (
	"bytes"
	"image"
	"image/color"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/raster"
	"stilllife/core/life"
)

// maxPixelSide parts a pattern that is drawn a pixel a cell from a logo or a silhouette.
const maxPixelSide = 256

// readPixels reads a small picture of two colours. It reports false for any other content, with an error if that is damaged.
func readPixels(data []byte) (p Pattern, ok bool, err error) {
	size, _ := raster.Size(bytes.NewReader(data)) // It is zero for a kind of picture that is not read.
	if longer := max(size.X, size.Y); longer == 0 || longer > maxPixelSide {
		return p, false, nil
	}
	img, upright, err := raster.Decode(bytes.NewReader(data))
	if err != nil {
		return p, false, &SyntaxError{0, err.Error()}
	}
	ink, ok := inkOf(img)
	if !ok {
		return p, false, nil
	}
	bounds := img.Bounds()
	size = upright.Size(bounds.Size())
	pins := life.NewPins(size.X, size.Y)
	for pixel := range grid.Points(bounds) {
		cell, pin := upright.Apply(pixel.Sub(bounds.Min), bounds.Size()), life.Dead
		if colourAt(img, pixel) == ink {
			pin = life.Live
		}
		pins.Set(cell.X, cell.Y, pin)
	}
	p.Format = Pixels
	p.setPins(pins)
	p.warnf("the picture is read a pixel a cell, with its darker colour live")
	return p, true, nil
}

// inkOf picks the colour of the live cells: the more opaque of two, or else the darker.
// A picture of one colour is all live if that is dark.
func inkOf(img image.Image) (ink color.RGBA, ok bool) {
	var colours []color.RGBA
	for pixel := range grid.Points(img.Bounds()) {
		if c := colourAt(img, pixel); !slices.Contains(colours, c) {
			colours = append(colours, c)
			if len(colours) > 2 {
				return ink, false
			}
		}
	}
	if len(colours) == 1 {
		colours = append(colours, color.RGBA{128, 128, 128, 255})
	}
	faintness := func(c color.RGBA) int { return int(255-c.A)<<8 + int(color.GrayModel.Convert(c).(color.Gray).Y) }
	return slices.MinFunc(colours, func(a, b color.RGBA) int { return faintness(a) - faintness(b) }), true
}

func colourAt(img image.Image, pixel image.Point) color.RGBA {
	return color.RGBAModel.Convert(img.At(pixel.X, pixel.Y)).(color.RGBA)
}
