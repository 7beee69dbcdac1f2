//go:build linux

package main

import (
	"fmt"
	"log"
	"os"
	"slices"
)

// earlierRelease is the program that make bench has built from the commit in BASE.
func earlierRelease() program {
	path := os.Getenv("EARLIER")
	if path == "" {
		log.Fatal("EARLIER has to name the program of an earlier release, as make bench does")
	}
	return program(path)
}

// unwatched times the searches of the paper's methods beside those of an earlier release. Both do the same iterations on one
// thread. A shared machine has slow spells of a few seconds, so they take many short turns, and the median of the ratios counts.
func (p program) unwatched() {
	const turns = 45
	earlier := earlierRelease()
	fmt.Println("flags\tmedian change\tquartiles")
	for _, flags := range []string{
		"--size 10 --method be", "--size 20 --method tabu --iterations 700", "--size 20 --method ea --iterations 70000",
		"--size 20 --method ma --iterations 700", "--size 20 --method mabe --iterations 300", "--size 20 --method auto",
	} {
		changes := make([]float64, turns)
		for turn := range changes {
			seed := 1 + turn%seeds
			before, now := earlier.solveOnce(seed, flags), p.solveOnce(seed, flags)
			if !slices.Equal(before.Rows, now.Rows) {
				fmt.Printf("%s: the seed %d gives another board than it did\n", flags, seed)
			}
			changes[turn] = 100 * (now.Seconds/before.Seconds - 1)
		}
		slices.Sort(changes)
		fmt.Printf("%s\t%+.1f%%\t%+.1f%% to %+.1f%%\n", flags, changes[turns/2], changes[turns/4], changes[3*turns/4])
	}
}

// solveOnce runs on one thread without a limit of time, so that the seed decides the board.
func (p program) solveOnce(seed int, flags string) outcome {
	return p.solve(seed, "%s --time none --threads 1", flags)
}
