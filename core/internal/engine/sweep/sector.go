package sweep

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// A Sector picks one cell from each orbit of a symmetry, so that the cells it
// picks lie together: a half, a quadrant or a wedge of the board.
type Sector struct {
	Group  []life.Orientation
	Size   image.Point
	Facing life.Orientation
	// Quadrant prefers a quadrant to a wedge.
	Quadrant bool
}

func (s Sector) rank(p image.Point) int {
	p, size := s.Facing.Apply(p, s.Size), s.Facing.Size(s.Size)
	rank := p.Y*(size.X+2) + p.X
	if s.Quadrant && (2*p.X >= size.X || 2*p.Y >= size.Y) {
		rank += (size.X + 2) * (size.Y + 2)
	}
	return rank
}

// leads reports whether p is the first of its orbit within a rectangle, and if
// so how many cells the whole orbit has.
func (s Sector) leads(p image.Point, within image.Rectangle) (orbit int, ok bool) {
	fixed := 1
	for _, o := range s.Group[1:] {
		q := o.Apply(p, s.Size)
		if q == p {
			fixed++
		} else if q.In(within) && s.rank(q) < s.rank(p) {
			return 0, false
		}
	}
	return len(s.Group) / fixed, true
}

// orbit lists a cell's images, each once.
func (s Sector) orbit(p image.Point) (cells []image.Point) {
	for _, o := range s.Group {
		if twin := o.Apply(p, s.Size); !slices.Contains(cells, twin) {
			cells = append(cells, twin)
		}
	}
	return cells
}

// Contains extends to the frame around the board.
func (s Sector) Contains(p image.Point) bool {
	_, ok := s.leads(p, image.Rectangle{Max: s.Size}.Inset(-1))
	return ok
}

// Bounds is the box round the sector, whose corners all lie by the board's edges and axes.
func (s Sector) Bounds() (box image.Rectangle) {
	landmarks := func(side int) []int { return []int{0, 1, side/2 - 1, side / 2, side/2 + 1, side - 2, side - 1} }
	for _, y := range landmarks(s.Size.Y) {
		for _, x := range landmarks(s.Size.X) {
			if cell := image.Pt(x, y); cell.In(image.Rectangle{Max: s.Size}) && s.Contains(cell) {
				box = box.Union(grid.Cell(cell))
			}
		}
	}
	return box
}
