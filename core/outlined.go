package core

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
	"stilllife/core/outline"
)

// Inside has a live cell for each that lies within the outline. It is zero without one, and must not be changed.
func (p Problem) Inside() life.Board { return p.Outline.Inside(image.Pt(p.Width, p.Height)) }

// Area counts the cells within the outline, or all of them.
func (p Problem) Area() int {
	if p.Outline == nil {
		return p.Width * p.Height
	}
	return p.Inside().Population()
}

// AllPins adds a dead pin for each cell outside the outline, for whatever knows only pins.
func (p Problem) AllPins() life.Pins { return p.Pins.Within(p.Inside()) }

func (p Problem) validateOutline() error {
	if p.Outline == nil {
		return nil
	}
	if outside := p.Pins.Count(life.Live) - p.AllPins().Count(life.Live); outside > 0 {
		return &InputError{"outline", fmt.Sprintf("it leaves out %s pinned live; free them, or make the board larger", plural(outside, "cell"))}
	}
	return nil
}

func (p Problem) outlineWords() string {
	switch shape := p.Outline.Shape(); shape {
	case outline.Rectangle:
		return ""
	case outline.Word:
		return `the outline of "` + strings.Join(strings.Fields(p.Outline.Text()), " ") + `"`
	default:
		return "the outline of a " + string(shape)
	}
}

// OutlineNotes says which parts of the outline will stay empty, and why. On a large board that takes a moment.
func (p Problem) OutlineNotes() (notes []string) {
	if p.Outline == nil || p.Validate() != nil {
		return nil
	}
	inside := p.Inside()
	bare := Problem{Width: p.Width, Height: p.Height, Rule: p.Rule, Outline: p.Outline}
	fertile := model.Fertile(bare.model())
	if fertile.Population() == 0 {
		return []string{"the outline is too thin to hold any cell; make the board larger"}
	}
	if thin := thinParts(inside, fertile); thin != nil {
		notes = append(notes, fmt.Sprintf("too thin to hold a cell: %s of the outline, the largest %s; a larger board would fill more",
			plural(len(thin), "part"), near(thin[0][len(thin[0])/2])))
	}
	if parts := grid.IslandsBySize(fertile.Rect(), fertile.At); p.Connected && len(parts) > 1 {
		notes = append(notes, fmt.Sprintf("the outline has %d parts that cannot be joined, so one piece fills only one of them", len(parts)))
	}
	bare.Symmetry = p.Symmetry
	if spread, _ := bare.model().SpreadPins(); spread.Count(life.Free) < p.Area() {
		notes = append(notes, fmt.Sprintf("the outline lacks this symmetry, which keeps %s of it empty", plural(p.Area()-spread.Count(life.Free), "cell")))
	}
	return notes
}

// thinParts lists the groups of cells that cannot be live, the largest first. It leaves out the mere tips of corners.
func thinParts(inside, fertile life.Board) [][]image.Point {
	const tip = 3
	barren := grid.IslandsBySize(inside.Rect(), func(x, y int) bool { return inside.At(x, y) && !fertile.At(x, y) })
	barren = slices.DeleteFunc(barren, func(part []image.Point) bool {
		return len(part) <= tip && slices.ContainsFunc(part, func(c image.Point) bool {
			return fertile.Crop(grid.Cell(c).Inset(-1)).Population() > 0
		})
	})
	if len(barren) == 0 {
		return nil
	}
	return barren
}

func near(cell image.Point) string { return fmt.Sprintf("near column %d, row %d", cell.X+1, cell.Y+1) }
