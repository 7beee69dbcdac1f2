package shell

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

// An Atlas gives each cell to the nearest border. Under a symmetry only the leader
// of each orbit has a site, so a border is laid out for one sector.
type Atlas struct {
	task *model.Task
	// setUp is charged for laying the borders out, and not used afterwards.
	setUp *model.Meter
	group []life.Orientation
	// A path counts its cost in this unit: the weight of every block under a rotation, but for the very centre.
	Unit int
	// sites are in raster order.
	sites   []Site
	Layouts []*Layout
}

// A Site is where a cell lies in the layout of its border.
type Site struct {
	// layout is nil in a wall.
	layout *Layout
	// along is the distance along the border of the spot that the cell lies behind.
	along float64
	// Position is that distance in whole steps of a diagram.
	Position int32
	// Shell is the distance from the border, or -1 in a wall.
	Shell int32
	Side  Side
	// Span is for how many positions the cell is needed after its own.
	Span int32
	// Number counts the cells of the layout from 0.
	Number int32
}

// A Side tells apart the cells of a narrow part that face each other across it.
// Each side of a shell is an increment of its own, and they come in this order.
type Side int32

const (
	outward Side = iota
	// returning is the second half of the way round a part that is folded.
	returning
	nearHole
)

// A part with at most NarrowShells is narrow. A diagram across a wider one would be out of reach.
const NarrowShells = 10

const (
	// StatesPerCell take as long as one look at a cell and its neighbours.
	StatesPerCell = 16
	// An atlas takes siteBytes for each cell, and layoutBytes more for each that has a layout, with its block.
	// While it is made it takes scratchBytes for each of those too.
	siteBytes, layoutBytes, scratchBytes = 40, 100, 200
)

// NewAtlas lays out every border of a task.
func NewAtlas(t *model.Task, m *model.Meter, walls Walls) *Atlas {
	leaders := t.FreeCells / len(t.Symmetry.Group())
	m.Take(siteBytes*t.Width*t.Height + layoutBytes*leaders)
	defer m.Borrow()()
	m.Take(scratchBytes * leaders)
	a := &Atlas{task: t, setUp: m, group: t.Symmetry.Group(), Unit: 1, sites: make([]Site, t.Width*t.Height)}
	if t.Rotates() {
		a.Unit = len(a.group)
	}
	a.lay(a.measure(Outside))
	if walls == AllPins {
		a.heedHoles()
	}
	a.shareBlocks()
	for _, l := range a.Layouts {
		l.finish()
	}
	return a
}

// measure gives each cell its shell, and returns the leaders that are in no wall, the outermost first.
func (a *Atlas) measure(walls Walls) []image.Point {
	const floodStates = StatesPerCell / 4 // A flood looks at each cell from several sides.
	distances, wall := grid.NewNumbers(a.task.Rect.Inset(-1)), wallCells(a.task, walls)
	inside := distances.Flood(wall, 0, func(image.Point) bool { a.setUp.Charge(floodStates); return true })[len(wall):]
	for c := range a.setUp.Points(a.task.Rect, StatesPerCell) {
		s, shell := a.at(c), int32(distances.At(c)-1)
		if walls == AllPins && shell < s.Shell {
			s.Side = nearHole
		}
		s.Shell = shell
	}
	return slices.DeleteFunc(inside, func(c image.Point) bool { return a.leader(c) != c })
}

// heedHoles counts the shells from every pin. A narrow part stays one layout, which now
// deepens from all its sides. A wide one gets a layout for each of its borders.
func (a *Atlas) heedHoles() {
	parts := a.Layouts
	a.Layouts = nil
	for _, l := range parts {
		l.Cells = nil
	}
	for _, c := range a.measure(AllPins) {
		a.at(c).layout.add(c)
	}
	for _, l := range parts {
		l.Narrow = l.Shells() <= NarrowShells
		if l.Narrow {
			a.Layouts = append(a.Layouts, l)
			continue
		}
		cells := slices.Concat(l.Cells...)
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

// HasHoles reports whether some pins are not joined to the frame.
func HasHoles(t *model.Task) bool {
	return len(wallCells(t, Outside)) < t.Rect.Inset(-1).Dx()*t.Rect.Inset(-1).Dy()-t.FreeCells
}

// leader is the first cell of an orbit, in raster order.
func (a *Atlas) leader(c image.Point) image.Point {
	first := c
	for _, o := range a.group[1:] {
		if twin := o.Apply(c, a.task.Size()); twin.Y < first.Y || twin.Y == first.Y && twin.X < first.X {
			first = twin
		}
	}
	return first
}

// at takes a leader.
func (a *Atlas) at(c image.Point) *Site { return &a.sites[c.Y*a.task.Width+c.X] }

func (a *Atlas) free(c image.Point) bool { return c.In(a.task.Rect) && a.task.Unpinned(c) }

// Weight is how many blocks of the board one of the layout stands for, in units. It rounds down, so the very
// centre of a rotation is free. That hides at most two units, and the costs of whole boards are four apart.
func (l *Layout) Weight(centre image.Point) int {
	a, fixed := l.atlas, 0
	for _, o := range a.group {
		if o.Apply(centre, a.task.Size()) == centre {
			fixed++
		}
	}
	return len(a.group) / fixed / a.Unit
}
