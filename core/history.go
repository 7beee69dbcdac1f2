package core

import (
	"errors"
	"slices"
	"time"

	"stilllife/core/internal/model"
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

const (
	maxSamples = 600
	maxFrames  = 48
)

// history remembers a run of any length in bounded space. It only ever appends
// to its slices or replaces them, so results can share them.
type history struct {
	trace   []Sample
	film    []Frame
	changes []Change
	foundAt time.Duration
	best    model.State
}

// note records an improvement at once, and otherwise samples ever more rarely,
// to suit a logarithmic time axis.
func (h *history) note(at time.Duration, s model.State, force bool) {
	if s.Error != h.best.Error {
		h.best, h.foundAt = s, at
	} else if !s.Incumbent.IsZero() && (h.best.Incumbent.IsZero() || s.Live != h.best.Live || s.Violations != h.best.Violations) {
		h.best, h.foundAt = s, at
		h.film = append(h.film, newFrame(at, s.Incumbent))
		if len(h.film) > maxFrames {
			h.film = everyOther(h.film)
		}
	}
	if n := len(h.trace); !force && n > 0 && at < h.trace[n-1].Time+h.trace[n-1].Time/30 {
		return
	}
	sample := Sample{Time: at, Violations: s.Violations, Bound: s.Bound, Error: s.Error, Census: (*Census)(s.Census)}
	if s.Stable() {
		live := s.Live
		sample.Live = &live
	}
	h.trace = append(h.trace, sample)
	if len(h.trace) > maxSamples {
		h.trace = thin(h.trace)
	}
}

// everyOther keeps the first and the last of an odd number of frames.
func everyOther(film []Frame) []Frame {
	var kept []Frame
	for i := 0; i < len(film); i += 2 {
		kept = append(kept, film[i])
	}
	return kept
}

// thin drops each sample that the next follows within 5% of its time. That
// leaves fewer than 500 between a microsecond and an hour.
func thin(trace []Sample) []Sample {
	var kept []Sample
	for _, sample := range slices.Backward(trace) {
		if len(kept) == 0 || sample.Time+sample.Time/20 < kept[len(kept)-1].Time {
			kept = append(kept, sample)
		}
	}
	slices.Reverse(kept)
	return kept
}
