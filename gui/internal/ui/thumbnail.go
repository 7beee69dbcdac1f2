package ui

import (
	"image"
	"image/draw"

	"stilllife/core/export"
	"stilllife/core/render"
)

// Thumbnail centres a board on a square.
func Thumbnail(s export.Subject, pixels int, theme render.Theme) image.Image {
	pixels = max(pixels, 1)
	square := image.NewRGBA(image.Rect(0, 0, pixels, pixels))
	if img, err := s.Picture(render.Style{ImageSize: pixels, Palette: theme.Palette()}).Image(); err == nil { // or else there is no board
		draw.Draw(square, img.Rect.Add(square.Rect.Max.Sub(img.Rect.Max).Div(2)), img, image.Point{}, draw.Src)
	}
	return square
}
