package memetic

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"

	"stilllife/core/internal/model"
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
		workers.Go(shared.newBreeder(rand.New(rand.NewPCG(config.Seed, uint64(i))), i == 0).work)
	}
	workers.Wait()
	if census := shared.population.census(shared.shape); census != nil {
		run.Show(func(v *model.View) { v.Census = census })
	}
	shared.tellEnd()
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
	meter      *model.Meter
	searcher   *tabu.Searcher
	recombiner recombiner
	// best is the lowest fitness that this worker has offered.
	best       int64
	wantFamily bool

	// Only one breeder is watched, and story tells of its present board. The others wait in alive while the run is paced.
	watched bool
	story   *story
	alive   func() bool
}

func (e *evolution) newBreeder(rng *rand.Rand, first bool) *breeder {
	b := &breeder{evolution: e, rng: rng, best: math.MaxInt64, wantFamily: true, searcher: tabu.NewSearcher(e.shape, rng), alive: e.run.AliveUnwatched}
	if first && e.run.Observed() {
		b.watched, b.alive, b.searcher.Narrator = true, e.run.Alive, &tabu.Narrator{Run: e.run}
	}
	b.meter = e.run.NewMeter(0)
	b.meter.Suspend = b.alive
	b.recombiner.prepare(e.shape, rng, b.meter.Afford)
	return b
}

func (b *breeder) work() {
	width, cells := b.shape.Width, float64(b.shape.Width*b.shape.Height)
	afford := b.meter.Afford
	defer b.meter.Report()
	for b.alive() && b.run.NextIteration() {
		b.story = b.newStory()
		tuning := b.Tuning()
		rows := b.conceive(tuning)
		b.shape.Impose(rows)
		if b.Tabu {
			b.searcher.Improve(rows, int(math.Ceil(tuning.Moves*cells)), tuning.Tenure*math.Sqrt(cells), afford)
			b.story.improved(rows)
		}
		child := member{rows, tabu.Evaluate(rows, width)}
		afford(b.boardWork())
		if child.Fitness < b.best {
			b.best = child.Fitness
			b.meter.Report() // The run's trace then has the exact work of this board.
			b.run.OfferAttempt(rows.Board(width))
		}
		if b.Population {
			fate, dropped := b.population.admit(child, tuning.Patience)
			b.story.admitted(child, fate, dropped)
		}
		if b.run.ViewWanted() {
			current, census := rows.Board(width), b.population.census(b.shape)
			b.run.Show(func(v *model.View) { v.Current, v.Census = current, census })
			b.wantFamily = true
		}
	}
}

// conceive returns a new board: a founder, or the child of selected parents.
func (b *breeder) conceive(tuning Tuning) (child packed.Rows) {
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
	b.story.selected(parents)
	switch crossing := b.rng.Float64() < tuning.Crossover; {
	case crossing && b.Eliminate:
		return b.recombine(parents, tuning)
	case crossing:
		cut := randomCut(b.shape, b.rng)
		child = crossBlindly(parents[0].rows, parents[1].rows, cut)
		b.story.crossed(child, cut, nil)
	default:
		child = slices.Clone(parents[0].rows)
		b.story.copied()
	}
	b.mutate(child, tuning)
	b.story.mutated(child)
	return child
}

// recombine mutates the parents rather than the child, so as not to spoil what
// the elimination finds. It falls back on the blind crossover.
func (b *breeder) recombine(parents []member, tuning Tuning) packed.Rows {
	mutants, stable := make([]packed.Rows, len(parents)), 0
	for i, parent := range parents {
		mutants[i] = slices.Clone(parent.rows)
		b.mutate(mutants[i], tuning)
		if parent.Stable() {
			stable++
		}
	}
	b.story.mutated(mutants...)
	var inVain *recombiner
	if stable >= b.Stable {
		if child := b.recombiner.child(mutants, tuning.Domain); child != nil {
			b.showFamily(mutants, child, tuning.Domain)
			b.story.recombined(&b.recombiner, mutants, child, tuning.Domain)
			return child
		}
		inVain = &b.recombiner
	}
	cut := randomCut(b.shape, b.rng)
	child := crossBlindly(mutants[0], mutants[1], cut)
	b.story.crossed(child, cut, inVain)
	return child
}

// showFamily gives the run's snapshots a recombination now and then.
func (b *breeder) showFamily(parents []packed.Rows, child packed.Rows, domain Domain) {
	if b.wantFamily {
		b.wantFamily = false
		f := family(parents, child, b.shape.Width, domain)
		b.run.Show(func(v *model.View) { v.Family = f })
	}
}

func (b *breeder) mutate(rows packed.Rows, tuning Tuning) {
	if !b.Tabu {
		flipCells(rows, b.shape.Width, tuning.Mutation, b.rng)
	} else if b.rng.Float64() < tuning.Mutation {
		rotateLine(rows, b.shape.Width, b.rng)
	}
}
