package render

import (
	"image"
	"image/color"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// Marks on cells under legibleCell pixels a side are easily missed.
const legibleCell = 9

// pointOut frames each group of pinned cells, and of faulty ones, that lie about so many cells apart.
func (s Scene) pointOut(dst *image.RGBA, apart int, pixels func(cells image.Rectangle) image.Rectangle) {
	pinned := pinnedCells(s.Pins)
	frame := func(cells []image.Point, colour color.NRGBA) {
		for _, group := range groups(cells, apart) {
			box := pixels(group)
			outline(dst, box.Inset(-7), 4, s.Palette.Dead)
			outline(dst, box.Inset(-6), 2, colour)
		}
	}
	frame(pinned, regionColour)
	frame(s.Marks, alarmColour)
}

func pinnedCells(pins life.Pins) (cells []image.Point) {
	if pins.Any() {
		for cell := range grid.Points(pins.Rect()) {
			if pins.At(cell.X, cell.Y) != life.Free {
				cells = append(cells, cell)
			}
		}
	}
	return cells
}

// groups returns the boxes around cells that lie in touching tiles of a given side.
func groups(cells []image.Point, side int) (boxes []image.Rectangle) {
	tileOf, tiles := Viewport{Cell: side}.CellAt, map[image.Point]image.Rectangle{}
	for _, cell := range cells {
		tiles[tileOf(cell)] = tiles[tileOf(cell)].Union(grid.Cell(cell))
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
