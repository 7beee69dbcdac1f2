package ring

import (
	"image"
	"math"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// A layout gives each cell a shell, its distance from the border, and a position,
// its place along the nearest edge. Under a symmetry, the positions span one sector.
type layout struct {
	*model.Task
	group []life.Orientation
	// origin is the place on the perimeter that has position 0, and period is the number of positions.
	origin, period int
	// closed says that the positions go round, so that the end has to meet the start.
	closed bool
	// A path counts its cost in this unit: the weight of every block under a rotation, but for the very centre.
	unit int
}

func newLayout(t *model.Task) *layout {
	l := &layout{Task: t, group: t.Symmetry.Group(), unit: 1}
	w, h := t.Width, t.Height
	l.origin, l.period = w/2, 2*(w+h)
	switch t.Symmetry {
	case life.Diagonal, life.Diagonal2:
		l.origin = 0
	case life.Mirror, life.Mirror2, life.Full:
	default:
		if h > w {
			l.origin = w + h/2
		}
		l.closed, l.unit, l.period = true, len(l.group), l.period/len(l.group)
	}
	return l
}

// shells is how many the board has.
func (l *layout) shells() int { return (min(l.Width, l.Height) + 1) / 2 }

func (l *layout) shell(c image.Point) int { return min(c.X, c.Y, l.Width-1-c.X, l.Height-1-c.Y) }

// cellsIn yields a shell, or for -1 the frame.
func (l *layout) cellsIn(shell int) func(yield func(image.Point) bool) {
	r := l.Rect.Inset(shell)
	return func(yield func(image.Point) bool) {
		for y := r.Min.Y; y < r.Max.Y; y++ {
			stride := max(r.Dx()-1, 1)
			if y == r.Min.Y || y == r.Max.Y-1 {
				stride = 1
			}
			for x := r.Min.X; x < r.Max.X; x += stride {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}

// clockwise counts round the perimeter from the origin. A cell on a
// diagonal goes with the edge that starts there.
func (l *layout) clockwise(c image.Point) int {
	w, h, d := l.Width, l.Height, l.shell(c)
	var along int
	switch right, bottom := w-1-c.X, h-1-c.Y; {
	case c.Y == d && right > d:
		along = c.X
	case right == d && bottom > d:
		along = w + c.Y
	case bottom == d && c.X > d:
		along = w + h + right
	default:
		along = 2*w + h + bottom
	}
	return modulo(along-l.origin, 2*(w+h))
}

// behind reports whether a position is so near a corner that no shell from a given
// one on has a cell there, or needs one.
func (l *layout) behind(position, shell int) bool {
	along, side := modulo(position+l.origin, l.Width+l.Height), l.Width
	if along >= side {
		along, side = along-side, l.Height
	}
	return min(along, side-1-along) < shell-4
}

func modulo(a, b int) int { return (a%b + b) % b }

// A variable is a cell that stands for its orbit, at one position. On a closed ring
// it comes again a period earlier, so those at the end are also there at the start.
type variable struct {
	cell     image.Point
	position int
}

// leader is the first cell of an orbit.
func (l *layout) leader(c image.Point) variable {
	first := variable{position: math.MaxInt}
	for _, o := range l.group {
		if twin := o.Apply(c, l.Size()); l.clockwise(twin) < first.position {
			first = variable{twin, l.clockwise(twin)}
		}
	}
	return first
}

// near is a cell's variable, in the lap that puts it next to another cell's.
func (l *layout) near(c image.Point, other variable) variable {
	v := l.leader(c)
	if l.closed {
		perimeter := l.period * l.unit
		wanted := other.position + centred(l.clockwise(c)-l.clockwise(other.cell), perimeter)
		v.position = wanted + centred(v.position-wanted, l.period)
	}
	return v
}

// centred is the remainder that is closest to 0.
func centred(a, b int) int { return modulo(a+b/2, b) - b/2 }

func (l *layout) free(c image.Point) bool { return l.shell(c) >= 0 && l.Pins.At(c.X, c.Y) == life.Free }
