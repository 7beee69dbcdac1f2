package export

import (
	"fmt"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/render"
)

// Subject is a board to export, with what is known about it.
type Subject struct {
	Board    life.Board
	Rule     life.Rule
	Pins     life.Pins    // may be zero
	Inside   life.Board   // the cells within an outline; may be zero
	Run      *core.Record // that found Board; may be nil
	Name     string
	Comments []string
}

// OfRun describes the best board of a run.
func OfRun(r core.Record) Subject {
	kind := "still life"
	if !r.Result.Status.StillLife() {
		kind = "unstable board"
	}
	verdict := r.Verdict()
	if conditions := r.Problem.Conditions(); conditions != "" {
		verdict += ". " + conditions
	}
	s := Subject{
		Board: r.Result.Board, Rule: r.Problem.Rule, Pins: r.Problem.Pins, Inside: r.Problem.Inside(), Run: &r,
		Name: fmt.Sprintf("%dx%d %s with %d cells", r.Problem.Width, r.Problem.Height, kind, r.Result.Live),
		Comments: []string{
			strings.ReplaceAll(r.Headline(), " ·", ",") + ". " + verdict + ".",
			fmt.Sprintf("Still Life, method %s, seed %d.", r.Settings.Method, r.Settings.Seed),
		},
	}
	if r.Problem.Goal.Shaded() {
		s.Comments = append(s.Comments, pattern.ShadedNote)
	}
	return s
}

// OfPattern describes what was read from a file. An empty pattern becomes one dead cell.
func OfPattern(p pattern.Pattern) Subject {
	s := Subject{Board: p.Board, Rule: p.Rule, Pins: p.Pins, Run: p.Run, Name: p.Name, Comments: p.Comments}
	if p.Run != nil && p.Run.Problem.Goal.Shaded() && !p.Shaded() {
		s.Comments = append(slices.Clip(s.Comments), pattern.ShadedNote)
	}
	switch {
	case p.Run != nil && !p.Run.Result.Board.IsZero():
		s.Board, s.Pins, s.Inside = p.Run.Result.Board, p.Run.Problem.Pins, p.Run.Problem.Inside()
	case !p.Pins.IsZero():
		s.Board = p.Pins.Emptiest()
	case p.Board.IsZero():
		s.Board = life.NewBoard(1, 1)
	}
	return s
}

// Shaded reports whether the board is a matched picture.
func (s Subject) Shaded() bool { return slices.Contains(s.Comments, pattern.ShadedNote) }

// HasPhoto reports whether there is a photo to take colours from.
func (s Subject) HasPhoto() bool {
	return s.Run != nil && s.Run.Problem.Goal.Shaded() && s.Run.Problem.Tone != nil && s.Run.Problem.Tone.Source().Text() == ""
}

// Picture is the subject as the formats of pictures draw it.
func (s Subject) Picture(style render.Style) render.Picture {
	style.PhotoColours = style.PhotoColours && s.HasPhoto()
	p := render.Picture{Board: s.Board, Pins: s.Pins, Inside: s.Inside, Style: style, Rule: s.Rule}
	if s.Shaded() {
		p.Style = style.ForShading()
	}
	if style.Purpose == render.Cutter {
		p.Style = p.Style.ForCutting()
	}
	if p.Style.PhotoColours {
		p.Photo = s.Run.Problem.Tone.Colours()
	}
	return p
}

func (s Subject) pattern() pattern.Pattern {
	return pattern.Pattern{Board: s.Board, Rule: s.Rule, Pins: s.Pins.Within(s.Inside), Run: s.Run, Name: s.Name, Comments: s.Comments}
}

// pinsOrCells pins the live cells of a subject that has neither pins nor an outline.
func (s Subject) pinsOrCells() life.Pins {
	if pins := s.Pins.Within(s.Inside); pins.Any() {
		return pins
	}
	return life.PinLive(s.Board)
}
