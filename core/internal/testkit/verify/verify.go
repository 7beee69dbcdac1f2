// Package verify checks boards for the tests, cell by cell and from text. It
// imports nothing of ours, so it cannot share a solver's mistake.
package verify

import (
	"fmt"
	"strings"
)

// Still returns an error unless rows of O and . are a still life on the open plane.
func Still(rows []string) error { return StillUnder("B3/S23", rows) }

// StillUnder takes a rule of digits alone, as in B36/S23.
func StillUnder(rule string, rows []string) error {
	births, survivals, _ := strings.Cut(rule, "/")
	for y := -1; y <= len(rows); y++ {
		for x := -1; x <= width(rows); x++ {
			n := Neighbours(rows, x, y)
			if alive := Alive(rows, x, y); alive && !strings.ContainsRune(survivals, rune('0'+n)) || !alive && strings.ContainsRune(births, rune('0'+n)) {
				return fmt.Errorf("cell (%d, %d) with %d neighbours changes in\n%s", x, y, n, strings.Join(rows, "\n"))
			}
		}
	}
	return nil
}

// StillBy takes any rule, as the next state of a block's centre. Bit 3y + x is cell (x, y).
func StillBy(next func(block uint16) bool, rows []string) error {
	for y := -1; y <= len(rows); y++ {
		for x := -1; x <= width(rows); x++ {
			var block uint16
			for i := range 9 {
				if Alive(rows, x+i%3-1, y+i/3-1) {
					block |= 1 << i
				}
			}
			if next(block) != Alive(rows, x, y) {
				return fmt.Errorf("cell (%d, %d) changes in\n%s", x, y, strings.Join(rows, "\n"))
			}
		}
	}
	return nil
}

// Alive reads one cell of the plane.
func Alive(rows []string, x, y int) bool {
	return y >= 0 && y < len(rows) && x >= 0 && x < len(rows[y]) && rows[y][x] == 'O'
}

// Neighbours counts the live cells around one cell.
func Neighbours(rows []string, x, y int) int {
	n := 0
	for dy := -1; dy <= 1; dy++ {
		for dx := -1; dx <= 1; dx++ {
			if (dx != 0 || dy != 0) && Alive(rows, x+dx, y+dy) {
				n++
			}
		}
	}
	return n
}

// Live counts the live cells.
func Live(rows []string) int { return strings.Count(strings.Join(rows, ""), "O") }

// OnePiece returns an error unless the live cells are exactly one island.
func OnePiece(rows []string) error {
	seen := map[[2]int]bool{}
	var visit func(x, y int)
	visit = func(x, y int) {
		if Alive(rows, x, y) && !seen[[2]int{x, y}] {
			seen[[2]int{x, y}] = true
			for i := range 9 {
				visit(x+i%3-1, y+i/3-1)
			}
		}
	}
	if first := strings.IndexByte(strings.Join(rows, ""), 'O'); first >= 0 {
		visit(first%width(rows), first/width(rows))
	}
	if len(seen) == 0 || len(seen) != Live(rows) {
		return fmt.Errorf("the first island has %d of the %d live cells", len(seen), Live(rows))
	}
	return nil
}

// Pinned returns an error unless rows agree with a grid of O, . and ?.
func Pinned(rows, pins []string) error {
	for y, row := range pins {
		for x := range row {
			if row[x] != '?' && row[x] != rows[y][x] {
				return fmt.Errorf("cell (%d, %d) goes against its pin", x, y)
			}
		}
	}
	return nil
}

// Within returns an error unless every live cell is one of an outline's. A nil outline has all the cells.
func Within(rows, outline []string) error {
	for y, row := range outline {
		for x := range row {
			if Alive(rows, x, y) && !Alive(outline, x, y) {
				return fmt.Errorf("cell (%d, %d) lives outside the outline", x, y)
			}
		}
	}
	return nil
}

// Symmetric returns an error unless rows have the named symmetry.
func Symmetric(rows []string, symmetry string) error {
	right, bottom := width(rows)-1, len(rows)-1
	for y := range rows {
		for x := range rows[y] {
			twins := map[string][][2]int{
				"mirror":       {{right - x, y}},
				"flip":         {{x, bottom - y}},
				"antidiagonal": {{bottom - y, right - x}},
				"mirror2":      {{right - x, y}, {x, bottom - y}},
				"rotate180":    {{right - x, bottom - y}},
				"rotate90":     {{bottom - y, x}},
				"diagonal":     {{y, x}},
				"diagonal2":    {{y, x}, {bottom - y, right - x}},
				"full":         {{y, x}, {right - x, y}},
			}
			for _, twin := range twins[symmetry] {
				if Alive(rows, x, y) != Alive(rows, twin[0], twin[1]) {
					return fmt.Errorf("cell (%d, %d) breaks the symmetry %s", x, y, symmetry)
				}
			}
		}
	}
	return nil
}

func width(rows []string) int {
	if len(rows) == 0 {
		return 0
	}
	return len(rows[0])
}
