package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/aclements/go-moremath/stats"
)

func init() {
	// The library's exact test under ties doubles one tail of a distribution that
	// is not symmetric, which can be far out. This selects its normal
	// approximation, with tie and continuity correction, whenever there are ties.
	stats.MannWhitneyTiesExactLimit = 0
}

// rankSum is the two-sided Wilcoxon rank-sum test. u counts the pairs in which
// the value from a is the greater, a tie as a half.
func rankSum(a, b []float64) (u, p float64) {
	result, err := stats.MannWhitneyUTest(a, b, stats.LocationDiffers)
	if err != nil { // all the values are equal
		return float64(len(a)*len(b)) / 2, 1
	}
	return result.U, min(result.P, 1)
}

// holm corrects the p-values of a family of tests, so that the chance of any false finding among them stays within the level.
// The smallest of m is multiplied by m, the next by m - 1, and so on, and none falls below that of a smaller one.
func holm(ps []float64) []float64 {
	order := make([]int, len(ps))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(ps[a], ps[b]) })
	corrected, highest := make([]float64, len(ps)), 0.0
	for rank, i := range order {
		highest = max(highest, float64(len(ps)-rank)*ps[i])
		corrected[i] = min(highest, 1)
	}
	return corrected
}

// leastP is the lowest p that two groups of some runs each can give: that of a clean split, with or without ties.
func leastP(runs int) float64 {
	low, high := make([]float64, runs), make([]float64, runs)
	for i := range runs {
		low[i], high[i] = float64(i), float64(runs+i)
	}
	_, distinct := rankSum(low, high)
	_, tied := rankSum(make([]float64, runs), slices.Repeat([]float64{1}, runs))
	return min(distinct, tied)
}

// quartiles interpolates between ranks, as R and NumPy do by default. A quartile
// that touches an infinite value is NaN.
func quartiles(values []float64) (q [3]float64) {
	sorted := slices.Sorted(slices.Values(values))
	for i := range q {
		rank := float64(len(sorted)-1) * float64(i+1) / 4
		low, high := sorted[int(rank)], sorted[int(math.Ceil(rank))]
		q[i] = low + (high-low)*(rank-math.Floor(rank))
	}
	return q
}

// summarise returns nil for no values.
func summarise(values []float64, statistic func([]float64) float64) *float64 {
	if len(values) == 0 {
		return nil
	}
	result := statistic(values)
	return &result
}

func mean(values []float64) float64   { return stats.Sample{Xs: values}.Sum() / float64(len(values)) }
func median(values []float64) float64 { return quartiles(values)[1] }
