//go:build linux

package main

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"stilllife/core"
)

// A fairTrial is one setting of one method, with the least time that a state has taken it, in nanoseconds.
type fairTrial struct {
	size    int
	method  core.Method
	flags   string
	fastest float64
}

// fairness gives the paper's heuristics the same work, and compares their times. It tries the defaults, each end of each
// slider, and some random settings. A shared machine has slow spells, so the fastest try counts. After a few rounds of them all, the slowest are tried again.
func (p program) fairness() {
	const work, fullRounds, rounds = 4_000_000, 3, 30
	var trials []*fairTrial
	sizes := []int{12, 20, 28, 40}
	for _, size := range sizes {
		for _, method := range []core.Method{core.Tabu, core.EA, core.MA, core.MABE} {
			for _, flags := range sliderSettings(method, rand.New(rand.NewPCG(uint64(size), 0))) {
				trials = append(trials, &fairTrial{size, method, flags, math.Inf(1)})
			}
		}
	}
	for round := range rounds {
		due := slices.SortedFunc(slices.Values(trials), func(a, b *fairTrial) int { return cmp.Compare(b.fastest, a.fastest) })
		if round >= fullRounds {
			due = due[:len(due)/8]
		}
		for _, t := range due {
			seconds := p.solve(1, "--size %d --method %s --threads 1 --work %d %s", t.size, t.method, work, t.flags).Seconds
			t.fastest = min(t.fastest, 1e9*seconds/work)
		}
	}
	fmt.Println("size\tmethod\tsettings\tns a state")
	var all []float64
	bySize := map[int][]float64{}
	for _, t := range trials {
		fmt.Printf("%d\t%s\t%s\t%.1f\n", t.size, t.method, t.flags, t.fastest)
		all, bySize[t.size] = append(all, t.fastest), append(bySize[t.size], t.fastest)
	}
	for _, size := range sizes {
		printSpread(fmt.Sprint("At size ", size), bySize[size])
	}
	printSpread("In all", all)
}

func printSpread(where string, times []float64) {
	least, most := slices.Min(times), slices.Max(times)
	fmt.Printf("%s, %d settings take from %.1f to %.1f ns a state: a factor of %.2f.\n", where, len(times), least, most, most/least)
}

// sliderSettings lists settings of a method as flags.
func sliderSettings(method core.Method, rng *rand.Rand) []string {
	const randomSettings = 4
	settings, random := []string{""}, make([]string, randomSettings)
	for _, p := range slices.DeleteFunc(method.Parameters(), func(p core.Parameter) bool { return p.Limit }) {
		settings = append(settings, flagAt(p, 0), flagAt(p, 1))
		for i := range random {
			random[i] += flagAt(p, rng.Float64())
		}
	}
	return append(settings, random...)
}

// flagAt sets a parameter to the value at some position of its control, from 0 to 1.
func flagAt(p core.Parameter, position float64) string {
	s := p.Scale
	value := s.Min + position*(s.Max-s.Min)
	if s.Log {
		value = s.Min * math.Pow(s.Max/s.Min, position)
	}
	text := strconv.FormatFloat(math.Round(math.Round(value/s.Step)*s.Step*1000)/1000, 'f', -1, 64)
	if p.Choices != nil {
		text = p.Choices[min(int(position*float64(len(p.Choices))), len(p.Choices)-1)]
	}
	return fmt.Sprintf("--%s %s ", p.Name, text)
}
