package render

import (
	"image"
	"image/color"
	"image/draw"
)

// Viewport places a board on an image.
type Viewport struct {
	Origin image.Point // the pixel at the top left of cell (0, 0)
	Cell   int         // pixels a side, at least 1
}

// CellAt is the cell under a pixel; it may lie off the board.
func (v Viewport) CellAt(pixel image.Point) image.Point {
	offset := pixel.Sub(v.Origin)
	return offset.Sub(offset.Mod(image.Rect(0, 0, v.Cell, v.Cell))).Div(v.Cell)
}

// Pixels is the area that some cells cover.
func (v Viewport) Pixels(cells image.Rectangle) image.Rectangle {
	return image.Rectangle{cells.Min.Mul(v.Cell), cells.Max.Mul(v.Cell)}.Add(v.Origin)
}

func (v Viewport) visible(dst *image.RGBA) image.Rectangle {
	return image.Rectangle{v.CellAt(dst.Rect.Min), v.CellAt(dst.Rect.Max)}.Inset(-1)
}

// Draw fills dst with the scene on a backdrop, and outlines a region of it. Where
// cells are too small to show their pins or faults, it frames those.
func (s Scene) Draw(dst *image.RGBA, v Viewport, backdrop color.NRGBA, region image.Rectangle) {
	fill(dst, dst.Rect, backdrop)
	s.drawPaper(dst, v)
	s.rasterise(dst, v)
	if s.Inside.IsZero() {
		outline(dst, v.Pixels(s.Board.Rect()).Inset(-1), 1, s.Palette.tint(0.35))
	}
	if v.Cell < legibleCell {
		s.pointOut(dst, 2*legibleCell/v.Cell, v.Pixels)
	}
	outlineRegion(dst, region, v.Pixels)
}

func outlineRegion(dst *image.RGBA, region image.Rectangle, pixels func(image.Rectangle) image.Rectangle) {
	if !region.Empty() {
		outline(dst, pixels(region).Inset(-1), max(dst.Rect.Dx()/250, 2), regionColour)
	}
}

func (s Scene) rasterise(dst *image.RGBA, v Viewport) {
	s.paint(&rasterPainter{dst, v, map[glyph]*image.Alpha{}}, v.visible(dst))
}

const (
	// Cells under these sizes, in pixels, have no room for a grid or a glyph.
	minGridCell  = 5
	minGlyphCell = 4
)

type rasterPainter struct {
	dst *image.RGBA
	Viewport
	masks map[glyph]*image.Alpha
}

func (p *rasterPainter) stamp(b brush, x, y int) {
	area := p.Pixels(image.Rect(x, y, x+1, y+1))
	switch tiny := p.Cell < minGlyphCell; {
	case tiny && (b.kind == filletsGlyph || b.kind == slashGlyph || b.kind == crossGlyph && b.colour == white):
	case tiny || b.kind == squareGlyph:
		fill(p.dst, area, b.colour)
	default:
		if p.masks[b.glyph] == nil {
			p.masks[b.glyph] = b.mask(p.Cell)
		}
		draw.DrawMask(p.dst, area, image.NewUniform(b.colour), image.Point{}, p.masks[b.glyph], image.Point{}, draw.Over)
	}
}

func gridWidth(cell int) int { return max(cell/24, 1) }

func (p *rasterPainter) rule(lines []image.Rectangle, colour color.NRGBA) {
	if p.Cell < minGridCell {
		return
	}
	width := gridWidth(p.Cell)
	for _, line := range lines {
		area := p.Pixels(line).Sub(image.Pt(width/2, width/2))
		fill(p.dst, image.Rectangle{area.Min, area.Max.Add(image.Pt(width, width))}, colour)
	}
}

// fill takes an opaque colour. It is several times faster than draw.Draw on a cell.
func fill(dst *image.RGBA, area image.Rectangle, c color.NRGBA) {
	area = area.Intersect(dst.Rect)
	if area.Empty() {
		return
	}
	first := dst.Pix[dst.PixOffset(area.Min.X, area.Min.Y):][:4*area.Dx()]
	for i := 0; i < len(first); i += 4 {
		first[i], first[i+1], first[i+2], first[i+3] = c.R, c.G, c.B, c.A
	}
	for y := area.Min.Y + 1; y < area.Max.Y; y++ {
		copy(dst.Pix[dst.PixOffset(area.Min.X, y):], first)
	}
}

func outline(dst *image.RGBA, r image.Rectangle, width int, c color.NRGBA) {
	fill(dst, image.Rect(r.Min.X, r.Min.Y, r.Max.X, r.Min.Y+width), c)
	fill(dst, image.Rect(r.Min.X, r.Max.Y-width, r.Max.X, r.Max.Y), c)
	fill(dst, image.Rect(r.Min.X, r.Min.Y, r.Min.X+width, r.Max.Y), c)
	fill(dst, image.Rect(r.Max.X-width, r.Min.Y, r.Max.X, r.Max.Y), c)
}
