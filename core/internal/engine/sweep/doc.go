// Package sweep is bucket elimination cell by cell, guided and pruned by
// mini-bucket bounds. It knows nothing of what a sweep is for; docs/methods.md
// describes the strategies that use it.
//
//	subproblem       a region of a board, its fixed surroundings and a symmetry
//	model       a subproblem compiled to a grid of bits, with a factor each
//	factor      the cost of assigning one bit, by the 3 x 3 bits that end on it
//	state       the last 2w + 2 bits assigned: all that the rest needs to know
//	layer       the states after some bit
//	assignment  the work of one bit, which gives each state two children
//	children       the children of one thread's share of a layer
//	beam        the most states that a layer keeps
//	trail       the finished rows behind the states
//	strip       a few columns, solved on their own from the bottom up
//	costToGo     a strip's lowest cost below a row, by the two rows above
//	estimate    a state's cost so far, plus what the strips say is to come
//	increase        how much one bit raises the estimate, by one strip
//	pair        the 2 x 3 bits that neighbouring factors share
//	split       a model's factors, shared between its rows and its columns
//	lowerBound       a proved lower bound on the cost
package sweep
