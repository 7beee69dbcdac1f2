package engine

import (
	"cmp"
	"slices"
	"sync/atomic"

	"stilllife/core/internal/engine/strategy"
)

// An account is one strategy, with the work that it has had on all its threads.
type account struct {
	byThread []strategy.Strategy
	share    float64
	spent    atomic.Int64
}

func newAccount[S strategy.Strategy](share float64, byThread ...S) *account {
	a := &account{share: share}
	for _, s := range byThread {
		a.byThread = append(a.byThread, s)
	}
	return a
}

// A bid is an account's wish to take its next step on one thread.
type bid struct {
	*account
	strategy.Plan
	strategy strategy.Strategy
	// due is the work that the account will have had after the step, over its share.
	due float64
}

// bids puts the urgent ones first, and then those that are due soonest. As each step
// makes its own account due later, every strategy gets its turn, however small its share.
func bids(accounts []*account, thread int) (all []bid) {
	for _, a := range accounts {
		if plan := a.byThread[thread].Plan(); !plan.Finished {
			b := bid{a, plan, a.byThread[thread], float64(a.spent.Load()+plan.Work) / a.share}
			if plan.Urgent {
				b.due = 0
			}
			all = append(all, b)
		}
	}
	slices.SortStableFunc(all, func(a, b bid) int { return cmp.Compare(a.due, b.due) })
	return all
}
