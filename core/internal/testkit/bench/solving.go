//go:build linux

package main

import "fmt"

func (p program) square(n int, flags string) {
	p.report(fmt.Sprint(n), published(n), "--size %d %s", n, flags)
}

func (p program) squares() {
	for n := 1; n <= 60; n++ {
		p.square(n, "--time 60s")
	}
}

// large is a check of the published formula at every size in its range, with one seed.
func (p program) large() {
	for n := 61; n <= 200; n++ {
		p.reportSeeds(1, fmt.Sprint(n), published(n), "--size %d --time 120s", n)
	}
}

// hardest is the size at which the fewest of the cheapest borders can be completed.
func (p program) hardest() { p.reportSeeds(13, "42", published(42), "--size 42 --time 60s") }

func (p program) huge() { p.square(500, "--time 120s") }

func (p program) rectangles() {
	for _, size := range []string{"500x10", "100x40", "37x61"} {
		p.report(size, 0, "--size %s --time 60s", size)
	}
}

func (p program) rows() { p.square(12, "--method be") }
