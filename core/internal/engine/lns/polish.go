package lns

import (
	"image"

	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/model/cost"
	"stilllife/core/life"
)

// The windows of Polish lie within a margin or two of the waste.
const polishMargin, polishWindow, polishBeam = 8, 28, 2000

// Polish works on a board whose rim is as good as it gets, for about so much
// work after its last gain. It mends the middle if that is not stable, and then
// shuffles the waste there until it meets and becomes cells.
func (c *Searcher) Polish(board life.Board, patience int64) {
	end, spare := c.Work()+patience, 0
	if c.Rule.Still(board) {
		spare = 1 // the rings have tried for a middle without any waste, and are better at that
	}
	board, still := c.Mend(board, func() bool { return c.Work() <= end+patience && c.run.Alive() })
	if !still {
		return
	}
	c.run.Offer(board)
	for end = c.Work() + patience; c.Work() < end && c.run.Alive(); {
		waste, units := c.innerWaste(board)
		if units < c.CostStep()+spare {
			return
		}
		margin := polishMargin + c.rng.IntN(polishMargin+2)
		w := c.drawWindow(c.Symmetry, waste.Inset(-margin), min(c.config.Window, polishWindow), c.config.Strip+2)
		c.show(board, w.rect)
		sub := c.subproblem(w, board, c.rimFirst)
		rows := c.resolve(sub, sweep.Effort{Beam: polishBeam, Strips: c.windowStrips(sub.Region, c.config.Strip)})
		if rows == nil {
			continue
		}
		before := board.Population()
		board = sub.Write(board, rows, w.sector.Group)
		if board.Population() > before {
			c.run.Offer(board)
			end = c.Work() + patience
		}
	}
}

// innerWaste is the box around the waste inside the rim, and how much that is.
func (c *Searcher) innerWaste(board life.Board) (box image.Rectangle, units int) {
	for centre := range grid.Points(c.Rect.Inset(min(c.Width, c.Height) / 4)) {
		var b cost.Block
		for i := range 9 {
			if cell := centre.Add(cost.Offset(i)); board.At(cell.X, cell.Y) {
				b |= 1 << i
			}
		}
		if c.Costs[b] > 0 {
			box, units = box.Union(grid.Cell(centre)), units+int(c.Costs[b])
		}
	}
	return box, units
}
