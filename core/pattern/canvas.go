package pattern

import (
	"image"
	"strconv"

	"stilllife/core/life"
)

// maxNumber keeps sums of counts and coordinates far from overflow.
const maxNumber = 2_000_000_000

func parseNumber(l line, text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n > maxNumber || n < -maxNumber {
		return 0, errorAt(l, "the number %s is past the limit of %d; a pattern may be %d cells a side", clip(text), maxNumber, MaxSide)
	}
	return n, nil
}

// A canvas gathers runs of cells at any coordinates, and measures them before
// a board is allocated.
type canvas struct {
	runs []run
	box  image.Rectangle
}

type run struct{ x, y, length int }

func (c *canvas) add(l line, x, y, length int) error {
	c.box = c.box.Union(image.Rect(x, y, x+length, y+1))
	if err := checkSize(l, c.box); err != nil {
		return err
	}
	if last := len(c.runs) - 1; last >= 0 && c.runs[last].y == y && c.runs[last].x+c.runs[last].length == x {
		c.runs[last].length += length
	} else {
		c.runs = append(c.runs, run{x, y, length})
	}
	return nil
}

// mark adds cells that need not fit a board.
func (c *canvas) mark(at image.Point, length int) { c.runs = append(c.runs, run{at.X, at.Y, length}) }

func checkSize(l line, box image.Rectangle) error {
	if box.Dx() > MaxSide || box.Dy() > MaxSide {
		return errorAt(l, "the pattern spans at least %d x %d cells, and the limit is %d a side", box.Dx(), box.Dy(), MaxSide)
	}
	return nil
}

// cells yields every cell that was added.
func (c *canvas) cells(yield func(x, y int) bool) {
	for _, r := range c.runs {
		for x := r.x; x < r.x+r.length; x++ {
			if !yield(x, r.y) {
				return
			}
		}
	}
}

func (c *canvas) board() life.Board {
	board := life.NewBoard(c.box.Dx(), c.box.Dy())
	for x, y := range c.cells {
		board.Set(x-c.box.Min.X, y-c.box.Min.Y, true)
	}
	return board
}
