// Package memetic is the paper's steady-state evolutionary algorithm, with its
// optional tabu search and optimal recombination (sections 3 and 4).
package memetic

// Scheme says which of the paper's algorithms to run.
type Scheme struct {
	// Without a Population, every board is a fresh random start.
	Population bool
	// Tabu improves every new board. Mutation then rotates a line instead of flipping cells.
	Tabu bool
	// Eliminate recombines optimally, whenever at least Stable parents are stable.
	Eliminate bool
	Stable    int
}

// Domain says which lines of the parents a child's rows may come from.
type Domain int

// Columns only fit as rows on square boards, and are left out on others.
const (
	Rows Domain = iota
	Columns
	Mirrors
)

// Config is fixed for a run.
type Config struct {
	Scheme
	// Size is that of the population.
	Size    int
	Threads int
	Seed    uint64
	// Tuning is read before each child.
	Tuning func() Tuning
}

// Tuning may change while the search runs.
type Tuning struct {
	// Crossover is the chance that a child is recombined, and Mutation that a board is mutated.
	Crossover float64
	Mutation  float64
	// Tenure is the mean tabu tenure in board sides, and Moves the tabu moves for each cell of a new board.
	Tenure  float64
	Moves   float64
	Parents int
	Domain  Domain
	// The population starts afresh after Patience children without a better board, or never if that is 0.
	Patience int
}
