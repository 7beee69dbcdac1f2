//go:build linux

package main

import (
	"bytes"
	"fmt"
	"log"
	"os/exec"
	"strings"
	"time"
)

// An answer is what CaDiCaL says of a claim.
type answer string

const (
	satisfiable answer = "satisfiable"
	refuted     answer = "refuted"
	undecided   answer = "undecided"
)

// cadical decides the claim of stilllife cnf with some flags, and says how long the
// solver alone took. pins is the program's standard input.
func (p program) cadical(limit time.Duration, pins []string, format string, args ...any) (_ answer, seconds float64) {
	claim := p.command("cnf "+format, args...)
	claim.Stdin = strings.NewReader(strings.Join(pins, "\n"))
	formula, err := claim.Output()
	if err != nil {
		log.Fatalf("%s: %v", claim, err)
	}
	solver := exec.Command("cadical", "-q", "-n", "-t", fmt.Sprint(int(limit.Seconds())))
	solver.Stdin = bytes.NewReader(formula)
	began := time.Now()
	out, err := solver.CombinedOutput()
	said, known := map[int]answer{0: undecided, 10: satisfiable, 20: refuted}[solver.ProcessState.ExitCode()]
	if !known {
		log.Fatalf("cadical on %s: %v: %s", claim, err, out)
	}
	return said, time.Since(began).Seconds()
}

// peer tells CaDiCaL the optimum, which our solver has to find for itself.
func (p program) peer() {
	for _, n := range []int{20, 23, 26, 28, 30, 35, 42, 48} {
		found, finding := p.cadical(time.Hour, nil, "--size %d --live %d", n, published(n))
		beaten, refuting := p.cadical(time.Hour, nil, "--size %d --live %d", n, published(n)+1)
		if found != satisfiable || beaten != refuted {
			log.Fatalf("n = %d: CaDiCaL contradicts the optimum %d", n, published(n))
		}
		fmt.Printf("%-3d CaDiCaL %6.1f + %5.1f s", n, finding, refuting)
		for seed := 1; seed <= seeds; seed++ {
			o := p.solve(seed, "--size %d --threads 1 --time 120s", n)
			fmt.Printf(" | %s %5.2f s, %5.1f times", o.Status, o.seconds, (finding+refuting)/o.seconds)
		}
		fmt.Println()
	}
}

// verify also gives CaDiCaL our board, to show that the formula admits what it should.
func (p program) verify() {
	for n, printed := range [...]int{24: 302, 26: 353, 28: 407, 30: 467, 32: 531, 35: 633, 38: 744} {
		if printed == 0 {
			continue
		}
		board := p.solve(1, "--size %d --method exact", n)
		admitted, _ := p.cadical(time.Hour, board.Rows, "--pins - --live %d", printed-1)
		exists, seconds := p.cadical(time.Hour, nil, "--size %d --live %d", n, printed)
		if board.Live != printed-1 || admitted != satisfiable || exists != refuted {
			log.Fatalf("n = %d: our board has %d cells, and is %s; %d cells are %s", n, board.Live, admitted, printed, exists)
		}
		fmt.Printf("n = %d: CaDiCaL refutes %d in %.0f s; our board of %d is a still life\n", n, printed, seconds, board.Live)
	}
}
