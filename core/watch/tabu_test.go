package watch_test

import (
	"image"
	"maps"
	"slices"
	"testing"

	"stilllife/core"
	"stilllife/core/watch"
)

func TestTheFlipsLeadToTheReportedBoard(t *testing.T) {
	r := following(watch.TabuSearch)
	result := r.solve(t, square(9), repeatable(core.Tabu, 30))
	var rows []uint64
	var best, bestOfSearch watch.Score
	var bestRows []uint64
	left, aspirations, climbs := map[image.Point]int{}, 0, 0
	for _, flip := range stepsOf[watch.Flip](r) {
		if flip.Move == 1 {
			rows, bestOfSearch = slices.Clone(flip.After.Rows), flip.Before
			clear(left)
		} else {
			rows[flip.Cell.Y] ^= 1 << flip.Cell.X
		}
		checkScore(t, flip.After)
		improves := flip.After.Fitness < bestOfSearch.Fitness
		if !slices.Equal(rows, flip.After.Rows) || flip.Aspiration != (left[flip.Cell] > 0) || flip.Aspiration && !improves {
			t.Fatalf("move %d does not follow from the moves before: %+v", flip.Move, flip)
		}
		if improves {
			bestOfSearch = flip.After.Score
		}
		if improves && (bestRows == nil || better(bestOfSearch, best)) {
			best, bestRows = bestOfSearch, slices.Clone(rows)
		}
		told := passMove(left, flip)
		last := flip.Course[len(flip.Course)-1]
		if !maps.Equal(told, left) || flip.Best != bestOfSearch || last != (watch.Fitnesses{Current: flip.After.Fitness, Best: bestOfSearch.Fitness}) {
			t.Fatalf("move %d: the tabu cells are %v and the best is %+v, but it tells %+v", flip.Move, left, bestOfSearch, flip)
		}
		if flip.Aspiration {
			aspirations++
		}
		if flip.After.Fitness > flip.Before.Fitness {
			climbs++
		}
	}
	if !slices.Equal(text(9, bestRows...), result.Board.Rows()) || len(r.steps) != 30*81 || aspirations == 0 || climbs == 0 {
		t.Errorf("%d steps, with %d aspirations and %d climbs, lead to %q and not to %q", len(r.steps), aspirations, climbs, text(9, bestRows...), result.Board.Rows())
	}
}

// passMove brings the moves for which each cell rests up to date, and returns those that the step tells.
func passMove(left map[image.Point]int, flip watch.Flip) (told map[image.Point]int) {
	for cell := range left {
		left[cell]--
	}
	left[flip.Cell] = flip.Rest
	maps.DeleteFunc(left, func(_ image.Point, moves int) bool { return moves <= 0 })
	told = map[image.Point]int{}
	for _, resting := range flip.Tabu {
		told[resting.Cell] = resting.Left
	}
	return told
}

func better(a, b watch.Score) bool {
	return a.Violations < b.Violations || a.Violations == b.Violations && a.Live > b.Live
}
