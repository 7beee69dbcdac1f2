package sweep

import (
	"image"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Whole is the subproblem that stands for all of a board: one sector of it, under
// the task's pins or more of them. The cells across an edge that a rotation glues
// to another become variables of their own, which makes it a relaxation.
func Whole(t *model.Task, pins life.Pins) Subproblem {
	sector, bounds := wholeSector(t)
	isFree := func(cell, _ image.Point) bool {
		return pins.At(cell.X, cell.Y) == life.Free && (t.Rotates() || sector.Contains(cell))
	}
	view := life.Upright // Rows run along the shorter side.
	if bounds.Dx() > bounds.Dy() {
		view = life.Transpose
	}
	return Subproblem{
		Region: NewRegion(bounds, view, isFree), Sector: sector,
		Board: pins.Impose(t.PinsOnly), Counted: bounds.Inset(-1), Costs: t.CostsAt,
	}
}

// WholeSize is the size of the rectangle that Whole covers on the board.
func WholeSize(t *model.Task) image.Point {
	_, bounds := wholeSector(t)
	return bounds.Size()
}

func wholeSector(t *model.Task) (Sector, image.Rectangle) {
	sector := Sector{Group: t.Symmetry.Group(), Size: t.Size(), Quadrant: t.Symmetry == life.Rotate90}
	if t.Width > t.Height {
		sector.Facing = life.Transpose // A half turn then glues the shorter side.
	}
	if t.Rotates() {
		return sector, sector.Bounds().Inset(-1).Intersect(t.Rect)
	}
	return sector, sector.Bounds()
}
