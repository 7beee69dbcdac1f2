//go:build linux

package main

import (
	"fmt"
	"log"
	"math"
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

// unwatched times the paper's methods beside those of an earlier release. Both do the same iterations on one
// thread. They take turns, and the fastest try of each seed counts, since the machine's noise only ever adds time.
func (p program) unwatched() {
	const tries = 7
	earlier := earlierRelease()
	fmt.Println("flags\tearlier, s\tnow, s\tchange")
	for _, flags := range []string{
		"--size 11 --method be", "--size 20 --method tabu --iterations 5000", "--size 20 --method ea --iterations 500000",
		"--size 20 --method ma --iterations 5000", "--size 20 --method mabe --iterations 2000", "--size 28 --method auto",
	} {
		var before, now float64
		for seed := 1; seed <= seeds; seed++ {
			fastestBefore, fastestNow := math.Inf(1), math.Inf(1)
			for range tries {
				a, b := earlier.solveOnce(seed, flags), p.solveOnce(seed, flags)
				if !slices.Equal(a.Rows, b.Rows) {
					fmt.Printf("%s: the seed %d gives another board than it did\n", flags, seed)
				}
				fastestBefore, fastestNow = min(fastestBefore, a.seconds), min(fastestNow, b.seconds)
			}
			before, now = before+fastestBefore/seeds, now+fastestNow/seeds
		}
		fmt.Printf("%s\t%.2f\t%.2f\t%+.1f%%\n", flags, before, now, 100*(now/before-1))
	}
}

// solveOnce runs on one thread without a limit of time, so that the seed decides the board.
func (p program) solveOnce(seed int, flags string) outcome {
	return p.solve(seed, "%s --time none --threads 1", flags)
}
