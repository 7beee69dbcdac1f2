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

// results prints the symmetries as Markdown, and the rectangles as CSV.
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
	row := []string{`height \ width`}
	for width := 1; width <= tableSide; width++ {
		row = append(row, fmt.Sprint(width))
	}
	fmt.Printf("\n%s\n", strings.Join(row, ","))
	for height := 1; height <= tableSide; height++ {
		clear(row)
		row[0] = fmt.Sprint(height)
		for width := 1; width <= height; width++ {
			row[width] = p.entry("--size %dx%d", width, height)
		}
		fmt.Println(strings.Join(row, ","))
	}
}
