// Package ring holds all the cheap borders of a board at once, and deepens them
// a layer at a time. Waste is forced near the border, so rings that die out
// bound the whole board, and those that live on grow into a best board.
//
//	layer   the cells at one distance from the border
//	ring    a way to fill the outer layers; its depth is their number
//	time    a place along the border; a ring is read off in order of time
//	cut     the boundary between two times
//	node    the cells just before a cut, which are all that matters after it
//	path    one node from each cut, joined by arcs
//	seam    the first and the last cut, where a path must meet itself to be a ring
//	ceiling the most that a path may cost
//	floor   the lowest ceiling that is not refuted
//	slack   how much more than the cheapest a path may cost
//	stage   the cells that are added at once: a layer, or part of one
//	lift    to add a stage to all the paths of a graph
//	leap    to add many layers in one pass, keeping only the best paths
//	scout   a leap round the board, for a seed
//	seed    a deep, cheap ring for dives to start from
//	dive    to go on to the centre, settling outer cells when there are too many paths
package ring
