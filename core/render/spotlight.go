package render

import (
	"image"
	"image/color"

	"stilllife/core/life"
)

// Marks on cells under legibleCell pixels a side are easily missed.
const legibleCell = 9

// pointOut frames each group of pinned cells, and of faulty ones, if the cells are small.
func (s Scene) pointOut(dst *image.RGBA, v Viewport) {
	if v.Cell >= legibleCell {
		return
	}
	var pinned []image.Point
	for y := range s.Pins.Height() {
		for x := range s.Pins.Width() {
			if s.Pins.At(x, y) != life.Free {
				pinned = append(pinned, image.Pt(x, y))
			}
		}
	}
	frame := func(cells []image.Point, colour color.NRGBA) {
		for _, group := range groups(cells, 2*legibleCell/v.Cell) {
			box := v.Pixels(group)
			outline(dst, box.Inset(-7), 4, s.Palette.Dead)
			outline(dst, box.Inset(-6), 2, colour)
		}
	}
	frame(pinned, regionColour)
	frame(s.Marks, alarmColour)
}

// groups returns the boxes around cells that lie in touching tiles of a given side.
func groups(cells []image.Point, side int) (boxes []image.Rectangle) {
	tileOf, tiles := Viewport{Cell: side}.CellAt, map[image.Point]image.Rectangle{}
	for _, cell := range cells {
		tiles[tileOf(cell)] = tiles[tileOf(cell)].Union(image.Rect(0, 0, 1, 1).Add(cell))
	}
	for _, cell := range cells {
		var box image.Rectangle
		for open := []image.Point{tileOf(cell)}; len(open) > 0; open = open[1:] {
			if part, ok := tiles[open[0]]; ok {
				box = box.Union(part)
				delete(tiles, open[0])
				for i := range 9 {
					open = append(open, open[0].Add(image.Pt(i%3-1, i/3-1)))
				}
			}
		}
		if !box.Empty() {
			boxes = append(boxes, box)
		}
	}
	return boxes
}
