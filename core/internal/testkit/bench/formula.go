//go:build linux

package main

import (
	"fmt"
	"log"
)

// mahajanBound is the upper bound on the cells in one piece that S. Mahajan proves for n ≥ 14.
func mahajanBound(n int) int {
	return (4*n*n + 5*n - [8]int{26, 23, 18, 23, 20, 23, 26, 11}[n%8]) / 8
}

// connectedFormula is that bound, less one where n is 7 mod 8.
func connectedFormula(n int) int { return mahajanBound(n) - n%8/7 }

// formula proves each size in one piece once, and fails on a proof that disagrees. A size whose
// board has no waste to spare is found by chance, so a run that ends a cell short is tried with another seed.
func (p program) formula() {
	const first, last, tries = 50, 200, 8
	const iterations = 2000 // They take about a minute.
	var open []int
	for n := first; n <= last; n++ {
		var o outcome
		seed := 0
		for !o.proved() && seed < tries {
			seed++
			o = p.solve(seed, "--size %d --connected --iterations %d", n, iterations)
		}
		fmt.Printf("%3d | %-7s %5d bound %+d | formula %+d | seed %d %6.2f s\n", n, o.Status, o.Live, o.Bound-o.Live, connectedFormula(n)-o.Live, seed, o.seconds)
		if o.Live > connectedFormula(n) || o.Bound < connectedFormula(n) {
			log.Fatalf("n = %d disagrees with the formula; confirm that with stilllife cnf", n)
		} else if !o.proved() {
			open = append(open, n)
		}
	}
	fmt.Printf("not proved: %v\n", open)
}
