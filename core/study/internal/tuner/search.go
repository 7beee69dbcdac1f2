// Package tuner is the search for good parameters, by the cross-entropy method and a race. It knows nothing
// of boards or files: a setting is a point of the unit cube, and its caller makes the runs.
package tuner

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// A Point has the position of each free parameter within its range, from 0 to 1.
type Point []float64

// A Result is what one run has found. Any stable result beats any unstable one, and then the higher Score does.
type Result struct {
	Stable bool
	Score  float64
}

func (r Result) compare(other Result) int {
	switch {
	case r.Stable == other.Stable:
		return cmp.Compare(r.Score, other.Score)
	case r.Stable:
		return +1
	}
	return -1
}

// A Trial is one run of one setting.
type Trial struct {
	Point
	Result
}

// A Search draws generations of settings, each around the best quarter of the one before.
// One run says little about one setting, but a quarter of a generation averages the noise out.
type Search struct {
	// The next generation is drawn from a normal distribution with this centre and this spread.
	centre, spread Point
	// centres and generations are all that there have been, the oldest first.
	centres     []Point
	generations [][]Trial
}

// The spread starts wide enough to reach most of a range. It never closes up, so that the search can go on drifting.
const firstSpread, leastSpread = 0.3, 0.05

// NewSearch starts around the user's own setting.
func NewSearch(start Point) *Search {
	return &Search{centre: start, spread: slices.Repeat(Point{firstSpread}, len(start))}
}

// Centre is the search's present guess at the best setting.
func (s *Search) Centre() Point { return s.centre }

// Draw returns the settings of the next generation.
func (s *Search) Draw(count int, rng *rand.Rand) []Point {
	points := make([]Point, count)
	for i := range points {
		for axis, centre := range s.centre {
			points[i] = append(points[i], min(max(centre+s.spread[axis]*rng.NormFloat64(), 0), 1))
		}
	}
	return points
}

func bestFirst(trials []Trial) []Trial {
	return slices.SortedStableFunc(slices.Values(trials), func(a, b Trial) int { return b.compare(a.Result) })
}

// eliteOf returns the runs that a search learns from: the best quarter, or all the stable ones while more than
// a quarter fail. The densest boards tend to come from settings that often fail, so reliability has to be won first.
func eliteOf(generation []Trial) []Trial {
	sorted, size := bestFirst(generation), max(len(generation)/4, 2)
	if stable := slices.IndexFunc(sorted, func(t Trial) bool { return !t.Stable }); stable < len(sorted)-size {
		size = max(size, stable)
	}
	return sorted[:size]
}

// Learn moves the centre to the mean of a generation's elite, and the spread halfway to theirs.
func (s *Search) Learn(generation []Trial) {
	elite := eliteOf(generation)
	centre := make(Point, len(s.centre))
	for axis := range centre {
		var positions []float64
		for _, trial := range elite {
			positions = append(positions, trial.Point[axis])
		}
		var spread float64
		centre[axis], spread = stat.PopMeanStdDev(positions, nil)
		s.spread[axis] = (s.spread[axis] + max(spread, leastSpread)) / 2
	}
	s.centre, s.centres, s.generations = centre, append(s.centres, centre), append(s.generations, generation)
}

// Favourites lists settings for the race, the likeliest first. Those are the centres of the later generations, which
// are seldom the best of all but are never a mere stroke of luck, in turn with the best single runs of the last two.
func (s *Search) Favourites() (points []Point) {
	lucky := bestFirst(slices.Concat(s.generations[max(len(s.generations)-2, 0):]...))
	for i, trial := range lucky {
		if back := 1 + 2*i; back <= len(s.centres) {
			points = append(points, s.centres[len(s.centres)-back])
		}
		points = append(points, trial.Point)
	}
	return points
}
