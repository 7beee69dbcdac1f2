package diagram

import (
	"cmp"
	"image"
	"math"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A variable is a free cell and its images under the symmetry.
type variable struct {
	cell  image.Point
	depth int
	// Variables are assigned by their order, the lowest first.
	order int64
}

// A measure gives each cell of the board a number.
type measure func(image.Point) int

// bandDepth is how far from an anchor most of the cost that it forces lies.
const bandDepth = 3

// variablesOf lists them in the order in which every level assigns them. It tries
// several orders for the smallest diagram.
func variablesOf(t *model.Task, m *model.Meter) []variable {
	m.Take(variableBytes * t.FreeCells)
	cells := slices.Collect(grid.Points(t.Rect))
	if !Suits(t) {
		depth, position := edgewise(t)
		return ranked(inOrder(t, m, cells, depth, position, life.Upright))
	}
	distances := grid.NewNumbers(t.Rect.Inset(-1))
	distances.Flood(anchors(t), 0, func(c image.Point) bool { return c.In(t.Rect) })
	near := slices.DeleteFunc(slices.Clone(cells), func(c image.Point) bool { return distances.At(c) > bandDepth })
	var bestPosition measure
	bestView, least := life.Upright, math.Inf(1)
	for band := 1; band <= bandDepth; band++ {
		position := alongBand(t, m, func(c image.Point) bool { return distances.At(c) <= band })
		for view := range life.Orientation(8) {
			if size := expectedSize(t, inOrder(t, m, near, bySide(distances), position, view)); size < least || bestPosition == nil {
				bestPosition, bestView, least = position, view, size
			}
		}
	}
	return ranked(inOrder(t, m, cells, bySide(distances), bestPosition, bestView))
}

// anchors are the cells that force a cost: live pins for the fewest cells, and all pins and the frame for the most.
func anchors(t *model.Task) (cells []image.Point) {
	for c := range grid.Points(t.Rect.Inset(-1)) {
		if t.PinsOnly.At(c.X, c.Y) || !t.Fewest && (!c.In(t.Rect) || !t.Unpinned(c)) {
			cells = append(cells, c)
		}
	}
	return cells
}

// inOrder goes by position, and then column by column in a view. The first cell of an orbit stands for it.
func inOrder(t *model.Task, m *model.Meter, cells []image.Point, depth, position measure, view life.Orientation) (variables []variable) {
	side, group := max(t.Width, t.Height), t.Symmetry.Group()
	order := func(c image.Point) int64 {
		seen := view.Apply(c, t.Size())
		return int64(position(c))*int64(side*side) + int64(seen.X*side+seen.Y)
	}
	for _, cell := range cells {
		m.Charge(statesPerCell)
		leads, shallowest := t.Unpinned(cell), depth(cell)
		for _, o := range group[1:] {
			twin := o.Apply(cell, t.Size())
			leads, shallowest = leads && order(cell) <= order(twin), min(shallowest, depth(twin))
		}
		if leads {
			variables = append(variables, variable{cell, shallowest, order(cell)})
		}
	}
	slices.SortFunc(variables, func(a, b variable) int { return cmp.Compare(a.order, b.order) })
	return variables
}

// ranked numbers the depths from 1, without gaps.
func ranked(variables []variable) []variable {
	var depths []int
	for _, v := range variables {
		depths = append(depths, v.depth)
	}
	depths = slices.Compact(slices.Sorted(slices.Values(depths)))
	for i, v := range variables {
		rank, _ := slices.BinarySearch(depths, v.depth)
		variables[i].depth = 1 + rank
	}
	return variables
}

// numbered gives each cell the index of its variable, if it has one.
func numbered(t *model.Task, variables []variable) grid.Numbers {
	indices, group := grid.NewNumbers(t.Rect), t.Symmetry.Group()
	for i, v := range variables {
		for _, o := range group {
			indices.Set(o.Apply(v.cell, t.Size()), i)
		}
	}
	return indices
}

// expectedSize estimates the nodes of a diagram from the variables that are open at each step.
func expectedSize(t *model.Task, variables []variable) (nodes float64) {
	const growth = 1.6 // One more open variable does not double the nodes, as the rule ties it to the others.
	indices, closing, open := numbered(t, variables), make([]int, len(variables)), 0
	for i, v := range variables {
		last := i
		for other := range grid.Points(grid.Cell(v.cell).Inset(-2)) {
			last = max(last, indices.At(other))
		}
		closing[last]++
		open += 1 - closing[i]
		nodes += math.Pow(growth, float64(open))
	}
	return nodes
}

// edgewise deepens from the long edges, where waste is forced, and runs along them.
func edgewise(t *model.Task) (depth, position measure) {
	if t.Width > t.Height {
		return func(c image.Point) int { return min(c.Y+1, t.Height-c.Y) }, func(c image.Point) int { return c.X }
	}
	return func(c image.Point) int { return min(c.X+1, t.Width-c.X) }, func(c image.Point) int { return c.Y }
}

// alongBand runs from one end of the cells near the anchors to the other, and through
// one part of them after another, so that few cells are open at once.
func alongBand(t *model.Task, m *model.Meter, near func(image.Point) bool) measure {
	inBand := func(c image.Point) bool {
		for other := range grid.Points(grid.Cell(c).Inset(-1).Intersect(t.Rect)) {
			if t.Unpinned(other) {
				return near(c)
			}
		}
		return false
	}
	scouted, positions, next := grid.NewNumbers(t.Rect), grid.NewNumbers(t.Rect), 0
	var reached []image.Point
	for cell := range m.Points(t.Rect, statesPerCell) {
		if positions.At(cell) == grid.Unset && inBand(cell) {
			part := scouted.Flood([]image.Point{cell}, 0, inBand)
			part = positions.Flood(part[len(part)-1:], next, inBand)
			next, reached = positions.At(part[len(part)-1])+1, append(reached, part...)
		}
	}
	// The other cells follow the nearest cell of the band.
	for ; len(reached) > 0; reached = reached[1:] {
		for _, step := range sides {
			if beside := reached[0].Add(step); beside.In(t.Rect) && positions.At(beside) == grid.Unset {
				positions.Set(beside, positions.At(reached[0]))
				reached = append(reached, beside)
			}
		}
	}
	return positions.At
}

var sides = []image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}

// bySide adds the cells at one distance a side at a time. All at once would raise
// the lower bound so far that the level before could prune little.
func bySide(distances grid.Numbers) measure {
	return func(c image.Point) int {
		side := slices.IndexFunc(sides, func(step image.Point) bool {
			distance := distances.At(c.Add(step))
			return distance != grid.Unset && distance < distances.At(c)
		})
		return distances.At(c)*len(sides) + (side+len(sides))%len(sides)
	}
}
