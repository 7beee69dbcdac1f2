//go:build linux

package main

import (
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"stilllife/core/internal/testkit/reference"
	"stilllife/core/life"
	"stilllife/core/pattern"
)

// connected takes every size that has been published, and fails on a proof that contradicts the reference.
func (p program) connected() {
	for _, row := range reference.Optima("connected") {
		for _, o := range p.report(row["n"], 0, "--size %s --connected --time 30s", row["n"]) {
			if o.Live > row.Int("upper") || o.Bound < row.Int("lower") {
				log.Fatalf("n = %s: %d to %d contradicts the reference", row["n"], o.Live, o.Bound)
			}
		}
	}
}

func (p program) connectedLarge() {
	for _, n := range []int{51, 55, 60, 64, 70, 76, 82, 88, 94, 100, 200} {
		p.report(fmt.Sprint(n), 0, "--size %d --connected --time 60s", n)
	}
	p.report("200, 5 s", 0, "--size 200 --connected --time 5s")
}

// connectedSmall prints only what disagrees with the listing, and the longest run.
func (p program) connectedSmall() {
	rows, longest := reference.Optima("connected-small"), 0.0
	for _, row := range rows {
		pins := temporaryFile("stilllife-small.pins", strings.ReplaceAll(row["pins"], "/", "\n")+"\n")
		for seed := 1; seed <= seeds; seed++ {
			for _, goal := range []string{"max", "min"} {
				o := p.solve(seed, "--pins %s --rule %s --symmetry %s --goal %s --connected --count", pins, row["rule"], row["symmetry"], goal)
				right := o.proved() && o.Live == row.Int(goal) || o.Status == "infeasible" && row[goal] == "none"
				if !right || goal == "max" && o.Count != row["boards"] {
					log.Fatalf("%v, %s: %s with %d cells and the count %q", row, goal, o.Status, o.Live, o.Count)
				}
				longest = max(longest, o.seconds)
			}
		}
		os.Remove(pins)
	}
	fmt.Printf("all %d cases agree, for both goals and in the count, in at most %.2f s\n", len(rows), longest)
}

// verifyConnected has CaDiCaL confirm each board of docs/ in one piece, and refute one
// cell more wherever the literature does not.
func (p program) verifyConnected() {
	const limit = 10 * time.Minute
	for _, row := range reference.Optima("connected") {
		n := row.Int("n")
		least, most, _ := life.PublishedConnected(n, n)
		if least == most {
			continue
		}
		read, err := pattern.ReadFile(fmt.Sprintf("docs/boards/connected-%d.rle", n))
		if err != nil {
			log.Fatal(err)
		}
		live := read.Board.Population()
		if answer, _ := p.cadical(limit, read.Board.Centred(n, n).Rows(), "--pins - --connected --live %d", live); answer != satisfiable {
			log.Fatalf("n = %d: CaDiCaL does not admit our board of %d cells", n, live)
		}
		fmt.Printf("n = %d: our board of %d is a still life in one piece", n, live)
		if live < most {
			answer, seconds := p.cadical(limit, nil, "--size %d --connected --live %d", n, live+1)
			if answer == satisfiable {
				log.Fatalf("\nn = %d: CaDiCaL finds %d cells", n, live+1)
			}
			fmt.Printf("; %d is %s after %.0f s", live+1, answer, seconds)
		}
		fmt.Println()
	}
}
