package render

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Style is how a board is exported. Start from DefaultStyle; Options describes
// each field.
type Style struct {
	CellSize    int // pixels; 0 to go by ImageSize
	ImageSize   int // pixels along the longer side, before the caption; 0 for about 1000
	Shape       Shape
	Palette     Palette
	Transparent bool
	Grid        bool
	Margin      int // cells
	Pins        bool
	Caption     string
}

// DefaultStyle is dark squares on a white grid.
func DefaultStyle() Style {
	return Style{Shape: Square, Palette: Palettes()[0], Grid: true, Margin: 1}
}

// Option describes one choice of a Style. The flags and the export dialog both
// come from these descriptions.
type Option struct {
	Name, Label, Help string
	Choices           []string // if it is one of a few words
	Switch            bool     // it is true or false

	get func(Style) string
	set func(s *Style, text string) (expected string)
}

// Get returns the option's value as text that Set accepts.
func (o Option) Get(s Style) string { return o.get(s) }

// Set parses text into s. On an error, s is unchanged.
func (o Option) Set(s *Style, text string) error {
	if expected := o.set(s, text); expected != "" {
		return fmt.Errorf("%s: must be %s, not %q", o.Name, expected, text)
	}
	return nil
}

// Options lists them in the order in which to apply them: a palette resets both colours.
func Options() []Option {
	return []Option{
		count("cell-size", "Cell size", "Pixels a cell; 0 to go by the image size.", MaxPixels, func(s *Style) *int { return &s.CellSize }),
		count("image-size", "Image size", "Pixels along the longer side; 0 for about 1000.", MaxPixels, func(s *Style) *int { return &s.ImageSize }),
		count("margin", "Margin", "Cells of space around the board.", 100, func(s *Style) *int { return &s.Margin }),
		choice("shape", "Cells", "Squares, circles, or rounded cells that join.", []string{"square", "circle", "rounded"},
			func(s Style) string { return string(s.Shape) }, func(s *Style, i int) { s.Shape = []Shape{Square, Circle, Rounded}[i] }),
		choice("palette", "Palette", "The colours of live and dead cells.", paletteNames(),
			func(s Style) string { return s.Palette.Name }, func(s *Style, i int) { s.Palette = Palettes()[i] }),
		colour("live-colour", "Live colour", func(s *Style) *color.NRGBA { return &s.Palette.Live }),
		colour("dead-colour", "Dead colour", func(s *Style) *color.NRGBA { return &s.Palette.Dead }),
		{Name: "caption", Label: "Caption", Help: "A line of text under the board.", get: func(s Style) string { return s.Caption }, set: setCaption},
		toggle("grid", "Grid", "Draw lines between the cells.", func(s *Style) *bool { return &s.Grid }),
		toggle("show-pins", "Pins", "Mark the pinned cells.", func(s *Style) *bool { return &s.Pins }),
		toggle("transparent", "Transparent", "Leave the background out.", func(s *Style) *bool { return &s.Transparent }),
	}
}

func paletteNames() (names []string) {
	for _, p := range Palettes() {
		names = append(names, p.Name)
	}
	return names
}

func scalar[T int | bool | color.NRGBA](o Option, field func(*Style) *T, expected string, format func(T) string, parse func(string) (T, bool)) Option {
	o.get = func(s Style) string { return format(*field(&s)) }
	o.set = func(s *Style, text string) string {
		value, ok := parse(strings.TrimSpace(text))
		if !ok {
			return expected
		}
		*field(s) = value
		return ""
	}
	return o
}

func count(name, label, help string, most int, field func(*Style) *int) Option {
	return scalar(Option{Name: name, Label: label, Help: help}, field, fmt.Sprintf("a whole number from 0 to the limit of %d", most), strconv.Itoa,
		func(text string) (int, bool) {
			n, err := strconv.Atoi(text)
			return n, err == nil && n >= 0 && n <= most
		})
}

func toggle(name, label, help string, field func(*Style) *bool) Option {
	return scalar(Option{Name: name, Label: label, Help: help, Switch: true}, field, "true or false", strconv.FormatBool,
		func(text string) (bool, bool) {
			on, err := strconv.ParseBool(text)
			return on, err == nil
		})
}

func colour(name, label string, field func(*Style) *color.NRGBA) Option {
	return scalar(Option{Name: name, Label: label, Help: "In place of the palette's, as in #1d3557 or navy."}, field, "a colour such as #1d3557 or navy", hex, parseColour)
}

func choice(name, label, help string, choices []string, get func(Style) string, pick func(*Style, int)) Option {
	return Option{Name: name, Label: label, Help: help, Choices: choices, get: get, set: func(s *Style, text string) string {
		i := slices.Index(choices, text)
		if i < 0 {
			return "one of " + strings.Join(choices, ", ")
		}
		pick(s, i)
		return ""
	}}
}

const maxCaption = 200

func setCaption(s *Style, text string) string {
	if utf8.RuneCountInString(text) > maxCaption {
		return fmt.Sprintf("at most %d characters", maxCaption)
	}
	s.Caption = text
	return ""
}

// printable puts text on one line, without the characters that XML forbids.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
