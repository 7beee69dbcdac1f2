package picture

import (
	"image"
	"math"
	"math/bits"
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/blur"
	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// A canvas is the one board that all threads work on. Each copies a window out,
// and writes it back if nobody has touched it meanwhile; so no joins show.
type canvas struct {
	pins  life.Pins
	tones blur.Plane

	mu    sync.Mutex
	board life.Board
	// field and energy are those of the blur alone.
	field  blur.Plane
	energy float64
	// miscount has the sum of each tile's residuals.
	miscount blur.Plane
	// promise has what each tile's latest windows have gained.
	promise []float32
	// covered counts the cells of all windows so far.
	covered int64
	// unshown is the work since the last snapshot.
	unshown int
}

func newCanvas(board life.Board, pins life.Pins, tones []float32) *canvas {
	size := board.Rect().Max
	c := &canvas{pins: pins, tones: blur.Plane{Size: size, Values: tones}, board: board.Clone()}
	c.miscount = blur.NewPlane(size.Add(image.Pt(tileSide-1, tileSide-1)).Div(tileSide))
	c.promise = make([]float32, len(c.miscount.Values))
	residuals := blur.NewPlane(size)
	for i, tone := range tones {
		cell := image.Pt(i%size.X, i/size.X)
		residuals.Values[i] = -tone
		if board.At(cell.X, cell.Y) {
			residuals.Values[i]++
		}
		c.miscount.Values[c.tileOf(cell)] += residuals.Values[i]
	}
	c.field = residuals.Convolved(falloff[:reach+1])
	for i, residual := range residuals.Values {
		c.energy += float64(residual) * float64(c.field.Values[i])
	}
	for tile, miscount := range c.miscount.Values {
		c.promise[tile] = miscount * miscount
	}
	return c
}

func (c *canvas) tileOf(cell image.Point) int {
	return cell.Y/tileSide*c.miscount.Size.X + cell.X/tileSide
}

// snapshot returns a copy of the board, and its error.
func (c *canvas) snapshot() (life.Board, float64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.board.Clone(), math.Sqrt(max(c.energy, 0) / energyPerSquare / float64(len(c.tones.Values)))
}

// open fills in a window on the more promising of two tiles, and returns how
// often the windows so far have covered the board.
func (c *canvas) open(w *window, rng *rand.Rand) (passes float64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	w.tile = rng.IntN(len(c.promise))
	if rival := rng.IntN(len(c.promise)); c.promise[rival] > c.promise[w.tile] {
		w.tile = rival
	}
	facing := life.Orientation(rng.IntN(8))
	centre := image.Pt(w.tile%c.miscount.Size.X, w.tile/c.miscount.Size.X).Mul(tileSide).Add(image.Pt(rng.IntN(tileSide), rng.IntN(tileSide)))
	w.across, w.down = facing.Apply(image.Pt(1, 0), image.Pt(1, 1)), facing.Apply(image.Pt(0, 1), image.Pt(1, 1))
	w.corner = centre.Sub(w.across.Mul(rim + width/2)).Sub(w.down.Mul(rim + height/2))
	w.rows, w.free = c.rowsOf(w), [allRows]row{}
	for y := rim; y < foot; y++ {
		w.tone[y], w.field[y] = line{}, line{}
		for x := range width {
			if cell := w.cell(rim+x, y); cell.In(c.board.Rect()) {
				w.tone[y][x] = c.tones.Row(cell.Y)[cell.X]
				w.field[y][x] = c.field.Row(cell.Y)[cell.X] + tileCoupling*c.miscount.Values[c.tileOf(cell)]
				if c.pins.At(cell.X, cell.Y) == life.Free {
					w.free[y] |= 1 << (rim + x)
				}
			}
		}
	}
	c.covered += int64(width * height)
	return float64(c.covered) / float64(len(c.tones.Values))
}

func (c *canvas) rowsOf(w *window) (rows [allRows]row) {
	for y := range foot + rim {
		for x, cell := 0, w.cell(0, y); x < width+2*rim; x, cell = x+1, cell.Add(w.across) {
			if c.board.At(cell.X, cell.Y) {
				rows[y] |= 1 << x
			}
		}
	}
	return rows
}

// close takes a window's new rows if they lower the energy. It reports whether
// so much work has been done that a snapshot costs little beside it.
func (c *canvas) close(w *window, rows *[allRows]row, states int) (due bool) {
	const leastWork, workPerWindow = 50_000, 100
	flips := flipsOf(w, rows)
	blurred, tiled := energyAmong(flips)
	c.mu.Lock()
	defer c.mu.Unlock()
	var gain float32
	if len(flips) > 0 && c.rowsOf(w) == w.rows {
		for _, f := range flips {
			blurred += 2 * f.sign * c.field.Row(f.Y)[f.X]
			tiled += 2 * f.sign * tileCoupling * c.miscount.Values[c.tileOf(f.Point)]
		}
		gain = max(-blurred-tiled, 0)
		if gain > 0 {
			c.apply(flips)
			c.energy += float64(blurred)
		}
	}
	c.promise[w.tile] += (gain - c.promise[w.tile]) / 2
	c.unshown += states + workPerWindow
	if c.unshown < max(len(c.tones.Values)/2, leastWork) {
		return false
	}
	c.unshown = 0
	return true
}

// A flip is a cell that comes to life, with the sign 1, or dies.
type flip struct {
	image.Point
	sign float32
}

func flipsOf(w *window, rows *[allRows]row) (flips []flip) {
	for y := rim; y < foot; y++ {
		for changed := rows[y] ^ w.rows[y]; changed != 0; changed &= changed - 1 {
			x := bits.TrailingZeros16(changed)
			flips = append(flips, flip{w.cell(x, y), float32(rows[y]>>x&1)*2 - 1})
		}
	}
	return flips
}

// energyAmong is the part of a change in energy that does not depend on the board.
func energyAmong(flips []flip) (blurred, tiled float32) {
	for i, a := range flips {
		blurred, tiled = blurred+1, tiled+tileCoupling
		for _, b := range flips[:i] {
			both := 2 * a.sign * b.sign
			blurred += both * falloff[distance(a.X, b.X)] * falloff[distance(a.Y, b.Y)]
			if (a.X^b.X)|(a.Y^b.Y) < tileSide {
				tiled += both * tileCoupling
			}
		}
	}
	return blurred, tiled
}

// apply spreads the flips along their rows first, and then each row up and down.
func (c *canvas) apply(flips []flip) {
	var box image.Rectangle
	for _, f := range flips {
		box = box.Union(grid.Cell(f.Point))
	}
	area := box.Inset(-reach).Intersect(c.board.Rect())
	var along [height][height + 2*reach]float32
	for _, f := range flips {
		c.board.Set(f.X, f.Y, f.sign > 0)
		c.miscount.Values[c.tileOf(f.Point)] += f.sign
		for x := max(f.X-reach, area.Min.X); x < min(f.X+reach+1, area.Max.X); x++ {
			along[f.Y-box.Min.Y][x-area.Min.X] += f.sign * falloff[distance(x, f.X)]
		}
	}
	for from := box.Min.Y; from < box.Max.Y; from++ {
		for y := max(from-reach, area.Min.Y); y < min(from+reach+1, area.Max.Y); y++ {
			blur.AddScaled(c.field.Row(y)[area.Min.X:], along[from-box.Min.Y][:area.Dx()], falloff[distance(y, from)])
		}
	}
}
