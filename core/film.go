package core

import (
	"errors"
	"slices"
	"time"

	"stilllife/core/life"
)

// Frame is a board that was the best for a while, packed to a bit a cell.
type Frame struct {
	Time time.Duration `json:"ns"`
	// Cells are in raster order, from the lowest bit up.
	Cells []byte `json:"cells"`
}

func newFrame(at time.Duration, board life.Board) Frame {
	width := board.Width()
	f := Frame{at, make([]byte, (width*board.Height()+7)/8)}
	for y := range board.Height() {
		for x := range width {
			if i := y*width + x; board.At(x, y) {
				f.Cells[i/8] |= 1 << (i % 8)
			}
		}
	}
	return f
}

func (f Frame) fits(p Problem) error {
	if len(f.Cells) != (p.Width*p.Height+7)/8 {
		return errors.New("a frame does not have the size of its board")
	}
	return nil
}

// Board unpacks a frame of a run on the given problem.
func (f Frame) Board(p Problem) (life.Board, error) {
	if err := f.fits(p); err != nil {
		return life.Board{}, err
	}
	board := life.NewBoard(p.Width, p.Height)
	for i := range p.Width * p.Height {
		board.Set(i%p.Width, i/p.Width, f.Cells[i/8]>>(i%8)&1 == 1)
	}
	return board, nil
}

// A film keeps every improvement while that takes no more than filmBytes or mostFrames.
// A large board still gets leastFrames, and a picture, which may be far larger, leastPictureFrames.
const filmBytes, mostFrames, leastFrames, leastPictureFrames = 512 << 10, 1000, 48, 8

// withFrame adds a frame to a film. If there are then too many, it drops the one that was the best
// for the shortest stretch of a logarithmic time axis, since a user who looks back is least likely to meet that.
func withFrame(film []Frame, f Frame, least int) []Frame {
	film = append(film, f)
	if len(film) <= min(max(filmBytes/len(f.Cells), least), mostFrames) {
		return film
	}
	stretch := func(i int) float64 { return float64(film[i+1].Time) / float64(film[i].Time+1) }
	briefest := 1
	for i := 2; i < len(film)-1; i++ {
		if stretch(i) < stretch(briefest) {
			briefest = i
		}
	}
	return slices.Concat(film[:briefest], film[briefest+1:])
}
