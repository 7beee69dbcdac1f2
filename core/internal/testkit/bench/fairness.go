//go:build linux

package main

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"stilllife/core"
)

// A fairTrial is one setting of one method, with the times of its tries as multiples of a yardstick's.
type fairTrial struct {
	size   int
	method core.Method
	flags  string
	ratios []float64
}

func (t *fairTrial) ratio() float64 { return slices.Sorted(slices.Values(t.ratios))[len(t.ratios)/2] }

// fairness gives the paper's heuristics the same work, and compares their times. It tries the defaults, each end of each slider,
// and some random settings. A shared machine has slow spells of a few seconds, so each try is held against a short
// yardstick that runs just before and after it, and the median counts. Those at either end are then tried more often.
func (p program) fairness() {
	const fullRounds, rounds = 1, 9
	var trials []*fairTrial
	for _, size := range []int{12, 20, 28, 40} {
		for _, method := range []core.Method{core.Tabu, core.EA, core.MA, core.MABE} {
			for _, flags := range sliderSettings(method, rand.New(rand.NewPCG(uint64(size), 0))) {
				trials = append(trials, &fairTrial{size: size, method: method, flags: flags})
			}
		}
	}
	timeOfState := func(size int, method core.Method, flags string, work float64) float64 {
		return p.solve(1, "--size %d --method %s --threads 1 --work %.0f %s", size, method, work, flags).Seconds / work
	}
	yardstick := func() float64 { return timeOfState(20, core.MA, "", 1e6) }
	byRatio := func(a, b *fairTrial) int { return cmp.Compare(a.ratio(), b.ratio()) }
	for round, due := 0, trials; round < rounds; round++ {
		if round >= fullRounds {
			sorted, outer := slices.SortedFunc(slices.Values(trials), byRatio), len(trials)/10
			due = slices.Concat(sorted[:outer], sorted[len(sorted)-outer:])
		}
		before := yardstick()
		for _, t := range due {
			own, after := timeOfState(t.size, t.method, t.flags, 4e6), yardstick()
			t.ratios, before = append(t.ratios, 2*own/(before+after)), after
		}
	}
	fmt.Println("size\tmethod\tsettings\ttime, against the MA at 20")
	for _, t := range trials {
		fmt.Printf("%d\t%s\t%s\t%.2f\n", t.size, t.method, t.flags, t.ratio())
	}
	least, most := slices.MinFunc(trials, byRatio).ratio(), slices.MaxFunc(trials, byRatio).ratio()
	fmt.Printf("The %d settings take from %.2f to %.2f times as long: a factor of %.2f.\n", len(trials), least, most, most/least)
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
	text := strconv.FormatFloat(p.Scale.At(position), 'f', -1, 64)
	if p.Choices != nil {
		text = p.Choices[min(int(position*float64(len(p.Choices))), len(p.Choices)-1)]
	}
	return fmt.Sprintf("--%s %s ", p.Name, text)
}
