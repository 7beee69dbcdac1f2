package bucket

import (
	"slices"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/watch"
)

// listedDomain is the most values for which a step lists its whole table. It takes in every row of five cells.
const listedDomain = 32

// A Narrator tells a run's observer the steps of an Eliminator. It only reads the tables.
type Narrator struct {
	Run *model.Run
	*Eliminator
	// Child and Turned are as in watch.Buckets.
	Child  int64
	Turned bool
}

// TellAll tells a finished elimination, whose best board is nil if it had none.
func (n Narrator) TellAll(best packed.Rows) {
	for y := n.Shape.Height - 1; y >= 0; y-- {
		n.tellTable(y)
	}
	n.tellReadOff(best)
}

func (n Narrator) tellTable(y int) {
	if n.Run.Wants(watch.Elimination) {
		n.Run.Tell(n.describeTable(y))
	}
}

func (n Narrator) tellReadOff(best packed.Rows) {
	for y := range best {
		if n.Run.Wants(watch.Elimination) {
			n.Run.Tell(n.describeReadOff(best[:y+1]))
		}
	}
}

// tellLast tells how an elimination has ended, for an observer that has not followed it.
func (n Narrator) tellLast(best packed.Rows) {
	switch {
	case !n.Run.Observed() || n.Run.Paced():
	case best == nil:
		n.Run.Tell(n.describeTable(0))
	default:
		n.Run.Tell(n.describeReadOff(best))
	}
}

func (n Narrator) buckets() watch.Buckets {
	return watch.Buckets{Child: n.Child, Width: n.Shape.Width, Height: n.Shape.Height, Turned: n.Turned, Fewest: n.Fewest, Domain: len(n.values) - 1}
}

func (n Narrator) describeTable(y int) watch.Table {
	step := watch.Table{Buckets: n.buckets(), Row: y}
	if step.Domain <= listedDomain {
		step.Values = slices.Clone(n.values[:step.Domain])
	}
	table, topEdge, cheapest := n.table(y), int32(step.Domain), -1
	for i, p := range n.pairs {
		// The dead row above the board pairs with the first row, and with no other.
		if p.row == topEdge || (p.above == topEdge) != (y == 0) {
			continue
		}
		step.Pairs++
		if step.Values != nil {
			step.Entries = append(step.Entries, n.describeEntry(y, i))
		}
		if table[i] == impossible {
			continue
		}
		for len(step.Costs) <= int(table[i]) {
			step.Costs = append(step.Costs, 0)
		}
		step.Costs[table[i]]++
		if cheapest < 0 || table[i] < table[cheapest] {
			cheapest = i
		}
	}
	if cheapest >= 0 {
		step.Cheapest = n.describeEntry(y, cheapest)
	}
	return step
}

// describeEntry follows the tables down from a pair that ends on row y.
func (n Narrator) describeEntry(y, at int) watch.Entry {
	entry := watch.Entry{Above: n.values[n.pairs[at].above], Row: n.values[n.pairs[at].row]}
	if n.table(y)[at] == impossible {
		return entry
	}
	entry.Completed, entry.Cost = true, int(n.table(y)[at])
	for y++; y < n.Shape.Height; y++ {
		table := n.table(y)
		at = int(slices.MinFunc(n.successors(at), func(a, b int32) int { return int(table[a]) - int(table[b]) }))
		entry.Below = append(entry.Below, n.values[n.pairs[at].row])
	}
	return entry
}

// describeReadOff follows the first rows of the best board through the graph, and describes the choice of the last of them.
func (n Narrator) describeReadOff(rows packed.Rows) watch.ReadOff {
	step := watch.ReadOff{Buckets: n.buckets(), Rows: slices.Clone(rows), Total: int(lowest(n.table(0), n.successors(0)))}
	at, last := 0, len(rows)-1
	for _, row := range rows[:last] {
		choices := n.successors(at)
		at = int(choices[slices.IndexFunc(choices, func(p int32) bool { return n.values[n.pairs[p].row] == row })])
	}
	table := n.table(last)
	step.Cost = int(lowest(table, n.successors(at)))
	for _, p := range n.successors(at) {
		if table[p] != impossible {
			step.Choices++
		}
		if int(table[p]) == step.Cost {
			step.Ties++
		}
	}
	return step
}
