package study

import (
	"cmp"
	"math"
	"slices"

	"stilllife/core"
)

// clearlyMore is the factor beyond which the same iterations are no longer taken for the same effort.
const clearlyMore = 1.5

// A budgetComparison says how the effort that two groups were allowed compares.
type budgetComparison struct {
	differ bool
	// ratio is the effort of the first over that of the second. It is infinite, or 0, if only one of them has a limit.
	ratio float64
	// byIterations says that the limits are the same, but that an iteration is not the same effort in both.
	byIterations bool
}

func compareBudgets(a, b Group) budgetComparison {
	limit := func(amount int64) float64 { return cmp.Or(float64(amount), math.Inf(1)) }
	sa, sb := a.Records[0].Settings, b.Records[0].Settings
	for _, limits := range [][2]int64{{sa.Work, sb.Work}, {int64(sa.Time), int64(sb.Time)}, {sa.Iterations, sb.Iterations}} {
		if limits[0] != limits[1] {
			return budgetComparison{differ: true, ratio: limit(limits[0]) / limit(limits[1])}
		}
	}
	if !a.endsByIterations() && !b.endsByIterations() {
		return budgetComparison{ratio: 1}
	}
	// Runs of earlier releases did not count the work of the paper's methods.
	inWork := a.Records[0].Result.States > 0 && b.Records[0].Result.States > 0
	ratio := a.iterationEffort(inWork) / b.iterationEffort(inWork)
	return budgetComparison{differ: a.Method != b.Method || max(ratio, 1/ratio) > clearlyMore, ratio: ratio, byIterations: true}
}

// favoursFirst reports whether the first group was allowed clearly more than the second.
func (c budgetComparison) favoursFirst() bool {
	return c.ratio > clearlyMore || c.ratio > 1 && !c.byIterations
}

func (g Group) endsByIterations() bool {
	return slices.ContainsFunc(g.Records, func(r core.Record) bool { return r.Result.Ending == core.EndIterations })
}

// iterationEffort is the mean work of an iteration, or its mean time.
func (g Group) iterationEffort(inWork bool) float64 {
	effort, iterations := 1.0, 1.0
	for _, r := range g.Records {
		iterations += float64(r.Result.Iterations)
		if inWork {
			effort += float64(r.Result.States)
		} else {
			effort += float64(r.Result.Elapsed)
		}
	}
	return effort / iterations
}
