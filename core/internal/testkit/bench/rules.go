//go:build linux

package main

import (
	"fmt"

	"stilllife/core/life"
)

func (p program) rules() {
	for n := 1; n <= 20; n++ {
		p.report(fmt.Sprint(n), 0, "--rule HighLife --size %d --time 10s", n)
	}
	for _, rule := range []string{"HighLife", "B36/S236", "DayAndNight", "Maze", "2x2"} {
		p.report(rule, 0, "--rule %s --size 100 --time 30s", rule)
	}
}

const presetSide = 20

// presets prints the table of their optima.
func (p program) presets() {
	head := []string{"n"}
	for _, preset := range life.Presets()[1:] {
		head = append(head, preset.Name)
	}
	printHead(head)
	for n := 1; n <= presetSide; n++ {
		row := []string{fmt.Sprint(n)}
		for _, preset := range life.Presets()[1:] {
			row = append(row, p.entry("--size %d --rule %s --method exact", n, preset.Rule))
		}
		printRow(row)
	}
}
