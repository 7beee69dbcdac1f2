package render

import (
	"image"
	"image/color"

	"stilllife/core/internal/grid"
	"stilllife/core/render/internal/paint"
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
	case tiny && (b.glyph == slashGlyph || b.glyph == crossGlyph && b.colour == paint.White):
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
