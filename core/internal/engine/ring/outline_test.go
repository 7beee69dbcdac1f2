package ring

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/engine/branch"
	"stilllife/core/internal/engine/sweep"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
)

// shaped pins dead the cells that fail a test.
func shaped(width, height int, inside func(x, y int) bool) model.Problem {
	p := model.Problem{Width: width, Height: height, Pins: life.NewPins(width, height)}
	for i := range width * height {
		if !inside(i%width, i/width) {
			p.Pins.Set(i%width, i/width, life.Dead)
		}
	}
	return p
}

func annulus(side int, inner float64) model.Problem {
	centre := float64(side-1) / 2
	return shaped(side, side, func(x, y int) bool {
		radius := math.Hypot(float64(x)-centre, float64(y)-centre)
		return radius >= inner && radius <= float64(side)/2
	})
}

// sweptOptimum comes from branch and bound, which shares only the prices of blocks with the rings.
func sweptOptimum(t *testing.T, p model.Problem) int {
	t.Helper()
	task := trial.NewTask(t, p)
	sweeper := sweep.NewSweeper(task.Run.NewMeter(256<<20), sweep.NewCache(64<<20), trial.Rand())
	state := trial.Drive(task, branch.New(task, sweeper, branch.Unchanged), math.MaxInt)
	if !state.Proved() {
		t.Fatal("the sweeps have no proof")
	}
	return state.Live
}

// These outlines are too large for the oracle.
func TestBoundsHoldForRandomOutlines(t *testing.T) {
	const cases = 32
	exact := map[Walls]int{}
	for seed := range uint64(cases) {
		rng := rand.New(rand.NewPCG(seed, 0))
		side, symmetry := 12+rng.IntN(4), []life.Symmetry{life.NoSymmetry, life.NoSymmetry, life.Mirror, life.Diagonal}[seed%4]
		p := model.Problem{Width: side, Height: side, Symmetry: symmetry, Pins: oracle.Outline(rng, side, side, 80+rng.IntN(60), symmetry)}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			optimum := sweptOptimum(t, p)
			for _, walls := range []Walls{Outside, AllPins} {
				task := trial.NewTask(t, p)
				bound := boundOf(NewSearch(task, walls), 32<<20>>(2*rng.IntN(3)), 200)
				if bound < optimum {
					t.Errorf("the bound %d cuts off the optimum %d of\n%v", bound, optimum, p.Pins.Rows())
				} else if bound == optimum {
					exact[walls]++
				}
			}
		})
	}
	if exact[Outside] < cases/4 || exact[AllPins] < cases/2 {
		t.Errorf("of %d bounds, these are exact: %v", cases, exact)
	}
}

func TestEachShapeIsLaidOutAsItShouldBe(t *testing.T) {
	type want struct {
		layouts       int
		closed, whole bool
	}
	holed := shaped(50, 50, func(x, y int) bool { return !image.Pt(x, y).In(image.Rect(23, 23, 27, 27)) })
	for name, c := range map[string]struct {
		problem model.Problem
		walls   Walls
		want
	}{
		"disc":                    {annulus(40, 0), Outside, want{1, true, true}},
		"strip from the outside":  {model.Problem{Width: 60, Height: 14}, Outside, want{1, true, false}},
		"strip across":            {model.Problem{Width: 60, Height: 14}, AllPins, want{1, false, true}},
		"annulus across":          {annulus(31, 7), AllPins, want{1, true, true}},
		"hole from the outside":   {holed, Outside, want{1, true, true}},
		"hole as a border":        {holed, AllPins, want{2, true, false}},
		"two parts":               {shaped(30, 14, func(x, _ int) bool { return x < 14 || x > 15 }), Outside, want{2, true, true}},
		"parts that share blocks": {shaped(29, 14, func(x, _ int) bool { return x != 14 }), Outside, want{2, true, false}},
	} {
		t.Run(name, func(t *testing.T) {
			task := trial.NewTask(t, c.problem)
			layouts := newAtlas(task, task.Run.NewMeter(1<<30), c.walls).layouts
			if got := (want{len(layouts), layouts[0].closed, layouts[0].whole}); got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}

func TestALeapFindsTheRingsThatRefiningDoes(t *testing.T) {
	for name, p := range map[string]model.Problem{"loop": annulus(17, 4), "strip": {Width: 30, Height: 7}} {
		t.Run(name, func(t *testing.T) {
			b, w := onlyBorder(t, NewSearch(trial.NewTask(t, p), AllPins), 64<<20)
			b.mostArcs = 1 << 22
			l := b.leapFrom(w, b.first, highestProvable)
			for !l.over() {
				l.advance(w, 0)
			}
			cost := l.lowerBound()
			if cheaper := deepened(w, b.first, cost-1); cheaper != nil && w.hasRing(cheaper, cost-1) {
				t.Fatalf("there is a ring under %d", cost)
			}
			refined := deepened(w, b.first, cost)
			if l.found == nil || refined == nil {
				t.Fatalf("at the cost %d, the leap has rings: %t; refining has: %t", cost, l.found != nil, refined != nil)
			}
			got, want := countRings(l.found, cost-l.found.lowerBound, w.closed), countRings(refined, cost-refined.lowerBound, w.closed)
			if got != want || want == 0 {
				t.Errorf("%d rings, want %d", got, want)
			}
		})
	}
}

func TestALapHasEveryRingThatRefiningHas(t *testing.T) {
	s := NewSearch(trial.NewTask(t, model.Problem{Width: 13, Height: 13}), Outside)
	b, w := onlyBorder(t, s, 1<<30)
	cutoff := s.pathCutoff(s.Cost(90))
	slack, increments := cutoff-b.first.lowerBound, b.leapFrom(w, b.first, cutoff).increments
	refined := b.first
	for range increments {
		refined, _ = w.deepen(refined, cutoff, math.MaxInt)
	}
	want := countRings(refined, cutoff-refined.lowerBound, true)
	l := fullLap(b.first, increments, maxNodes)
	for !l.finished() {
		arcs, _ := l.cross(w, slack)
		l.moveOn(arcs)
	}
	w.reduce(l.made, slack)
	if got := countRings(l.made, cutoff-l.made.lowerBound, true); got != want || want == 0 {
		t.Errorf("the lap has %d rings, want %d", got, want)
	}
}

func TestPinsMatterInHolesAndNarrowParts(t *testing.T) {
	for name, c := range map[string]struct {
		problem model.Problem
		want    bool
	}{
		"small square": {model.Problem{Width: 14, Height: 14}, false},
		"wide strip":   {model.Problem{Width: 60, Height: 30}, false},
		"narrow strip": {model.Problem{Width: 60, Height: 14}, true},
		"disc":         {annulus(40, 0), false},
		"hole":         {annulus(70, 2), true},
	} {
		if got := PinsMatter(trial.NewTask(t, c.problem)); got != c.want {
			t.Errorf("%s: got %t", name, got)
		}
	}
}
