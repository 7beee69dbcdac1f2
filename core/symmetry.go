package core

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"stilllife/core/life"
)

// lifeSymmetries are the names of apgsearch and Logic Life Search, without their underscores.
var lifeSymmetries = map[string]life.Symmetry{
	"c1": life.NoSymmetry, "c2": life.Rotate180, "c4": life.Rotate90, "d8": life.Full,
	"d2": life.Mirror, "d2+": life.Mirror, "d2|": life.Mirror, "d2x": life.Diagonal, `d2\`: life.Diagonal,
	"d2-": life.Flip, "d2/": life.Antidiagonal,
	"d4": life.Mirror2, "d4+": life.Mirror2, "d4x": life.Diagonal2,
}

// ParseSymmetry reads our names and those of Life tools, such as D4_+2, in any
// case. A suffix counts the cells at the centre or across the axis, and has to suit the size.
func ParseSymmetry(name string, width, height int) (life.Symmetry, error) {
	plain := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(name)), "_", "")
	if plain == "" || slices.Contains(life.Symmetries(), life.Symmetry(plain)) {
		return life.Symmetry(plain), nil
	}
	stem, suffix := plain, ""
	if last := len(plain) - 1; last >= 2 && strings.Contains("124", plain[last:]) {
		stem, suffix = plain[:last], plain[last:]
	}
	symmetry, ok := lifeSymmetries[stem]
	middle, needs := (2-width%2)*(2-height%2), map[string]string{"1": "two odd sides", "2": "an odd and an even side", "4": "two even sides"}
	switch {
	case symmetry == life.Mirror:
		middle, needs = 2-width%2, map[string]string{"1": "an odd width", "2": "an even width"}
	case symmetry == life.Flip:
		middle, needs = 2-height%2, map[string]string{"1": "an odd height", "2": "an even height"}
	case symmetry == life.NoSymmetry, symmetry == life.Diagonal, symmetry == life.Antidiagonal:
		needs = nil
	case symmetry.NeedsSquare():
		delete(needs, "2")
	}
	switch {
	case !ok || suffix != "" && needs[suffix] == "":
		return "", &InputError{"symmetry", notOneOf(life.Symmetry(name), life.Symmetries()) + ", nor a name such as C2, C4_1, D2_+2, D2_x, D4_+1, D4_x4 or D8"}
	case suffix != "" && suffix != fmt.Sprint(middle):
		return "", &InputError{"symmetry", fmt.Sprintf("%s needs %s, not %dx%d", name, needs[suffix], width, height)}
	}
	return symmetry, nil
}

// AddedPins counts the free cells that the symmetry ties to a pinned one.
func (p Problem) AddedPins() (added int) {
	if p.Pins.Rect().Max != image.Pt(p.Width, p.Height) || p.Symmetry.NeedsSquare() && p.Width != p.Height {
		return 0
	}
	p.Outline = nil
	spread, _ := p.model().SpreadPins()
	return p.Pins.Count(life.Free) - spread.Count(life.Free)
}
