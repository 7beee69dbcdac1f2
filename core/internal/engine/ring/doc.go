// Package ring holds all the cheap borders of a board at once, and deepens them
// a shell at a position. Waste is forced near the border, so rings that die out
// bound the whole board, and those that live on grow into a best board.
//
//	shell   the cells at one distance from the border
//	ring    a way to fill the outer shells; its depth is their number
//	position    a place along the border; a ring is read off in order of position
//	layer     the boundary between two positions
//	node    the cells just before a layer, which are all that matters after it
//	path    one node from each layer, joined by arcs
//	seam    the first and the last layer, where a path must meet itself to be a ring
//	cutoff the most that a path may cost
//	lowerBound   the lowest cutoff that is not refuted
//	slack   how much more than the cheapest a path may cost
//	increment   the cells that are added at once: a shell, or part of one
//	refine    to add an increment to all the paths of a diagram
//	beamPass    to add many shells in one pass, keeping only the best paths
//	rootSearch   a beamPass round the board, for a root
//	root    a deep, cheap ring for dives to start from
//	dive    to go on to the centre, settling outer cells when there are too many paths
package ring
