package core

import (
	"context"
	"fmt"
	"math/big"

	"github.com/dustin/go-humanize"

	"stilllife/core/internal/engine/survey"
	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Survey is what is known of the boards that are as good as a run's.
type Survey struct {
	// Count is the exact number of optimal boards, turned and mirrored ones included; nil if unfinished.
	Count *big.Int
	// Boards start with the run's own. None is a turned or mirrored copy of another.
	Boards []life.Board
	// Complete says that there are no more such Boards.
	Complete bool
}

// Survey counts the optimal boards if the run has proved its own, and looks for
// up to so many that are as good. It has the run's limits on time, work and memory anew.
func (r Record) Survey(ctx context.Context, boards int) (Survey, error) {
	switch err := r.Validate(); {
	case err != nil:
		return Survey{}, err
	case !r.Problem.Goal.CountsCells():
		return Survey{}, &InputError{"goal", "a picture has no count, and another seed gives an alternative"}
	case r.Result.Status == Infeasible:
		return Survey{Count: new(big.Int), Complete: true}, nil
	case !r.Result.Status.StillLife():
		return Survey{}, nil
	}
	if r.Settings.Time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, r.Settings.Time)
		defer cancel()
	}
	run := model.NewRun(r.Problem.model(), model.Limits{Work: r.Settings.Work}, nil)
	defer context.AfterFunc(ctx, run.Stop)()
	s := Defaults(Auto)
	s.Memory, s.Seed = max(r.Settings.Memory, leastMemory), r.Settings.Seed
	found, fault := survey.Take(run, survey.Request{Config: engineConfig(s).Config, Best: r.Result.Board, Optimal: r.Result.Status == Optimal, Boards: boards})
	return Survey(found), r.internalError(fault)
}

// Words gives the count, or says why there is none.
func (s Survey) Words(r Record) string {
	switch {
	case s.Count != nil:
		return fmt.Sprintf("Optimal boards: exactly %s, counting turned and mirrored ones", humanize.BigComma(new(big.Int).Set(s.Count)))
	case r.Result.Status != Optimal:
		return "The count could not finish: no board is proved optimal"
	}
	return "The count could not finish within the limits of the run"
}
