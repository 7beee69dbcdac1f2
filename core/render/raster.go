package render

import (
	"image"
	"image/color"

	"stilllife/core/internal/grid"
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

func (p *rasterPainter) stamp(b brush, cell image.Point) {
	area := p.Pixels(grid.Cell(cell))
	switch tiny := p.Cell < minGlyphCell; {
	case tiny && (b.glyph == slashGlyph || b.glyph == crossGlyph && b.colour == white):
	case tiny || b.glyph == squareGlyph:
		fill(p.dst, area, b.colour)
	default:
		if p.masks[b.glyph] == nil {
			p.masks[b.glyph] = maskOf(p.Cell, b.at(image.Point{}))
		}
		blend(p.dst, area, b.colour, p.masks[b.glyph])
	}
}

func (p *rasterPainter) lay(cells *image.RGBA) {
	for cell := range grid.Points(cells.Rect) {
		fill(p.dst, p.Pixels(grid.Cell(cell)), color.NRGBA(cells.RGBAAt(cell.X, cell.Y)))
	}
}

// ink also visits the cells round the visible ones, since weight reaches into those.
func (p *rasterPainter) ink(s Scene, visible image.Rectangle) {
	n := s.nib()
	if p.Cell < minGlyphCell || n.shape == "" {
		n.shape = Square
	}
	var masks [neighbourhoods]*image.Alpha
	for y := visible.Min.Y - 1; y <= visible.Max.Y; y++ {
		h := neighbourhood(0).shifted(s.Board, visible.Min.X-2, y).shifted(s.Board, visible.Min.X-1, y)
		for x := visible.Min.X - 1; x <= visible.Max.X; x++ {
			cell := image.Pt(x, y)
			switch h = h.shifted(s.Board, x+1, y); {
			case n.shape == Square && h.live(0, 0):
				fill(p.dst, p.Pixels(grid.Cell(cell)), s.inkAt(cell))
			case h != 0 && n != nib{shape: Square}:
				if masks[h] == nil {
					masks[h] = n.mask(p.Cell, h)
				}
				blend(p.dst, p.Pixels(grid.Cell(cell)), s.inkAt(cell), masks[h])
			}
		}
	}
}

// blend lays an opaque colour over an area, through a mask of that size.
func blend(dst *image.RGBA, area image.Rectangle, c color.NRGBA, mask *image.Alpha) {
	shown := area.Intersect(dst.Rect)
	for y := shown.Min.Y; y < shown.Max.Y; y++ {
		row := dst.Pix[dst.PixOffset(shown.Min.X, y):]
		for i, alpha := range mask.Pix[mask.PixOffset(shown.Min.X-area.Min.X, y-area.Min.Y):][:shown.Dx()] {
			cover(row[4*i:], c, uint32(alpha))
		}
	}
}

// cover lays so many 255ths of an opaque colour over a pixel.
func cover(pixel []uint8, c color.NRGBA, alpha uint32) {
	for i, channel := range [4]uint8{c.R, c.G, c.B, 255} {
		pixel[i] = uint8((uint32(pixel[i])*(255-alpha) + uint32(channel)*alpha + 127) / 255)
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
