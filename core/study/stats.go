package study

import (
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
