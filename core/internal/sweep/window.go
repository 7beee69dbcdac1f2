package sweep

import (
	"image"
	"math/rand/v2"

	"stilllife/core/life"
)

// A window is a part of a board to solve again while the rest stays fixed.
type window struct {
	rect   image.Rectangle
	view   life.Orientation
	sector sector
	// tip, if not 0, tapers the window from its right side to that width at the
	// far end. A beam that has to meet a whole row of fixed cells at once seldom
	// holds a state that fits them all; along a slope it meets them one a row.
	tip int
}

// edgePull makes an edge as likely a place for a window as so many columns.
const edgePull = 25

// drawWindow picks a window of the board's full length at random, often against
// an edge, where the waste is.
func (p *problem) drawWindow(rng *rand.Rand, symmetry life.Symmetry, widest, tip int) window {
	sector, bounds := p.sector(sectorKey{symmetry, life.Orientation(rng.IntN(8)), rng.IntN(2) == 0})
	w := window{view: life.Orientation(rng.IntN(8)), sector: sector}
	room := w.view.Size(bounds.Size())
	width := widest - rng.IntN(widest*3/5+1)
	if width > widest/2 || rng.IntN(2) == 0 {
		w.tip = tip
	}
	size := image.Pt(min(width, room.X), room.Y)
	corner := image.Pt(overhanging(rng, room.X, size.X), 0)
	if rng.IntN(room.X) < edgePull {
		corner.X = 0
	}
	first, last := w.view.Inverse().Apply(corner, room), w.view.Inverse().Apply(corner.Add(size).Sub(image.Pt(1, 1)), room)
	w.rect = cellRect(first).Union(cellRect(last)).Add(bounds.Min)
	return w
}

// overhanging places a stretch at random, and pulls it back inside if it hangs
// over an end, so that the ends are covered as often as the middle.
func overhanging(rng *rand.Rand, room, length int) int {
	return min(max(rng.IntN(room-length/2+1)-length/4, 0), room-length)
}

// windowAround picks a small window over one cell, or over an image of it.
func (p *problem) windowAround(rng *rand.Rand, cell image.Point, reach int) window {
	sector, bounds := p.sector(sectorKey{p.Symmetry, life.Orientation(rng.IntN(8)), rng.IntN(2) == 0})
	for _, twin := range p.Symmetry.Orbit(cell, p.Size()) {
		if sector.contains(twin) {
			cell = twin
		}
	}
	span := func() int { return 2 + rng.IntN(reach) }
	rect := image.Rect(cell.X-span(), cell.Y-span(), cell.X+1+span(), cell.Y+1+span())
	return window{rect: rect.Intersect(bounds), view: life.Orientation(rng.IntN(8)), sector: sector}
}

func (p *problem) windowScene(w window, board life.Board, costs func(image.Point) *blockCosts) scene {
	length := w.view.Size(w.rect.Size()).Y
	isFree := func(cell, local image.Point) bool {
		return (w.tip == 0 || local.X < w.tip+length-1-local.Y) && p.unpinned(cell) && w.sector.contains(cell)
	}
	s := scene{newRegion(w.rect, w.view, isFree), w.sector, board, w.rect.Inset(-1), costs}
	if len(w.sector.group) > 1 {
		s.unglue()
	}
	return s
}

// windowStrips spends wide strips only along the board's own edges.
func (p *problem) windowStrips(r region, widest int) stripWidths {
	narrow := max(widest-2, minStrip)
	beside := func(x int) int {
		if r.toBoard(image.Pt(x, 0)).In(p.rect) {
			return narrow
		}
		return widest
	}
	return stripWidths{beside(-1), narrow, beside(r.size.X)}
}
