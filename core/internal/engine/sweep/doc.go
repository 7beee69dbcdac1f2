// Package sweep is bucket elimination cell by cell: dynamic programming over a
// decision diagram, with a beam, guided and pruned by mini-bucket bounds. It knows
// nothing of what a sweep is for. docs/methods.md has a figure.
//
//	subproblem   a region of a board, its fixed surroundings and a symmetry
//	factor grid  a subproblem compiled to a grid of bits, with a factor each
//	factor       the cost of assigning one bit, by the 3 x 3 bits that end on it
//	state        the last 2w + 2 bits assigned: all that the rest needs to know
//	layer        the states after some bit
//	beam         the most states that a layer keeps
//	cutoff       the most that an assignment may cost to be of interest
//	trail        the finished rows behind the states
//	strip        a mini-bucket: a few columns, solved on their own from the bottom up
//	cost to go   a strip's lowest cost below a row, by the two rows above
//	estimate     a state's cost so far, plus the strips' costs to go
//	increase     how much one bit raises the estimate, by one strip
package sweep
