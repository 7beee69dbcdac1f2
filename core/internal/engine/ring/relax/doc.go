// Package relax holds all the cheap ways to fill a border in one decision diagram that runs once round it,
// and deepens them a shell at a time. If the diagram dies out, no board is that cheap. Every bound of
// the rings rests on this package alone: a Proof takes no diagram and no number from its caller.
//
//	ring          a way to fill the outer shells; its depth is their number
//	layer         the nodes between two positions; a node is the cells that matter after it
//	seam          the first and the last layer, where a path must meet itself to be a ring
//	cutoff        the most that a path may cost to be kept
//	slack         the cutoff less the cost of the cheapest path
//	reduced cost  what an arc adds to the cheapest way on from its start
//	increment     the cells that are added at once: a shell, or part of one
//	lap           one pass that adds several increments, and holds one layer at a time
//
// The argument has four steps, which are also an order in which to read.
//
//  1. A path costs no more than any board that has its cells. Each block is priced as the cheapest that
//     agrees with the cells known so far, and an increment adds only the rise (plan.go, term.go, step.go).
//  2. Refining tries every value of an increment's cells on every path (diagram.go, refine.go, split.go).
//  3. An arc is dropped only if no ring through it is within the cutoff (prune.go, seam.go). So a diagram
//     holds the ring of every board within its cutoff, and one without a ring refutes that (prover.go).
//  4. No block is priced at two borders, so their lower bounds add up (proof.go).
//
// Where a diagram is too large to refine, laps reach the same conclusion without keeping it (lap.go, leap.go).
package relax
