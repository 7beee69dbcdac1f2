//go:build linux

package main

import (
	"fmt"
	"image"
	"log"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/testkit/verify"
)

// drawn solves the problems of the seeds in $DRAW, or else of three new ones, for one second and for ten.
func (p program) drawn() {
	var total score
	fmt.Println("seed\tfamily\tflags\tlive, 1 s\thole, 1 s\tlive, 10 s\tbound\tstatus\tseconds\tsearch alone, 2 s")
	for _, seed := range drawSeeds() {
		for _, problem := range draw(seed) {
			r := p.try(problem)
			fmt.Printf("%d\t%s\t%s\t%d\t%d\t%d\t%d\t%s\t%.1f\t%d\n",
				seed, problem.family, problem.flags, r.early.Live, r.early.widestHole(), r.late.Live, r.late.Bound, r.late.Status, r.late.seconds, r.alone)
			total.add(r)
		}
	}
	total.print()
}

func drawSeeds() (chosen []uint64) {
	for _, word := range strings.Fields(os.Getenv("DRAW")) {
		seed, err := strconv.ParseUint(word, 10, 64)
		if err != nil {
			log.Fatalf("DRAW lists seeds, and %q is none", word)
		}
		chosen = append(chosen, seed)
	}
	if chosen != nil {
		return chosen
	}
	for range seeds {
		chosen = append(chosen, rand.Uint64N(1e6))
	}
	return chosen
}

// A drawnResult has the runs of one second and of ten.
type drawnResult struct {
	early, late outcome
	// alone is the live cells of the large-neighbourhood search on its own. It is 0 where it was not asked.
	alone int
}

// try spares the runs whose outcome a proof has settled.
func (p program) try(problem drawnProblem) (r drawnResult) {
	r.early = p.solve(1, "%s --time 1s", problem.flags)
	r.late = r.early
	if !r.early.settled() {
		r.late = p.solve(1, "%s --time 10s", problem.flags)
	}
	if r.late.fillsLife() && r.late.Bound > r.late.Live+1 {
		r.alone = searchAlone(r.late)
	}
	return r
}

func (o outcome) settled() bool { return o.proved() || o.Status == "infeasible" }

func (o outcome) fillsLife() bool {
	return o.Goal == "max" && o.Rule == "B3/S23" && o.Status != "infeasible"
}

// widestHole is the side of the largest square of free cells that are all dead.
func (o outcome) widestHole() (widest int) {
	sides := map[image.Point]int{}
	for c := range grid.Points(image.Rect(0, 0, o.Width, o.Height)) {
		free := (o.Pins == nil || o.Pins[c.Y][c.X] == '?') && (o.Inside == nil || verify.Alive(o.Inside, c.X, c.Y))
		if free && !verify.Alive(o.Rows, c.X, c.Y) {
			sides[c] = 1 + min(sides[c.Sub(image.Pt(1, 0))], sides[c.Sub(image.Pt(0, 1))], sides[c.Sub(image.Pt(1, 1))])
			widest = max(widest, sides[c])
		}
	}
	return widest
}
