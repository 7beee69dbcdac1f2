package render

import (
	"image"
	"image/draw"

	"stilllife/core/internal/grid"
)

// Thumbnail is a square. Where cells would be too small to see, a dense board would be flat grey. So only
// a matched picture or an outline is then shown whole, and any other board by a corner that fades out.
func (p Picture) Thumbnail(pixels int, shaded bool) *image.RGBA {
	square := image.NewRGBA(image.Rect(0, 0, pixels, pixels))
	p.Style.CellSize, p.Style.ImageSize = 0, pixels
	l, err := p.layout()
	if err != nil {
		return square // There is no board.
	}
	scene := p.scene()
	if l.cell >= minCrispCell || shaded || !p.Inside.IsZero() {
		if l.cell < minCrispCell && !shaded {
			scene.Weight = Heavy
		}
		draw.Draw(square, image.Rectangle{Max: l.size}.Add(square.Rect.Max.Sub(l.size).Div(2)), p.draw(l, scene), image.Point{}, draw.Src)
		return square
	}
	live, v := p.Board.LiveRect().Inset(-1), Viewport{Cell: max(pixels/20, minCrispCell)}
	if whole := pixels / max(live.Dx(), live.Dy()); whole >= minCrispCell {
		v.Cell = whole
	}
	v.Origin = live.Min.Mul(-v.Cell)
	fill(square, square.Rect, scene.Palette.Dead)
	scene.rasterise(square, v)
	beyond, fade := v.Pixels(live).Max, max(pixels/4, 1)
	for pixel := range grid.Points(square.Rect) {
		depth := 0
		if beyond.X > pixels {
			depth = pixel.X + fade - pixels
		}
		if beyond.Y > pixels {
			depth = max(depth, pixel.Y+fade-pixels)
		}
		cover(square.Pix[square.PixOffset(pixel.X, pixel.Y):], scene.Palette.Dead, uint32(255*max(depth, 0)/fade))
	}
	return square
}
