package picture

import (
	"math"
	"sync"
)

const (
	// sigma is the blur of the eye, in cells.
	sigma = 2
	// reach is the distance past which the blur couples cells too little to matter.
	// With less, the search finds fine patterns that only the cut-off favours.
	reach = 12
	// tileSide and tileCoupling keep the count right in each tile of a fixed grid.
	tileSide, tileCoupling = 8, 0.5
	// energyPerSquare is the energy of a squared error of 1 at one cell.
	energyPerSquare = 4 * math.Pi * sigma * sigma
)

// falloff is the blur's coupling by distance along one axis; the two axes multiply.
var falloff = func() (f [allRows + reach]float32) {
	for d := range reach + 1 {
		f[d] = float32(math.Exp(-float64(d*d) / (4 * sigma * sigma)))
	}
	return f
}()

func distance(a, b int) int { return max(a-b, b-a) }

// unit is an energy of 1 in the beam's whole numbers.
const unit = 1024

// lanes holds a field of 16 bits for each cell of a row, so that three sums add a row.
type lanes [(width + 3) / 4]uint64

func (l *lanes) add(other *lanes) { l[0], l[1], l[2] = l[0]+other[0], l[1]+other[1], l[2]+other[2] }

func (l *lanes) at(x int) int32 { return int32(uint16(l[x/4] >> (x % 4 * 16))) }

// rowTables hold what depends only on the free cells of one row. A phase is the
// place of a window's first column within its tile.
type rowTables struct {
	// blurred has the field so many rows away.
	blurred [reach + 1][1 << width]lanes
	// tiled has, for each phase, the field in the rows of the same tiles.
	tiled [tileSide][1 << width]lanes
	// own has, for each phase, the energy within the row.
	own [tileSide][1 << width]int32
}

var tables = sync.OnceValue(func() *rowTables {
	t := new(rowTables)
	for row := range 1 << width {
		blurred := spread(cellsOf(row), blurWeight)
		for away := range t.blurred {
			t.blurred[away][row] = lanesOf(blurred, falloff[away])
		}
		for phase := range tileSide {
			tiled, energy := spread(cellsOf(row), tileWeights[phase]), float32(0)
			for x, cell := range cellsOf(row) {
				energy += cell * (blurred[x] + tiled[x])
			}
			t.tiled[phase][row], t.own[phase][row] = lanesOf(tiled, 1), int32(energy*unit+0.5)
		}
	}
	return t
})

// A line has a value for each free cell of a row.
type line [width]float32

func cellsOf(row int) (cells line) {
	for x := range cells {
		cells[x] = float32(row >> x & 1)
	}
	return cells
}

// weights couples the cells of a row.
type weights [width]line

var blurWeight = weightsOf(func(a, b int) float32 { return falloff[distance(a, b)] })

var tileWeights = func() (byPhase [tileSide]*weights) {
	for phase := range byPhase {
		byPhase[phase] = weightsOf(func(a, b int) float32 {
			if (a+phase)/tileSide == (b+phase)/tileSide {
				return tileCoupling
			}
			return 0
		})
	}
	return byPhase
}()

func weightsOf(coupling func(a, b int) float32) *weights {
	var w weights
	for a := range w {
		for b := range w[a] {
			w[a][b] = coupling(a, b)
		}
	}
	return &w
}

func spread(values line, w *weights) (field line) {
	for x, value := range values {
		if value != 0 {
			field.add(&w[x], value)
		}
	}
	return field
}

func (l *line) add(other *line, weight float32) {
	for x := range l {
		l[x] += weight * other[x]
	}
}

func lanesOf(field line, weight float32) (l lanes) {
	for x, value := range field {
		l[x/4] |= uint64(value*weight*unit+0.5) << (x % 4 * 16)
	}
	return l
}
