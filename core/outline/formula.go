package outline

import "image"

// Saved boards are checked against these shapes, so no release may change a cell of them.

// formulas say whether the centre of a cell lies within a shape that fills a board of some size.
var formulas = map[Shape]func(cell, size image.Point) bool{
	Disc: func(cell, size image.Point) bool {
		x, y, radius := centred(cell, size)
		return x*x+y*y <= radius*radius
	},
	Diamond: func(cell, size image.Point) bool {
		x, y, radius := centred(cell, size)
		return max(x, -x)+max(y, -y) <= radius
	},
	Heart: inHeart,
}

// centred measures from the middle of the board, in units of which each side has twice the radius.
func centred(cell, size image.Point) (x, y, radius int64) {
	return int64(2*cell.X+1-size.X) * int64(size.Y), int64(2*cell.Y+1-size.Y) * int64(size.X), int64(size.X) * int64(size.Y)
}

// inHeart is the curve (x² + y² − 1)³ = x²y³. The conversions keep a processor from fusing operations, which would round otherwise.
func inHeart(cell, size image.Point) bool {
	const halfWidth, top, tip = 1.14, 1.237, -1.0
	across, down, radius := centred(cell, size)
	x := halfWidth * float64(across) / float64(radius)
	y := (top+tip)/2 - float64((top-tip)/2*float64(down))/float64(radius)
	circle := float64(x*x) + float64(y*y) - 1
	return circle*circle*circle <= x*x*y*y*y
}
