package picture

import "image"

const (
	// A window has width free cells in each of its free rows, and a rim of fixed
	// ones as deep as the rule reaches from a cell that they can upset.
	width, rim = 10, 2
	height     = 22
	// foot is the row past the last free one.
	foot    = rim + height
	allRows = height + 2*rim

	freeBits = (1<<width - 1) << rim
)

// A row has a bit for each cell, the rim included.
type row = uint16

func freePart(r row) int { return int(r) & freeBits >> rim }

// A window is a copy of a part of the canvas, laid down in one of eight ways.
// Its rows and columns count from the corner of the rim.
type window struct {
	corner, across, down image.Point
	// tile is the one that it was chosen for.
	tile int

	rows [allRows]row
	// free has the cells that are on the board, inside the rim and not pinned.
	free        [allRows]row
	tone, field [allRows]line
}

func (w *window) cell(x, y int) image.Point { return w.corner.Add(w.across.Mul(x)).Add(w.down.Mul(y)) }

// phaseOf is how many cells of its tile come before a cell, going in a direction.
func phaseOf(cell, direction image.Point) int {
	along := cell.X*direction.X + cell.Y*direction.Y
	if direction.X+direction.Y < 0 {
		along--
	}
	return along & (tileSide - 1)
}

func (w *window) columnPhase() int { return phaseOf(w.cell(rim, 0), w.across) }

// rowsAboveInTile counts the free rows that share tiles with a row and come before it.
func (w *window) rowsAboveInTile(y int) int { return min(phaseOf(w.cell(0, y), w.down), y-rim) }

// blank reports whether the window is empty and should stay so.
func (w *window) blank() bool {
	for y := rim; y < foot; y++ {
		if w.rows[y]&w.free[y] != 0 || w.tone[y] != (line{}) {
			return false
		}
	}
	return true
}

// slopes is what each free cell adds to the energy by living, if the free cells of
// the rows down to its own are dead. Those below count as holding exactly their
// tone, which makes half-filled windows comparable.
func (w *window) slopes() (slopes [allRows][width]int32) {
	var blurred, tiled, blurredTone, tiledTone [allRows]line
	tiles := tileWeights[w.columnPhase()]
	for y := rim; y < foot; y++ {
		cells := cellsOf(freePart(w.rows[y]))
		blurred[y], tiled[y] = spread(cells, blurWeight), spread(cells, tiles)
		blurredTone[y], tiledTone[y] = spread(w.tone[y], blurWeight), spread(w.tone[y], tiles)
		blurredTone[y].add(&blurred[y], -1)
		tiledTone[y].add(&tiled[y], -1)
	}
	for y := rim; y < foot; y++ {
		field, tileTop := w.field[y], y-phaseOf(w.cell(0, y), w.down)
		for other := max(y-reach, rim); other < min(y+reach+1, foot); other++ {
			byBlur, byTile, sign := &blurred[other], &tiled[other], float32(-1)
			if other > y {
				byBlur, byTile, sign = &blurredTone[other], &tiledTone[other], 1
			}
			field.add(byBlur, sign*falloff[distance(y, other)])
			if other >= tileTop && other < tileTop+tileSide {
				field.add(byTile, sign)
			}
		}
		for x, value := range field {
			slopes[y][x] = int32(2 * unit * value)
		}
	}
	return slopes
}
