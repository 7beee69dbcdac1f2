// Package outline is the shape of a board that is no rectangle: a disc, a diamond, a
// heart, a word, or a part of a picture. An outline follows the board's size.
package outline

import (
	"image"
	"slices"
	"sync/atomic"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

// A Shape names a kind of outline.
type Shape string

// The first four stretch to fill the board. A word or a picture keeps its proportions.
const (
	Rectangle Shape = "rectangle"
	Disc      Shape = "disc"
	Diamond   Shape = "diamond"
	Heart     Shape = "heart"
	Word      Shape = "word"
	Picture   Shape = "picture"
)

// Shapes lists those that Of takes.
func Shapes() []Shape { return []Shape{Rectangle, Disc, Diamond, Heart} }

// An Outline says which cells of a board may be live. It is immutable. The nil Outline is the whole rectangle.
type Outline struct {
	shape Shape
	view  life.Orientation
	// mask is the letters of a word or the part of a picture, as it was before any turn.
	mask life.Board
	text string
	// tracing has the picture that the mask is a part of. Neither is saved.
	tracing *tracing
	part    Part

	// latest is the result of the last call of Inside.
	latest atomic.Pointer[life.Board]
}

// Of returns one of the Shapes, and nil for any other.
func Of(shape Shape) *Outline {
	if shape == Rectangle || !slices.Contains(Shapes(), shape) {
		return nil
	}
	return &Outline{shape: shape}
}

// Shape says what kind it is.
func (o *Outline) Shape() Shape {
	if o == nil {
		return Rectangle
	}
	return o.shape
}

// Text is what a Word was made from, and else empty.
func (o *Outline) Text() string {
	if o == nil {
		return ""
	}
	return o.text
}

// Orient returns the outline turned or mirrored.
func (o *Outline) Orient(turn life.Orientation) *Outline {
	if o == nil {
		return nil
	}
	// Where a cell that lies on no axis ends up tells the eight orientations apart.
	cell, size, both := image.Pt(0, 1), image.Pt(4, 4), life.Upright
	for both.Apply(cell, size) != turn.Apply(o.view.Apply(cell, size), size) {
		both++
	}
	return &Outline{shape: o.shape, view: both, mask: o.mask, text: o.text, tracing: o.tracing, part: o.part}
}

// Inside has a live cell for each of a board of some size that lies within the outline.
// It is zero for the rectangle, and must not be changed.
func (o *Outline) Inside(size image.Point) life.Board {
	if o == nil {
		return life.Board{}
	}
	if latest := o.latest.Load(); latest != nil && latest.Rect().Max == size {
		return *latest
	}
	upright := o.view.Size(size)
	inside, contains := life.NewBoard(upright.X, upright.Y), formulas[o.shape]
	if contains == nil {
		contains = o.covers
	}
	for cell := range grid.Points(inside.Rect()) {
		inside.Set(cell.X, cell.Y, contains(cell, upright))
	}
	inside = inside.Orient(o.view)
	o.latest.Store(&inside)
	return inside
}

// Proportioned reports whether the outline has proportions of its own, as a word or a picture has.
func (o *Outline) Proportioned() bool { return o != nil && !o.mask.IsZero() }

// Fit is the size that has the outline's proportions and a given longer side.
func (o *Outline) Fit(longer int) image.Point {
	if !o.Proportioned() {
		return image.Pt(longer, longer)
	}
	return o.view.Size(scaled(o.mask.Rect().Max, longer, max(o.mask.Width(), o.mask.Height())))
}

// scaled multiplies a size by a fraction, and leaves at least a cell.
func scaled(size image.Point, times, over int) image.Point {
	return image.Pt(max((size.X*times+over/2)/over, 1), max((size.Y*times+over/2)/over, 1))
}
