package model

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A board in one piece cannot hold a block that closes an island off, unless that
// island is all there is. So the costs forbid such blocks, which tells every strategy
// much of what the constraint means, and each lone island is offered beforehand.

// mostBannedCells is the largest island that fits a block.
const mostBannedCells = 9

// statesPerIsland take as long as finding out whether one block closes an island off.
const statesPerIsland = 1000

// CostsAt prices the block round a centre. That is Costs, but for the bans in the corners.
func (t *Task) CostsAt(centre image.Point) *cost.Table {
	for _, c := range t.corners {
		if c.centre == centre {
			return c.costs
		}
	}
	return t.Costs
}

type corner struct {
	centre image.Point
	costs  *cost.Table
}

func (t *Task) banIslands(m *Meter) {
	if cost.SquareIsIsland(t.Rule) {
		t.Costs = t.Costs.WithoutSquares()
		t.offerLoneSquare(m)
	}
	mirrors, first := life.Mirror2.Group(), image.Pt(1, 1)
	for _, o := range mirrors {
		t.corners = append(t.corners, corner{o.Apply(first, t.Size()), new(*t.Costs)})
	}
	for b := range cost.Block(cost.Blocks) {
		if t.Costs[b] == cost.Forbidden {
			continue
		}
		m.Charge(statesPerIsland)
		island := t.closedOff(first, b)
		for i := 0; island != nil && i < len(mirrors); i++ {
			mirrored := cost.BlockAt(first, func(x, y int) bool {
				cell := mirrors[i].Apply(image.Pt(x, y), image.Pt(3, 3))
				return b>>(3*cell.Y+cell.X)&1 == 1
			})
			t.corners[i].costs[mirrored] = cost.Forbidden
			t.offerLone(m, island, mirrors[i])
		}
	}
}

// closedOff returns an island of a block that no stable choice of the cells round it
// can join to anything, or nil. In Life that is a ship lying across a corner, for one.
func (t *Task) closedOff(centre image.Point, b cost.Block) []image.Point {
	block := grid.Cell(centre).Inset(-1)
	around := slices.DeleteFunc(slices.Collect(grid.Points(block.Inset(-1).Intersect(t.Rect))), func(c image.Point) bool { return c.In(block) })
	near, corner := life.NewBoard(5, 5), block.Inset(-1).Min
	live := func(x, y int) bool { return near.At(x-corner.X, y-corner.Y) }
	for i := range 9 {
		near.Set(1+i%3, 1+i/3, b>>i&1 == 1)
	}
	closed := grid.Islands(block, live)
	for choice := 0; choice < 1<<len(around) && len(closed) > 0; choice++ {
		for i, cell := range around {
			near.Set(cell.X-corner.X, cell.Y-corner.Y, choice>>i&1 == 1)
		}
		stable := true
		for cell := range grid.Points(block) {
			stable = stable && cost.BlockAt(cell, live).Stable(t.Rule)
		}
		closed = slices.DeleteFunc(closed, func(island []image.Point) bool {
			return stable && slices.ContainsFunc(island, func(cell image.Point) bool {
				return cost.BlockAt(cell, func(x, y int) bool { return live(x, y) && !image.Pt(x, y).In(block) }) != 0
			})
		})
	}
	if len(closed) == 0 {
		return nil
	}
	return closed[0]
}

// offerLoneSquare looks for a place that meets the pins and the symmetry, and leaves the rule to the check.
func (t *Task) offerLoneSquare(m *Meter) {
	pinned := t.Pins.Emptiest().LiveRect()
	for corner := range m.Points(image.Rect(0, 0, t.Width-1, t.Height-1), len(t.Symmetry.Group())) {
		square := image.Rectangle{corner, corner.Add(image.Pt(2, 2))}
		fits := pinned.In(square)
		for cell := range grid.Points(square) {
			fits = fits && t.Pins.At(cell.X, cell.Y) != life.Dead
			for _, o := range t.Symmetry.Group() {
				fits = fits && o.Apply(cell, t.Size()).In(square)
			}
		}
		if fits {
			t.offerLone(m, slices.Collect(grid.Points(square)), life.Upright)
			return
		}
	}
}

// offerLone offers a view of the board with one island. It checks that alone first, which is far less work on a large board.
func (t *Task) offerLone(m *Meter, island []image.Point, view life.Orientation) {
	small := life.NewBoard(5, 5)
	for _, cell := range island {
		small.Set(2+cell.X-island[0].X, cell.Y-island[0].Y, true)
	}
	if !t.Rule.Still(small) {
		return
	}
	board := life.NewBoard(t.Width, t.Height)
	for _, cell := range island {
		board.Set(cell.X, cell.Y, true)
	}
	if live := board.Population(); t.Run.Offer(board.Orient(view)) && (t.bestLeftOut == 0 || t.Better(live, t.bestLeftOut)) {
		t.bestLeftOut = live
	}
	m.Charge(t.Width * t.Height)
}
