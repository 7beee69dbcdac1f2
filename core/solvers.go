package core

import (
	"math"
	"slices"

	"stilllife/core/internal/engine"
	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/paper/bucket"
	"stilllife/core/internal/paper/memetic"
	"stilllife/core/internal/picture"
)

// These hand a job to the package that does it; a row of methodSpecs names one.

func engineConfig(s Settings) engine.Config {
	return engine.Config{Config: lns.Config{
		Beam: s.Beam, Strip: s.Strip, Window: s.Window, Threads: s.threads(), Memory: int(min(s.Memory, math.MaxInt)), Seed: s.Seed,
	}}
}

func solveAutomatically(j job) {
	config := engineConfig(j.settings)
	if j.problem.Goal.Shaded() {
		picture.Solve(j.run, j.problem.Tone.Tones, config.Config)
		return
	}
	if j.settings.Target == TargetPublished {
		config.Enough = j.settings.Target.resolve(j.problem)
	}
	engine.Solve(j.run, config)
}

func proveByEngine(j job) {
	config := engineConfig(j.settings)
	config.Prove = true
	engine.Solve(j.run, config)
}

func solveByRows(j job) { bucket.Solve(j.run, j.settings.Seed) }

func eliminating(stableParents int) memetic.Scheme {
	return memetic.Scheme{Population: true, Tabu: true, Eliminate: true, Stable: stableParents}
}

func evolve(scheme memetic.Scheme) func(job) {
	return func(j job) {
		memetic.Solve(j.run, memetic.Config{
			Scheme: scheme, Size: j.settings.Population, Threads: j.settings.threads(), Seed: j.settings.Seed,
			Tuning: func() memetic.Tuning {
				s := j.tuned()
				if !scheme.Eliminate {
					s.Restart = 0 // It helps only where the population converges fast.
				}
				return memetic.Tuning{
					Crossover: s.Crossover, Mutation: s.Mutation, Tenure: s.Tenure, Moves: s.Moves,
					Parents: s.Parents, Domain: memetic.Domain(slices.Index(domains, s.Domain)), Patience: s.Restart,
				}
			},
		})
	}
}
