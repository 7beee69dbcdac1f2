package oracle

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"stilllife/core/life"
)

// A Case is a random problem with its answer.
type Case struct {
	Rule              life.Rule
	Symmetry          life.Symmetry
	Fewest, Connected bool
	// Pins give the size of the board.
	Pins life.Pins
	Answer
}

// A Kind says which cases a test can take.
type Kind struct {
	MinSide, MaxSide int
	// LifeOnly leaves out the other rules, and the others leave one goal.
	LifeOnly, MostOnly, FewestOnly bool
	// Connected asks for one piece in every case.
	Connected bool
}

// Each runs a subtest on each of so many cases. A case follows from its seed, which its name starts with.
func Each(t *testing.T, kind Kind, cases int, test func(*testing.T, Case)) {
	t.Helper()
	const steps = 30_000 // They take a few milliseconds.
	for seed := uint64(0); cases > 0; seed++ {
		c := draw(rand.New(rand.NewPCG(seed, uint64(kind.MaxSide))), kind)
		var solved bool
		if c.Answer, solved = Solve(Question{c.Pins.Rows(), c.Rule.Next, string(c.Symmetry), c.Fewest, c.Connected}, steps); !solved {
			continue
		}
		cases--
		name := fmt.Sprintf("%d,%dx%d,%s,%s,fewest=%t", seed, c.Pins.Width(), c.Pins.Height(), strings.ReplaceAll(c.Rule.String(), "/", ""), c.Symmetry, c.Fewest)
		t.Run(name, func(t *testing.T) {
			defer func() {
				if t.Failed() {
					t.Logf("the oracle has %d boards of %d cells for the pins\n%s", len(c.Boards), c.Live, strings.Join(c.Pins.Rows(), "\n"))
				}
			}()
			test(t, c)
		})
	}
}

func draw(rng *rand.Rand, kind Kind) Case {
	c := Case{Connected: kind.Connected, Symmetry: life.Symmetries()[rng.IntN(len(life.Symmetries()))], Fewest: kind.FewestOnly || !kind.MostOnly && rng.IntN(4) == 0}
	if !kind.LifeOnly && rng.IntN(3) == 0 {
		c.Rule = randomRule(rng)
	}
	width := kind.MinSide + rng.IntN(kind.MaxSide-kind.MinSide+1)
	height := width
	if !c.Symmetry.NeedsSquare() {
		height = min(max(width+rng.IntN(9)-4, kind.MinSide), kind.MaxSide)
	}
	c.Pins = life.NewPins(width, height)
	switch {
	case width*height <= 36*len(c.Symmetry.Group()):
	case rng.IntN(3) == 0:
		c.Pins = Outline(rng, width, height, 30+rng.IntN(30), c.Symmetry)
	default:
		c.pinAllButSomeParts(rng)
	}
	for range rng.IntN(3) {
		if x, y := rng.IntN(width), rng.IntN(height); c.Pins.At(x, y) == life.Free {
			c.Pins.Set(x, y, life.PinTo(rng.IntN(2) == 0))
		}
	}
	return c
}

// Outline pins all dead but about so many cells and their images. Those are strokes of a round
// brush, which make blobs, necks, loops with holes, and parts that nearly touch.
func Outline(rng *rand.Rand, width, height, cells int, symmetry life.Symmetry) life.Pins {
	pins, size := life.NewPins(width, height), image.Pt(width, height)
	for i := range width * height {
		pins.Set(i%width, i/width, life.Dead)
	}
	for enough := min(cells*len(symmetry.Group()), width*height*3/4); pins.Count(life.Free) < enough; {
		x, y, radius := rng.Float64()*float64(width), rng.Float64()*float64(height), 0.8+rng.Float64()*math.Sqrt(float64(cells))/4
		heading, turn := 2*math.Pi*rng.Float64(), rng.NormFloat64()/3
		for steps := rng.IntN(cells/2 + 1); steps >= 0 && pins.Count(life.Free) < enough; steps-- {
			for i := range width * height {
				if math.Hypot(float64(i%width)-x, float64(i/width)-y) <= radius {
					for _, twin := range symmetry.Orbit(image.Pt(i%width, i/width), size) {
						pins.Set(twin.X, twin.Y, life.Free)
					}
				}
			}
			x, y, heading = x+math.Cos(heading), y+math.Sin(heading), heading+turn
		}
	}
	return pins
}

// pinAllButSomeParts leaves few enough free cells for the oracle, on a board of any size.
// Each part has a thin tail, which is the worst case for a relaxation, which keeps hoping for live cells there.
func (c Case) pinAllButSomeParts(rng *rand.Rand) {
	size, blocks := c.Pins.Rect().Max, !c.Connected && c.Rule.IsLife() && rng.IntN(2) == 0
	inBlock := func(at, side int) bool { return min(at, side-1-at)%3 < 2 && min(at, side-1-at)/3*3+3 <= side/2 }
	for i := range size.X * size.Y {
		x, y := i%size.X, i/size.X
		c.Pins.Set(x, y, life.PinTo(blocks && inBlock(x, size.X) && inBlock(y, size.Y)))
	}
	free := func(cell image.Point) {
		for _, twin := range c.Symmetry.Orbit(cell, size) {
			c.Pins.Set(twin.X, twin.Y, life.Free)
		}
	}
	for range 1 + rng.IntN(3) {
		at := []image.Point{{}, size.Div(2).Sub(image.Pt(1, 1)), {rng.IntN(size.X), rng.IntN(size.Y)}}[rng.IntN(3)]
		width, height := 2+rng.IntN(4), 2+rng.IntN(4)
		for i := range width * height {
			free(at.Add(image.Pt(i%width, i/width)))
		}
		step := []image.Point{{1, 1}, {1, 1}, {1, 1}, {1, 0}, {0, 1}, {-1, 1}}[rng.IntN(6)]
		for i := range min(size.X, size.Y)/2 - rng.IntN(6) {
			free(at.Add(step.Mul(i)))
		}
	}
}

// randomRule has some of Hensel's letters too.
func randomRule(rng *rand.Rand) life.Rule {
	counts := func(from int) (text string) {
		for count := from; count <= 8; count++ {
			if rng.IntN(5) < 2 {
				text += fmt.Sprint(count)
			} else if count%8 != 0 && rng.IntN(6) == 0 {
				text += fmt.Sprint(count, []string{"c", "e", "-c"}[rng.IntN(3)])
			}
		}
		return text
	}
	rule, err := life.ParseRule("B" + counts(1+rng.IntN(3)) + "/S" + counts(0))
	if err != nil {
		panic(err)
	}
	return rule
}
