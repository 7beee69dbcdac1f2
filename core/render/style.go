package render

import (
	"fmt"
	"image/color"
	"unicode/utf8"

	"stilllife/core"
	"stilllife/core/internal/option"
	"stilllife/core/internal/typeset"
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
	Weight      Weight
	// PhotoColours takes the colours of a matched picture from its photo, which the export then shows.
	PhotoColours bool
	Page         Page
	PageMargin   float64 // millimetres
	Font         string  // the path of a font for the caption; may be empty
	Purpose      Purpose // may be empty
}

// DefaultStyle is dark squares on a white grid.
func DefaultStyle() Style {
	return Style{Shape: Square, Palette: Palettes()[0], Grid: true, Margin: 1, Weight: AutoWeight, PageMargin: 10}
}

// Option describes one choice of a Style. The flags and the export dialog both
// come from these descriptions.
type Option struct {
	Name, Label, Help string
	Choices           []string // if it is one of a few words
	Switch            bool     // it is true or false
	Colour            bool     // Get gives it as #rrggbb
	Zero              string   // if not empty, what 0 means; Set takes that word, or no text, for 0

	codec option.Codec[Style]
	vet   func(text string) error  // may be nil
	note  func(text string) string // may be nil
}

// Get returns the option's value as text that Set accepts.
func (o Option) Get(s Style) string { return o.codec.Format(s) }

// Set parses text into s. On a *core.InputError, s is unchanged.
func (o Option) Set(s *Style, text string) error {
	if o.vet != nil && text != "" {
		if err := o.vet(text); err != nil {
			return &core.InputError{Field: o.Name, Reason: err.Error()}
		}
	}
	if reason := o.codec.Parse(s, text); reason != "" {
		return &core.InputError{Field: o.Name, Reason: reason}
	}
	return nil
}

// Note says why a text that Set accepts may not be what was meant. It is usually empty.
func (o Option) Note(text string) string {
	if o.note == nil {
		return ""
	}
	return o.note(text)
}

// Options lists them in the order in which to apply them: a palette resets both colours.
func Options() []Option {
	shapes, paletteName := []Shape{Square, Circle, Rounded}, func(p Palette) string { return p.Name }
	return []Option{
		pixels("cell-size", "Cell size", "Pixels a cell; automatic goes by the image size.", func(s *Style) *int { return &s.CellSize }),
		pixels("image-size", "Image size", "Pixels along the longer side; automatic is about 1000, or more for a matched picture.", func(s *Style) *int { return &s.ImageSize }),
		{Name: "margin", Label: "Margin (cells)", Help: "Cells of space around the board.", codec: option.Whole(func(s *Style) *int { return &s.Margin }, 0, 100)},
		{
			Name: "shape", Label: "Cells", Help: "Squares, circles, or rounded cells that join.",
			Choices: option.Names(shapes, option.Itself), codec: option.Word(func(s *Style) *Shape { return &s.Shape }, shapes),
		},
		{
			Name: "weight", Label: "Weight", Help: "How much larger live cells are drawn; automatic is bold for a matched picture, unless the cell size is given.",
			Choices: option.Names(weights, option.Itself), codec: option.Word(func(s *Style) *Weight { return &s.Weight }, weights),
		},
		{
			Name: "palette", Label: "Palette", Help: "The colours of live and dead cells.",
			Choices: option.Names(Palettes(), paletteName), codec: option.Named(func(s *Style) *Palette { return &s.Palette }, Palettes(), paletteName),
		},
		colour("live-colour", "Live colour", func(s *Style) *color.NRGBA { return &s.Palette.Live }),
		colour("dead-colour", "Dead colour", func(s *Style) *color.NRGBA { return &s.Palette.Dead }),
		{Name: "caption", Label: "Caption", Help: "A line of text under the board.", codec: captionCodec},
		{
			Name: "page", Label: "Page", Help: "The paper to fill, as in A3, 300x400, 50x70cm or 8.5x11in: A4 unless given for a PDF, and the printed size of a PNG or SVG.",
			codec: option.New(func(s *Style) *Page { return &s.Page }, pageForms, Page.String, parsePage), note: pageNote,
		},
		{
			Name: "page-margin", Label: "Page margin (mm)", Help: "Millimetres left free on each side of the page.",
			codec: option.Decimal(func(s *Style) *float64 { return &s.PageMargin }, "a number of millimetres", 0, longestPage/2),
		},
		toggle("photo-colours", "Colours from the photo", "Colour a matched picture after its photo; the export then shows the photo.", func(s *Style) *bool { return &s.PhotoColours }),
		toggle("grid", "Grid", "Draw lines between the cells, unless set to false.", func(s *Style) *bool { return &s.Grid }),
		toggle("show-pins", "Pins", "Mark the pinned cells.", func(s *Style) *bool { return &s.Pins }),
		toggle("transparent", "Transparent", "Leave the background out.", func(s *Style) *bool { return &s.Transparent }),
		{
			Name: "font", Label: "Font", Help: "A TrueType or OpenType file for a word or a caption; the system's fonts have what it lacks.", vet: typeset.CheckFont,
			codec: option.Verbatim(func(s *Style) *string { return &s.Font }, "a path", option.Itself, func(path string) (string, bool) { return path, true }),
		},
		{
			Name: "for", Label: "For", Help: "Start from the look for a purpose.",
			Choices: option.Names(Purposes(), option.Itself), codec: purposeCodec,
		},
	}
}

func pixels(name, label, help string, field func(*Style) *int) Option {
	const zero = "automatic"
	return Option{Name: name, Label: label, Help: help, Zero: zero, codec: option.Whole(field, 0, MaxPixels).OrBlank(zero, "0")}
}

func toggle(name, label, help string, field func(*Style) *bool) Option {
	return Option{Name: name, Label: label, Help: help, Switch: true, codec: option.Switch(field)}
}

func colour(name, label string, field func(*Style) *color.NRGBA) Option {
	return Option{
		Name: name, Label: label, Help: "In place of the palette's, as in #1d3557 or navy.", Colour: true,
		codec: option.New(field, "a colour such as #1d3557 or navy", hex, parseColour),
	}
}

const maxCaption = 200

var captionCodec = option.Verbatim(func(s *Style) *string { return &s.Caption }, fmt.Sprintf("at most %d characters", maxCaption), option.Itself,
	func(text string) (string, bool) { return text, utf8.RuneCountInString(text) <= maxCaption })
