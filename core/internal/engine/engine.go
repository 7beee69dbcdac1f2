// Package engine is the fast engine, behind auto and exact. It shares the cores
// between its strategies; docs/methods.md describes them.
package engine

import (
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/climb"
	"stilllife/core/internal/cost"
	"stilllife/core/internal/problem"
	"stilllife/core/internal/prove"
	"stilllife/core/internal/search"
	"stilllife/core/internal/sweep"
	"stilllife/core/life"
)

// Config tunes the engine.
type Config struct {
	climb.Config
	Threads int
	Memory  int // bytes
	Seed    uint64

	// Prove puts most of the work into the proof, and ends the run when memory
	// rules a proof out and the board has stopped improving.
	Prove bool
	// Enough, if not nil, ends the search for better boards at that many live
	// cells; a proof then gets only what is left of cheapProof.
	Enough *int
}

const (
	// cheapProof is the work, in states, that is always worth spending on a proof.
	cheapProof = 400e6
	// Sweeps with a wider beam than soloBeam get all cores to themselves.
	soloBeam = 2 * sweep.MinLaneStates
	// Each climber needs this much memory to be of use.
	minClimberMemory = 4 << 20
)

// Solve finds, improves and proves until the run ends. An iteration is one
// sweep. Work is shared out by states counted, never by time, so that a run on
// one thread repeats exactly.
func Solve(run *search.Run, in search.Instance, config Config) {
	p, trouble := problem.New(in)
	if p == nil {
		run.Refute(trouble)
		return
	}
	e := newEngine(run, p, config)
	var workers sync.WaitGroup
	for _, c := range e.climbers[1:] {
		workers.Go(func() {
			for run.NextIteration() {
				e.climb(c)
			}
		})
	}
	workers.Go(e.lead)
	workers.Wait()
}

// engine shares the cores between the climbers and the bounds.
type engine struct {
	*problem.Problem
	run      *search.Run
	config   Config
	climbers []*climb.Climber
	cores    sync.RWMutex // held for reading by each climber at work

	bounder *sweep.Sweeper
	prover  *prove.Prover // nil if the board is too wide
	depth   int           // of the next bands

	bestLive int
	bestWork int64 // the climbers' work when bestLive was first seen
}

func newEngine(run *search.Run, p *problem.Problem, config Config) *engine {
	// A quarter of the memory is left for the boards, the runtime and garbage.
	cache := sweep.NewCache(min(config.Memory/8, 256<<20))
	e := &engine{Problem: p, run: run, config: config, depth: 5}
	e.bounder = sweep.NewSweeper(run, cache, rand.New(rand.NewPCG(config.Seed, 0)), config.Threads, config.Memory/2)
	e.prover = prove.New(run, p, e.bounder, config.Memory/2)
	climbers := min(config.Threads, max(config.Memory/8/minClimberMemory, 1))
	e.climbers = climb.NewTeam(run, p, config.Config, cache, config.Seed, climbers, config.Memory/8)
	return e
}

// lead takes turns at bounding and climbing.
func (e *engine) lead() {
	e.raiseFloor(0)
	for e.run.NextIteration() {
		state, climbed := e.run.State(), e.climbed()
		if state.Live != e.bestLive {
			e.bestLive, e.bestWork = state.Live, climbed
		}
		enough := e.config.Enough != nil && state.Stable() && !e.Better(*e.config.Enough, state.Live)
		job, work := e.nextBound()
		work += e.bounder.Work()
		switch {
		case job != nil && (work <= e.allowance(climbed) || enough && work <= cheapProof):
			e.raiseFloor(job())
		case enough, job == nil && e.config.Prove && climbed > 2*e.bestWork+cheapProof:
			e.run.Stop()
		default:
			e.climb(e.climbers[0])
		}
	}
}

func (e *engine) climb(c *climb.Climber) {
	e.cores.RLock()
	defer e.cores.RUnlock()
	c.Improve()
}

func (e *engine) climbed() (work int64) {
	for _, c := range e.climbers {
		work += c.Work()
	}
	return work
}

// allowance is how much work the bounds may have had by now.
func (e *engine) allowance(climbed int64) int64 {
	const headStart = 5e6
	if e.config.Prove {
		return headStart + 8*climbed
	}
	return headStart + min(climbed, cheapProof/2) + climbed/16
}

// nextBound returns the cheaper of the next bands and the next sweep of the
// whole board, with an estimate of its work; nil if neither can do more.
func (e *engine) nextBound() (job func() int, work int64) {
	if e.prover != nil && !e.prover.Finished() {
		job, work = e.prove, e.prover.NextWork()
	}
	if e.depth < sweep.MaxStrip && min(e.Width, e.Height) > 4*e.depth && e.bounder.FitsStrip(e.depth, e.depth) {
		bandWork := int64(e.Width+e.Height) * sweep.StripWork(e.depth)
		if job == nil || bandWork < work || e.depth == 5 {
			job, work = e.deepenBands, bandWork
		}
	}
	return job, work
}

func (e *engine) prove() int {
	if e.prover.NextBeam() > soloBeam {
		e.cores.Lock()
		defer e.cores.Unlock()
	}
	return e.prover.Advance()
}

func (e *engine) deepenBands() int {
	e.depth++
	return prove.BandFloor(e.run, e.Problem, e.bounder, e.depth-1)
}

// raiseFloor publishes a proved lower bound on the cost.
func (e *engine) raiseFloor(floor int) {
	if floor >= cost.Unreachable {
		e.run.Refute(nil)
		return
	}
	live := e.BestLive(floor)
	e.run.Bound(min(max(live, e.Pins.Count(life.Live)), e.Width*e.Height-e.Pins.Count(life.Dead)))
}
