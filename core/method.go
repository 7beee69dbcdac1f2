package core

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/bucket"
	"stilllife/core/internal/memetic"
	"stilllife/core/internal/packed"
	"stilllife/core/internal/search"
	"stilllife/core/internal/sweep"
)

// Method names a way to search.
type Method string

// The fast engine, then the paper's methods.
const (
	Auto   Method = "auto"
	Exact  Method = "exact"
	BE     Method = "be"
	Tabu   Method = "tabu"
	EA     Method = "ea"
	MA     Method = "ma"
	MABE   Method = "mabe"
	MABE1F Method = "mabe-1f"
	MABE2F Method = "mabe-2f"
)

// methodSpec is all there is to know about a method.
type methodSpec struct {
	name           Method
	title, summary string
	iterations     string        // what its iterations are
	time           time.Duration // the default limit
	refuse         func(Problem, Settings) error
	solve          func(job)
}

// job is a validated call of Solve.
type job struct {
	run      *search.Run
	problem  Problem
	settings Settings
	tuned    func() Settings // the settings as last changed mid-run
}

const heuristicTime = 10 * time.Second

var methodSpecs = []methodSpec{
	{Auto, "Automatic", "The best answer soonest, on any board; proves it where that is cheap.", "sweeps", 30 * time.Second, refuseSweep, solveBySweep},
	{Exact, "Fast proof (exact)", "Bucket elimination cell by cell, with bounds. Runs until it has a proof.", "sweeps", 0, refuseSweep, solveBySweep},
	{BE, "Bucket elimination (exact)", "The paper's exact method, over whole rows. Small boards only.", "", 0, refuseBE, solveByRows},
	{Tabu, "Tabu search", "Flips one cell at a time, restarting from random boards.", "restarts", heuristicTime, refuseHeuristic, evolve(memetic.Scheme{Tabu: true})},
	{EA, "Evolutionary (EA)", "Blind crossover and mutation. On larger boards it seldom finds a still life.", "children", heuristicTime, refuseHeuristic, evolve(memetic.Scheme{Population: true})},
	{MA, "Memetic (MA)", "Evolution, with tabu search on every new board.", "children", heuristicTime, refuseHeuristic, evolve(memetic.Scheme{Population: true, Tabu: true})},
	{MABE, "Memetic + elimination (MABE)", "The paper's best: a child is the best still life made of its parents' rows.", "children", heuristicTime, refuseHeuristic, evolve(eliminating(0))},
	{MABE1F, "MABE, one stable parent (1F)", "Eliminates only if at least one parent is stable.", "children", heuristicTime, refuseHeuristic, evolve(eliminating(1))},
	{MABE2F, "MABE, two stable parents (2F)", "Eliminates only if at least two parents are stable.", "children", heuristicTime, refuseHeuristic, evolve(eliminating(2))},
}

// Methods lists them all, the default first.
func Methods() []Method {
	names := make([]Method, len(methodSpecs))
	for i, spec := range methodSpecs {
		names[i] = spec.name
	}
	return names
}

func (m Method) spec() methodSpec {
	if i := slices.IndexFunc(methodSpecs, func(s methodSpec) bool { return s.name == m }); i >= 0 {
		return methodSpecs[i]
	}
	return methodSpec{}
}

// Title is the method's name in plain words.
func (m Method) Title() string { return m.spec().title }

// Summary is one line on what the method does.
func (m Method) Summary() string { return m.spec().summary }

// IterationName says what the method's iterations are, in the plural; it is
// empty for a method that has none.
func (m Method) IterationName() string { return m.spec().iterations }

func solveBySweep(j job) {
	s := j.settings
	config := sweep.Config{
		Beam: s.Beam, Strip: s.Strip, Window: s.Window,
		Threads: s.threads(), Memory: int(min(s.Memory, math.MaxInt)), Seed: s.Seed, Prove: s.Method == Exact,
	}
	if s.Method == Auto && s.Target == TargetPublished {
		config.Enough = s.Target.resolve(j.problem)
	}
	sweep.Solve(j.run, j.problem.instance(), config)
}

func solveByRows(j job) { bucket.Solve(j.run, j.problem.instance(), j.settings.Seed) }

func eliminating(stableParents int) memetic.Scheme {
	return memetic.Scheme{Population: true, Tabu: true, Eliminate: true, Stable: stableParents}
}

func evolve(scheme memetic.Scheme) func(job) {
	return func(j job) {
		memetic.Solve(j.run, j.problem.instance(), memetic.Config{
			Scheme: scheme, Size: j.settings.Population, Threads: j.settings.threads(), Seed: j.settings.Seed,
			Tuning: func() memetic.Tuning {
				s := j.tuned()
				if !scheme.Eliminate {
					s.Restart = 0 // it helps only where the population converges fast
				}
				return memetic.Tuning{
					Crossover: s.Crossover, Mutation: s.Mutation, Tenure: s.Tenure, Moves: s.Moves,
					Parents: s.Parents, Domain: memetic.Domain(slices.Index(domains, s.Domain)), Patience: s.Restart,
				}
			},
		})
	}
}

func lacks(s Settings, field, what string) error {
	return &InputError{field, fmt.Sprintf("the method %s does not support %s; use auto or exact", s.Method, what)}
}

func refuseSweep(_ Problem, s Settings) error {
	const leastMemory = 16 << 20
	switch {
	case s.Memory < leastMemory:
		return &InputError{"memory", fmt.Sprintf("%s needs at least %s, not %s", s.Method, formatBytes(leastMemory), formatBytes(s.Memory))}
	case s.Method == Exact && s.Target == TargetPublished:
		return &InputError{"target", "exact does not read the published optimum; give a number or none"}
	}
	return nil
}

func refuseHeuristic(p Problem, s Settings) error {
	switch {
	case p.symmetric():
		return lacks(s, "symmetry", "the symmetry "+string(p.Symmetry))
	case p.Goal == Fewest:
		return lacks(s, "goal", "the goal min")
	case max(p.Width, p.Height) > packed.MaxSide:
		return lacks(s, "size", fmt.Sprintf("sides over %d", packed.MaxSide))
	}
	return nil
}

func refuseBE(p Problem, s Settings) error {
	switch {
	case p.symmetric():
		return lacks(s, "symmetry", "the symmetry "+string(p.Symmetry))
	case !p.Start.IsZero():
		return lacks(s, "start", "a start board")
	}
	need := bucket.Memory(p.Width, p.Height)
	amount := "over 1 EiB"
	if need < humanize.EiByte {
		amount = "about " + humanize.IBytes(uint64(need))
	}
	const instead = "use exact, which proves far larger boards, or auto"
	switch {
	case need > float64(s.Memory):
		return &InputError{"memory", fmt.Sprintf("be would need %s for size %s, and the limit is %s; %s", amount, p.Size(), formatBytes(s.Memory), instead)}
	case min(p.Width, p.Height) > bucket.MaxWidth:
		return &InputError{"size", fmt.Sprintf("be would need %s of memory, and takes a shorter side of at most %d; %s", amount, bucket.MaxWidth, instead)}
	}
	return nil
}
