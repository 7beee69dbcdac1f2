// Package life holds the vocabulary of the still-life problem: boards, the
// rule, pins, symmetries and the published optima.
package life

import (
	"fmt"
	"image"
	"slices"
	"unicode/utf8"
)

// grid is the rectangle behind Board and Pins. Like a slice, a copy shares its
// cells; every cell outside it reads as the zero value.
type grid[T comparable] struct {
	width, height int
	cells         []T
}

func newGrid[T comparable](width, height int) grid[T] {
	return grid[T]{width, height, make([]T, width*height)}
}

// Width is the number of columns.
func (g grid[T]) Width() int { return g.width }

// Height is the number of rows.
func (g grid[T]) Height() int { return g.height }

// Rect spans the cells: x grows right and y down from (0, 0).
func (g grid[T]) Rect() image.Rectangle { return image.Rect(0, 0, g.width, g.height) }

// IsZero reports whether there are no cells at all.
func (g grid[T]) IsZero() bool { return len(g.cells) == 0 }

// At returns a cell. Beyond the edges boards are dead and pins are Free.
func (g grid[T]) At(x, y int) T {
	if uint(x) >= uint(g.width) || uint(y) >= uint(g.height) {
		var outside T
		return outside
	}
	return g.cells[y*g.width+x]
}

// Set changes a cell, and ignores positions beyond the edges.
func (g grid[T]) Set(x, y int, value T) {
	if uint(x) < uint(g.width) && uint(y) < uint(g.height) {
		g.cells[y*g.width+x] = value
	}
}

func (g grid[T]) count(value T) int {
	n := 0
	for _, cell := range g.cells {
		if cell == value {
			n++
		}
	}
	return n
}

func (g grid[T]) clone() grid[T] {
	return grid[T]{g.width, g.height, slices.Clone(g.cells)}
}

func (g grid[T]) equal(other grid[T]) bool {
	return g.width == other.width && slices.Equal(g.cells, other.cells)
}

func (g grid[T]) crop(r image.Rectangle) grid[T] {
	out := newGrid[T](r.Dx(), r.Dy())
	for y := range out.height {
		for x := range out.width {
			out.cells[y*out.width+x] = g.At(r.Min.X+x, r.Min.Y+y)
		}
	}
	return out
}

func (g grid[T]) centred(width, height int) grid[T] {
	corner := image.Pt((g.width-width)/2, (g.height-height)/2)
	return g.crop(image.Rect(0, 0, width, height).Add(corner))
}

func (g grid[T]) orient(o Orientation) grid[T] {
	size := g.Rect().Max
	turned := o.Size(size)
	out := newGrid[T](turned.X, turned.Y)
	for i, cell := range g.cells {
		p := o.Apply(image.Pt(i%g.width, i/g.width), size)
		out.cells[p.Y*out.width+p.X] = cell
	}
	return out
}

func (g grid[T]) rows(letter func(T) byte) []string {
	rows := make([]string, g.height)
	line := make([]byte, g.width)
	for y := range rows {
		for x := range line {
			line[x] = letter(g.cells[y*g.width+x])
		}
		rows[y] = string(line)
	}
	return rows
}

func parseGrid[T comparable](rows []string, letters map[rune]T) (grid[T], error) {
	if len(rows) == 0 {
		return grid[T]{}, nil
	}
	g := grid[T]{width: utf8.RuneCountInString(rows[0]), height: len(rows)}
	for y, row := range rows {
		if n := utf8.RuneCountInString(row); n != g.width {
			return grid[T]{}, fmt.Errorf("row %d has %d cells, but row 1 has %d", y+1, n, g.width)
		}
		for _, letter := range row {
			cell, ok := letters[letter]
			if !ok {
				return grid[T]{}, fmt.Errorf("row %d: %q is not a cell", y+1, letter)
			}
			g.cells = append(g.cells, cell)
		}
	}
	return g, nil
}
