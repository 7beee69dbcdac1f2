package tuner

// LeastRuns is the smallest budget that leaves both a search and a final that could show a difference.
const LeastRuns = 24

// A Budget shares some runs out among the three parts of a tuning.
type Budget struct {
	// Generations has the size of each, with one run to a setting.
	Generations []int
	// Entrants is the number of settings that start the race, which is a power of two. Each heat has HeatRuns in all, and halves the field.
	Entrants, HeatRuns int
	// Final is the number of runs each of the leader and of the starting setting.
	Final int
}

// Split gives about an eighth of the runs to the final, a fifth to the race, and the rest to the generations. A small budget gives more to the final.
func Split(runs int) Budget {
	b := Budget{Final: max(runs/16, min(runs/4, 10)), Entrants: 1}
	heats, left := 0, runs-2*b.Final
	for b.Entrants < 8 && left/4 >= (heats+1)*4*b.Entrants {
		heats, b.Entrants = heats+1, 2*b.Entrants
	}
	if heats > 0 {
		b.HeatRuns = left / 4 / heats / b.Entrants * b.Entrants
	}
	left -= heats * b.HeatRuns
	for count := min(max(left/12, 1), 8); count > 0; count-- {
		b.Generations = append(b.Generations, left/count)
		left -= left / count
	}
	return b
}
