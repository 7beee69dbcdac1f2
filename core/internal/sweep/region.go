package sweep

import (
	"image"

	"stilllife/core/life"
)

// maxWidth is the widest row that a state's words can hold.
const maxWidth = 62

// A region is a part of the board laid out for a sweep: its cell (0, 0) comes
// first and its rows run along x. Only its free cells are variables.
type region struct {
	rect image.Rectangle // on the board
	view life.Orientation
	size image.Point
	free []bool
}

// newRegion lays rect out in a view, and frees the cells that isFree picks by
// their places on the board and in the region.
func newRegion(rect image.Rectangle, view life.Orientation, isFree func(onBoard, local image.Point) bool) region {
	r := region{rect: rect, view: view, size: view.Size(rect.Size()), free: make([]bool, rect.Dx()*rect.Dy())}
	for i := range r.free {
		local := r.cell(i)
		r.free[i] = isFree(r.toBoard(local), local)
	}
	return r
}

func (r region) cell(i int) image.Point { return image.Pt(i%r.size.X, i/r.size.X) }

func (r region) index(local image.Point) int { return local.Y*r.size.X + local.X }

func (r region) toBoard(local image.Point) image.Point {
	return r.view.Inverse().Apply(local, r.size).Add(r.rect.Min)
}

func (r region) toLocal(onBoard image.Point) image.Point {
	return r.view.Apply(onBoard.Sub(r.rect.Min), r.rect.Size())
}

func (r region) isFree(local image.Point) bool {
	return local.In(image.Rectangle{Max: r.size}) && r.free[r.index(local)]
}

// read returns the free cells of a board, as a sweep would assign them.
func (r region) read(board life.Board) []uint64 {
	rows := make([]uint64, r.size.Y)
	for i, free := range r.free {
		local := r.cell(i)
		if p := r.toBoard(local); free && board.At(p.X, p.Y) {
			rows[local.Y] |= 1 << local.X
		}
	}
	return rows
}

// write returns a copy of board with the free cells, and their images, set from rows.
func (r region) write(board life.Board, rows []uint64, group []life.Orientation) life.Board {
	board = board.Clone()
	for i, free := range r.free {
		if !free {
			continue
		}
		local := r.cell(i)
		for _, o := range group {
			p := o.Apply(r.toBoard(local), board.Rect().Max)
			board.Set(p.X, p.Y, rows[local.Y]>>local.X&1 == 1)
		}
	}
	return board
}

// lengthwise is the view in which a rectangle's rows are its shorter side.
func lengthwise(rect image.Rectangle) life.Orientation {
	if rect.Dx() > rect.Dy() {
		return life.Transpose
	}
	return life.Upright
}

// A sector picks one cell from each orbit of a symmetry, so that the cells it
// picks lie together: a half, a quadrant or a wedge of the board.
type sector struct {
	group    []life.Orientation
	size     image.Point
	facing   life.Orientation
	quadrant bool // prefer a quadrant to a wedge
}

func (s sector) rank(p image.Point) int {
	p, size := s.facing.Apply(p, s.size), s.facing.Size(s.size)
	rank := p.Y*(size.X+2) + p.X
	if s.quadrant && (2*p.X >= size.X || 2*p.Y >= size.Y) {
		rank += (size.X + 2) * (size.Y + 2)
	}
	return rank
}

// leads reports whether p is the first of its orbit within a rectangle, and if
// so how many cells the whole orbit has.
func (s sector) leads(p image.Point, within image.Rectangle) (orbit int, ok bool) {
	fixed := 1
	for _, o := range s.group[1:] {
		q := o.Apply(p, s.size)
		if q == p {
			fixed++
		} else if q.In(within) && s.rank(q) < s.rank(p) {
			return 0, false
		}
	}
	return len(s.group) / fixed, true
}

// contains extends to the frame around the board.
func (s sector) contains(p image.Point) bool {
	_, ok := s.leads(p, image.Rectangle{Max: s.size}.Inset(-1))
	return ok
}

func (s sector) bounds() image.Rectangle {
	if len(s.group) == 1 {
		return image.Rectangle{Max: s.size}
	}
	var box image.Rectangle
	for p := range points(image.Rectangle{Max: s.size}) {
		if s.contains(p) {
			box = box.Union(cellRect(p))
		}
	}
	return box
}

func cellRect(p image.Point) image.Rectangle { return image.Rectangle{p, p.Add(image.Pt(1, 1))} }

// points yields the cells of a rectangle in raster order.
func points(r image.Rectangle) func(yield func(image.Point) bool) {
	return func(yield func(image.Point) bool) {
		for y := r.Min.Y; y < r.Max.Y; y++ {
			for x := r.Min.X; x < r.Max.X; x++ {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}
