package render

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"stilllife/core/internal/blur"
	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// minCrispCell is the fewest pixels a side at which cells are drawn one by one.
// With fewer, whole pixels would waste up to half of the room, so the board is shaded.
const minCrispCell = 2

// DrawShaded is Draw for a board that fills an area with under two pixels a cell.
// It shows the density of the cells, without the moiré that their stripes would cause.
func (s Scene) DrawShaded(dst *image.RGBA, area image.Rectangle, backdrop color.NRGBA, region image.Rectangle) {
	fill(dst, dst.Rect, backdrop)
	if s.Inside.IsZero() {
		fill(dst, area, s.Palette.Dead)
		outline(dst, area.Inset(-1), 1, s.Palette.tint(0.35))
	}
	inkIn(dst, area, s.Inside, nib{}, everywhere(s.Palette.tint(0.1)))
	s.drawEdge(dst, area, s.Palette.tint(0.5))
	s.shade(dst, area)
	pixels := s.scaledTo(area)
	s.pointOut(dst, max(2*legibleCell*s.Board.Width()/max(area.Dx(), 1), 1), pixels)
	outlineRegion(dst, region, pixels)
}

// scaledTo gives cells at least a pixel.
func (s Scene) scaledTo(area image.Rectangle) func(cells image.Rectangle) image.Rectangle {
	at := func(cell image.Point) image.Point {
		return area.Min.Add(image.Pt(cell.X*area.Dx()/s.Board.Width(), cell.Y*area.Dy()/s.Board.Height()))
	}
	return func(cells image.Rectangle) image.Rectangle {
		return image.Rectangle{at(cells.Min), at(cells.Max)}.Union(grid.Cell(at(cells.Min)))
	}
}

func (s Scene) shade(dst *image.RGBA, area image.Rectangle) {
	size := s.Board.Rect().Max
	under := func(colourAt func(image.Point) color.NRGBA) func(image.Point) color.NRGBA {
		return func(pixel image.Point) color.NRGBA {
			return colourAt(image.Pt(pixel.X*size.X/area.Dx(), pixel.Y*size.Y/area.Dy()))
		}
	}
	if s.Photo != nil {
		paper := imageOf(under(s.paperAt), image.Rectangle{Max: area.Size()})
		draw.Draw(dst, area, paper, image.Point{}, draw.Src)
	}
	inkIn(dst, area, s.Ghost, nib{}, everywhere(s.Palette.tint(0.24)))
	if s.Ghost.IsZero() || s.Pins.Any() {
		inkIn(dst, area, s.Board, nib{growth: s.Weight.growth()}, under(s.inkAt))
	}
	pixels := s.scaledTo(area)
	for _, cell := range s.Marks {
		fill(dst, pixels(grid.Cell(cell)), alarmColour)
	}
}

func everywhere(c color.NRGBA) func(image.Point) color.NRGBA {
	return func(image.Point) color.NRGBA { return c }
}

// inkIn lays ink over an area, as thick as the board is dense. The ink is given by the pixel within the area.
func inkIn(dst *image.RGBA, area image.Rectangle, board life.Board, n nib, inkAt func(image.Point) color.NRGBA) {
	if board.IsZero() {
		return
	}
	across, down := tapsFor(board.Width(), area.Dx()), tapsFor(board.Height(), area.Dy())
	rows, density := make([][]float32, board.Height()), make([]float32, area.Dx())
	cells, shares := make([]float32, board.Width()), n.coverage()
	for y, tap := range down {
		clear(density)
		for i, weight := range tap.weights {
			if at := tap.first + i; rows[at] == nil {
				rows[at] = across.applyTo(readRow(cells, board, at, &shares))
			}
			blur.AddScaled(density, rows[tap.first+i], weight)
		}
		for x, share := range density {
			if at := area.Min.Add(image.Pt(x, y)); at.In(dst.Rect) {
				cover(dst.Pix[dst.PixOffset(at.X, at.Y):], inkAt(image.Pt(x, y)), uint32(min(share, 1)*255+0.49))
			}
		}
	}
}

// readRow gives the share of each cell that is inked.
func readRow(cells []float32, board life.Board, y int, shares *[neighbourhoods]float32) []float32 {
	h := neighbourhood(0).shifted(board, 0, y)
	for x := range cells {
		h = h.shifted(board, x+1, y)
		cells[x] = shares[h]
	}
	return cells
}

// taps say, for each pixel along an axis, which cells it averages.
type taps []tap

type tap struct {
	first   int
	weights []float32
}

// tapsFor is a Gaussian that is wide enough to erase stripes finer than the pixels.
func tapsFor(cells, pixels int) taps {
	scale := float64(cells) / float64(max(pixels, 1))
	sigma := max(0.55*scale, 0.85*min(scale*scale, 1), 0.3)
	all := make(taps, max(pixels, 0))
	for i := range all {
		centre, total := (float64(i)+0.5)*scale-0.5, float32(0)
		t := tap{first: max(int(math.Ceil(centre-3*sigma)), 0)}
		for cell := t.first; cell <= min(int(centre+3*sigma), cells-1); cell++ {
			away := (float64(cell) - centre) / sigma
			t.weights = append(t.weights, float32(math.Exp(-away*away/2)))
			total += t.weights[cell-t.first]
		}
		for j := range t.weights {
			t.weights[j] /= total
		}
		all[i] = t
	}
	return all
}

func (all taps) applyTo(cells []float32) []float32 {
	out := make([]float32, len(all))
	for i, t := range all {
		var sum float32
		for j, cell := range cells[t.first:][:len(t.weights)] {
			sum += t.weights[j] * cell
		}
		out[i] = sum
	}
	return out
}
