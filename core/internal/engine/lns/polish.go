package lns

import (
	"image"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// The windows of Polish lie within a margin or two of the waste. They are smaller
// than those of the search, as many quick ties move waste faster than a few slow ones.
const polishMargin, polishWindow, polishBeam = 8, 28, 2000

// Polish works on a board whose rim is as good as it gets, for about so much work
// after its last gain. It mends the middle if that
// is not stable, and then shuffles the waste there until it meets and becomes cells.
func (s *Searcher) Polish(board life.Board, patience int64) {
	start, worthWaste := s.Work(), s.CostStep()
	if s.Rule.Still(board) {
		worthWaste++ // The rings have tried for a middle without any waste, and are better at that.
	}
	board, still := s.Mend(board, func() bool { return s.Work() <= start+2*patience })
	s.offer(board)
	for end := s.Work() + patience; still && s.Work() < end; {
		waste, units := s.innerWaste(board)
		if units < worthWaste {
			break
		}
		margin := polishMargin + s.rng.IntN(polishMargin+2)
		w := s.drawWindow(s.Symmetry, waste.Inset(-margin), min(s.config.Window, polishWindow), s.config.Strip+2)
		s.show(board, w.rect)
		sub := s.subproblem(w, board, s.rimFirst)
		board = s.resolved(sub, polishBeam, s.windowStrips(sub.Region, s.config.Strip))
		if board.Population() > sub.Board.Population() {
			s.offer(board)
			end = s.Work() + patience
		}
	}
}

// innerWaste is the box around the waste inside the rim, and how much that is.
func (s *Searcher) innerWaste(board life.Board) (box image.Rectangle, units int) {
	for centre := range grid.Points(s.Rect.Inset(min(s.Width, s.Height) / 4)) {
		if b := cost.BlockAt(centre, board.At); s.Costs[b] > 0 {
			box, units = box.Union(grid.Cell(centre)), units+int(s.Costs[b])
		}
	}
	return box, units
}
