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

func (p program) large() {
	for _, n := range []int{61, 89, 117, 145, 173, 200} {
		p.square(n, "--time 60s")
	}
}

func (p program) huge() { p.square(500, "--time 120s") }

func (p program) rectangles() {
	for _, size := range []string{"500x10", "100x40", "37x61"} {
		p.report(size, 0, "--size %s --time 60s", size)
	}
}

func (p program) rows() { p.square(12, "--method be") }
