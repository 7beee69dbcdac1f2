package pattern

import (
	"image"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// The states of LifeHistory that mark a dead cell: blue and red in Golly.
const freeState, deadState = 2, 4

// The two ways in which LifeHistory becomes pins.
const (
	withinReading = "LifeHistory is read as a region: odd states are live, state 2 (blue) is free, and all else is dead"
	aroundReading = "LifeHistory is read as a fragment: odd states are live, state 4 (red) is dead, and all else is free"
)

// Within is the pattern as a whole board of pins; zero if it is not one. For
// LifeHistory, which can be read in two ways, it says which.
func (p Pattern) Within() (pins life.Pins, reading string) {
	switch {
	case !p.around.IsZero():
		return p.within, withinReading
	case !p.Pins.IsZero():
		return p.Pins, ""
	case p.Run != nil:
		return p.Run.Problem.Pins, ""
	}
	return p.within, ""
}

// Around is the cells that the pattern says are live or dead, cropped to those, with all others free.
func (p Pattern) Around() (pins life.Pins, reading string) {
	switch {
	case !p.around.IsZero():
		pins, reading = p.around, aroundReading
	case !p.Pins.IsZero():
		pins = p.Pins
	default:
		return life.PinLive(p.Board), ""
	}
	var box image.Rectangle
	for cell := range grid.Points(pins.Rect()) {
		if pins.At(cell.X, cell.Y) != life.Free {
			box = box.Union(grid.Cell(cell))
		}
	}
	return pins.Crop(box), reading
}

// Marked is the pins that the file means by itself, or zero for a plain pattern.
// LifeHistory with free cells is a region; with dead ones alone it is a fragment, and gets a margin.
func (p Pattern) Marked(margin int) (pins life.Pins, reading string) {
	switch {
	case p.around.IsZero():
		return p.Pins, ""
	case p.within.Count(life.Free) > 0:
		return p.Within()
	case p.around.Count(life.Dead) > 0:
		pins, reading = p.Around()
	}
	if pins.IsZero() {
		return pins, ""
	}
	return pins.Crop(pins.Rect().Inset(-margin)), reading
}

// pinsOf fills a box with one pin, and sets the live cells and those of one more kind.
func pinsOf(box image.Rectangle, rest life.Pin, live, marked *canvas, mark life.Pin) life.Pins {
	pins := life.NewPins(box.Dx(), box.Dy())
	for i := range box.Dx() * box.Dy() {
		pins.Set(i%box.Dx(), i/box.Dx(), rest)
	}
	for x, y := range live.cells {
		pins.Set(x-box.Min.X, y-box.Min.Y, life.Live)
	}
	for x, y := range marked.cells {
		pins.Set(x-box.Min.X, y-box.Min.Y, mark)
	}
	return pins
}
