package lns

import (
	"cmp"
	"image"
	"math/rand/v2"
	"slices"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A window is a part of a board to solve again while the rest stays fixed.
type window struct {
	rect   image.Rectangle
	view   life.Orientation
	sector sweep.Sector
	// tip, if not 0, tapers the window from its right side to that width at the
	// far end. A beam that has to meet a whole row of fixed cells at once seldom
	// holds a state that fits them all; along a slope it meets them one a row.
	tip int
	// held lists cells that stay as they are.
	held []image.Point
}

// surrounds reports whether a block lies so far inside the window that a sweep can choose all that it depends on.
// Under a symmetry that cannot be told from the window alone.
func (w window) surrounds(centre image.Point) bool {
	const reach = 2
	local := w.view.Apply(centre.Sub(w.rect.Min), w.rect.Size())
	return len(w.sector.Group) == 1 && centre.In(w.rect.Inset(reach)) && w.withinTaper(local.Add(image.Pt(reach, reach)))
}

func (w window) withinTaper(local image.Point) bool {
	return w.tip == 0 || local.X < w.tip+w.view.Size(w.rect.Size()).Y-1-local.Y
}

// density is the share of a window's free cells that live. A few more are taken to, so that a sliver does not pass for a hole.
func (s *Searcher) density(w window, board life.Board) float64 {
	free, live := sweep.MaxStrip, sweep.MaxStrip
	for cell := range grid.Points(w.rect) {
		if s.Unpinned(cell) {
			free++
			if board.At(cell.X, cell.Y) {
				live++
			}
		}
	}
	return float64(live) / float64(free)
}

// trimmed is the box round the free cells of a rectangle, or the rectangle if it has none.
func (s *Searcher) trimmed(rect image.Rectangle) image.Rectangle {
	const cellsPerState = 4
	s.Charge(rect.Dx() * rect.Dy() / cellsPerState)
	var box image.Rectangle
	for cell := range grid.Points(rect) {
		if s.Unpinned(cell) && !cell.In(box) {
			box = box.Union(grid.Cell(cell))
		}
	}
	return cmp.Or(box, rect)
}

// edgePull makes an edge as likely a place for a window as so many columns.
const edgePull = 25

// drawWindow picks a window of the full length of a part of the board, at random, often against
// an edge, where the waste is.
func (s *Searcher) drawWindow(within image.Rectangle, widest, tip int) window {
	rng := s.rng
	sector, bounds := s.drawSector()
	bounds = bounds.Intersect(within)
	w := window{view: life.Orientation(rng.IntN(8)), sector: sector}
	room := w.view.Size(bounds.Size())
	width := widest - rng.IntN(widest*3/5+1)
	if width > widest/2 || rng.IntN(2) == 0 {
		w.tip = tip
	}
	size := image.Pt(min(width, room.X), min(room.Y, s.longest))
	corner := image.Pt(overhanging(rng, room.X, size.X), overhanging(rng, room.Y, size.Y))
	if rng.IntN(room.X) < edgePull {
		corner.X = 0
	}
	first, last := w.view.Inverse().Apply(corner, room), w.view.Inverse().Apply(corner.Add(size).Sub(image.Pt(1, 1)), room)
	w.rect = s.trimmed(grid.Cell(first).Union(grid.Cell(last)).Add(bounds.Min))
	return w
}

func (s *Searcher) drawSector() (sweep.Sector, image.Rectangle) {
	sector := sweep.Sector{Group: s.Symmetry.Group(), Size: s.Size(), Facing: life.Orientation(s.rng.IntN(8)), Quadrant: s.rng.IntN(2) == 0}
	return sector, sector.Bounds()
}

// overhanging places a stretch at random, and pulls it back inside if it hangs
// over an end, so that the ends are covered as often as the middle.
func overhanging(rng *rand.Rand, room, length int) int {
	return min(max(rng.IntN(room-length/2+1)-length/4, 0), room-length)
}

// windowOver picks a window with a margin round some cells, or round an image of them.
func (s *Searcher) windowOver(cells image.Rectangle, margin int) window {
	sector, bounds := s.drawSector()
	w := window{view: life.Orientation(s.rng.IntN(8)), sector: sector}
	for _, o := range sector.Group {
		if first := o.Apply(cells.Min, s.Size()); sector.Contains(first) {
			w.rect = grid.Cell(first).Union(grid.Cell(o.Apply(cells.Max.Sub(image.Pt(1, 1)), s.Size()))).Inset(-margin).Intersect(bounds)
		}
	}
	return w
}

func (s *Searcher) imageIn(sector sweep.Sector, cell image.Point) image.Point {
	orbit := s.Symmetry.Orbit(cell, s.Size())
	return orbit[slices.IndexFunc(orbit, sector.Contains)]
}

// windowAround picks a small window over one cell, or over an image of it.
func (s *Searcher) windowAround(cell image.Point, reach int) window {
	rng := s.rng
	sector, bounds := s.drawSector()
	cell = s.imageIn(sector, cell)
	span := func() int { return 2 + rng.IntN(reach) }
	rect := image.Rect(cell.X-span(), cell.Y-span(), cell.X+1+span(), cell.Y+1+span())
	return window{rect: rect.Intersect(bounds), view: life.Orientation(rng.IntN(8)), sector: sector}
}

func (s *Searcher) subproblem(w window, board life.Board, costs func(image.Point) *cost.Table) sweep.Subproblem {
	isFree := func(cell, local image.Point) bool {
		return w.withinTaper(local) && s.Unpinned(cell) && w.sector.Contains(cell) && !slices.Contains(w.held, cell)
	}
	sub := sweep.Subproblem{Region: sweep.NewRegion(w.rect, w.view, isFree), Sector: w.sector, Board: board, Counted: w.rect.Inset(-1), Costs: costs}
	if len(w.sector.Group) > 1 {
		sub.Unglue()
	}
	return sub
}

// windowStrips spends wide strips only along the board's own edges.
func (s *Searcher) windowStrips(r sweep.Region, widest int) sweep.Strips {
	narrow := max(widest-2, sweep.MinStrip)
	beside := func(x int) int {
		if r.ToBoard(image.Pt(x, 0)).In(s.Rect) {
			return narrow
		}
		return widest
	}
	return sweep.Strips{Left: beside(-1), Inner: narrow, Right: beside(r.Size.X)}
}
