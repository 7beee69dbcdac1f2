// Package cnf states a claim about still lifes for a SAT solver, so that anyone
// can check a result of ours. It imports nothing of ours, and is meant to be read.
package cnf

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
)

// Claim says that some still life has at least Live cells, or with AtMost no more.
type Claim struct {
	Width, Height int
	Live          int
	AtMost        bool
	// Pins are rows of O (live), . (dead) and ? (free). They may be nil.
	Pins     []string
	Symmetry string
	// Connected asks for exactly one island; see connected.go.
	Connected bool
	// Rule is nil for Life.
	Rule *Rule
}

// Rule says whether the centre of a block is live next; see block for its bits.
type Rule struct {
	Name string
	Next func(block uint16) bool
}

// Write prints DIMACS that is satisfiable exactly if the claim is true.
// Variables 1 to width x height are the cells, row by row.
func (c Claim) Write(w io.Writer) error {
	variables, clauses := c.Size()
	out := bufio.NewWriter(w)
	limit := "least"
	if c.AtMost {
		limit = "most"
	}
	fmt.Fprintf(out, "c Satisfiable exactly if a still life on %d x %d cells has at %s %d live.\n", c.Width, c.Height, limit, c.Live)
	if c.Connected {
		fmt.Fprintln(out, "c Its live cells are one island, joined at sides or corners.")
	}
	if c.Rule != nil {
		fmt.Fprintf(out, "c The rule is %s.\n", c.Rule.Name)
	}
	fmt.Fprintf(out, "c Variables 1 to %d are the cells, row by row.\np cnf %d %d\n", c.Width*c.Height, variables, clauses)
	var line []byte
	c.encode(func(clause []int) {
		line = line[:0]
		for _, literal := range clause {
			line = append(strconv.AppendInt(line, int64(literal), 10), ' ')
		}
		// Flush reports any failure.
		_, _ = out.Write(append(line, '0', '\n'))
	})
	return out.Flush()
}

// Size counts what Write would print.
func (c Claim) Size() (variables, clauses int) {
	variables = c.encode(func([]int) { clauses++ })
	return variables, clauses
}

// Bytes is about as many as Write would print.
func (c Claim) Bytes() int64 {
	var clauses, literals int64
	variables := c.encode(func(clause []int) { clauses, literals = clauses+1, literals+int64(len(clause)) })
	// Most literals are about as long as the last variable, with a sign or a space, and often both.
	return 2*clauses + literals*int64(len(strconv.Itoa(variables))+1)
}

// A formula passes its clauses on as they are made.
type formula struct {
	Claim
	variables int
	emit      func(clause []int)
}

func (c Claim) encode(emit func([]int)) (variables int) {
	f := &formula{c, c.Width * c.Height, emit}
	unstable := unstableCubes()
	if c.Rule != nil {
		unstable = primes(func(b block) bool { return c.Rule.Next(uint16(b)) != (b.at(0, 0) == 1) }, func(block) bool { return false })
	}
	for y := -1; y <= c.Height; y++ {
		for x := -1; x <= c.Width; x++ {
			f.imply(x, y, unstable)
		}
	}
	for y := range c.Height {
		for x := range c.Width {
			f.pinAndMirror(x, y)
		}
	}
	switch {
	case c.AtMost:
		f.limitCells(c.Live, 1)
	case c.Rule != nil:
		f.limitCells(c.Width*c.Height-c.Live, -1)
	default:
		f.limitWaste()
	}
	if c.Connected {
		f.forbidSquares()
		f.connect()
	}
	return f.variables
}

func (f *formula) add(clause ...int) { f.emit(clause) }

func (f *formula) fresh() int {
	f.variables++
	return f.variables
}

// cell is 0 beyond the board, where every cell is dead.
func (f *formula) cell(x, y int) int {
	if x < 0 || y < 0 || x >= f.Width || y >= f.Height {
		return 0
	}
	return 1 + y*f.Width + x
}

// imply says that if the block round (x, y) matches one of the cubes, then one
// of the literals holds. With no literals, it forbids the cubes.
func (f *formula) imply(x, y int, cubes []cube, literals ...int) {
	clause := make([]int, 0, 10)
cubes:
	for _, c := range cubes {
		clause = append(clause[:0], literals...)
		for i := range 9 {
			switch cell := f.cell(x+i%3-1, y+i/3-1); {
			case c.live>>i&1 == 1 && cell == 0:
				continue cubes
			case c.live>>i&1 == 1:
				clause = append(clause, -cell)
			case c.dead>>i&1 == 1 && cell != 0:
				clause = append(clause, cell)
			}
		}
		f.add(clause...)
	}
}

func (f *formula) pinAndMirror(x, y int) {
	cell, right, bottom := f.cell(x, y), f.Width-1, f.Height-1
	if f.Pins != nil && f.Pins[y][x] == 'O' {
		f.add(cell)
	} else if f.Pins != nil && f.Pins[y][x] == '.' {
		f.add(-cell)
	}
	across, down, turned := f.cell(right-x, y), f.cell(x, bottom-y), f.cell(bottom-y, x)
	opposite, transposed, antiTransposed := f.cell(right-x, bottom-y), f.cell(y, x), f.cell(bottom-y, right-x)
	for _, twin := range map[string][]int{
		"mirror": {across}, "mirror2": {across, down}, "rotate180": {opposite}, "rotate90": {turned},
		"diagonal": {transposed}, "diagonal2": {transposed, antiTransposed}, "full": {across, transposed},
		"flip": {down}, "antidiagonal": {antiTransposed},
	}[f.Symmetry] {
		if twin != cell {
			// The twin's own clause goes on round the orbit.
			f.add(-cell, twin)
		}
	}
}
