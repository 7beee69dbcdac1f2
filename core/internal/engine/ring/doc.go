// Package ring searches for boards among the rings of package relax, and decides when that works on its bound.
// Waste is forced near a border, whatever its shape, so a cheap ring that reaches the centre is a good board.
// Nothing here has to be exhaustive, since nothing here can report a bound. docs/methods.md has a figure.
//
//	restrict  to fix outer cells as one ring has them, so that fewer paths are left
//	root      a deep, cheap ring for dives to start from
//	dive      to refine and restrict in turn, from a root to the centre
//	plunge    a dive that is as wide as the memory allows, and never goes back
package ring
