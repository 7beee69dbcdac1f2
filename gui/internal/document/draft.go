package document

import (
	"image"

	"stilllife/core"
	"stilllife/core/life"
)

// A Draft is the problem and the board on show. Its grids never change once it
// is in the history, so drafts share them.
type Draft struct {
	Problem core.Problem // its Pins, and any Tone, always have its size; Start is zero
	Board   life.Board   // zero, or of the problem's size
	Stale   bool         // Board is from before the problem was last edited
	Run     int          // the number of the run that Board belongs to, or 0

	// settings, if not nil, come back with this draft. Only a draft in the history has them, beside a step that replaced the settings.
	settings *core.Settings
}

func draftOf(p core.Problem) Draft {
	p.Pins, p.Start = p.Pins.Crop(image.Rect(0, 0, p.Width, p.Height)), life.Board{}
	return Draft{Problem: p}.toned()
}

// toned makes the tone map again if the size has changed.
func (d Draft) toned() Draft {
	if m := d.Problem.Tone; m != nil && m.Size() != d.Size() {
		d.Problem.Tone = m.Source().Map(d.Size(), m.Settings())
	}
	return d
}

func (d Draft) Size() image.Point { return image.Pt(d.Problem.Width, d.Problem.Height) }

// Drawing reports whether there is no board to speak of, only pins.
func (d Draft) Drawing() bool { return d.Board.IsZero() || d.Stale }

// Pattern is the board, or else the cells pinned live.
func (d Draft) Pattern() life.Board {
	if d.Drawing() {
		return d.Problem.Pins.Emptiest()
	}
	return d.Board
}

// edited marks the board as no longer an answer to the problem.
func (d Draft) edited() Draft {
	d.Stale, d.Run = !d.Board.IsZero(), 0
	return d
}

// resized keeps what fits: around the middle if there is a symmetry to keep,
// and else from the top left.
func (d Draft) resized(size image.Point) Draft {
	rect := image.Rectangle{Max: size}
	if len(d.Problem.Symmetry.Group()) > 1 {
		rect = rect.Add(d.Size().Sub(size).Div(2))
	}
	d.Problem.Width, d.Problem.Height, d.Problem.Pins = size.X, size.Y, d.Problem.Pins.Crop(rect)
	d = d.toned()
	if d.Run != 0 || d.Drawing() {
		return Draft{Problem: d.Problem}
	}
	d.Board = d.Board.Crop(rect)
	return d
}

func (d Draft) oriented(o life.Orientation) Draft {
	size := o.Size(d.Size())
	d.Problem.Width, d.Problem.Height = size.X, size.Y
	d.Problem.Pins, d.Board, d.Run = d.Problem.Pins.Orient(o), d.Board.Orient(o), 0
	d.Problem.Outline, d.Problem.Symmetry = d.Problem.Outline.Orient(o), orientSymmetry(d.Problem.Symmetry, o)
	if m := d.Problem.Tone; m != nil {
		d.Problem.Tone = m.Orient(o)
	}
	return d
}

// orientSymmetry is the symmetry that a board has once it is turned or mirrored. A single axis may become its twin.
func orientSymmetry(s life.Symmetry, o life.Orientation) life.Symmetry {
	swapsAxes := o&life.Transpose != 0
	swapsDiagonals := (o&life.FlipLeftRight != 0) != (o&life.FlipUpDown != 0)
	switch {
	case swapsAxes && s == life.Mirror:
		return life.Flip
	case swapsAxes && s == life.Flip:
		return life.Mirror
	case swapsDiagonals && s == life.Diagonal:
		return life.Antidiagonal
	case swapsDiagonals && s == life.Antidiagonal:
		return life.Diagonal
	}
	return s
}

// pinned sets cells, and their images under the symmetry.
func (d Draft) pinned(cells []image.Point, pin life.Pin) Draft {
	d.Problem.Pins = d.Problem.Pins.Clone()
	symmetry := d.Problem.Symmetry
	if symmetry.NeedsSquare() && d.Problem.Width != d.Problem.Height {
		symmetry = life.NoSymmetry
	}
	for _, cell := range cells {
		for _, twin := range symmetry.Orbit(cell, d.Size()) {
			d.Problem.Pins.Set(twin.X, twin.Y, pin)
		}
	}
	return d.edited()
}

// withPins starts again from other pins, which may be zero.
func (d Draft) withPins(pins life.Pins) Draft {
	d.Problem.Pins = pins
	return draftOf(d.Problem)
}

// Solvable is the problem as Solve takes it.
func (d Draft) Solvable() core.Problem {
	if !d.Problem.Pins.Any() {
		d.Problem.Pins = life.Pins{}
	}
	if !d.Problem.Goal.Shaded() {
		d.Problem.Tone = nil
	}
	return d.Problem
}
