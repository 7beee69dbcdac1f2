// Package export writes boards and charts to files, in the format that a
// file's extension names. Every write is atomic.
package export

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/pattern"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

// Subject is a board to export, with what is known about it.
type Subject struct {
	Board    life.Board
	Rule     life.Rule
	Pins     life.Pins    // may be zero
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
		Board: r.Result.Board, Rule: r.Problem.Rule, Pins: r.Problem.Pins, Run: &r,
		Name: fmt.Sprintf("%dx%d %s with %d cells", r.Problem.Width, r.Problem.Height, kind, r.Result.Live),
		Comments: []string{
			strings.ReplaceAll(r.Headline(), " ·", ",") + ". " + verdict + ".",
			fmt.Sprintf("Still Life, method %s, seed %d.", r.Settings.Method, r.Settings.Seed),
		},
	}
	if r.Problem.Goal == core.Picture {
		s.Comments = append(s.Comments, pattern.ShadedNote)
	}
	return s
}

// OfPattern describes what was read from a file. An empty pattern becomes one dead cell.
func OfPattern(p pattern.Pattern) Subject {
	s := Subject{Board: p.Board, Rule: p.Rule, Pins: p.Pins, Run: p.Run, Name: p.Name, Comments: p.Comments}
	switch {
	case p.Run != nil && !p.Run.Result.Board.IsZero():
		s.Board, s.Pins = p.Run.Result.Board, p.Run.Problem.Pins
	case !p.Pins.IsZero():
		s.Board = p.Pins.Emptiest()
	case p.Board.IsZero():
		s.Board = life.NewBoard(1, 1)
	}
	return s
}

// Picture is the subject as PNG, SVG and GIF draw it. A shaded one is never a negative.
func (s Subject) Picture(style render.Style) render.Picture {
	if s.pattern().Shaded() {
		style.Palette = style.Palette.Positive()
	}
	return render.Picture{Board: s.Board, Pins: s.Pins, Style: style, Rule: s.Rule}
}

// Format is a kind of file that a board can be exported as.
type Format struct {
	Title      string
	Extensions []string // the usual one first
	Picture    bool     // a Style applies

	encode func(Subject, render.Style) ([]byte, error)
}

// Formats lists them all, the default first.
func Formats() []Format {
	return []Format{
		{"PNG picture", []string{".png"}, true, stamped(render.Picture.PNG)},
		{"SVG picture", []string{".svg"}, true, stamped(render.Picture.SVG)},
		{"GIF film", []string{".gif"}, true, film},
		{"RLE, for Golly", []string{".rle"}, false, text(pattern.RLE)},
		{"Plaintext", []string{".cells", ".txt"}, false, text(pattern.Plaintext)},
		{"apgcode", []string{".apg", ".apgcode"}, false, text(pattern.Apgcode)},
		{"Pin grid", []string{".pins"}, false, pinGrid},
		{"Pins as LifeHistory, for Golly", []string{".lh"}, false, text(pattern.History)},
	}
}

// FormatOf picks a format by the extension of a path.
func FormatOf(path string) (Format, error) {
	var known []string
	for _, f := range Formats() {
		if slices.Contains(f.Extensions, strings.ToLower(filepath.Ext(path))) {
			return f, nil
		}
		known = append(known, f.Extensions[0])
	}
	return Format{}, fmt.Errorf("cannot tell a format from the name %s; end it in one of %s", path, strings.Join(known, ", "))
}

// Encode returns the content of a file.
func (f Format) Encode(s Subject, style render.Style) ([]byte, error) {
	if s.Board.IsZero() {
		return nil, errors.New("there is no board to export")
	}
	return f.encode(s, style)
}

// Board writes a board to a file.
func Board(path string, s Subject, style render.Style) error {
	format, err := FormatOf(path)
	if err != nil {
		return err
	}
	data, err := format.Encode(s, style)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return safefile.Write(path, data)
}

func (s Subject) pattern() pattern.Pattern {
	return pattern.Pattern{Board: s.Board, Rule: s.Rule, Pins: s.Pins, Run: s.Run, Name: s.Name, Comments: s.Comments}
}

func text(format pattern.Format) func(Subject, render.Style) ([]byte, error) {
	return func(s Subject, _ render.Style) ([]byte, error) {
		text, err := pattern.Encode(s.pattern(), format)
		return []byte(text), err
	}
}

// pinsOrCells pins the live cells of a subject that has no pins.
func (s Subject) pinsOrCells() life.Pins {
	if !s.Pins.Any() {
		return life.PinLive(s.Board)
	}
	return s.Pins
}

func pinGrid(s Subject, _ render.Style) ([]byte, error) {
	return []byte(pattern.RuleLine(s.Rule) + strings.Join(s.pinsOrCells().Rows(), "\n") + "\n"), nil
}

func stamped(encode func(render.Picture) ([]byte, error)) func(Subject, render.Style) ([]byte, error) {
	return func(s Subject, style render.Style) ([]byte, error) {
		picture, err := encode(s.Picture(style))
		if err != nil {
			return nil, err
		}
		return pattern.Stamp(picture, s.pattern())
	}
}

// film shows how a picture unravels, or else how the run improved.
func film(s Subject, style render.Style) ([]byte, error) {
	if s.pattern().Shaded() {
		return s.Picture(style).Unravel()
	}
	var earlier []life.Board
	if s.Run != nil {
		for _, frame := range s.Run.Result.Film {
			board, err := frame.Board(s.Run.Problem)
			if err != nil {
				return nil, err
			}
			if !board.Equal(s.Board) {
				earlier = append(earlier, board)
			}
		}
	}
	return s.Picture(style).GIF(earlier)
}

// ChartEncoder picks PNG or SVG by the extension of a path.
func ChartEncoder(path string) (func(render.Chart) ([]byte, error), error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".png":
		return render.Chart.PNG, nil
	case ".svg":
		return render.Chart.SVG, nil
	}
	return nil, fmt.Errorf("a chart is written as .png or .svg, not as %s", path)
}

// Chart writes a chart to a file.
func Chart(path string, c render.Chart) error {
	encode, err := ChartEncoder(path)
	if err != nil {
		return err
	}
	data, err := encode(c)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
