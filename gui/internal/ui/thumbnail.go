package ui

import (
	"image"

	"stilllife/core/export"
	"stilllife/core/render"
)

// Thumbnail shows a board on a square.
func Thumbnail(s export.Subject, pixels int, theme render.Theme) image.Image {
	return s.Picture(render.Style{Palette: theme.Palette()}).Thumbnail(max(pixels, 1), s.Shaded())
}
