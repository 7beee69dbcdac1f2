package doll

import "stilllife/core/internal/model/cost"

// A ledger is what a pass has shown, by the number of rows.
type ledger struct {
	// least has a cost that no way to fill so many rows is under.
	least []int
	// dropped has the least that a way had cost which was dropped in the last of those rows.
	dropped []int
}

func newLedger() ledger { return ledger{least: []int{0}, dropped: []int{cost.Unreachable}} }

// enter adds a row. Each way to its end has either been kept, or was dropped and has gone on through a shorter stretch.
func (l *ledger) enter(cheapestKept, dropped int, stretches []int) {
	rows, least := len(l.least), cheapestKept
	l.dropped = append(l.dropped, dropped)
	for row := 1; row <= rows; row++ {
		least = min(least, l.dropped[row]+stretches[rows-row])
	}
	l.least = append(l.least, least)
}

// boundStretches returns a lower bound for each length of a stretch, up to so many rows. A beam that
// is too narrow loses a little more in every row, so it returns nil once a bound is further off than a tolerance.
func (p *pass) boundStretches(rows, tolerance int) []int {
	l := newLedger()
	for row := 1; row <= rows; row++ {
		var dropped int
		if row == 1 {
			dropped = p.startAnywhere()
		} else {
			dropped = p.addRow(cost.Unreachable, true)
		}
		cheapest := p.cheapest()
		l.enter(cheapest, dropped, l.least)
		if cheapest-l.least[row] > tolerance {
			return nil
		}
	}
	return l.least
}

// boundBoard returns a lower bound of at most one more than the cutoff.
//
// A board costs the same end for end, so its cheaper half is taken to come first. That holds the half to half
// of the cutoff, and gives the bounds of the prefixes. Seen from the far end, those then prune the second half.
func (p *pass) boundBoard(rows int, stretches []int, cutoff int) int {
	half, prefixes, lowerBound := rows/2, newLedger(), cutoff+1
	p.startAtFrame()
	for row := 1; row <= half; row++ {
		rest := stretches[half-row]
		dropped := p.addRow(cutoff/2-rest, true)
		prefixes.enter(p.cheapest(), dropped, stretches)
		lowerBound = min(lowerBound, 2*min(dropped+rest, cost.Unreachable))
	}
	for row := half + 1; row <= rows; row++ {
		rest, onBoard := prefixes.least[rows-row], row <= rows-2
		lowerBound = min(lowerBound, p.addRow(cutoff-rest, onBoard)+rest)
	}
	return min(lowerBound, p.cheapest())
}
