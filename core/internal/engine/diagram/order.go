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
	cells           []image.Point
	depth, position int
}

// variablesOf lists them in the order in which every level assigns them.
func variablesOf(p *model.Task) []variable {
	if !p.Fewest || p.PinsOnly.Population() == 0 {
		depth, position := edgewise(p)
		return ranked(inOrder(p, slices.Collect(grid.Points(p.Rect)), depth, position, life.Upright))
	}
	live := slices.DeleteFunc(slices.Collect(grid.Points(p.Rect)), func(c image.Point) bool { return !p.PinsOnly.At(c.X, c.Y) })
	distances, cells := flood(p.Rect, live, func(image.Point) bool { return true })
	near := slices.DeleteFunc(slices.Clone(cells), func(c image.Point) bool { return distances[c] > bandDepth })
	var bestPosition measure
	bestView, least := life.Upright, math.Inf(1)
	for band := 1; band <= bandDepth; band++ {
		position := alongBand(p, func(c image.Point) bool { return distances[c] <= band })
		for view := range life.Orientation(8) {
			if s := expectedSize(inOrder(p, near, bySide(distances), position, view)); s < least || bestPosition == nil {
				bestPosition, bestView, least = position, view, s
			}
		}
	}
	return ranked(inOrder(p, cells, bySide(distances), bestPosition, bestView))
}

// inOrder goes by position, and then as the board is read in a view.
func inOrder(p *model.Task, cells []image.Point, depth, position measure, view life.Orientation) (variables []variable) {
	byPlace := func(a, b image.Point) int {
		a, b = view.Apply(a, p.Size()), view.Apply(b, p.Size())
		return cmp.Or(a.X-b.X, a.Y-b.Y)
	}
	for _, cell := range cells {
		orbit := p.Symmetry.Orbit(cell, p.Size())
		slices.SortFunc(orbit, func(a, b image.Point) int { return cmp.Or(position(a)-position(b), byPlace(a, b)) })
		if orbit[0] == cell && p.Unpinned(cell) {
			shallowest := slices.MinFunc(orbit, func(a, b image.Point) int { return depth(a) - depth(b) })
			variables = append(variables, variable{orbit, depth(shallowest), position(cell)})
		}
	}
	slices.SortFunc(variables, func(a, b variable) int { return cmp.Or(a.position-b.position, byPlace(a.cells[0], b.cells[0])) })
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

// expectedSize estimates the size of a diagram from the variables that are open at each step.
func expectedSize(variables []variable) (nodes float64) {
	const growth = 1.6 // for each open variable
	steps, closing, open := map[image.Point]int{}, make([]int, len(variables)), 0
	for i, v := range variables {
		for _, cell := range v.cells {
			steps[cell] = i
		}
	}
	for i, v := range variables {
		last := i
		for other := range grid.Points(grid.Cell(v.cells[0]).Inset(-2)) {
			last = max(last, steps[other])
		}
		closing[last]++
		open += 1 - closing[i]
		nodes += math.Pow(growth, float64(open))
	}
	return nodes
}

// A measure gives each cell of the board a number.
type measure func(image.Point) int

// edgewise deepens from the long edges, where waste is forced, and runs along them.
func edgewise(p *model.Task) (depth, position measure) {
	if p.Width > p.Height {
		return func(c image.Point) int { return min(c.Y+1, p.Height-c.Y) }, func(c image.Point) int { return c.X }
	}
	return func(c image.Point) int { return min(c.X+1, p.Width-c.X) }, func(c image.Point) int { return c.Y }
}

// bandDepth is how far from the live pins most of what holds them lies.
const bandDepth = 3

// alongBand runs from one end of the cells near the pins to the other, and through
// one part of them after another, so that few cells are open at once.
func alongBand(p *model.Task, near func(image.Point) bool) measure {
	inBand := func(c image.Point) bool {
		return near(c) && slices.ContainsFunc(slices.Collect(grid.Points(grid.Cell(c).Inset(-1).Intersect(p.Rect))), p.Unpinned)
	}
	positions, latest := map[image.Point]int{}, 0
	var reached []image.Point
	for cell := range grid.Points(p.Rect) {
		if _, placed := positions[cell]; placed || !inBand(cell) {
			continue
		}
		_, part := flood(p.Rect, []image.Point{cell}, inBand)
		steps, part := flood(p.Rect, part[len(part)-1:], inBand)
		for _, c := range part {
			positions[c] = latest + steps[c]
		}
		latest, reached = positions[part[len(part)-1]]+1, append(reached, part...)
	}
	for ; len(reached) > 0; reached = reached[1:] { // the rest follow the nearest cell of the band
		for _, step := range sides {
			next := reached[0].Add(step)
			if _, placed := positions[next]; !placed && next.In(p.Rect) {
				positions[next], reached = positions[reached[0]], append(reached, next)
			}
		}
	}
	return func(c image.Point) int { return positions[c] }
}

var sides = []image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}

// bySide adds each layer one side at a position. A whole one raises the lower bound so far that the level before prunes little.
func bySide(distances map[image.Point]int) measure {
	return func(c image.Point) int {
		side := slices.IndexFunc(sides, func(step image.Point) bool {
			distance, onBoard := distances[c.Add(step)]
			return onBoard && distance < distances[c]
		})
		return distances[c]*len(sides) + (side+len(sides))%len(sides)
	}
}

// flood counts a king's moves from some cells, and lists the cells that it reaches, the nearest first.
func flood(board image.Rectangle, from []image.Point, passable func(image.Point) bool) (steps map[image.Point]int, reached []image.Point) {
	steps, reached = map[image.Point]int{}, slices.Clone(from)
	for _, c := range from {
		steps[c] = 0
	}
	for i := 0; i < len(reached); i++ {
		for next := range grid.Points(grid.Cell(reached[i]).Inset(-1).Intersect(board)) {
			if _, seen := steps[next]; !seen && passable(next) {
				steps[next], reached = steps[reached[i]]+1, append(reached, next)
			}
		}
	}
	return steps, reached
}
