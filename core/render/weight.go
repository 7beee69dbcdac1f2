package render

import "stilllife/core/render/internal/paint"

// Weight says how much larger than its place each live cell is drawn. No still life of Life is
// over half live, so without some weight the black of a picture comes out grey.
type Weight string

// AutoWeight, or the empty string, is Bold for a matched picture unless its cells have a given size, and else NoWeight.
const (
	AutoWeight Weight = "automatic"
	NoWeight   Weight = "none"
	Light      Weight = "light"
	Bold       Weight = "bold"
	Heavy      Weight = "heavy"
)

var weights = []Weight{AutoWeight, NoWeight, Light, Bold, Heavy}

// growth is in cells, on every side.
func (w Weight) growth() float64 {
	switch w {
	case Light:
		return 0.125
	case Bold:
		return 0.25
	case Heavy:
		return 0.35
	}
	return 0
}

var nearBlack = paint.RGB(0x101218)

// ForShading is the style as it applies to a matched picture, which is never a negative. Where the
// weight is left to us, the cells are bold and without a grid, and the default palette's are near black.
func (s Style) ForShading() Style {
	s.Palette = s.Palette.Positive()
	if s.Weight != "" && s.Weight != AutoWeight || s.CellSize > 0 {
		return s
	}
	s.Weight, s.Grid = Bold, false
	if s.PhotoColours {
		s.Weight = Light // The tinted paper is dark enough already.
	}
	if s.Palette == Palettes()[0] {
		s.Palette.Live = nearBlack
	}
	return s
}
