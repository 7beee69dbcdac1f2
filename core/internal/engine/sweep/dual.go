package sweep

import (
	"math"
	"slices"
	"unsafe"

	"stilllife/core/internal/model/cost"
)

// A Dual bounds a model of any width. It shares each factor between its row and
// its column, and solves every row and every column alone, which can only cost
// less. Each pass moves the shares so that the two agree better. This is
// sequential tree-reweighted message passing, in whole numbers.
type Dual struct {
	sweeper    *Sweeper
	model      *FactorGrid
	costStep   int
	junctions  []junction // nil before the first round
	passes     int        // of the next round
	lowerBound int
	settled    bool
}

// A junction is a factor, with what its row or its column costs up to it from each side.
type junction struct {
	entries []entry
	from    [sides]byPair
}

// An entry is a value of a factor that is not forbidden.
type entry struct {
	pairs [sides]pair
	bits  uint16
	cost  int32
}

// byPair holds costs in parts of a unit, the lowest of which is 0.
type byPair [pairValues]int32

const (
	partsPerUnit = 256
	// ruledOut stands for an infinite cost. Any less would be a lower bound too.
	ruledOut = 1 << 20

	// The rounds double, and from fullPasses on they stop once one gains little.
	firstPasses, fullPasses = 16, 256
	// A round's smoothing starts at a share of the cost step and fades by a factor; its last passes have none.
	smoothingShare, smoothingFading, exactPasses = 0.3, 30, 6
	// statesPerJunction is how many states of a sweep take as long as one junction.
	statesPerJunction = 80
)

// NewDual takes the smallest difference in cost that matters. It returns nil if
// the split would need over half of the sweeper's memory.
func (s *Sweeper) NewDual(m *FactorGrid, costStep int) *Dual {
	if len(m.factors)*int(unsafe.Sizeof(junction{})) > s.memory/2 {
		return nil
	}
	return &Dual{sweeper: s, model: m, costStep: costStep, passes: firstPasses}
}

func junctionsOf(m *FactorGrid) []junction {
	type kind struct {
		factor
		leftmost, topmost bool
	}
	junctions, entries := make([]junction, len(m.factors)), map[kind][]entry{}
	for i, f := range m.factors {
		k := kind{f, i%m.Width == 0, i < m.Width}
		if entries[k] == nil {
			// The bits to the left of a model and above it are 0.
			entries[k] = slices.DeleteFunc(entriesOf(f), func(e entry) bool {
				return k.leftmost && e.pairs[left] != 0 || k.topmost && e.pairs[up] != 0
			})
		}
		junctions[i].entries = entries[k]
	}
	return junctions
}

func entriesOf(f factor) (entries []entry) {
	for bits, price := range f.Value() {
		if price != cost.Forbidden {
			entries = append(entries, entry{pairsOf(bits), uint16(bits), int32(price) * partsPerUnit})
		}
	}
	return entries
}

// NextWork is that of the next round, in states.
func (s *Dual) NextWork() int64 {
	return int64(s.passes) * int64(len(s.model.factors)) * statesPerJunction
}

// Finished reports whether the last round gained too little to try a longer one.
func (s *Dual) Finished() bool { return s.settled }

// Begun reports whether there has been a round.
func (s *Dual) Begun() bool { return s.junctions != nil }

// Advance does one more round, and returns the lower bound. Exact passes alone get stuck
// among ties, so a round starts with smoothed minima, which prove nothing.
func (s *Dual) Advance() int {
	if !s.Begun() {
		s.junctions = junctionsOf(s.model)
	}
	before, smoothed := s.lowerBound, s.passes-exactPasses
	for i := range s.passes {
		var smoothing float64
		if i < smoothed {
			smoothing = smoothingShare * float64(s.costStep*partsPerUnit) / math.Pow(smoothingFading, float64(i)/float64(smoothed))
		}
		parts, finished := s.pass(i%2 == 1, int32(smoothing))
		if !finished {
			break
		}
		if i >= smoothed {
			s.lowerBound = max(s.lowerBound, min(s.model.base+(parts+partsPerUnit-1)/partsPerUnit, cost.Unreachable))
		}
	}
	s.passes, s.settled = 2*s.passes, s.passes >= fullPasses && 4*(s.lowerBound-before) <= s.costStep
	return s.lowerBound
}

// pass returns what all the rows and columns cost, in parts. It does not finish if the run ends.
func (s *Dual) pass(backwards bool, smoothing int32) (parts int, finished bool) {
	at, step, along, across := 0, 1, right, down
	if backwards {
		at, step, along, across = len(s.junctions)-1, -1, left, up
	}
	for ; at >= 0 && at < len(s.junctions); at += step {
		if at%s.model.Width == 0 {
			s.sweeper.count(s.model.Width * statesPerJunction)
			if !s.sweeper.run.Alive() {
				return 0, false
			}
		}
		row, column := s.junctions[at].share(along, across, smoothing)
		parts += s.handOn(&row, at, along) + s.handOn(&column, at, across)
	}
	return parts, true
}

// share gives half of all that is known at a junction to its row and half to its
// column, and returns the least of each by the pair on one of its sides.
func (j *junction) share(along, across side, smoothing int32) (row, column byPair) {
	row, column = noEntry, noEntry
	scale := (1 << 16) / max(4*smoothing, 1)
	for i := range j.entries {
		e := &j.entries[i]
		all := e.cost + j.from[left][e.pairs[left]%pairValues] + j.from[up][e.pairs[up]%pairValues] +
			j.from[right][e.pairs[right]%pairValues] + j.from[down][e.pairs[down]%pairValues]
		inRow, inColumn := &row[e.pairs[along%sides]%pairValues], &column[e.pairs[across%sides]%pairValues]
		*inRow, *inColumn = smoothedMin(*inRow, all>>1, smoothing, scale), smoothedMin(*inColumn, all-all>>1, smoothing, scale)
	}
	return row, column
}

var noEntry = byPair(slices.Repeat([]int32{1 << 28}, pairValues))

// smoothedMin is a little lower where the two are within the smoothing of each other.
func smoothedMin(a, b, smoothing, scale int32) int32 {
	lower := min(a, b)
	near := max(smoothing-(a+b-2*lower), 0)
	return lower - near*near*scale>>16
}

// handOn tells a junction's neighbour what their line costs so far. It returns the
// least of that, which it takes off; so a line's cost is the sum of what is returned along it.
func (s *Dual) handOn(costs *byPair, at int, towards side) int {
	ahead := &s.junctions[at].from[towards]
	for p := range costs {
		costs[p] -= ahead[p]
	}
	lowest := slices.Min(costs[:])
	if other, ok := s.model.neighbour(at, towards); ok {
		next := &s.junctions[other].from[towards.opposite()]
		for p := range costs {
			next[p] = min(costs[p]-lowest, ruledOut)
		}
	}
	return int(lowest)
}
