package shell

import (
	"image"
	"math"
	"slices"

	"stilllife/core/internal/grid"
)

const neighbours = 8

// lay takes the leaders, the outermost first. It traces each border, and puts each deeper cell behind its neighbours.
func (a *Atlas) lay(cells []image.Point) {
	for _, c := range cells {
		switch s := a.at(c); {
		case s.Shell > 0:
			a.inherit(c)
		case s.layout == nil:
			a.trace(c)
		}
		a.at(c).layout.add(c)
	}
}

// beside appends the leaders of a cell's neighbours in a shell.
func (a *Atlas) beside(cells []image.Point, cell image.Point, shell int32) []image.Point {
	a.setUp.Charge(StatesPerCell)
	for c := range grid.Points(grid.Cell(cell).Inset(-1).Intersect(a.task.Rect)) {
		if c != cell && a.at(c).Shell == shell {
			cells = append(cells, a.leader(c))
		}
	}
	return cells
}

// A walk numbers cells of the outermost shell by their distance along it.
type walk struct {
	atlas     *Atlas
	distances map[image.Point]int
	reached   []image.Point
}

// walkFrom keeps off some cells.
func (a *Atlas) walkFrom(start image.Point, barred []image.Point) *walk {
	w := &walk{a, map[image.Point]int{start: 0}, nil}
	w.goOn(start, barred)
	return w
}

func (w *walk) goOn(from image.Point, barred []image.Point) {
	var buffer [neighbours]image.Point
	for queue := []image.Point{from}; len(queue) > 0; queue = queue[1:] {
		w.reached = append(w.reached, queue[0])
		for _, next := range w.atlas.beside(buffer[:0], queue[0], 0) {
			if _, seen := w.distances[next]; !seen && !slices.Contains(barred, next) {
				w.distances[next], queue = w.distances[queue[0]]+1, append(queue, next)
			}
		}
	}
}

func (w *walk) last() image.Point { return w.reached[len(w.reached)-1] }

// loop cuts a border at a cell, and walks from one side of the cut round to the other and on through it.
// The length is 0 if the way back is not the longer part of the walk, as on a border that has ends.
func (a *Atlas) loop(at image.Point) (w *walk, length int) {
	const cutLength = 3 // It is a cell and its two neighbours, which no king steps over.
	const shortest = 3  // A shorter way from one side to the other goes past the cut, and not round.
	cut := a.beside([]image.Point{at}, at, 0)
	var sides []image.Point
	for _, c := range cut {
		sides = append(sides, slices.DeleteFunc(a.beside(nil, c, 0), func(c image.Point) bool { return slices.Contains(cut, c) })...)
	}
	if len(sides) == 0 {
		return nil, 0
	}
	w = a.walkFrom(sides[0], cut)
	far := slices.MaxFunc(sides, func(p, q image.Point) int { return w.distances[p] - w.distances[q] })
	if round := w.distances[far]; round < shortest || 2*round <= w.distances[w.last()] {
		return nil, 0
	}
	w.goOn(far, nil)
	return w, w.distances[far] + cutLength + 1
}

// trace starts a layout with the border that a cell lies on. It goes once round if
// the border is a loop, and else from one end to the other.
func (a *Atlas) trace(first image.Point) {
	const cuts = 5 // A cut may fall on a spur or a neck, but seldom all of them do.
	all := a.walkFrom(first, nil)
	best, l := a.walkFrom(all.last(), nil), &Layout{atlas: a}
	for i := range cuts {
		if w, length := a.loop(all.reached[(2*i+1)*len(all.reached)/(2*cuts)]); length > l.Length && len(w.distances) == len(all.distances) {
			best, l.Length, l.Closed = w, length, true
		}
	}
	if !l.Closed {
		l.Length = best.distances[best.last()] + 1
	}
	a.Layouts = append(a.Layouts, l)
	for c, distance := range best.distances {
		// A king cuts corners, so neighbours may tie. The mean with those beside it puts each in its place.
		near, sum := a.beside(nil, c, 0), 0.0
		for _, other := range near {
			sum += l.ahead(float64(best.distances[other]), float64(distance))
		}
		a.at(c).layout, a.at(c).along = l, float64(distance)+sum/float64(len(near)+1)
	}
}

// inherit takes the median of a cell's neighbours in the shell before. So cells line up
// Behind a straight edge, fan out round a hole's corner, and keep to one side of a ridge.
func (a *Atlas) inherit(cell image.Point) {
	const ridge = 3 // Neighbours that are so far apart along the border lie behind different edges.
	var buffer [neighbours]image.Point
	s := a.at(cell)
	parents := a.beside(buffer[:0], cell, s.Shell-1)
	first := a.at(parents[len(parents)/2])
	offsets := make([]float64, 0, len(buffer))
	for _, c := range parents {
		if parent := a.at(c); parent.layout == first.layout {
			offsets = append(offsets, first.layout.ahead(parent.along, first.along))
		}
	}
	slices.Sort(offsets)
	median, upper := offsets[(len(offsets)-1)/2], offsets[len(offsets)/2]
	if upper-median < ridge {
		median = (median + upper) / 2
	}
	s.layout, s.along = first.layout, first.along+median
}

// ahead is how far one spot of the border is past another, the shorter way round.
func (l *Layout) ahead(spot, other float64) float64 {
	if !l.Closed {
		return spot - other
	}
	return spot - other - float64(l.Length)*math.Round((spot-other)/float64(l.Length))
}
