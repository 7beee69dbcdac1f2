package watch_test

import (
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/watch"
)

// stableFrom reports whether the rows from first on are stable, with the dead row below them and the cells at their ends.
func stableFrom(rows []string, first int) bool {
	for y := first; y <= len(rows); y++ {
		for x := -1; x <= len(rows[0]); x++ {
			if !stableAt(rows, x, y) {
				return false
			}
		}
	}
	return true
}

// costOf is that of all but the first of some rows, or -1 if they are not stable under it.
func costOf(table watch.Table, rows []uint64) int {
	lines, first := text(table.Width, rows...), 1
	if table.Row == 0 {
		first = 0 // Nothing may be born in the dead row above the board either.
	}
	if !stableFrom(lines, first) {
		return -1
	}
	return strings.Count(strings.Join(lines[1:], ""), ".")
}

// bruteForce tries every way to put the rest of the rows under a pair.
func bruteForce(table watch.Table, rows []uint64) int {
	if len(rows) == table.Height-table.Row+1 {
		return costOf(table, rows)
	}
	best := -1
	for _, row := range table.Values {
		if cost := bruteForce(table, append(rows, row)); cost >= 0 && (best < 0 || cost < best) {
			best = cost
		}
	}
	return best
}

func checkTable(t *testing.T, table watch.Table) {
	t.Helper()
	costs := make([]int, len(table.Costs))
	for _, e := range table.Entries {
		want := bruteForce(table, []uint64{e.Above, e.Row})
		if e.Completed != (want >= 0) || e.Completed && (e.Cost != want || costOf(table, append([]uint64{e.Above, e.Row}, e.Below...)) != want) {
			t.Fatalf("row %d: brute force gives %d for %+v", table.Row, want, e)
		}
		if e.Completed {
			costs[e.Cost]++
		}
	}
	cheapest := slices.IndexFunc(costs, func(pairs int) bool { return pairs > 0 })
	if !slices.Equal(costs, table.Costs) || table.Pairs != len(table.Entries) || table.Cheapest.Completed && table.Cheapest.Cost != cheapest {
		t.Fatalf("row %d: the entries have the costs %v, and the table says %v", table.Row, costs, table.Costs)
	}
}

func TestEachTableAgreesWithBruteForce(t *testing.T) {
	for _, p := range []core.Problem{{Width: 3, Height: 4}, {Width: 4, Height: 2}, {Width: 1, Height: 1}} {
		r := following(watch.Elimination)
		result := r.solve(t, p, repeatable(core.BE, 0))
		tables, readOffs := stepsOf[watch.Table](r), stepsOf[watch.ReadOff](r)
		for _, table := range tables {
			checkTable(t, table)
		}
		last := readOffs[len(readOffs)-1]
		board := text(last.Width, last.Rows...)
		if len(tables) != last.Height || len(readOffs) != last.Height || last.Turned != (p.Width > p.Height) ||
			verify.Still(board) != nil || verify.Live(board) != result.Live || last.Total != p.Width*p.Height-result.Live {
			t.Errorf("%s: %d tables lead to %+v", p.Size(), len(tables), last)
		}
		for y, step := range readOffs {
			if step.Cost != strings.Count(strings.Join(board[y:], ""), ".") || step.Ties < 1 || step.Ties > step.Choices {
				t.Errorf("%s: row %d of %q is told as %+v", p.Size(), y, board, step)
			}
		}
	}
}

func TestNoPairOfAStillLifeIsLeftOutOfATable(t *testing.T) {
	r := following(watch.Elimination)
	r.solve(t, core.Problem{Width: 3, Height: 4}, repeatable(core.BE, 0))
	for cells := range uint64(1 << 12) {
		rows := []uint64{0, cells & 7, cells >> 3 & 7, cells >> 6 & 7, cells >> 9}
		if verify.Still(text(3, rows...)) != nil {
			continue
		}
		for _, table := range stepsOf[watch.Table](r) {
			if !slices.ContainsFunc(table.Entries, func(e watch.Entry) bool {
				return e.Completed && e.Above == rows[table.Row] && e.Row == rows[table.Row+1]
			}) {
				t.Fatalf("the table of row %d lacks a pair of %q", table.Row, text(3, rows...))
			}
		}
	}
}

func TestAChildIsReadOffItsOwnTables(t *testing.T) {
	r, s := following(watch.Elimination, watch.Recombinations), repeatable(core.MABE, 14)
	s.Parents, s.Domain = 2, core.DomainRows
	r.solve(t, square(4), s)
	var child watch.Recombination
	readOff := 0
	for _, step := range r.steps {
		switch step := step.(type) {
		case watch.Recombination:
			child = step
		case watch.Table:
			checkTable(t, step)
			if step.Child != child.Child || step.Domain != child.Lines {
				t.Fatalf("a table of child %d follows the recombination of child %d", step.Child, child.Child)
			}
		case watch.ReadOff:
			readOff++
			if !slices.Equal(step.Rows, child.Result.Rows[:len(step.Rows)]) {
				t.Fatalf("%b is not the top of %b", step.Rows, child.Result.Rows)
			}
		}
	}
	if readOff == 0 {
		t.Error("no child was read off")
	}
}
