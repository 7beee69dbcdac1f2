package ring

import (
	"image"
	"slices"

	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
)

// minSide is the shortest side on which the waste is forced at the border alone, and not in the middle too.
const minSide = 12

// Suits leaves out thin boards, and the goal "fewest" and other rules, whose cost need not lie along the border.
func Suits(t *model.Task) bool {
	return !t.Fewest && !t.WastesInside() && min(t.Width, t.Height) >= minSide
}

// PinsMatter reports whether a search from all the pins would differ from one from the outside: if there
// are holes, whose waste that does not see coming, or a narrow part, which wastes where its sides meet.
// The diagram of a plain near-square reaches the centre as it is, whatever the presolve has pinned there.
func PinsMatter(t *model.Task) bool {
	const nearSquare = 3 // Its sides differ by no more, so that its ridge is short enough to be held.
	if !t.Run.Problem.Pins.Any() && max(t.Width-t.Height, t.Height-t.Width) <= nearSquare {
		return false
	}
	narrow := func(part []image.Point) bool {
		return !slices.ContainsFunc(part, func(c image.Point) bool { return t.Depths.At(c) > shell.NarrowShells })
	}
	return shell.HasHoles(t) || slices.ContainsFunc(grid.Islands(t.Rect, func(x, y int) bool { return t.Unpinned(image.Pt(x, y)) }), narrow)
}
