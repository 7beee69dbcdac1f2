// Package blur smooths planes of numbers, which may be negative.
package blur

import (
	"image"
	"math"
	"slices"
)

// Plane is a rectangle of values, row by row.
type Plane struct {
	Size   image.Point
	Values []float32
}

func NewPlane(size image.Point) Plane { return Plane{size, make([]float32, size.X*size.Y)} }

func (p Plane) Row(y int) []float32 { return p.Values[y*p.Size.X:][:p.Size.X] }

// AddScaled adds weight times from to the start of to.
func AddScaled(to, from []float32, weight float32) {
	to = to[:len(from)]
	for i, value := range from {
		to[i] += weight * value
	}
}

// Convolved weighs the values by their distance along each axis. Beyond the edges they are 0.
func (p Plane) Convolved(byDistance []float32) Plane {
	reach := len(byDistance) - 1
	out, padded := NewPlane(p.Size), make([]float32, p.Size.X+2*reach)
	for y := range p.Size.Y {
		clear(padded)
		for other := max(y-reach, 0); other <= min(y+reach, p.Size.Y-1); other++ {
			AddScaled(padded[reach:], p.Row(other), byDistance[max(y-other, other-y)])
		}
		for d := -reach; d <= reach; d++ {
			AddScaled(out.Row(y), padded[reach+d:][:p.Size.X], byDistance[max(d, -d)])
		}
	}
	return out
}

// Softened is close to a Gaussian blur, as fast for any sigma. Beyond the edges the values repeat.
func (p Plane) Softened(sigma float64) Plane {
	const boxes = 3
	radius := max(int(math.Round(sigma-0.5)), 1)
	from, to := Plane{p.Size, slices.Clone(p.Values)}, NewPlane(p.Size)
	for range 2 * boxes {
		to.Size = image.Pt(from.Size.Y, from.Size.X)
		for y := range from.Size.Y {
			boxInto(to.Values[y:], to.Size.X, from.Row(y), radius)
		}
		from, to = to, from
	}
	return from
}

// boxInto writes the running means of a row as a column.
func boxInto(column []float32, stride int, row []float32, radius int) {
	at := func(x int) float64 { return float64(row[min(max(x, 0), len(row)-1)]) }
	var sum float64
	for x := -radius; x <= radius; x++ {
		sum += at(x)
	}
	for x := range row {
		column[x*stride] = float32(sum / float64(2*radius+1))
		sum += at(x+radius+1) - at(x-radius)
	}
}
