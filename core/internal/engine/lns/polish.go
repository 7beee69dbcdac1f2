package lns

import (
	"image"
	"slices"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// A dive fills a board from its edges, and leaves a tear where two sides meet without having seen each other.
// A sweep along the tear closes it like a zip. As it prices waste too, it seldom leaves any behind.

// The windows of Polish reach polishMargin past their flaws, or up to twice that, and taper to polishTip.
// A wider window or beam closes a tear no more often for its work.
const polishWindow, polishMargin, polishTip, polishBeam = 24, 12, 9, 2000

// flaws are what keeps the inside of a board from being perfect.
type flaws struct {
	// torn blocks are forbidden, and wasteful ones lie inside the rim.
	torn, wasteful []image.Point
	// innerWaste is that of the wasteful blocks, and cost that of all that have a free cell.
	innerWaste, cost int
}

// Polish works on a board whose rim is as good as it gets, for about so much work after its last gain.
// It closes any tears, and then shuffles the waste inside until that meets and becomes cells.
func (s *Searcher) Polish(board life.Board, patience int64) {
	for lowest, end := cost.Unreachable, s.Work(); ; {
		f := s.flawsOf(board)
		if f.cost < lowest {
			lowest, end = f.cost, s.Work()+patience
			s.offer(board)
		}
		aims := f.torn
		if aims == nil && f.innerWaste >= s.CostStep() {
			aims = f.wasteful
		}
		if aims == nil || s.Work() > end {
			return
		}
		w := s.windowAlong(aims)
		s.show(board, w.rect)
		open := grid.NewNumbers(w.rect.Inset(-1))
		for _, centre := range f.torn {
			for near := range grid.Points(grid.Cell(centre).Inset(-1).Intersect(open.Rect)) {
				if !w.surrounds(near) {
					open.Set(near, 0)
				}
			}
		}
		sub := s.subproblem(w, board, func(centre image.Point) *cost.Table {
			if open.At(centre) != grid.Unset {
				return s.torn
			}
			return s.rimFirst(centre)
		})
		board = s.resolved(sub, polishBeam, s.windowStrips(sub.Region, s.config.Strip))
	}
}

func (s *Searcher) flawsOf(board life.Board) (f flaws) {
	for centre := range s.Points(s.FreeBox.Inset(-1), 2) {
		price := int(s.CostsAt(centre)[cost.BlockAt(centre, board.At)])
		if price == cost.Forbidden {
			f.torn, price = append(f.torn, centre), tearPrice
		} else if price > 0 && s.Depths.At(centre) > rimDepth {
			f.wasteful, f.innerWaste = append(f.wasteful, centre), f.innerWaste+price
		}
		f.cost += price
	}
	return f
}

// windowAlong tries a few bands through some cells, and cuts a window from the one that holds the most of them.
func (s *Searcher) windowAlong(cells []image.Point) (best window) {
	const bands, clearance = 4, 3
	most := -1
	for range bands {
		s.Charge(len(cells))
		sector, bounds := s.drawSector()
		w := window{view: life.Orientation(s.rng.IntN(8)), sector: sector, tip: polishTip}
		through := s.imageIn(sector, cells[s.rng.IntN(len(cells))])
		across, along := w.view.Size(image.Pt(1, 0)), w.view.Size(image.Pt(0, 1))
		widened := func(r image.Rectangle, by image.Point) image.Rectangle {
			return image.Rectangle{r.Min.Sub(by), r.Max.Add(by)}
		}
		reach := max((min(s.config.Window, polishWindow)-s.rng.IntN(polishWindow/3))/2, clearance)
		band := widened(grid.Cell(through), across.Mul(reach).Add(along.Mul(s.longest)))
		held := slices.DeleteFunc(append(slices.Clone(cells), through), func(c image.Point) bool { return !c.In(band.Inset(clearance)) || !sector.Contains(c) })
		w.rect = s.trimmed(widened(grid.Box(held), across.Mul(polishWindow).Add(along.Mul(polishMargin+s.rng.IntN(polishMargin)))).Intersect(band).Intersect(bounds))
		if len(held) > most {
			best, most = w, len(held)
		}
	}
	return best
}
