// Package engine is the fast engine, behind auto and exact. It picks the strategies
// that suit a problem and shares the cores between them; docs/methods.md describes them.
package engine

import (
	"stilllife/core/internal/engine/lns"
	"stilllife/core/internal/model"
)

// Config tunes the engine.
type Config struct {
	lns.Config
	// Prove puts most of the work into the proof, and ends the run when memory
	// rules a proof out and the incumbent has stopped improving.
	Prove bool
	// Enough, if not nil, is a count of live cells at which the search for better
	// boards ends. The run then goes on only for a proof that is cheap.
	Enough *int
}

// Solve finds, improves and proves until the run ends. An iteration is one step of one strategy.
func Solve(run *model.Run, config Config) {
	run.Offer(run.Problem.FirstBoard()) // Even a run that is stopped at once keeps the board that it was given.
	task, ok := model.NewTask(run)
	if !ok {
		return
	}
	task.ProveLowerBound(task.PlainLowerBound())
	task.Enough = config.Enough
	s := scheduler{task: task, accounts: newPortfolio(task, config)}
	if config.Prove {
		// More memory makes a longer run worth while, and a byte takes about four states to fill.
		s.patience = max(cheapProof, 4*int64(config.Memory))
	}
	s.schedule(config.Threads)
}
