package engine

import (
	"math/rand/v2"
	"slices"

	"stilllife/core/internal/engine/branch"
	"stilllife/core/internal/engine/diagram"
	"stilllife/core/internal/engine/doll"
	"stilllife/core/internal/engine/dual"
	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/engine/ring"
	"stilllife/core/internal/engine/ring/shell"
	"stilllife/core/internal/engine/rows"
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
)

var (
	// Windows find boards, and never end a run by themselves.
	windowStake = stake{plain: 1}
	// A stretched board is a lottery, whose rare prizes show no gain beforehand.
	stretchStake = stake{plain: 6}
	// A joiner works only on a board that beats the incumbent.
	joinStake = stake{plain: 8}
	// Dives can close the gap from both ends.
	diveStake = stake{plain: 4, closing: 16}
	// A prover that is made for the kind of board is likely to end the run once its bound is near. A general one seldom is.
	tailoredStake, generalStake = stake{plain: 1, closing: 24}, stake{plain: 0.5, closing: 4}
)

const (
	// largestCache is more than the rows that repeat take.
	largestCache = 128 << 20
	// A job that solves windows needs leastWindowMemory. It has no use for more than windowTables, and beamBytes for each state of the beam.
	leastWindowMemory, windowTables, beamBytes = 2 << 20, 16 << 20, 4 << 10
	// windowJobs is the most of those for each thread: a searcher, a joiner, and a polisher or a stretcher.
	windowJobs = 3
)

// A portfolio collects the strategies of one run.
type portfolio struct {
	Config
	task         *model.Task
	cache        *sweep.Cache
	windowMemory int
	rng          *rand.Rand
	accounts     []*account
}

// A prover is a strategy that gives bounds, and perhaps boards too.
type prover struct {
	suits bool
	stake
	// parts weighs its memory against the others'.
	parts int
	start func(*model.Task, *model.Meter) strategy.Strategy
}

// newPortfolio leaves an eighth of the memory for boards and scratch space.
func newPortfolio(t *model.Task, config Config) []*account {
	cacheMemory, allWindows := min(config.Memory/8, largestCache), config.Memory/2/windowJobs
	p := portfolio{Config: config, task: t, cache: sweep.NewCache(cacheMemory), rng: rand.New(rand.NewPCG(config.Seed, 0))}
	p.Threads = min(config.Threads, max(allWindows/leastWindowMemory, 1))
	p.windowMemory = min(allWindows/p.Threads, windowTables+beamBytes*config.Beam)
	p.addSearchers()
	left := config.Memory*7/8 - cacheMemory
	for _, a := range p.accounts {
		left -= len(a.jobs) * p.windowMemory
	}
	p.addProvers(left)
	return p.accounts
}

func (p *portfolio) addSearchers() {
	a, t := p.open(windowStake)
	a.gain = firstGain
	if p.Prove {
		a.plain /= 4
	}
	meters := make([]*model.Meter, p.Threads)
	for i := range meters {
		meters[i] = t.Run.NewMeter(p.windowMemory)
	}
	for i, searcher := range lns.NewTeam(t, meters, p.Config.Config, p.cache) {
		a.add(t, meters[i], searcher)
	}
	if lns.Stretches(t) {
		a, t := p.open(stretchStake)
		m := t.Run.NewMeter(p.windowMemory)
		a.add(t, m, p.searcher(t, m).Stretcher())
	}
	if t.Connected {
		a, _ := p.open(joinStake) // It is not tracked, as its last board says nothing of its next.
		for range p.Threads {
			m := t.Run.NewMeter(p.windowMemory)
			a.add(t, m, p.searcher(p.task, m).Joiner())
		}
	}
}

func (p *portfolio) addProvers(memory int) {
	const ringParts = 8
	t, sharpen := p.task, branch.Unchanged
	rings := ring.Suits(t)
	across := rings && ring.PinsMatter(t)
	provers := slices.DeleteFunc([]prover{
		{across, tailoredStake, ringParts, func(t *model.Task, m *model.Meter) strategy.Strategy {
			return ring.NewSearch(t, shell.AllPins).Worker(m, nil, p.newRand())
		}},
		{rows.Suits(t, memory/2), tailoredStake, 8, func(t *model.Task, m *model.Meter) strategy.Strategy { return rows.New(t, m, p.Seed) }},
		{doll.Suits(t), tailoredStake, 4, func(t *model.Task, m *model.Meter) strategy.Strategy { return doll.New(t, m) }},
		{diagram.Suits(t) && !rings, tailoredStake, 4, func(t *model.Task, m *model.Meter) strategy.Strategy { return diagram.NewSearch(t, m) }},
		{dual.Suits(t), generalStake, 2, func(t *model.Task, m *model.Meter) strategy.Strategy {
			decomposition := dual.New(t, p.sweeper(m))
			sharpen = decomposition.Reparametrised
			return decomposition
		}},
		{branch.Suits(t), generalStake, 2, func(t *model.Task, m *model.Meter) strategy.Strategy {
			return branch.New(t, p.sweeper(m), sharpen)
		}},
		{t.Symmetric() && branch.Suits(t.WithoutSymmetry()), generalStake, 1, func(t *model.Task, m *model.Meter) strategy.Strategy {
			return branch.New(t.WithoutSymmetry(), p.sweeper(m), branch.Unchanged)
		}},
	}, func(c prover) bool { return !c.suits })

	parts := 0
	for _, c := range provers {
		parts += c.parts
	}
	if rings {
		memory, parts = memory-p.Threads*p.windowMemory, parts+ringParts
		p.addDivers(memory/parts*ringParts, across)
	}
	for _, c := range provers {
		a, t := p.open(c.stake)
		m := t.Run.NewMeter(memory / parts * c.parts)
		a.add(t, m, c.start(t, m))
	}
}

// addDivers takes the rings from the outside for a general prover if there are others that see more.
func (p *portfolio) addDivers(memory int, outdone bool) {
	a, t := p.open(diveStake)
	if outdone {
		a.stake = generalStake
	}
	search, shared := ring.NewSearch(t, shell.Outside), t.Run.NewMeter(memory)
	for range p.Threads {
		m := shared.Sibling()
		a.add(t, m, search.Worker(m, p.searcher(t, m.WithMemory(p.windowMemory)), p.newRand()))
	}
}

// open returns an account without jobs, and the task on which they report to it.
func (p *portfolio) open(s stake) (*account, *model.Task) {
	t := p.task.Tracked()
	a := &account{stake: s, progress: t.Progress, found: t.Progress.Found()}
	p.accounts = append(p.accounts, a)
	return a, t
}

func (p *portfolio) newRand() *rand.Rand {
	return rand.New(rand.NewPCG(p.rng.Uint64(), p.rng.Uint64()))
}

func (p *portfolio) searcher(t *model.Task, m *model.Meter) *lns.Searcher {
	return lns.NewSearcher(t, m, p.Config.Config, p.cache, p.newRand())
}

func (p *portfolio) sweeper(m *model.Meter) *sweep.Sweeper {
	return sweep.NewSweeper(m, p.cache, p.newRand())
}
