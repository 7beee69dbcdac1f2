package sweep

import (
	"image"

	"stilllife/core/life"
)

// MaxWidth is the widest row that a state's words can hold.
const MaxWidth = 62

// A Region is a part of the board laid out for a sweep: its cell (0, 0) comes
// first and its rows run along x. Only its free cells are variables.
type Region struct {
	// Rect is where the region lies on the board.
	Rect image.Rectangle
	view life.Orientation
	Size image.Point
	free []bool
}

// NewRegion lays rect out in a view, and frees the cells that isFree picks by
// their places on the board and in the region.
func NewRegion(rect image.Rectangle, view life.Orientation, isFree func(onBoard, local image.Point) bool) Region {
	r := Region{Rect: rect, view: view, Size: view.Size(rect.Size()), free: make([]bool, rect.Dx()*rect.Dy())}
	for i := range r.free {
		local := r.cell(i)
		r.free[i] = isFree(r.ToBoard(local), local)
	}
	return r
}

// FreeCells counts the variables.
func (r Region) FreeCells() (count int) {
	for _, free := range r.free {
		count += oneIf(free)
	}
	return count
}

func (r Region) cell(i int) image.Point { return image.Pt(i%r.Size.X, i/r.Size.X) }

func (r Region) index(local image.Point) int { return local.Y*r.Size.X + local.X }

func (r Region) ToBoard(local image.Point) image.Point {
	return r.view.Inverse().Apply(local, r.Size).Add(r.Rect.Min)
}

func (r Region) toLocal(onBoard image.Point) image.Point {
	return r.view.Apply(onBoard.Sub(r.Rect.Min), r.Rect.Size())
}

func (r Region) isFree(local image.Point) bool {
	return local.In(image.Rectangle{Max: r.Size}) && r.free[r.index(local)]
}

// Read returns the free cells of a board, as a sweep would assign them.
func (r Region) Read(board life.Board) []uint64 {
	rows := make([]uint64, r.Size.Y)
	for i, free := range r.free {
		local := r.cell(i)
		if p := r.ToBoard(local); free && board.At(p.X, p.Y) {
			rows[local.Y] |= 1 << local.X
		}
	}
	return rows
}

// Disagreement returns a cell that board, written from rows, does not have as
// rows do, because an image of it says otherwise.
func (r Region) Disagreement(board life.Board, rows []uint64) *image.Point {
	written := r.Read(board)
	for i := range r.free {
		if local := r.cell(i); (written[local.Y]^rows[local.Y])>>local.X&1 == 1 {
			cell := r.ToBoard(local)
			return &cell
		}
	}
	return nil
}
