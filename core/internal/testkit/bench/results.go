//go:build linux

package main

import (
	"fmt"
	"slices"
	"strings"

	"stilllife/core/life"
)

const tableSide = 30

// entry marks a count that is not proved with its bound.
func (p program) entry(format string, args ...any) string {
	o := p.solve(1, "--time 10s "+format, args...)
	if o.proved() {
		return fmt.Sprint(o.Live)
	}
	return fmt.Sprintf("*%d–%d*", o.Live, o.Bound)
}

func printRow(cells []string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func printHead(cells []string) {
	fmt.Println()
	printRow(cells)
	fmt.Println(strings.Repeat("|--:", len(cells)) + "|")
}

func (p program) results() {
	head := []string{"n"}
	// On a square, these two have the values of their twins.
	symmetries := slices.DeleteFunc(life.Symmetries(), func(s life.Symmetry) bool { return s == life.Flip || s == life.Antidiagonal })
	for _, symmetry := range symmetries {
		head = append(head, string(symmetry))
	}
	printHead(head)
	for n := 1; n <= tableSide; n++ {
		row := []string{fmt.Sprint(n)}
		for _, symmetry := range symmetries {
			row = append(row, p.entry("--size %d --symmetry %s", n, symmetry))
		}
		printRow(row)
	}
	for _, narrowest := range []int{1, 16} {
		head = []string{""}
		for width := narrowest; width < narrowest+15; width++ {
			head = append(head, fmt.Sprint(width))
		}
		printHead(head)
		for height := narrowest; height <= tableSide; height++ {
			row := make([]string, len(head))
			row[0] = fmt.Sprintf("**%d**", height)
			for width := narrowest; width < narrowest+15 && width <= height; width++ {
				row[1+width-narrowest] = p.entry("--size %dx%d", width, height)
			}
			printRow(row)
		}
	}
}
