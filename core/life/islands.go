package life

import "image"

// Islands counts the groups of live cells that touch, at corners too.
func (b Board) Islands() (islands int) {
	left := b.Clone()
	var open []image.Point
	for i := range left.cells {
		if left.cells[i] {
			islands, left.cells[i], open = islands+1, false, append(open, image.Pt(i%b.width, i/b.width))
		}
		for len(open) > 0 {
			cell := open[len(open)-1]
			open = open[:len(open)-1]
			for j := range 9 {
				if next := cell.Add(image.Pt(j%3-1, j/3-1)); left.At(next.X, next.Y) {
					left.Set(next.X, next.Y, false)
					open = append(open, next)
				}
			}
		}
	}
	return islands
}
