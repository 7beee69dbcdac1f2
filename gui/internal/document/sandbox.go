package document

import (
	"image"

	"stilllife/core/life"
)

// Sandbox plays the rule on a copy of the pattern. Its plane grows with the
// pattern, up to sandboxMargin cells beyond the board.
type Sandbox struct {
	Rule       life.Rule
	Plane      life.Board
	Board      image.Rectangle // within Plane
	Generation int
	Playing    bool
}

const sandboxMargin = 100

func (s *Sandbox) Step() {
	if !s.Plane.LiveRect().In(s.Plane.Rect().Inset(1)) && s.Board.Min.X < sandboxMargin {
		s.Plane, s.Board = s.Plane.Crop(s.Plane.Rect().Inset(-1)), s.Board.Add(image.Pt(1, 1))
	}
	s.Plane = s.Rule.Step(s.Plane)
	s.Generation++
}

// Flip takes cells of the board.
func (s *Sandbox) Flip(cells []image.Point) {
	s.Plane = s.Plane.Clone()
	for _, cell := range cells {
		cell = cell.Add(s.Board.Min)
		s.Plane.Set(cell.X, cell.Y, !s.Plane.At(cell.X, cell.Y))
	}
}

// trimmed is the board, and whatever has grown out of it.
func (s *Sandbox) trimmed() life.Board { return s.Plane.Crop(s.Board.Union(s.Plane.LiveRect())) }

// Sandbox is nil unless Life is being played.
func (d *Document) Sandbox() *Sandbox { return d.sandbox }

// Play changes the sandbox, which it first fills with the pattern on show.
func (d *Document) Play(change func(*Sandbox)) {
	if !d.Idle() {
		return
	}
	if d.sandbox == nil {
		pattern := d.Draft().Pattern()
		if d.past != nil {
			pattern, d.past = d.past.Board, nil
		}
		d.sandbox = &Sandbox{Rule: d.Draft().Problem.Rule, Plane: pattern, Board: pattern.Rect()}
	}
	change(d.sandbox)
	d.tell(Played)
}

// Restore takes the sandbox, if there is one, back to the pattern.
func (d *Document) Restore() {
	if d.sandbox != nil {
		d.sandbox = nil
		d.Play(func(*Sandbox) {})
	}
}
