// Package render draws boards, for the screen and for export. It is also the front of the charts; see Chart.
package render

import (
	"image"
	"image/color"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
	"stilllife/core/render/internal/paint"
)

// Shape is how a live cell is drawn.
type Shape string

// Rounded joins neighbouring cells.
const (
	Square  Shape = "square"
	Circle  Shape = "circle"
	Rounded Shape = "rounded"
)

// Scene is a board with what is marked on it.
type Scene struct {
	Board     life.Board
	Pins      life.Pins
	Inside    life.Board    // the cells within an outline, outside which there is only background; may be zero
	Marks     []image.Point // crossed, as breaking the rule or a pin
	RowColour []color.NRGBA // if not nil, the colour of each row's live cells
	Photo     *image.RGBA   // if not nil, a pixel for each cell, which colours it and the paper round it
	Ghost     life.Board    // drawn faintly underneath; may be zero
	Palette   Palette
	Shape     Shape
	Weight    Weight // automatic is none
	Grid      bool
}

// A brush draws one glyph in one colour.
type brush struct {
	glyph
	colour color.NRGBA
}

// A painter puts a scene on a surface; all its coordinates count cells.
type painter interface {
	stamp(b brush, cell image.Point)
	// rule draws thin lines along the sides of cells. Each is a rectangle without width or without height.
	rule(lines []image.Rectangle, colour color.NRGBA)
	// ink draws the live cells.
	ink(s Scene, visible image.Rectangle)
	// lay draws a picture with a pixel for each cell.
	lay(cells *image.RGBA)
}

func (s Scene) nib() nib { return nib{s.Shape, s.Weight.growth()} }

// paint draws the visible cells, from the bottom layer up.
func (s Scene) paint(p painter, visible image.Rectangle) {
	visible = visible.Intersect(s.Board.Rect())
	stampWhere := func(b brush, wanted func(x, y int) bool) {
		for cell := range grid.Points(visible) {
			if wanted(cell.X, cell.Y) {
				p.stamp(b, cell)
			}
		}
	}
	pinnedDead := func(x, y int) bool { return s.Pins.At(x, y) == life.Dead && s.within(x, y) }
	if s.Photo != nil {
		p.lay(imageOf(s.paperAt, visible))
	}
	if !s.Ghost.IsZero() {
		stampWhere(brush{squareGlyph, s.Palette.tint(0.24)}, s.Ghost.At)
	}
	if !s.Pins.IsZero() {
		stampWhere(brush{squareGlyph, s.Palette.tint(0.1)}, pinnedDead)
	}
	ruleIf := func(now bool) {
		if s.Grid && now {
			p.rule(s.sides(visible), s.Palette.tint(0.16))
		}
	}
	exactSquares := s.Shape != Circle && s.Shape != Rounded && s.Weight.growth() == 0
	ruleIf(!exactSquares)
	p.ink(s, visible)
	ruleIf(exactSquares)
	if !s.Pins.IsZero() {
		stampWhere(brush{slashGlyph, s.Palette.tint(0.4)}, pinnedDead)
		stampWhere(brush{dotGlyph, regionColour}, func(x, y int) bool { return s.Pins.At(x, y) == life.Live })
	}
	s.paintMarks(p)
}

// paintMarks tells a cell about to die, filled red, from one about to be born.
func (s Scene) paintMarks(p painter) {
	for _, layer := range []struct {
		brush
		live bool
	}{{brush{squareGlyph, alarmColour}, true}, {brush{crossGlyph, paint.White}, true}, {brush{crossGlyph, alarmColour}, false}} {
		for _, cell := range s.Marks {
			if s.Board.At(cell.X, cell.Y) == layer.live {
				p.stamp(layer.brush, cell)
			}
		}
	}
}
