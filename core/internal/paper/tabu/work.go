package tabu

import "stilllife/core/internal/model"

// The constants here are measured times, in nanoseconds. The part fairness of make bench shows how well they hold.

// startWork is that of loading a board, which flips each live cell and then rates every move.
func (s *Searcher) startWork() int {
	const perCell = 55
	return model.WorkOf(perCell * s.width * s.height)
}

// moveWork is that of the next move. It takes a fixed time to flip a cell, and then looks
// through five rows for their best moves, through the best of each row, and through the tabu cells.
func (s *Searcher) moveWork() int {
	const flipping, perColumn, perRow, perTabuCell = 220, 4, 1, 4
	return model.WorkOf(flipping + perColumn*s.width + perRow*s.height + perTabuCell*len(s.tabu))
}
