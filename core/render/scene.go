// Package render draws boards and charts. It is the only importer of go-chart,
// and cleans all that it passes to it.
package render

import (
	"image"
	"image/color"

	"stilllife/core/life"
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
	Ghost     life.Board    // drawn faintly underneath; may be zero
	Palette   Palette
	Shape     Shape
	Grid      bool
}

// A brush draws one glyph in one colour.
type brush struct {
	glyph
	colour color.NRGBA
}

// A painter puts a scene on a surface; all its coordinates count cells.
type painter interface {
	stamp(b brush, x, y int)
	// rule draws thin lines along the sides of cells. Each is a rectangle without width or without height.
	rule(lines []image.Rectangle, colour color.NRGBA)
}

// paint draws the visible cells, from the bottom layer up.
func (s Scene) paint(p painter, visible image.Rectangle) {
	visible = visible.Intersect(s.Board.Rect())
	each := func(visit func(x, y int)) {
		for y := visible.Min.Y; y < visible.Max.Y; y++ {
			for x := visible.Min.X; x < visible.Max.X; x++ {
				visit(x, y)
			}
		}
	}
	deadTint, ghostTint, deadSlash := s.Palette.tint(0.1), s.Palette.tint(0.24), s.Palette.tint(0.4)
	each(func(x, y int) {
		if s.Pins.At(x, y) == life.Dead && s.within(x, y) {
			p.stamp(brush{glyph{}, deadTint}, x, y)
		} else if s.Ghost.At(x, y) {
			p.stamp(brush{glyph{}, ghostTint}, x, y)
		}
	})
	grid := func(when bool) {
		if s.Grid && when {
			p.rule(s.sides(visible, func(a, b bool) bool { return a || b }), s.Palette.tint(0.16))
		}
	}
	grid(s.Shape == Circle || s.Shape == Rounded)
	each(func(x, y int) {
		if g, ok := s.glyphAt(x, y); ok && s.RowColour != nil {
			p.stamp(brush{g, s.RowColour[y]}, x, y)
		} else if ok {
			p.stamp(brush{g, s.Palette.Live}, x, y)
		}
	})
	grid(s.Shape != Circle && s.Shape != Rounded)
	each(func(x, y int) {
		switch pin := s.Pins.At(x, y); {
		case pin == life.Dead && s.within(x, y):
			p.stamp(brush{glyph{kind: slashGlyph}, deadSlash}, x, y)
		case pin == life.Live:
			p.stamp(brush{glyph{kind: dotGlyph}, regionColour}, x, y)
		}
	})
	s.paintMarks(p)
}

// paintMarks tells a cell about to die, filled red, from one about to be born.
func (s Scene) paintMarks(p painter) {
	for _, cell := range s.Marks {
		cross := alarmColour
		if s.Board.At(cell.X, cell.Y) {
			p.stamp(brush{glyph{}, alarmColour}, cell.X, cell.Y)
			cross = white
		}
		p.stamp(brush{glyph{kind: crossGlyph}, cross}, cell.X, cell.Y)
	}
}

func (s Scene) glyphAt(x, y int) (glyph, bool) {
	live := s.Board.At(x, y)
	switch s.Shape {
	case Circle:
		return glyph{kind: circleGlyph}, live
	case Rounded:
		var lonely, enclosed uint8
		for i, d := range [4]image.Point{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}} {
			beside, above := s.Board.At(x+d.X, y), s.Board.At(x, y+d.Y)
			if beside && above {
				enclosed |= 1 << i
			} else if !beside && !above && !s.Board.At(x+d.X, y+d.Y) {
				lonely |= 1 << i
			}
		}
		if live {
			return glyph{joinedGlyph, lonely}, true
		}
		return glyph{filletsGlyph, enclosed}, enclosed != 0
	default:
		return glyph{}, live
	}
}
