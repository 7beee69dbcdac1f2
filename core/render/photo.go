package render

import (
	"image"
	"image/color"

	"stilllife/core/internal/grid"
	"stilllife/core/render/internal/paint"
)

// Live cells have inkShare of the photo's colour, and the paper is tinted paperShare of the way towards it.
const inkShare, paperShare = 0.45, 0.55

// photoAt takes the nearest pixel for a cell off the board.
func (s Scene) photoAt(cell image.Point) color.NRGBA {
	size := s.Photo.Rect.Max
	return color.NRGBA(s.Photo.RGBAAt(min(max(cell.X, 0), size.X-1), min(max(cell.Y, 0), size.Y-1)))
}

func (s Scene) inkAt(cell image.Point) color.NRGBA {
	switch {
	case s.Photo != nil:
		return paint.Mix(paint.RGB(0), s.photoAt(cell), inkShare)
	case s.RowColour != nil:
		return s.RowColour[min(max(cell.Y, 0), len(s.RowColour)-1)]
	}
	return s.Palette.Live
}

func (s Scene) paperAt(cell image.Point) color.NRGBA {
	return paint.Mix(s.Palette.Dead, s.photoAt(cell), paperShare)
}

// imageOf has a pixel for each of some cells.
func imageOf(colourAt func(image.Point) color.NRGBA, cells image.Rectangle) *image.RGBA {
	img := image.NewRGBA(cells)
	for cell := range grid.Points(cells) {
		img.SetRGBA(cell.X, cell.Y, color.RGBA(colourAt(cell)))
	}
	return img
}
