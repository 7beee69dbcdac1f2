package watch

// Buckets describes one bucket elimination (Fig. 2 of the paper).
type Buckets struct {
	// Child is the iteration whose recombination this is, or 0 for the exact method.
	Child         int64
	Width, Height int
	// Turned says that the board's columns serve as its rows, since those are shorter.
	Turned bool
	// Fewest says that a row costs its live cells. Otherwise it costs its dead ones.
	Fewest bool
	// Domain counts the values that a row may take.
	Domain int
}

// A Table gives, for each pair of a value of Row and a value of the row above it, the lowest cost
// of Row and all the rows below it. The tables come from the last row up, each made of the one before by
// eliminating the row below Row. Above the first row there is only a dead one.
type Table struct {
	Buckets
	Row int
	// Pairs counts the pairs that the table holds. The others occur in no still life, and are left out.
	Pairs int
	// Costs counts the pairs that can be completed, by their cost. It is empty if none can.
	Costs []int
	// Cheapest is a pair of the lowest cost, if any can be completed.
	Cheapest Entry
	// Values is the domain, and Entries has all the pairs. Both are nil unless the domain has at most 32 values.
	Values  []uint64
	Entries []Entry
}

// An Entry is one pair of rows in a Table.
type Entry struct {
	Above, Row uint64
	// Completed says that some rows below keep the pair's Row, and themselves, stable.
	// Below is then the best such rows, and Cost is theirs and that of Row.
	Completed bool
	Below     []uint64
	Cost      int
}

// A ReadOff is one more row of the best board, which is read off the tables from the top down.
type ReadOff struct {
	Buckets
	// Rows are those that have been read off, this one last.
	Rows []uint64
	// Choices counts the values that could be completed here, and Ties those of them that have the lowest cost.
	Choices, Ties int
	// Cost is that of this row and all below it, and Total that of the whole board.
	Cost, Total int
}

// Kind is Elimination.
func (Buckets) Kind() Kind { return Elimination }
