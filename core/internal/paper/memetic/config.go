// Package memetic is the paper's steady-state evolutionary algorithm, with its
// optional tabu search and optimal recombination (sections 3 and 4).
package memetic

// Scheme says which of the paper's algorithms to run.
type Scheme struct {
	Population bool // without one, every board is a fresh random start
	Tabu       bool // improve every new board; mutation rotates a line instead of flipping cells
	Eliminate  bool // recombine optimally...
	Stable     int  // ...when at least this many parents are stable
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
	Size    int // of the population
	Threads int
	Seed    uint64
	Tuning  func() Tuning // read before each child
}

// Tuning may change while the search runs.
type Tuning struct {
	Crossover float64 // chance that a child is recombined
	Mutation  float64 // chance that a board is mutated
	Tenure    float64 // mean tabu tenure, in board sides
	Moves     float64 // tabu moves for each new board, per cell
	Parents   int
	Domain    Domain
	Patience  int // start afresh after this many children without a better board; 0 for never
}
