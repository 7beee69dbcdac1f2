package memetic

import (
	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/packed"
)

// The constants here are measured times, in nanoseconds. The part fairness of make bench shows how well they hold.

// boardWork is what each new board takes apart from its recombination and its tabu search:
// a fixed time to make it, an evaluation of each row, and a comparison with each member.
func (b *breeder) boardWork() int {
	const making, perRow, perMember = 280, 42, 2
	time := making + perRow*b.shape.Height
	if b.Population {
		time += perMember * int(min(b.run.Iterations(), int64(b.Size)))
	}
	return model.WorkOf(time)
}

// gatheringWork is that of collecting and sorting some lines of the parents, and of loading them into the sieve.
func gatheringWork(lines int, shape packed.Shape) int {
	const perLine, perCell = 15, 3
	return model.WorkOf(lines * (perLine + perCell*shape.Width))
}

// charge tells afford of the elimination's work since the last call. Linking a pair sieves
// the domain 64 lines at a time, and each row that is eliminated reads every pair and every edge.
func (r *recombiner) charge(pairsLinked, rowsEliminated int) bool {
	const perPair, perColumn, perWord, perEdge, perTableEntry = 70, 2, 30, 10, 3
	pairs, edges := r.Graph()
	linking := pairsLinked*(perPair+perColumn*r.Shape.Width+perWord*(len(r.domain)/64+1)) + perEdge*edges
	due := model.WorkOf(linking+perTableEntry*pairs*rowsEliminated) - r.charged
	r.charged += due
	return r.afford(due)
}
