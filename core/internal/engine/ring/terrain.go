package ring

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
)

// minSide is the shortest side on which the waste is forced at the border alone, and not in the middle too.
const minSide = 12

// Suits leaves out thin boards, and the goal "fewest" and other rules, whose cost need not lie along the border.
func Suits(t *model.Task) bool {
	return !t.Fewest && !t.WastesInside() && min(t.Width, t.Height) >= minSide
}

// A Terrain says what the free cells of a task look like to the rings.
type Terrain struct {
	// Holes are pins that are not joined to the frame. A diagram from the outside does not see their waste coming.
	Holes bool
	// A narrow part wastes where its two sides meet, which only a diagram across it sees. A wide one has room to avoid that.
	Narrow, Wide bool
}

// TerrainOf counts a plain near-square as wide, however small: its diagram reaches the centre.
func TerrainOf(t *model.Task) (terrain Terrain) {
	if !t.Pins.Any() && max(t.Width-t.Height, t.Height-t.Width) <= 3 {
		return Terrain{Wide: true}
	}
	distances, pins := grid.NewNumbers(t.Rect.Inset(-1)), wallCells(t, AllPins)
	distances.Flood(pins, 0, func(image.Point) bool { return true })
	terrain.Holes = len(wallCells(t, Outside)) < len(pins)
	for _, part := range grid.Islands(t.Rect, func(x, y int) bool { return t.Unpinned(image.Pt(x, y)) }) {
		wide := slices.ContainsFunc(part, func(c image.Point) bool { return distances.At(c) > narrowShells })
		terrain.Narrow, terrain.Wide = terrain.Narrow || !wide, terrain.Wide || wide
	}
	return terrain
}
