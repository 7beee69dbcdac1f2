package life

import (
	"image"
	"slices"
)

// Orientation is one of the eight ways to lay a rectangle down, 0 to 7. It is
// a set of steps, of which the flips come before the transposition.
type Orientation uint8

// The three steps, and the turns made of them.
const (
	FlipLeftRight Orientation = 1 << iota
	FlipUpDown
	Transpose

	Upright         Orientation = 0
	HalfTurn                    = FlipLeftRight | FlipUpDown
	TurnRight                   = FlipUpDown | Transpose
	TurnLeft                    = FlipLeftRight | Transpose
	TransposeAcross             = HalfTurn | Transpose
)

// Apply maps a cell of a rectangle of the given size. It extends to the cells
// around the rectangle.
func (o Orientation) Apply(p, size image.Point) image.Point {
	if o&FlipLeftRight != 0 {
		p.X = size.X - 1 - p.X
	}
	if o&FlipUpDown != 0 {
		p.Y = size.Y - 1 - p.Y
	}
	return o.Size(p)
}

// Size is the size of a rectangle once it is laid down this way.
func (o Orientation) Size(size image.Point) image.Point {
	if o&Transpose != 0 {
		return image.Pt(size.Y, size.X)
	}
	return size
}

// Inverse undoes o.
func (o Orientation) Inverse() Orientation {
	if o == TurnRight || o == TurnLeft {
		return o ^ HalfTurn
	}
	return o
}

// Symmetry names the orientations under which a board has to look the same.
// The empty string means NoSymmetry.
type Symmetry string

// The symmetries. Flip is Mirror, and Antidiagonal is Diagonal, about the other axis.
const (
	NoSymmetry   Symmetry = "none"
	Mirror       Symmetry = "mirror"
	Mirror2      Symmetry = "mirror2"
	Rotate180    Symmetry = "rotate180"
	Rotate90     Symmetry = "rotate90"
	Diagonal     Symmetry = "diagonal"
	Diagonal2    Symmetry = "diagonal2"
	Full         Symmetry = "full"
	Flip         Symmetry = "flip"
	Antidiagonal Symmetry = "antidiagonal"
)

// Symmetries lists them all.
func Symmetries() []Symmetry {
	return []Symmetry{NoSymmetry, Mirror, Mirror2, Rotate180, Rotate90, Diagonal, Diagonal2, Full, Flip, Antidiagonal}
}

// Group lists the orientations of the symmetry, Upright first.
func (s Symmetry) Group() []Orientation {
	switch s {
	case Mirror:
		return []Orientation{Upright, FlipLeftRight}
	case Flip:
		return []Orientation{Upright, FlipUpDown}
	case Mirror2:
		return []Orientation{Upright, FlipLeftRight, FlipUpDown, HalfTurn}
	case Rotate180:
		return []Orientation{Upright, HalfTurn}
	case Rotate90:
		return []Orientation{Upright, TurnRight, HalfTurn, TurnLeft}
	case Diagonal:
		return []Orientation{Upright, Transpose}
	case Antidiagonal:
		return []Orientation{Upright, TransposeAcross}
	case Diagonal2:
		return []Orientation{Upright, Transpose, HalfTurn, TransposeAcross}
	case Full:
		return []Orientation{Upright, FlipLeftRight, FlipUpDown, HalfTurn, Transpose, TurnLeft, TurnRight, TransposeAcross}
	default:
		return []Orientation{Upright}
	}
}

// NeedsSquare reports whether the symmetry exchanges rows and columns.
func (s Symmetry) NeedsSquare() bool {
	return slices.ContainsFunc(s.Group(), func(o Orientation) bool { return o&Transpose != 0 })
}

// Orbit lists the distinct cells that have to equal p, p first.
func (s Symmetry) Orbit(p, size image.Point) []image.Point {
	var orbit []image.Point
	for _, o := range s.Group() {
		if q := o.Apply(p, size); !slices.Contains(orbit, q) {
			orbit = append(orbit, q)
		}
	}
	return orbit
}

// Holds reports whether b has the symmetry.
func (s Symmetry) Holds(b Board) bool {
	return !slices.ContainsFunc(s.Group()[1:], func(o Orientation) bool { return !b.Equal(b.Orient(o)) })
}
