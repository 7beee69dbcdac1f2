package memetic

import (
	"image"
	"math"
	"math/rand/v2"

	"stilllife/core/internal/paper/packed"
)

func randomRows(shape packed.Shape, rng *rand.Rand) packed.Rows {
	rows := make(packed.Rows, shape.Height)
	for y := range rows {
		rows[y] = rng.Uint64() & packed.Mask(shape.Width)
	}
	return rows
}

// randomCut is the row and the column at which the blind crossover cuts.
func randomCut(shape packed.Shape, rng *rand.Rand) image.Point {
	row := rng.IntN(shape.Height)
	return image.Pt(rng.IntN(shape.Width), row)
}

// crossBlindly takes two opposite quadrants from each parent (Fig. 3).
func crossBlindly(a, b packed.Rows, cut image.Point) packed.Rows {
	child, fromA := make(packed.Rows, len(a)), packed.Mask(cut.X)
	for y := range child {
		if y == cut.Y {
			fromA = ^fromA
		}
		child[y] = a[y]&fromA | b[y]&^fromA
	}
	return child
}

// flipCells flips each cell independently, at the rate that changes the board
// with the given chance. A chance of 0.63 is the paper's rate of 1/n².
func flipCells(rows packed.Rows, width int, chance float64, rng *rand.Rand) {
	if chance == 0 {
		return
	}
	cells := float64(width * len(rows))
	meanGap := cells / -math.Log1p(-min(chance, 0.9999))
	for at := rng.ExpFloat64() * meanGap; at < cells; at = math.Floor(at) + 1 + rng.ExpFloat64()*meanGap {
		rows[int(at)/width] ^= 1 << (int(at) % width)
	}
}

// rotateLine shifts a random row or column round by one cell.
func rotateLine(rows packed.Rows, width int, rng *rand.Rand) {
	line := rng.IntN(len(rows) + width)
	if line < len(rows) {
		rows[line] = (rows[line]<<1 | rows[line]>>(width-1)) & packed.Mask(width)
		return
	}
	column := uint64(1) << (line - len(rows))
	carried := rows[len(rows)-1] & column
	for y, row := range rows {
		rows[y], carried = row&^column|carried, row&column
	}
}
