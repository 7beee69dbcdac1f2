// Package ring holds all the cheap ways to fill a border in one decision diagram that
// runs once round it, and deepens them a shell at a time. Waste is forced near a
// border, whatever its shape. So a relaxed diagram that dies out bounds the whole
// board, and a restricted one that reaches the centre is a board. docs/methods.md has a figure.
//
//	wall          the frame, and pins
//	border        the free cells along one wall: round the board, a part of it, or a hole
//	shell         the cells at one distance from the border
//	ridge         where the shells of two edges meet
//	narrow part   one with so few shells that a diagram can cut right across it
//	ring          a way to fill the outer shells; its depth is their number
//	position      a place along the border; a ring is read off in order of position
//	layer         the nodes between two positions
//	node          the cells just before its layer, which are all that matters after it
//	path          one node from each layer, joined by arcs
//	seam          the first and the last layer, where a path must meet itself to be a ring
//	cutoff        the most that a path may cost to be kept
//	reduced cost  what an arc adds to the cheapest way on from its start
//	slack         the cutoff less the cost of the cheapest path
//	increment     the cells that are added at once: a shell, or part of one
//	refine        to add an increment to all the paths, which splits their nodes
//	restrict      to fix outer cells as one ring has them, so that fewer paths are left
//	lap           one pass that adds several increments, and holds one layer at a time
//	leap          the laps that take a relaxation further than it could be refined
//	root          a deep, cheap ring for dives to start from
//	dive          to refine and restrict in turn, from a root to the centre
//	plunge        a dive that is as wide as the memory allows, and never goes back
package ring
