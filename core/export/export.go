// Package export writes boards and charts to files, in the format that a
// file's extension names. Every write is atomic.
package export

import (
	"cmp"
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

// Format is a kind of file that a board can be exported as.
type Format struct {
	Title      string
	Extensions []string // the usual one first
	Picture    bool     // a Style applies

	encode encoder
}

type encoder func(Subject, render.Style) ([]byte, error)

// Formats lists them all, the default first.
func Formats() []Format {
	return []Format{
		{"PNG picture", []string{".png"}, true, stamped(still(render.Picture.PNG))},
		{"SVG picture", []string{".svg"}, true, stamped(still(render.Picture.SVG))},
		{"GIF film", []string{".gif"}, true, stamped(film)},
		{"RLE, for Golly", []string{".rle"}, false, text(pattern.RLE)},
		{"Plaintext", []string{".cells", ".txt"}, false, text(pattern.Plaintext)},
		{"apgcode", []string{".apg", ".apgcode"}, false, text(pattern.Apgcode)},
		{"Pin grid", []string{".pins"}, false, pinGrid},
		{"Pins as LifeHistory, for Golly", []string{".lh"}, false, text(pattern.History)},
		{"PDF, to print", []string{".pdf"}, true, still(render.Picture.PDF)},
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

// Styled is a style as the format applies it. A PDF always has a page, and a GIF has neither that nor enough colours for a photo's.
func (f Format) Styled(style render.Style) render.Style {
	switch f.Extensions[0] {
	case ".pdf":
		style.Page = cmp.Or(style.Page, render.DefaultPage())
	case ".gif":
		style.PhotoColours, style.Page = false, render.Page{}
	}
	return style
}

// Warning says what may go wrong when another program opens such a file of a rule. It is usually empty.
func (f Format) Warning(rule life.Rule) string {
	if f.Extensions[0] == ".lh" {
		return pattern.HistoryWarning(rule)
	}
	return ""
}

// Encode returns the content of a file.
func (f Format) Encode(s Subject, style render.Style) ([]byte, error) {
	if s.Board.IsZero() {
		return nil, errors.New("there is no board to export")
	}
	return f.encode(s, f.Styled(style))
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

func text(format pattern.Format) encoder {
	return func(s Subject, _ render.Style) ([]byte, error) {
		text, err := pattern.Encode(s.pattern(), format)
		return []byte(text), err
	}
}

func pinGrid(s Subject, _ render.Style) ([]byte, error) {
	comments := pattern.RuleLine(s.Rule)
	if s.Run != nil && s.Run.Problem.Connected {
		comments += "! The search asked for all cells in one piece.\n"
	}
	return []byte(comments + strings.Join(s.pinsOrCells().Rows(), "\n") + "\n"), nil
}

func still(encode func(render.Picture) ([]byte, error)) encoder {
	return func(s Subject, style render.Style) ([]byte, error) { return encode(s.Picture(style)) }
}

func stamped(draw encoder) encoder {
	return func(s Subject, style render.Style) ([]byte, error) {
		picture, err := draw(s, style)
		if err != nil {
			return nil, err
		}
		return pattern.Stamp(picture, s.pattern())
	}
}

// film shows how a picture unravels, or else how the run improved.
func film(s Subject, style render.Style) ([]byte, error) {
	if s.Shaded() {
		return s.Picture(style).Unravel()
	}
	var earlier []life.Board
	if s.Run != nil {
		for _, frame := range spread(s.Run.Result.Film) {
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

// spread picks as many frames as suit a GIF, evenly from the first to the last.
func spread(frames []core.Frame) []core.Frame {
	const most = 48
	if len(frames) <= most {
		return frames
	}
	picked := make([]core.Frame, most)
	for i := range picked {
		picked[i] = frames[i*(len(frames)-1)/(most-1)]
	}
	return picked
}
