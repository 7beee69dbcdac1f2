package tuner

import (
	"cmp"
	"slices"
)

// Standings returns the indices of the entrants of a race, the best first, from the results of each one's runs.
//
// A stable run is worth the share of all the stable runs that it beats, from 0 to 1. An unstable one is worth -1,
// since a user who is left with no still life has lost more than a few cells.
func Standings(entrants [][]Result) []int {
	all, order := slices.Concat(entrants...), make([]int, len(entrants))
	merits := make([]float64, len(entrants))
	for i, results := range entrants {
		order[i] = i
		for _, r := range results {
			merits[i] += worth(r, all) / float64(len(results))
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(merits[b], merits[a]) })
	return order
}

// worth lets an unstable run with fewer faults count for a little more, in case no entrant has a stable one.
func worth(r Result, all []Result) float64 {
	var beaten, alike float64
	for _, other := range all {
		if other.Stable == r.Stable {
			beaten, alike = beaten+float64(r.compare(other)+1)/2, alike+1
		}
	}
	if r.Stable {
		return beaten / alike
	}
	return -1 + beaten/alike/10
}
