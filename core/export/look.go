package export

import (
	"slices"

	"stilllife/core/life"
	"stilllife/core/render"
)

// Style applies some choices, by the names of render.Options, to the look that suits the subject and
// the choice "for". Without that it starts from render.DefaultStyle.
func (s Subject) Style(choices map[string]string) (render.Style, error) {
	apply := func(style render.Style) (render.Style, error) {
		for _, o := range render.Options() {
			if text, ok := choices[o.Name]; ok {
				if err := o.Set(&style, text); err != nil {
					return style, err
				}
			}
		}
		return style, nil
	}
	chosen, err := apply(render.DefaultStyle())
	if err != nil || chosen.Purpose == "" {
		return chosen, err
	}
	style, err := apply(s.look(chosen.Purpose, chosen.PhotoColours))
	if style.Purpose == render.Cutter && chosen.Page == (render.Page{}) {
		style.Page = s.sturdyPage(style)
	}
	return style, err
}

// mostCountedCells is the longest side on which a reader still counts cells, and so wants a grid. Beyond it, a board is a maze.
const mostCountedCells = 32

// look leaves nothing to be decided later, so that a form can show each value.
func (s Subject) look(purpose render.Purpose, photoColours bool) render.Style {
	style := render.DefaultStyle()
	style.Purpose, style.Shape, style.Weight, style.Grid = purpose, render.Rounded, render.NoWeight, false
	longer := max(s.Board.Width(), s.Board.Height())
	if purpose != render.Screen {
		style.Page = render.DefaultPage()
	}
	switch {
	case purpose == render.Cutter:
		style.Palette, style.Weight = blackOnWhite, render.Light
	case s.Shaded():
		style.Palette, style.Shape, style.Weight = blackOnWhite, render.Square, render.Bold
		if photoColours && s.HasPhoto() {
			style.Weight = render.Light // The tinted paper is dark enough already.
		}
	case longer <= mostCountedCells && s.Inside.IsZero():
		style.Shape, style.Grid = render.Square, true
	default:
		style.Weight, style.Margin = render.Light, max(longer/25, 1)
	}
	return style
}

var blackOnWhite = render.Palettes()[1]

// sturdyPage is the smallest from A4 up on which the joins hold, or else A0.
func (s Subject) sturdyPage(style render.Style) render.Page {
	blank := render.Picture{Board: life.NewBoard(s.Board.Width(), s.Board.Height()), Style: style}
	largestFirst := render.Pages()
	for _, blank.Style.Page = range slices.Backward(largestFirst[:slices.Index(largestFirst, render.DefaultPage())+1]) {
		if cut, err := blank.Cut(); err == nil && !cut.Frail() {
			break
		}
	}
	return blank.Style.Page
}
