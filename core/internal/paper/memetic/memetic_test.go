package memetic

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"stilllife/core/internal/paper/packed"
	"stilllife/core/internal/paper/tabu"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func always(int) bool { return true }

func TestAChildIsMadeOfItsParentsAndNoWorseThanAStableOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	withStableParent := 0
	for trial := range 150 {
		width, height, domain := 8, 8-trial%2, Domain(trial%3)
		shape := packed.NewShape(width, height, life.Pins{})
		var r recombiner
		r.prepare(shape, rng, always)
		parents, bestParent := make([]packed.Rows, 2+trial%15), -1
		for i := range parents {
			parents[i] = randomRows(shape, rng)
			tabu.NewSearcher(shape, rng).Improve(parents[i], 100, 8, always)
			if text := parents[i].Board(width).Rows(); verify.Still(text) == nil {
				bestParent = max(bestParent, verify.Live(text))
			}
		}
		child := r.child(parents, domain)
		if bestParent < 0 {
			continue
		}
		withStableParent++
		text := child.Board(width).Rows()
		if err := verify.Still(text); err != nil || child == nil || verify.Live(text) < bestParent {
			t.Fatalf("child %v (%v) of a stable parent with %d cells", text, err, bestParent)
		}
		f := family(parents, child, width, domain)
		for y, origin := range f.Origins {
			source := f.Parents[origin.Parent]
			if origin.Column {
				source = source.Orient(life.Transpose)
			}
			if origin.Mirrored {
				source = source.Orient(life.FlipLeftRight)
			}
			if source.Rows()[origin.Line] != text[y] || origin.Column && domain == Rows || origin.Mirrored && domain != Mirrors {
				t.Fatalf("domain %d: row %d does not come from %+v", domain, y, origin)
			}
		}
	}
	if withStableParent < 50 {
		t.Errorf("only %d families had a stable parent", withStableParent)
	}
}

func TestBlindCrossoverTakesOppositeQuadrants(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	full := slices.Repeat(packed.Rows{packed.Mask(6)}, 6)
	for range 50 {
		child := crossBlindly(full, make(packed.Rows, 6), randomCut(packed.Shape{Width: 6, Height: 6}, rng))
		bands := slices.Compact(slices.Clone(child))
		if len(bands) > 2 || len(bands) == 2 && (bands[0]^bands[1] != packed.Mask(6) || bands[0]&(bands[0]+1) != 0) {
			t.Fatalf("%06b", child)
		}
	}
}

func TestFlippingAtThePapersChanceIsOneCellABoard(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	flips := 0
	for range 10000 {
		rows := make(packed.Rows, 20)
		flipCells(rows, 20, 0.632, rng)
		flips += rows.Board(20).Population()
	}
	if mean := float64(flips) / 10000; math.Abs(mean-1) > 0.04 {
		t.Errorf("%v flips a board", mean)
	}
}

func TestRotationMovesOneCellRightOrDownAndWraps(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	seen := map[[2]uint64]bool{}
	for range 100 {
		rows := packed.Rows{0, 0b100}
		rotateLine(rows, 3, rng)
		seen[[2]uint64(rows)] = true
	}
	if len(seen) != 3 || !seen[[2]uint64{0, 0b001}] || !seen[[2]uint64{0b100, 0}] {
		t.Errorf("outcomes: %v", seen)
	}
}

func TestPopulationRefusesDuplicatesAndReplacesTheWorst(t *testing.T) {
	p := population{size: 2}
	for _, fitness := range []int64{5, 5, 9, 7} {
		if census := p.census(packed.NewShape(4, 1, life.Pins{})); len(p.members) < 2 && census != nil {
			t.Errorf("%d members have a census: %+v", len(p.members), census)
		}
		p.admit(member{packed.Rows{uint64(fitness)}, tabu.Score{Fitness: fitness}}, 0)
	}
	if len(p.members) != 2 || p.members[0].Fitness != 5 || p.members[1].Fitness != 7 {
		t.Errorf("members: %v", p.members)
	}
	if got := p.census(packed.NewShape(4, 1, life.Pins{})).Diversity; got != 0.25 {
		t.Errorf("0101 and 0111 differ in %v of their cells", got)
	}
}
