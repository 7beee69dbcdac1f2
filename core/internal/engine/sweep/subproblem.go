package sweep

import (
	"image"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A Subproblem is what a grid is compiled from.
type Subproblem struct {
	Region
	Sector Sector
	// Board supplies every cell that is not a variable.
	Board life.Board
	// Counted has the centres of the blocks to price, which lie within the region and its frame.
	Counted image.Rectangle
	Costs   func(centre image.Point) *cost.Table
}

// Relaxation is a subproblem that prices the given blocks alone and ignores the
// symmetry, so that it costs no more than those blocks do in any solution.
func Relaxation(p *model.Task, counted image.Rectangle, view life.Orientation) Subproblem {
	return Subproblem{
		Region:  NewRegion(counted.Inset(-1).Intersect(p.Rect), view, func(cell, _ image.Point) bool { return p.Unpinned(cell) }),
		Sector:  Sector{Group: life.NoSymmetry.Group(), Size: p.Size()},
		Board:   p.PinsOnly,
		Counted: counted,
		Costs:   p.CostsAt,
	}
}

func Everywhere(costs *cost.Table) func(image.Point) *cost.Table {
	return func(image.Point) *cost.Table { return costs }
}

// Write returns a copy of board with the free cells, and their images, set from rows.
func (s Subproblem) Write(board life.Board, rows []uint64) life.Board {
	board = board.Clone()
	for i, free := range s.free {
		if !free {
			continue
		}
		local := s.cell(i)
		for _, o := range s.Sector.Group {
			p := o.Apply(s.ToBoard(local), board.Rect().Max)
			board.Set(p.X, p.Y, rows[local.Y]>>local.X&1 == 1)
		}
	}
	return board
}

// A source says where the value of a cell comes from.
type source struct {
	variable bool
	// A fixed cell is live or not, and a variable one is read at a place in the region.
	live bool
	at   image.Point
}

// sources covers the region and two cells around it. A cell that is not free
// follows a free image of itself, if it has one.
func (s Subproblem) sources() func(local image.Point) source {
	area := image.Rectangle{Max: s.Size}.Inset(-2)
	all := make([]source, 0, area.Dx()*area.Dy())
	for local := range grid.Points(area) {
		p := s.ToBoard(local)
		from := source{live: s.Board.At(p.X, p.Y)}
		for _, o := range s.Sector.Group {
			if twin := s.toLocal(o.Apply(p, s.Sector.Size)); s.isFree(twin) {
				from = source{variable: true, at: twin}
				break
			}
		}
		all = append(all, from)
	}
	return func(local image.Point) source { return all[(local.Y+2)*area.Dx()+local.X+2] }
}

// blocks yields the centre and weight of one block from each orbit to be priced.
func (s Subproblem) blocks(yield func(image.Point, int) bool) {
	for p := range grid.Points(s.Counted) {
		if weight, ok := s.Sector.leads(p, s.Counted); ok && !yield(p, weight) {
			return
		}
	}
}

// gather returns the sources of a block and the box around its variables. The sources
// are in the board's order, not the region's, as a corner's costs tell the directions apart.
func (s Subproblem) gather(sourceOf func(image.Point) source, local image.Point) (cells [9]source, box image.Rectangle) {
	for i := range cells {
		cells[i] = sourceOf(local.Add(s.view.Apply(cost.Offset(i), image.Pt(1, 1))))
		if cells[i].variable {
			box = box.Union(grid.Cell(cells[i].at))
		}
	}
	return cells, box
}

func fitsFactor(box image.Rectangle) bool { return box.Dx() <= 3 && box.Dy() <= 3 }

// Unglue fixes free cells until no block joins variables that lie far apart in
// the region, as the glued edges of a rotation do.
func (s Subproblem) Unglue() {
	sourceOf := s.sources()
	current := func(local image.Point) source {
		from := sourceOf(local)
		from.variable = from.variable && s.isFree(from.at)
		return from
	}
	for p := range s.blocks {
		local := s.toLocal(p)
		cells, box := s.gather(current, local)
		for _, from := range cells {
			if !fitsFactor(box) && from.variable && !from.at.In(grid.Cell(local).Inset(-1)) {
				s.free[s.index(from.at)] = false
			}
		}
	}
}
