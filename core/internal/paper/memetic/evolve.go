package memetic

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"stilllife/core/internal/model"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/packed"
	"stilllife/core/internal/paper/tabu"
)

// Solve breeds boards, one an iteration, until the run ends. The run's problem has
// no symmetry, wants the most cells, and is at most packed.MaxSide a side.
func Solve(run *model.Run, config Config) {
	in := run.Problem
	shared := &evolution{
		Config: config, run: run,
		shape:      packed.NewShape(in.Width, in.Height, in.Pins),
		population: population{size: config.Size},
	}
	if !in.Start.IsZero() {
		start := packed.Pack(in.Start)
		shared.start.Store(&start)
	}
	var workers sync.WaitGroup
	for i := range config.Threads {
		workers.Go(shared.newBreeder(rand.New(rand.NewPCG(config.Seed, uint64(i)))).work)
	}
	workers.Wait()
	if census := shared.population.census(shared.shape); census != nil {
		run.Show(func(v *model.View) { v.Census = census })
	}
}

// evolution is what the breeders share.
type evolution struct {
	Config
	run        *model.Run
	shape      packed.Shape
	population population
	// The first founder takes start.
	start atomic.Pointer[packed.Rows]
}

// breeder is one worker.
type breeder struct {
	*evolution
	rng        *rand.Rand
	searcher   *tabu.Searcher
	recombiner recombiner
	// best is the lowest fitness that this worker has offered.
	best       int64
	wantFamily bool
}

func (e *evolution) newBreeder(rng *rand.Rand) *breeder {
	return &breeder{
		evolution: e, rng: rng, best: math.MaxInt64, wantFamily: true,
		searcher: tabu.NewSearcher(e.shape, rng),
		recombiner: recombiner{Eliminator: bucket.Eliminator{
			Shape: e.shape, Rand: rng, Proceed: func(int, int) bool { return e.run.Alive() },
		}},
	}
}

func (b *breeder) work() {
	width, cells := b.shape.Width, float64(b.shape.Width*b.shape.Height)
	for b.run.NextIteration() {
		tuning := b.Tuning()
		rows := b.conceive(tuning)
		b.shape.Impose(rows)
		if b.Tabu {
			b.searcher.Improve(rows, int(math.Ceil(tuning.Moves*cells)), tuning.Tenure*math.Sqrt(cells), b.run.Alive)
		}
		child := member{rows, tabu.Evaluate(rows, width)}
		if b.Population {
			b.population.admit(child, tuning.Patience)
		}
		if child.Fitness < b.best {
			b.best = child.Fitness
			b.run.OfferAttempt(rows.Board(width))
		}
		if b.run.ViewWanted() {
			current, census := rows.Board(width), b.population.census(b.shape)
			b.run.Show(func(v *model.View) { v.Current, v.Census = current, census })
			b.wantFamily = true
		}
	}
}

// conceive returns a new board: a founder, or the child of selected parents.
func (b *breeder) conceive(tuning Tuning) packed.Rows {
	parents := make([]member, 2, max(tuning.Parents, 2))
	if b.Eliminate {
		parents = parents[:cap(parents)]
	}
	if !b.Population || !b.population.choose(parents, b.rng) {
		if start := b.start.Swap(nil); start != nil {
			return *start
		}
		return randomRows(b.shape, b.rng)
	}
	crossing := b.rng.Float64() < tuning.Crossover
	if crossing && b.Eliminate {
		return b.recombine(parents, tuning)
	}
	if crossing {
		return b.mutate(crossBlindly(parents[0].rows, parents[1].rows, b.shape.Width, b.rng), tuning)
	}
	return b.mutate(slices.Clone(parents[0].rows), tuning)
}

// recombine mutates the parents rather than the child, so as not to spoil what
// the elimination finds. It falls back on the blind crossover.
func (b *breeder) recombine(parents []member, tuning Tuning) packed.Rows {
	mutants, stable := make([]packed.Rows, len(parents)), 0
	for i, parent := range parents {
		mutants[i] = b.mutate(slices.Clone(parent.rows), tuning)
		if parent.Stable() {
			stable++
		}
	}
	if stable >= b.Stable {
		if child := b.recombiner.child(mutants, tuning.Domain); child != nil {
			if b.wantFamily {
				b.wantFamily = false
				f := family(mutants, child, b.shape.Width, tuning.Domain)
				b.run.Show(func(v *model.View) { v.Family = f })
			}
			return child
		}
	}
	return crossBlindly(mutants[0], mutants[1], b.shape.Width, b.rng)
}

func (b *breeder) mutate(rows packed.Rows, tuning Tuning) packed.Rows {
	if !b.Tabu {
		flipCells(rows, b.shape.Width, tuning.Mutation, b.rng)
	} else if b.rng.Float64() < tuning.Mutation {
		rotateLine(rows, b.shape.Width, b.rng)
	}
	return rows
}
