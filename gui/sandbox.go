package gui

import (
	"fmt"
	"image"
	"time"

	"stilllife/core/life"
)

// sandbox plays Life on a copy of the pattern. Its plane grows with the
// pattern, up to sandboxMargin cells beyond the board.
type sandbox struct {
	plane      life.Board
	board      image.Rectangle // within plane
	generation int
	playing    bool
	clock      int // counts the times that play began, so that an old timer lapses
}

const (
	sandboxMargin = 100
	playInterval  = 120 * time.Millisecond
)

func (s *sandbox) step() {
	if !s.plane.LiveRect().In(s.plane.Rect().Inset(1)) && s.board.Min.X < sandboxMargin {
		s.plane, s.board = s.plane.Crop(s.plane.Rect().Inset(-1)), s.board.Add(image.Pt(1, 1))
	}
	s.plane = s.plane.Step()
	s.generation++
}

func (s *sandbox) flip(cells []image.Point) {
	s.plane = s.plane.Clone()
	for _, cell := range cells {
		cell = cell.Add(s.board.Min)
		s.plane.Set(cell.X, cell.Y, !s.plane.At(cell.X, cell.Y))
	}
}

// shownBoard is the board as Life has left it, if it is being played; it may be zero.
func (t *solveTab) shownBoard() life.Board {
	if s := t.sandbox; s != nil {
		return s.plane.Crop(s.board)
	}
	return t.doc.board
}

// trimmed is the board, and whatever has grown out of it.
func (s *sandbox) trimmed() life.Board { return s.plane.Crop(s.board.Union(s.plane.LiveRect())) }

func (s *sandbox) summary() summary {
	verdict := "Still: nothing changes"
	if changing := s.plane.CountViolations(); changing > 0 {
		verdict = fmt.Sprintf("Not still; cells about to change: %d", changing)
	}
	return summary{
		headline: fmt.Sprintf("Generation %d · %d live", s.generation, s.plane.Population()),
		verdict:  verdict, details: []string{"Restore brings the pattern back."},
	}
}

// inSandbox changes the sandbox, which it first fills with the pattern on show.
func (t *solveTab) inSandbox(change func(*sandbox)) {
	if !t.idle() {
		return
	}
	if t.sandbox == nil {
		pattern := t.doc.pattern()
		t.sandbox = &sandbox{plane: pattern, board: pattern.Rect()}
	}
	change(t.sandbox)
	t.editor.refresh()
	t.status.show(t.summary())
}

func (t *solveTab) stepLife() {
	t.inSandbox(func(s *sandbox) {
		s.playing = false
		s.step()
	})
}

func (t *solveTab) togglePlay() {
	t.inSandbox(func(s *sandbox) {
		s.playing = !s.playing
		s.clock++
		t.keepPlaying(s, s.clock)
	})
}

func (t *solveTab) keepPlaying(s *sandbox, clock int) {
	t.after(playInterval, func() {
		if t.sandbox == s && s.playing && s.clock == clock {
			t.inSandbox((*sandbox).step)
			t.keepPlaying(s, clock)
		}
	})
}

func (t *solveTab) restore() {
	t.sandbox = nil
	t.refresh()
}
