package render

import (
	"image"

	"golang.org/x/image/draw"

	"stilllife/core/tone"
)

// boldCoverage is about how much of the paper a bold cell inks, in cells.
const boldCoverage = 1.7

// Tone shows a map as a still life of it would look from afar, on white in any theme.
func Tone(m *tone.Map, width, height int, t Theme) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	fill(img, img.Rect, t.Background())
	palette, size := Style{Palette: Theme{}.Palette()}.ForShading().Palette, m.Size()
	shaded := image.NewRGBA(image.Rectangle{Max: size})
	for i, density := range m.Tones() {
		colour := palette.tint(min(boldCoverage*float64(density), 1))
		copy(shaded.Pix[4*i:], []uint8{colour.R, colour.G, colour.B, colour.A})
	}
	area := Fit(size, img.Rect.Inset(2))
	draw.BiLinear.Scale(img, area, shaded, shaded.Rect, draw.Src, nil)
	outline(img, area.Inset(-1), 1, palette.tint(0.35))
	return img
}

// Fit is the largest area with the proportions of a size, in the middle of some room.
func Fit(size image.Point, room image.Rectangle) image.Rectangle {
	fitted := image.Pt(room.Dx(), max(size.Y*room.Dx()/size.X, 1))
	if fitted.Y > room.Dy() {
		fitted = image.Pt(max(size.X*room.Dy()/size.Y, 1), room.Dy())
	}
	return image.Rectangle{Max: fitted}.Add(room.Min).Add(room.Size().Sub(fitted).Div(2))
}
