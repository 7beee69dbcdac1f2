package ring

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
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
	// Strewn says that the parts are narrow only for dots and lines of pins. Those force
	// little waste, and branch too often for a diagram across, so the shells had better pass through them.
	Strewn bool
}

// TerrainOf counts a plain near-square as wide, however small: its diagram reaches the centre.
// A cell that the presolve has pinned there is no hole.
func TerrainOf(t *model.Task) (terrain Terrain) {
	if !t.Run.Problem.Pins.Any() && max(t.Width-t.Height, t.Height-t.Width) <= 3 {
		return Terrain{Wide: true}
	}
	outside, all := wallCells(t, Outside), wallCells(t, AllPins)
	terrain.Holes = len(outside) < len(all)
	terrain.Narrow, terrain.Wide = widthsFrom(t, all)
	if terrain.Wide || !terrain.Holes {
		return terrain
	}
	// In a hole of 4 x 4 cells or more, at least a quarter have no free neighbour.
	if 4*(buried(t, all)-buried(t, outside)) < len(all)-len(outside) {
		_, terrain.Strewn = widthsFrom(t, outside)
	}
	return terrain
}

// widthsFrom reports whether some part of the free cells is narrow between the walls, and whether some is wide.
func widthsFrom(t *model.Task, walls []image.Point) (narrow, wide bool) {
	distances := grid.NewNumbers(t.Rect.Inset(-1))
	distances.Flood(walls, 0, func(image.Point) bool { return true })
	for _, part := range grid.Islands(t.Rect, func(x, y int) bool { return t.Unpinned(image.Pt(x, y)) }) {
		deep := slices.ContainsFunc(part, func(c image.Point) bool { return distances.At(c) > narrowShells })
		narrow, wide = narrow || !deep, wide || deep
	}
	return narrow, wide
}

// buried counts the cells of a wall that have no free neighbour.
func buried(t *model.Task, walls []image.Point) (count int) {
	for _, cell := range walls {
		if known, _ := t.PinnedAround(cell); known == cost.AllCells {
			count++
		}
	}
	return count
}
