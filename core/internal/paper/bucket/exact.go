package bucket

import (
	"math"
	"math/rand/v2"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/life"
)

// Solve proves the run's problem by eliminating over every row. It ignores any
// symmetry, and then proves only a bound. The caller checks NeedsOf first.
func Solve(run *model.Run, seed uint64) {
	m := run.NewMeter(math.MaxInt)
	m.Do(func() { SolveOn(run, m, seed) })
}

// So many reads of the tables take as long as one state of a sweep, and linking the rows as long as eliminating so many.
const lookupsPerState, linkingRows = 8, 16

// SolveOn is Solve as a part of a job.
func SolveOn(run *model.Run, m *model.Meter, seed uint64) {
	defer m.Borrow()()
	m.Take(int(NeedsOf(run.Problem).Memory))
	in := run.Problem
	view := life.Upright
	if in.Width > in.Height {
		view = life.Transpose
	}
	size := view.Size(in.Size())
	pairs, edges := graphSize(in.Rule, size.X)
	charged := 0
	e := Eliminator{
		Shape:     packed.NewShape(size.X, size.Y, in.Pins.Orient(view)),
		Rule:      in.Rule,
		Fewest:    in.Fewest,
		Rand:      rand.New(rand.NewPCG(seed, 0)),
		pairs:     make([]pair, 0, int(pairs)),
		firstEdge: make([]int32, 0, int(pairs)+1),
		edges:     make([]int32, 0, int(edges)),
		Proceed: func(pairsDone, rowsDone int) bool {
			if rowsDone > 0 {
				run.ShowActivity(model.Activity{Kind: model.EliminatingRows, Progress: float64(rowsDone) / float64(size.Y)})
			} else {
				run.ShowActivity(model.Activity{Kind: model.LinkingRows, Progress: float64(pairsDone) / pairs})
			}
			work := max(int(edges*(linkingRows*float64(pairsDone)/pairs+float64(rowsDone))/lookupsPerState), charged)
			m.Charge(work - charged)
			charged = work
			return true
		},
	}
	domain := make([]uint64, 1<<size.X)
	for row := range domain {
		domain[row] = uint64(row)
	}
	narrator := Narrator{Run: run, Eliminator: &e, Turned: view != life.Upright}
	e.OnTable = narrator.tellTable
	rows := e.Best(domain)
	narrator.tellReadOff(rows)
	narrator.tellLast(rows)
	if rows == nil {
		run.Refute(nil)
		return
	}
	board := rows.Board(size.X).Orient(view)
	run.Bound(board.Population())
	run.Offer(board)
	m.Charge(len(e.costs))
}

// Needs says what Solve would take at most. The amounts may be +Inf.
type Needs struct {
	// Memory is in bytes.
	Memory float64
	// Lookups counts the reads of a table that the elimination makes.
	Lookups float64
	// TooWide says that the graph would outgrow its 32-bit indices, whatever the memory.
	TooWide bool
}

func NeedsOf(p model.Problem) Needs {
	width, height := min(p.Width, p.Height), max(p.Width, p.Height)
	pairs, edges := graphSize(p.Rule, width)
	index := math.Pow(4, float64(width))
	return Needs{4*index + pairs*float64(12+2*height) + 4*edges, edges * float64(height), max(index, edges) > math.MaxInt32}
}

// graphSize bounds the pairs and edges over a full domain.
func graphSize(rule life.Rule, width int) (pairs, edges float64) {
	s := classify(rule)
	pairs = countStacks(width, func(above, row, below uint) bool {
		return below == 0 && s.opens(above, row)
	})
	edges = countStacks(width, func(above, row, below uint) bool {
		return s.under(above, row)>>below&1 == 1 && s.opens(above, row)
	})
	// The dead row above the board is a value of its own.
	topEdge := math.Pow(2, float64(width))
	return pairs + topEdge + 1, edges + pairs + topEdge
}

// countStacks counts the stacks of three rows in which every 3 x 3 block fits,
// a column at a time.
func countStacks(width int, fits func(above, row, below uint) bool) float64 {
	// The stacks are counted by their latest block.
	ways := [512]float64{1}
	for column := range width + 2 {
		var next [512]float64
		for block, n := range ways {
			for cells := range uint(8) {
				moved := uint(block)>>1&0o333 | cells&4<<6 | cells&2<<4 | cells&1<<2
				if n > 0 && (column < width || cells == 0) && fits(moved>>6, moved>>3&7, moved&7) {
					next[moved] += n
				}
			}
		}
		ways = next
	}
	total := 0.0
	for _, n := range ways {
		total += n
	}
	return total
}
