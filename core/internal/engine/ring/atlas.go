package ring

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Walls says which fixed cells the shells are counted from.
type Walls bool

const (
	// Outside is the frame and the pins that are joined to it. The shells pass through all other pins.
	Outside Walls = false
	// AllPins also gives each hole a border of its own.
	AllPins Walls = true
)

// An atlas gives each cell to the nearest border. Under a symmetry only the leader
// of each orbit has a site, so a border is laid out for one sector.
type atlas struct {
	*model.Task
	// setUp is charged for laying the borders out, and not used afterwards.
	setUp *model.Meter
	group []life.Orientation
	// A path counts its cost in this unit: the weight of every block under a rotation, but for the very centre.
	unit int
	// sites are in raster order. Each border's planner writes only to those of its own cells.
	sites   []site
	layouts []*layout
}

// A site is where a cell lies in the layout of its border.
type site struct {
	// layout is nil in a wall.
	layout *layout
	// along is the distance along the border of the spot that the cell lies behind.
	along float64
	// position is that distance in whole steps of a diagram.
	position int32
	// shell is the distance from the border, or -1 in a wall.
	shell int32
	side  side
	// span is for how many positions the cell is needed after its own.
	span int32
	// increment is unplanned until the cell's shell is planned.
	increment int32
}

// A side tells apart the cells of a narrow part that face each other across it.
// Each side of a shell is an increment of its own, and they come in this order.
type side int32

const (
	outward side = iota
	// returning is the second half of the way round a part that is folded.
	returning
	nearHole
)

// A part with at most narrowShells is narrow. A diagram across a wider one would be out of reach.
const narrowShells = 10

const (
	// statesPerCell take as long as one look at a cell and its neighbours.
	statesPerCell = 16
	// An atlas takes siteBytes for each cell, and layoutBytes more for each that has a layout, with its block.
	// While it is made it takes scratchBytes for each of those too.
	siteBytes, layoutBytes, scratchBytes = 40, 100, 200
)

func newAtlas(t *model.Task, m *model.Meter, walls Walls) *atlas {
	leaders := t.FreeCells / len(t.Symmetry.Group())
	m.Take(siteBytes*t.Width*t.Height + layoutBytes*leaders)
	defer m.Borrow()()
	m.Take(scratchBytes * leaders)
	a := &atlas{Task: t, setUp: m, group: t.Symmetry.Group(), unit: 1, sites: make([]site, t.Width*t.Height)}
	if t.Rotates() {
		a.unit = len(a.group)
	}
	a.lay(a.measure(Outside))
	if walls == AllPins {
		a.heedHoles()
	}
	a.shareBlocks()
	for _, l := range a.layouts {
		l.finish()
	}
	return a
}

// measure gives each cell its shell, and returns the leaders that are in no wall, the outermost first.
func (a *atlas) measure(walls Walls) []image.Point {
	distances, wall := grid.NewNumbers(a.Rect.Inset(-1)), wallCells(a.Task, walls)
	inside := distances.Flood(wall, 0, func(image.Point) bool { a.setUp.Charge(statesPerCell / 4); return true })[len(wall):]
	for c := range a.setUp.Points(a.Rect, statesPerCell) {
		s, shell := a.at(c), int32(distances.At(c)-1)
		if walls == AllPins && shell < s.shell {
			s.side = nearHole
		}
		s.shell, s.increment = shell, unplanned
	}
	return slices.DeleteFunc(inside, func(c image.Point) bool { return a.leader(c) != c })
}

// heedHoles counts the shells from every pin. A narrow part stays one layout, which now
// deepens from all its sides. A wide one gets a layout for each of its borders.
func (a *atlas) heedHoles() {
	parts := a.layouts
	a.layouts = nil
	for _, l := range parts {
		l.cells = nil
	}
	for _, c := range a.measure(AllPins) {
		a.at(c).layout.add(c)
	}
	for _, l := range parts {
		l.narrow = l.shells() <= narrowShells
		if l.narrow {
			a.layouts = append(a.layouts, l)
			continue
		}
		cells := slices.Concat(l.cells...)
		for _, c := range cells {
			a.at(c).layout = nil
		}
		a.lay(cells)
	}
}

func wallCells(t *model.Task, walls Walls) []image.Point {
	fixed := func(c image.Point) bool { return !c.In(t.Rect) || !t.Unpinned(c) }
	all := t.Rect.Inset(-1)
	if walls == Outside {
		return grid.NewNumbers(all).Flood([]image.Point{all.Min}, 0, fixed)
	}
	return slices.DeleteFunc(slices.Collect(grid.Points(all)), func(c image.Point) bool { return !fixed(c) })
}

// leader is the first cell of an orbit, in raster order.
func (a *atlas) leader(c image.Point) image.Point {
	first := c
	for _, o := range a.group[1:] {
		if twin := o.Apply(c, a.Size()); twin.Y < first.Y || twin.Y == first.Y && twin.X < first.X {
			first = twin
		}
	}
	return first
}

// at takes a leader.
func (a *atlas) at(c image.Point) *site { return &a.sites[c.Y*a.Width+c.X] }

func (a *atlas) free(c image.Point) bool { return c.In(a.Rect) && a.Unpinned(c) }

// weight rounds down, so the very centre of a rotation is free. That hides at
// most two units, and the costs of whole boards are four apart.
func (a *atlas) weight(centre image.Point) int {
	fixed := 0
	for _, o := range a.group {
		if o.Apply(centre, a.Size()) == centre {
			fixed++
		}
	}
	return len(a.group) / fixed / a.unit
}
