package tuner

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// Telling is the Influence above which a parameter seems to matter. One without any effect passes it about once in a hundred tunings.
const Telling = 3.2

// Influence says for each parameter how clearly the results depend on it, in standard deviations of what chance would show.
//
// It compares runs only within their generation, where the parameters are drawn independently; from one generation to the next
// they all drift together. It looks for a slope and for a hump, and adds the evidence up from the first generation on,
// taking the most that there has been: the later ones are too narrow to show much.
func (s *Search) Influence() []float64 {
	influence := make([]float64, len(s.centre))
	for axis := range influence {
		var slope, hump float64
		for done, generation := range s.generations {
			var positions, distances []float64
			for _, trial := range generation {
				positions = append(positions, trial.Point[axis])
			}
			middle := stat.Mean(positions, nil)
			for _, position := range positions {
				distances = append(distances, math.Abs(position-middle))
			}
			ranks := ranksOf(generation)
			slope, hump = slope+evidence(positions, ranks), hump+evidence(distances, ranks)
			influence[axis] = max(influence[axis], max(math.Abs(slope), math.Abs(hump))/math.Sqrt(float64(done+1)))
		}
	}
	return influence
}

// ranksOf gives each trial the number of those that it beats, less those that beat it.
func ranksOf(trials []Trial) []float64 {
	ranks := make([]float64, len(trials))
	for i, a := range trials {
		for _, b := range trials {
			ranks[i] += float64(a.compare(b.Result))
		}
	}
	return ranks
}

// evidence is a correlation, scaled so that chance gives it a standard deviation of 1. It is 0 if either side is constant.
func evidence(xs, ys []float64) float64 {
	if min(stat.Variance(xs, nil), stat.Variance(ys, nil)) < 1e-12 {
		return 0
	}
	return stat.Correlation(xs, ys, nil) * math.Sqrt(float64(len(xs)-1))
}
