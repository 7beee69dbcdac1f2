package engine

import (
	"math/rand/v2"

	"stilllife/core/internal/engine/branch"
	"stilllife/core/internal/engine/diagram"
	"stilllife/core/internal/engine/doll"
	"stilllife/core/internal/engine/dual"
	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/engine/ring"
	"stilllife/core/internal/engine/rows"
	"stilllife/core/internal/engine/strategy"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
)

// A portfolio is the strategies of one run.
type portfolio struct {
	// searchers look for boards, on every thread.
	searchers []*account
	// provers look for bounds, on the first thread.
	provers []*account
	// finishers are the proving part of searchers, which goes on alone once no better board is wanted.
	finishers []*account
}

// A share weighs a strategy against the others of its list.
const (
	plainShare = 1
	// tailoredShare is for the strategy that is made for the kind of board at hand.
	// The others then slow it by a few per cent, and still settle what is easy for them.
	tailoredShare = 16
	// relaxedShare is for provers that ignore the symmetry. They pay off where
	// a rotation leaves many cases, and elsewhere take a fifth of what the sweeps get.
	relaxedShare = 0.25
	// joinShare lets a dive's board be joined before many more come, but leaves the rings most of the time.
	joinShare = 8
)

// newPortfolio gives an eighth of the memory to the sweeps' tables and one to the
// large-neighbourhood search, and under six to the rest. What is left is for boards and garbage.
func newPortfolio(t *model.Task, config lns.Config) (p portfolio) {
	const largestCache = 256 << 20 // The rows that repeat take far less.
	eighth := config.Memory / 8
	cache := sweep.NewCache(min(eighth, largestCache))
	config.Memory = eighth
	team := lns.NewTeam(t, config, cache)
	p.searchers = []*account{newAccount(plainShare, team...)}
	if t.Connected {
		var joiners []*lns.Joiner
		for _, searcher := range team {
			joiners = append(joiners, searcher.Joiner())
		}
		p.searchers = append(p.searchers, newAccount(joinShare, joiners...))
	}

	if !ring.Suits(t) {
		p.addProvers(t, config, cache, 4*eighth)
		return p
	}
	plan, sixteenth := planRings(t), eighth/2
	rings := ring.NewSearch(t, ring.Outside, plan.outside*sixteenth)
	p.addDivers(rings, plan.diveShare, config.Seed, team)
	if plan.allPins > 0 {
		rings = ring.NewSearch(t, ring.AllPins, plan.allPins*sixteenth)
	}
	if plan.sweeps > 0 {
		p.provers = append(p.provers, newAccount(plan.proofShare, rings.Prover(rand.New(rand.NewPCG(config.Seed, 1)))))
		p.addProvers(t, config, cache, plan.sweeps*sixteenth)
	}
	return p
}

// A ringPlan says how far rings from the outside will do for a board, and what helps them.
type ringPlan struct {
	// These are sixteenths of the memory: for those rings, for rings from all the pins, and for the other provers.
	outside, allPins, sweeps int
	diveShare, proofShare    float64
}

func planRings(t *model.Task) ringPlan {
	terrain := ring.TerrainOf(t)
	plan := ringPlan{outside: 10, diveShare: shareFor(terrain.Wide && !terrain.Holes), proofShare: shareFor(!thin(t))}
	switch {
	case t.Connected && (thin(t) || t.Symmetric()):
		// Only a sweep sees large islands. They are forced on small boards, and where a symmetry has to join its sectors.
		plan.outside, plan.allPins, plan.sweeps, plan.proofShare = 3, 1, 6, plainShare
	case terrain.Strewn && !thin(t):
		plan.outside, plan.sweeps = 9, 2
	case !terrain.Wide:
		plan.outside, plan.allPins, plan.sweeps = 1, 6, 4
	case terrain.Holes || terrain.Narrow:
		plan.outside, plan.allPins, plan.sweeps = 4, 3, 4
	}
	return plan
}

func (p *portfolio) addDivers(rings *ring.Search, share float64, seed uint64, team []*lns.Searcher) {
	var divers []strategy.Strategy
	for thread, polisher := range team {
		divers = append(divers, rings.Diver(polisher, rand.New(rand.NewPCG(^seed, uint64(thread)))))
	}
	p.searchers = append(p.searchers, newAccount(share, divers...))
	p.finishers = append(p.finishers, newAccount(plainShare, rings.Prover(rand.New(rand.NewPCG(seed, 0)))))
}

// addProvers lets those that sweep share one sweeper, as they take turns on one thread.
func (p *portfolio) addProvers(t *model.Task, config lns.Config, cache *sweep.Cache, memory int) {
	add := func(share float64, s strategy.Strategy) { p.provers = append(p.provers, newAccount(share, s)) }
	// Elimination and the dolls ignore a symmetry and islands, and with either give only a loose bound.
	unconstrained, exactByRows := !t.Symmetric() && !t.Connected, false
	if rows.Suits(t, memory) {
		exactByRows = unconstrained
		add(shareFor(exactByRows), rows.New(t, config.Seed))
	}
	if doll.Suits(t) {
		add(shareFor(unconstrained), doll.New(t, memory/2))
		memory /= 2
	}
	if diagram.Suits(t) && !ring.Suits(t) {
		add(shareFor(t.Fewest && !exactByRows), diagram.NewSearch(t, memory/2))
		memory /= 2
	}
	sweeper := sweep.NewSweeper(t.Run, cache, rand.New(rand.NewPCG(config.Seed, 0)), config.Threads, memory)
	sharpen := branch.Unchanged
	if dual.Suits(t, memory) {
		decomposition := dual.New(t, sweeper)
		sharpen = decomposition.Reparametrised
		add(plainShare, decomposition)
	}
	add(plainShare, branch.New(t, sweeper, sharpen))
	if t.Symmetric() {
		add(relaxedShare, branch.New(t.WithoutSymmetry(), sweeper, branch.Unchanged))
	}
}

// thin reports whether a sweep of the whole board is soon exact, and so the best way to a board as well.
func thin(t *model.Task) bool { return min(t.Width, t.Height) <= 2*sweep.MaxStrip }

func shareFor(tailored bool) float64 {
	if tailored {
		return tailoredShare
	}
	return plainShare
}
