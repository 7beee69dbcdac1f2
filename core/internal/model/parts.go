package model

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// Fertile has the cells that the presolve does not rule out. No other is live in any answer.
func Fertile(p Problem) life.Board {
	fertile := life.NewBoard(p.Width, p.Height)
	if t, ok := NewTask(NewRun(p, Limits{}, nil)); ok {
		for cell := range grid.Points(t.Rect) {
			fertile.Set(cell.X, cell.Y, t.Pins.At(cell.X, cell.Y) != life.Dead)
		}
	}
	return fertile
}

// A search of all the parts at once can follow the islands on up to so many free cells.
const mostCellsInParts = 600

// keepOnePart is for one piece, where dead pins may part the board. Live pins say which part
// is to be filled. Without them a large board keeps its largest, if answers may be left out, and the bound allows for the others.
// It returns cells to blame if live pins lie in several.
func (t *Task) keepOnePart(m *Meter, mayLeaveOut bool) (trouble []image.Point) {
	parts := grid.IslandsBySize(t.Rect, func(x, y int) bool { return t.Pins.At(x, y) != life.Dead })
	if m.Charge(statesPerBlock * t.Width * t.Height); len(parts) < 2 {
		return nil
	}
	var pinned []image.Point
	kept := -1
	for i, part := range parts {
		if at := slices.IndexFunc(part, func(c image.Point) bool { return !t.Unpinned(c) }); at >= 0 {
			kept, pinned = i, append(pinned, part[at])
		}
	}
	switch {
	case len(pinned) > 1:
		return pinned
	case pinned == nil && (!mayLeaveOut || t.Fewest || t.Pins.Count(life.Free) <= mostCellsInParts):
		return nil
	case pinned == nil:
		kept = slices.IndexFunc(parts, t.symmetricPart)
	}
	partial := cost.NewPartial(t.Costs)
	for i, part := range parts {
		if m.Charge(len(part)); i == kept {
			continue
		}
		if pinned == nil && len(part) > t.bestLeftOut && t.symmetricPart(part) {
			t.bestLeftOut = max(t.bestLeftOut, t.mostIn(m, part, partial))
		}
		for _, c := range part {
			t.Pins.Set(c.X, c.Y, life.Dead)
		}
	}
	return nil
}

// symmetricPart reports whether a part is its own image. No other can hold an answer.
func (t *Task) symmetricPart(part []image.Point) bool {
	return !slices.ContainsFunc(t.Symmetry.Orbit(part[0], t.Size()), func(twin image.Point) bool { return !slices.Contains(part, twin) })
}

// mostIn bounds the live cells of a board that has them all in one part, by the least that each block there can cost.
func (t *Task) mostIn(m *Meter, part []image.Point, partial cost.Partial) int {
	box := grid.Box(part)
	cells, lowest := grid.NewNumbers(box), t.Cost(0)
	for _, c := range part {
		cells.Set(c, 0)
	}
	for centre := range m.Points(box.Inset(-1), statesPerBlock) {
		dead := cost.BlockAt(centre, func(x, y int) bool { return cells.At(image.Pt(x, y)) == grid.Unset })
		lowest -= int(t.Costs[0] - partial.Least(dead)[0])
	}
	return min(t.BestLive(lowest), len(part))
}
