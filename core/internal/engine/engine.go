// Package engine is the fast engine, behind auto and exact. It shares the cores
// between its strategies; docs/methods.md describes them.
package engine

import (
	"math/rand/v2"
	"sync"

	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
)

// Config tunes the engine.
type Config struct {
	lns.Config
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
	// firstBoardWork is what the searchers get before a blind job.
	firstBoardWork = 500_000
	// Each thread needs this much memory to be of use.
	minThreadMemory = 4 << 20
)

// Solve finds, improves and proves until the run ends. An iteration is one
// sweep, or one step of the rings. Work is shared out by states counted, never
// by time, so that a run on one thread repeats exactly.
func Solve(run *model.Run, config Config) {
	// Even a run that is stopped at once keeps the board that it was given.
	run.Offer(run.Problem.Pins.Impose(run.Problem.Start.Centred(run.Problem.Width, run.Problem.Height)))
	p, ok := model.NewTask(run)
	if !ok {
		return
	}
	e := newEngine(run, p, config)
	var threads sync.WaitGroup
	for i, c := range e.searchers[1:] {
		threads.Go(func() {
			for t := e.newThread(i+1, c); run.NextIteration(); {
				e.search(t)
			}
		})
	}
	e.lead(e.newThread(0, e.searchers[0]))
	threads.Wait()
}

type engine struct {
	*model.Task
	run       *model.Run
	config    Config
	searchers []*lns.Searcher
	rings     *rings       // nil where they do not apply
	sweeps    *sweepBounds // nil where rings do better
	cores     sync.RWMutex // held for reading by each thread at work

	bestLive int
	bestWork int64 // what had been searched when bestLive was first seen
}

// A thread has a searcher and a source of chance to itself.
type thread struct {
	*lns.Searcher
	rng *rand.Rand
}

func (e *engine) newThread(i int, c *lns.Searcher) thread {
	return thread{c, rand.New(rand.NewPCG(^e.config.Seed, uint64(i)))}
}

// newEngine gives an eighth of the memory to the tables and one to the searchers,
// and half or a little more to the bounds. The rest is for boards and garbage.
func newEngine(run *model.Run, p *model.Task, config Config) *engine {
	e, eighth := &engine{Task: p, run: run, config: config}, config.Memory/8
	cache := sweep.NewCache(min(eighth, 256<<20))
	e.searchers = lns.NewTeam(run, p, config.Config, cache, config.Seed, min(config.Threads, max(eighth/minThreadMemory, 1)), eighth)
	switch {
	case !ringsApply(p):
		e.sweeps = newSweepBounds(e, cache, 4*eighth)
	case ringsSuffice(p):
		e.rings = newRings(e, 5*eighth)
	default:
		e.rings, e.sweeps = newRings(e, 3*eighth/2), newSweepBounds(e, cache, 7*eighth/2)
	}
	return e
}

// lead takes turns at the sweeps' bounds and at searching, and ends the run when nothing is left to do.
func (e *engine) lead(t thread) {
	e.ProveLowerBound(0)
	for e.run.NextIteration() {
		state, searched := e.run.State(), e.searched()
		if state.Live != e.bestLive {
			e.bestLive, e.bestWork = state.Live, searched
		}
		enough := e.config.Enough != nil && state.Stable() && !e.Better(*e.config.Enough, state.Live)
		job := e.sweeps.next()
		switch {
		case job.blind && !state.Stable() && e.climbed() < firstBoardWork:
			e.search(t)
		case job.do != nil && (job.work <= e.allowance(searched) || enough && job.work <= cheapProof):
			e.ProveLowerBound(job.do())
		case enough && e.rings.mayProveCheaply():
			if !e.rings.step(t, true) {
				e.search(t) // another thread is at it
			}
		case enough:
			e.run.Stop()
		case job.do == nil && e.config.Prove && e.rings.stuck() && searched > 2*e.bestWork+e.patience():
			e.run.GiveUp()
		default:
			e.search(t)
		}
	}
}

// search gives a thread to the rings or to its searcher, whichever is behind.
func (e *engine) search(t thread) {
	e.cores.RLock()
	defer e.cores.RUnlock()
	if !e.rings.due(t) || !e.rings.step(t, false) {
		t.Improve()
	}
}

func (e *engine) climbed() (work int64) {
	for _, c := range e.searchers {
		work += c.Work()
	}
	return work
}

func (e *engine) searched() int64 { return e.climbed() + e.rings.spent() }

// allowance is how much work the sweeps' bounds may have had by now.
func (e *engine) allowance(searched int64) int64 {
	const headStart = 5e6
	if e.config.Prove || e.sweeps.exactSoon() {
		return headStart + 4*searched
	}
	return headStart + min(searched, cheapProof/2) + searched/8
}

// patience is how long a run that cannot lower its bound still looks for a board to meet it.
func (e *engine) patience() int64 { return max(cheapProof, 4*int64(e.config.Memory)) }
