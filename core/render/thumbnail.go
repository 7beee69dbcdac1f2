package render

import (
	"image"
	"image/draw"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// Thumbnail is a square. Where cells would be too small to see, a dense board would be flat grey. So only a matched
// picture is then shown whole. An outline is filled with a detail of its board, and any other board shows a corner that fades out.
func (p Picture) Thumbnail(pixels int, shaded bool) *image.RGBA {
	square := image.NewRGBA(image.Rect(0, 0, pixels, pixels))
	p.Style.CellSize, p.Style.ImageSize = 0, pixels
	l, err := p.layout()
	if err != nil {
		return square // There is no board.
	}
	scene := p.scene()
	if l.cell >= minCrispCell || shaded {
		draw.Draw(square, image.Rectangle{Max: l.size}.Add(square.Rect.Max.Sub(l.size).Div(2)), p.draw(l, scene), image.Point{}, draw.Src)
		return square
	}
	if !p.Inside.IsZero() {
		scene.drawOutlined(square)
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

// drawOutlined fits the whole outline in, with a line round it. Within each part that holds any live cell
// lie the cells about the middle of the board, magnified. The other parts stay empty, under a fainter line.
func (s Scene) drawOutlined(dst *image.RGBA) {
	size, area := s.Board.Rect().Max, Fit(s.Board.Rect().Max, dst.Rect.Inset(1))
	detail := Viewport{Cell: max(dst.Rect.Dx()/20, minCrispCell)}
	detail.Origin = dst.Rect.Max.Sub(size.Mul(detail.Cell)).Div(2)
	fill(dst, area.Inset(-1), s.Palette.Dead)
	s.drawEdge(dst, area, s.Palette.tint(0.2))
	s.Inside = s.filledParts()
	for pixel := range grid.Points(area) {
		switch cell := detail.CellAt(pixel); {
		case !s.covers(pixel, area):
		case s.Board.At(cell.X, cell.Y):
			fill(dst, grid.Cell(pixel), s.Palette.Live)
		case !s.Inside.At(cell.X, cell.Y):
			fill(dst, grid.Cell(pixel), s.Palette.tint(0.5))
		}
	}
	s.drawEdge(dst, area, s.Palette.Live)
}

// filledParts is the outline without the parts in which no cell is live.
func (s Scene) filledParts() life.Board {
	filled := life.NewBoard(s.Board.Width(), s.Board.Height())
	for _, part := range grid.IslandsBySize(s.Inside.Rect(), s.Inside.At) {
		if slices.ContainsFunc(part, func(cell image.Point) bool { return s.Board.At(cell.X, cell.Y) }) {
			for _, cell := range part {
				filled.Set(cell.X, cell.Y, true)
			}
		}
	}
	return filled
}
