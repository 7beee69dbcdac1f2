package sweep

import (
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/search"
	"stilllife/core/life"
)

// Config tunes the engine.
type Config struct {
	Beam    int // states that a window's sweep keeps
	Strip   int // the widest strip of a window's sweep
	Window  int // the widest window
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
	soloBeam = 2 * minLaneStates
	// A site takes one climber for each so many cells.
	cellsPerClimber = 16000
	// Each climber needs this much memory to be of use.
	minClimberMemory = 4 << 20
)

// Solve finds, improves and proves until the run ends. An iteration is one
// sweep. Work is shared out by states counted, never by time, so that a run on
// one thread repeats exactly.
func Solve(run *search.Run, in search.Instance, config Config) {
	p, trouble := newProblem(in)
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
	*problem
	run      *search.Run
	config   Config
	climbers []*climber
	cores    sync.RWMutex // held for reading by each climber at work

	bounder *sweeper
	prover  *prover // nil if the board is too wide
	depth   int     // of the next bands

	bestLive int
	bestWork int64 // the climbers' work when bestLive was first seen
}

func newEngine(run *search.Run, p *problem, config Config) *engine {
	// A quarter of the memory is left for the boards, the runtime and garbage.
	cache := &rowCache{limit: min(config.Memory/8, 256<<20)}
	newSweeper := func(id, threads, memory int) *sweeper {
		return &sweeper{run: run, cache: cache, rng: rand.New(rand.NewPCG(config.Seed, uint64(id))), threads: threads, memory: memory}
	}
	e := &engine{problem: p, run: run, config: config, depth: 5, bounder: newSweeper(0, config.Threads, config.Memory/2)}
	e.prover = newProver(p, e.bounder)

	first := p.firstBoard()
	if first.Still() {
		run.Offer(first)
	}
	crowd := max(p.Width*p.Height/cellsPerClimber, 1)
	if len(p.Symmetry.Group()) > 1 {
		crowd = 1 // windows would meet through their images
	}
	n := min(config.Threads, max(config.Memory/8/minClimberMemory, 1))
	var shared *site
	for i := range n {
		if i%crowd == 0 {
			shared = &site{}
		}
		s := newSweeper(i+1, 1, config.Memory/8/n)
		e.climbers = append(e.climbers, &climber{problem: p, sweeper: s, config: config, site: shared, first: first, alone: crowd == 1 || n == 1})
	}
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
		work += e.bounder.work.Load()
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

func (e *engine) climb(c *climber) {
	e.cores.RLock()
	defer e.cores.RUnlock()
	c.step()
}

func (e *engine) climbed() (work int64) {
	for _, c := range e.climbers {
		work += c.work.Load()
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
	if e.prover != nil && !e.prover.finished() {
		job, work = e.prove, e.prover.nextWork()
	}
	if e.depth < maxStrip && min(e.Width, e.Height) > 4*e.depth && e.bounder.fitsStrip(e.depth, e.depth) {
		bandWork := int64(e.Width+e.Height) * int64(risesBytes(e.depth)/2/entriesPerState)
		if job == nil || bandWork < work || e.depth == 5 {
			job, work = e.deepenBands, bandWork
		}
	}
	return job, work
}

func (e *engine) prove() int {
	if e.prover.nextBeam() > soloBeam {
		e.cores.Lock()
		defer e.cores.Unlock()
	}
	return e.prover.step()
}

func (e *engine) deepenBands() int {
	e.depth++
	return e.bandFloor(e.bounder, e.depth-1)
}

// raiseFloor publishes a proved lower bound on the cost.
func (e *engine) raiseFloor(floor int) {
	if floor >= unreachable {
		e.run.Refute(nil)
		return
	}
	live := e.objective.bestLive(floor)
	e.run.Bound(min(max(live, e.Pins.Count(life.Live)), e.Width*e.Height-e.Pins.Count(life.Dead)))
}
