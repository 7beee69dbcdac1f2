package shell

import (
	"cmp"
	"image"
	"math"
	"slices"

	"stilllife/core/internal/grid"
)

// foldIfBetter tries taking a narrow part from one end to the other, both its sides at once. Then no
// cell has to wait for the far side of a ridge. Going round is better for a loop, or a part that is about as long as wide.
func (l *Layout) foldIfBetter(cells []image.Point, round occupancy) occupancy {
	roundLayout, roundSize, spots := *l, round.expectedSize(), map[image.Point]float64{}
	for _, c := range cells {
		spots[c] = l.atlas.at(c).along
	}
	start, end := l.fold(cells)
	l.number(cells)
	folded := l.grantSight(cells)
	if l.Exact && !roundLayout.Exact || l.Exact == roundLayout.Exact && folded.expectedSize() < roundSize {
		halfway := roundLayout.ahead(spots[end], spots[start]) / 2
		for _, c := range cells {
			if s := l.atlas.at(c); s.Side == outward && math.Abs(roundLayout.ahead(spots[c], spots[start]+halfway)) > math.Abs(halfway) {
				s.Side = returning
			}
		}
		return folded
	}
	l.Closed, l.Length = roundLayout.Closed, roundLayout.Length
	for _, c := range cells {
		l.atlas.at(c).along = spots[c]
	}
	l.number(cells)
	return l.grantSight(cells)
}

// fold places each cell by how much nearer it is to one end than to the other.
func (l *Layout) fold(cells []image.Point) (start, end image.Point) {
	_, end = l.distancesFrom(cells[0])
	_, end = l.distancesFrom(end)
	toEnd, start := l.distancesFrom(end)
	fromStart, _ := l.distancesFrom(start)
	l.Closed, l.Length = false, fromStart[end]+1
	for _, c := range cells {
		l.atlas.at(c).along = float64(fromStart[c]-toEnd[c]+fromStart[end]) / 2
	}
	return start, end
}

// distancesFrom goes through the part and its holes. It also returns the middle one of the furthest cells.
func (l *Layout) distancesFrom(start image.Point) (distances map[image.Point]int, furthest image.Point) {
	const lookUpStates = 2 // A map is slower than a grid.
	distances = map[image.Point]int{start: 0}
	var last []image.Point
	for next := []image.Point{start}; len(next) > 0; {
		last, next = next, nil
		for _, cell := range last {
			for c := range l.atlas.setUp.Points(grid.Cell(cell).Inset(-1).Intersect(l.atlas.task.Rect), lookUpStates) {
				c = l.atlas.leader(c)
				if _, seen := distances[c]; !seen && l.atlas.at(c).layout == l {
					distances[c], next = distances[cell]+1, append(next, c)
				}
			}
		}
	}
	slices.SortFunc(last, func(p, q image.Point) int { return cmp.Or(p.X-q.X, p.Y-q.Y) })
	return distances, last[len(last)/2]
}
