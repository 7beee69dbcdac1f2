// Package dual bounds a board of any width by dual decomposition. Each factor is
// shared between its row and its column, and every row and column is solved alone,
// which can only cost less. Each pass moves the shares so that the two agree better.
// This is sequential tree-reweighted message passing, in whole numbers.
package dual

import (
	"math"
	"slices"
	"sync/atomic"
	"unsafe"

	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/model/cost"
)

// A Decomposition does one round of passes at each step.
type Decomposition struct {
	task    *model.Task
	sweeper *sweep.Sweeper
	// grid and junctions are made in the first round.
	grid      *sweep.FactorGrid
	junctions []junction
	// reparametrised is kept only for a board that a sweep can take.
	reparametrised atomic.Pointer[sweep.FactorGrid]
	// passes is the length of the next round.
	passes     int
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
	// partsPerUnit is fine enough that rounding loses less than a cell over the largest board's lines.
	partsPerUnit = 256
	// ruledOut stands for an infinite cost. Any less would be a lower bound too.
	ruledOut = 1 << 20

	// The rounds double from firstPasses, and from fullPasses on they stop once one gains little.
	firstPasses, fullPasses = 16, 256
	// A round's smoothing starts at smoothingShare of a cell's worth, and fades by the factor
	// smoothingFading. More of it escapes ties better, but takes more passes to undo.
	smoothingShare, smoothingFading = 0.3, 30
	// exactPasses end a round. Only they prove anything.
	exactPasses = 6
	// statesPerJunction is how many states of a sweep take as long as one junction.
	statesPerJunction = 80
)

// Suits reports whether the middle of the board wastes, which no ring sees.
func Suits(t *model.Task) bool { return t.WastesInside() && !t.Fewest }

func factorsOf(t *model.Task) int { return sweep.WholeSize(t).X * sweep.WholeSize(t).Y }

func New(t *model.Task, s *sweep.Sweeper) *Decomposition {
	return &Decomposition{task: t, sweeper: s, passes: firstPasses}
}

func junctionsOf(g *sweep.FactorGrid) []junction {
	type kind struct {
		sweep.Factor
		leftmost, topmost bool
	}
	junctions, entries := make([]junction, len(g.Factors)), map[kind][]entry{}
	for i, f := range g.Factors {
		k := kind{f, i%g.Width == 0, i < g.Width}
		if entries[k] == nil {
			// The bits to the left of a grid and above it are 0.
			entries[k] = slices.DeleteFunc(entriesOf(f), func(e entry) bool {
				return k.leftmost && e.pairs[left] != 0 || k.topmost && e.pairs[up] != 0
			})
		}
		junctions[i].entries = entries[k]
	}
	return junctions
}

func entriesOf(f sweep.Factor) (entries []entry) {
	for bits, price := range f.Value() {
		if price != cost.Forbidden {
			entries = append(entries, entry{pairsOf(bits), uint16(bits), int32(price) * partsPerUnit})
		}
	}
	return entries
}

func (d *Decomposition) Plan() strategy.Plan {
	return strategy.Plan{Proves: true, Finished: d.settled}
}

// Step starts with smoothed minima, as exact passes alone get stuck among ties.
func (d *Decomposition) Step() {
	boundBefore, smoothed := d.lowerBound, d.passes-exactPasses
	if d.junctions == nil {
		d.sweeper.Take(factorsOf(d.task) * (int(unsafe.Sizeof(junction{})) + 2*cost.Blocks))
		d.grid = d.sweeper.Compile(sweep.Whole(d.task, d.task.Pins))
		d.junctions = junctionsOf(d.grid)
	}
	for i := range d.passes {
		var smoothing float64
		if i < smoothed {
			smoothing = smoothingShare * float64(d.task.CellWorth()*partsPerUnit) / math.Pow(smoothingFading, float64(i)/float64(smoothed))
		}
		if parts := d.pass(i%2 == 1, int32(smoothing)); i >= smoothed {
			d.lowerBound = max(d.lowerBound, min(d.grid.Base+(parts+partsPerUnit-1)/partsPerUnit, cost.Unreachable))
		}
	}
	gainedLittle := 4*(d.lowerBound-boundBefore) <= d.task.CellWorth()
	d.passes, d.settled = 2*d.passes, d.passes >= fullPasses && gainedLittle
	d.task.ProveLowerBound(d.lowerBound)
	if d.grid.Width <= sweep.MaxWidth {
		d.reparametrised.Store(d.reparametrise())
	}
}

// pass returns what all the rows and columns cost, in parts.
func (d *Decomposition) pass(backwards bool, smoothing int32) (parts int) {
	at, step, along, across := 0, 1, right, down
	if backwards {
		at, step, along, across = len(d.junctions)-1, -1, left, up
	}
	for ; at >= 0 && at < len(d.junctions); at += step {
		d.sweeper.Charge(statesPerJunction)
		row, column := d.junctions[at].share(along, across, smoothing)
		parts += d.handOn(&row, at, along) + d.handOn(&column, at, across)
	}
	return parts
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
func (d *Decomposition) handOn(costs *byPair, at int, towards side) int {
	ahead := &d.junctions[at].from[towards]
	for p := range costs {
		costs[p] -= ahead[p]
	}
	lowest := slices.Min(costs[:])
	if other, ok := d.neighbour(at, towards); ok {
		next := &d.junctions[other].from[towards.opposite()]
		for p := range costs {
			next[p] = min(costs[p]-lowest, ruledOut)
		}
	}
	return int(lowest)
}
