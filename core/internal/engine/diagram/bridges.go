package diagram

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// A level counts only its own cells. One piece also needs bridges between the parts of those,
// and so has at least as many cells outside the level as the shortest tree that joins the parts.

// The tree joins mostParts of them, as each doubles the memory and triples the work. Fewer only make it shorter.
const mostParts = 6

// bridges is that number of cells for a level, by the method of Dreyfus and Wagner.
func (s *Search) bridges(l *level) int {
	own := s.PinsOnly.Clone()
	for _, step := range l.steps {
		s.SetOrbit(own, step.cell, true)
	}
	var ends []image.Point
	for _, part := range grid.Islands(s.Rect, own.At) {
		if at := slices.IndexFunc(part, func(c image.Point) bool { return s.PinsOnly.At(c.X, c.Y) }); at >= 0 {
			ends = append(ends, part[at])
		}
	}
	if len(ends) < 2 {
		return 0
	}
	// trees has, for each set of all the parts but the last, the shortest tree that joins them to each cell. That cell is not counted.
	others := min(len(ends), mostParts) - 1
	trees := make([]grid.Numbers, 1<<others)
	defer s.Borrow()()
	s.Take(4 * s.Width * s.Height * len(trees))
	for part := range others {
		trees[1<<part] = grid.NewNumbers(s.Rect)
		trees[1<<part].Set(ends[part*(len(ends)-1)/others], 0)
	}
	for set := 1; set < len(trees); set++ {
		if set&(set-1) != 0 {
			trees[set] = s.forks(trees, set)
		}
		s.extend(trees[set], own)
	}
	return max(trees[len(trees)-1].At(ends[len(ends)-1]), 0)
}

// forks has the shortest trees of a set that branch at each cell.
func (s *Search) forks(trees []grid.Numbers, set int) grid.Numbers {
	forks := grid.NewNumbers(s.Rect)
	for cell := range s.Points(s.Rect, set) {
		for some := (set - 1) & set; some > 0; some = (some - 1) & set {
			if a, b := trees[some].At(cell), trees[set^some].At(cell); a != grid.Unset && b != grid.Unset {
				shorten(forks, cell, a+b)
			}
		}
	}
	return forks
}

// extend lets the trees grow on to the other cells, the shortest first.
func (s *Search) extend(trees grid.Numbers, own life.Board) {
	byLength, longest := map[int][]image.Point{}, 0
	enqueue := func(cell image.Point) {
		length := trees.At(cell)
		byLength[length], longest = append(byLength[length], cell), max(longest, length)
	}
	for cell := range s.Points(s.Rect, 1) {
		enqueue(cell)
	}
	for length := 0; length <= longest; length++ {
		for i := 0; i < len(byLength[length]); i++ {
			cell := byLength[length][i]
			further := trees.At(cell) + 1
			if own.At(cell.X, cell.Y) {
				further--
			}
			for next := range s.Points(grid.Cell(cell).Inset(-1).Intersect(s.Rect), 1) {
				if s.Pins.At(next.X, next.Y) != life.Dead && shorten(trees, next, further) {
					enqueue(next)
				}
			}
		}
	}
}

func shorten(trees grid.Numbers, cell image.Point, length int) (shorter bool) {
	if shorter = trees.At(cell) == grid.Unset || length < trees.At(cell); shorter {
		trees.Set(cell, length)
	}
	return shorter
}
