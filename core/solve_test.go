package core_test

import (
	"context"
	"errors"
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"stilllife/core"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func square(n int) core.Problem { return core.Problem{Width: n, Height: n} }

func pinned(t *testing.T, rows ...string) core.Problem {
	t.Helper()
	pins, err := life.ParsePins(rows...)
	if err != nil {
		t.Fatal(err)
	}
	return core.Problem{Width: pins.Width(), Height: pins.Height(), Pins: pins}
}

// budgeted settings end by counting, so that no test depends on the clock.
func budgeted(m core.Method, iterations int64) core.Settings {
	s := core.Defaults(m)
	s.Time, s.Iterations, s.Threads = 0, iterations, 1
	return s
}

// flaws asks the independent verifier. It leaves Hensel's letters to the rule's own table, which is held to Golly.
func flaws(p core.Problem, rows []string) error {
	still := verify.StillBy(p.Rule.Next, rows)
	if name := p.Rule.String(); name == strings.ToUpper(name) {
		still = verify.StillUnder(name, rows)
	}
	if p.Connected {
		still = errors.Join(still, verify.OnePiece(rows))
	}
	return errors.Join(still, verify.Pinned(rows, p.AllPins().Rows()), verify.Symmetric(rows, string(p.Symmetry)))
}

// inTime fails the test if some work hangs, even if that ignores its context.
func inTime(t *testing.T, work func(context.Context)) {
	t.Helper()
	done := make(chan struct{})
	go func() {
		defer close(done)
		work(t.Context())
	}()
	select {
	case <-done:
	case <-time.After(trial.HangLimit):
		t.Fatalf("it has not ended after %s", trial.HangLimit)
	}
}

// name tells the subtests of a table apart.
func name(m core.Method, p core.Problem) string {
	return strings.ReplaceAll(strings.TrimSpace(fmt.Sprint(m, " ", p.Size(), " ", p.Conditions())), "/", "")
}

// solve holds each result to the independent verifier.
func solve(t *testing.T, p core.Problem, s core.Settings) core.Result {
	t.Helper()
	var r core.Result
	var err error
	inTime(t, func(ctx context.Context) { r, err = core.Solve(ctx, p, s, nil) })
	if err != nil {
		t.Fatal(err)
	}
	if rows := r.Board.Rows(); len(rows) > 0 {
		flaw := flaws(p, rows)
		if (flaw == nil) != r.Status.StillLife() || verify.Live(rows) != r.Live || len(rows) != p.Height || len(rows[0]) != p.Width {
			t.Fatalf("%s is %s with %d live: %v", name(s.Method, p), r.Status, r.Live, flaw)
		}
	} else if r.Status != core.Infeasible && r.Status != core.Unknown {
		t.Fatalf("%s is %s without a board", name(s.Method, p), r.Status)
	}
	return r
}

// prove expects a proof of live cells, or of infeasibility if live is -1. It runs as a subtest.
func prove(t *testing.T, m core.Method, p core.Problem, live int) (r core.Result) {
	t.Helper()
	s := core.Defaults(m)
	s.Time = 0
	if !testing.Short() {
		s.Threads = 1 // The work then depends on no luck. The race detector gets every core.
	}
	t.Run(name(m, p), func(t *testing.T) {
		r = solve(t, p, s)
		if live < 0 && r.Status != core.Infeasible || live >= 0 && (r.Status != core.Optimal || r.Live != live || *r.Bound != live) {
			t.Errorf("%s with %d live, want %d; the pins are %q", r.Status, r.Live, live, p.Pins.Rows())
		}
	})
	return r
}

func TestSquaresAreProvedAtThePublishedOptimum(t *testing.T) {
	for method, largest := range map[core.Method]int{core.BE: 10, core.Exact: 22, core.Auto: 22} {
		for n := 1; n <= largest; n++ {
			if testing.Short() && n != 7 && n != 14 {
				continue // The race detector gets one size for the sweeps, and one for the rings.
			}
			optimum, _ := life.PublishedOptimum(n, n)
			prove(t, method, square(n), optimum)
		}
	}
}

// long marks a test that runs beside others, and not under the race detector.
func long(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	t.Parallel()
}

func TestTheDisputedSizesHaveTheLowerValues(t *testing.T) {
	long(t)
	for n, live := range map[int]int{24: 301, 26: 352, 28: 406, 30: 466, 32: 530, 35: 632, 38: 743} {
		prove(t, core.Auto, square(n), live)
	}
}

func TestBoundsAreRoundedToWhatASymmetryAllows(t *testing.T) {
	long(t)
	p := square(17)
	p.Symmetry = life.Rotate90
	for _, sample := range prove(t, core.Auto, p, 148).Trace {
		if sample.Bound != nil && *sample.Bound%4 > 1 {
			t.Errorf("no such board has %d cells", *sample.Bound)
		}
	}
}

// Pins from a best board leave it the best, so no bound may fall below it.
func TestNoKnownBoardIsPricedBelowABound(t *testing.T) {
	long(t)
	rng := rand.New(rand.NewPCG(5, 5))
	for i, symmetry := range life.Symmetries() {
		p := square(19 + i)
		p.Symmetry = symmetry
		known := solve(t, p, budgeted(core.Exact, 0))
		p.Pins = life.NewPins(p.Width, p.Height)
		for range p.Width * p.Height / 4 {
			x, y := rng.IntN(p.Width), rng.IntN(p.Height)
			p.Pins.Set(x, y, life.PinTo(known.Board.At(x, y)))
		}
		proveWithSoundBounds(t, p, known.Live)
	}
}

func TestALargeBoardHasNoHolesAfterItsFirstWindows(t *testing.T) {
	long(t)
	const side, tile = 120, 12
	board := solve(t, square(side), budgeted(core.Auto, 25)).Board
	for corner := range grid.Points(image.Rect(0, 0, side/tile, side/tile)) {
		if area := grid.Cell(corner); board.Crop(image.Rectangle{area.Min.Mul(tile), area.Max.Mul(tile)}).Population() < tile*tile/4 {
			t.Errorf("the tile %v is nearly empty", corner)
		}
	}
}

func TestReferenceRectanglesAreProvedBothWaysRound(t *testing.T) {
	long(t)
	for _, row := range reference.Optima("rectangles") {
		w, h := row.Int("width"), row.Int("height")
		prove(t, core.Exact, core.Problem{Width: w, Height: h}, row.Int("live"))
		prove(t, core.Exact, core.Problem{Width: h, Height: w}, row.Int("live"))
		if min(w, h) <= 9 {
			prove(t, core.BE, core.Problem{Width: w, Height: h}, row.Int("live"))
		}
	}
}

func TestReferencePinsAndSymmetriesAreProved(t *testing.T) {
	long(t)
	for _, method := range []core.Method{core.Exact, core.Auto} {
		for _, row := range reference.Optima("pins") {
			p := pinned(t, strings.Split(row["grid"], "/")...)
			p.Goal = core.Goal(row["goal"])
			prove(t, method, p, row.Int("live"))
		}
		for _, row := range reference.Optima("symmetric") {
			p := square(row.Int("n"))
			p.Symmetry = life.Symmetry(row["symmetry"])
			prove(t, method, p, row.Int("live"))
		}
	}
}

func randomProblem(rng *rand.Rand, width, height, pins int) core.Problem {
	p := core.Problem{Width: width, Height: height, Goal: []core.Goal{core.Most, core.Most, core.Fewest}[rng.IntN(3)]}
	p.Pins = reference.RandomPins(rng, width, height, rng.IntN(pins+1))
	return p
}

// proveWithSoundBounds also checks every bound that was shown on the way.
func proveWithSoundBounds(t *testing.T, p core.Problem, live int) core.Result {
	t.Helper()
	r := prove(t, core.Exact, p, live)
	checkBounds(t, p, r, live)
	return r
}

func checkBounds(t *testing.T, p core.Problem, r core.Result, live int) {
	t.Helper()
	for _, sample := range r.Trace {
		if b := sample.Bound; live >= 0 && b != nil && (p.Goal == core.Fewest && *b > live || p.Goal != core.Fewest && *b < live) {
			t.Fatalf("the bound %d cuts off the optimum %d", *b, live)
		}
	}
}

func TestExactAgreesWithEliminationOverRows(t *testing.T) {
	long(t)
	rng := rand.New(rand.NewPCG(1, 1))
	for range 120 {
		width, height := 1+rng.IntN(24), 1+rng.IntN(7)
		p := randomProblem(rng, width, height, width*height/6)
		if rng.IntN(2) == 0 {
			p.Width, p.Height, p.Pins = height, width, p.Pins.Orient(life.Transpose)
		}
		truth := solve(t, p, core.Defaults(core.BE))
		if truth.Status == core.Infeasible {
			truth.Live = -1
		}
		proveWithSoundBounds(t, p, truth.Live)
	}
}

func TestEveryMethodTakesEveryShapeAndKeepsPins(t *testing.T) {
	for _, method := range core.Methods() {
		for _, p := range []core.Problem{square(1), square(2), {Width: 1, Height: 60}, {Width: 60, Height: 3}, pinned(t, "??????", "?OO???", "???.??", "??????")} {
			t.Run(name(method, p), func(t *testing.T) {
				s := budgeted(method, 150)
				s.Population, s.Threads = 10, 3
				if r := solve(t, p, s); !r.Status.StillLife() && method != core.EA {
					t.Errorf("it is %s", r.Status)
				}
			})
		}
	}
}

func TestOneThreadASeedAndABudgetRepeatARun(t *testing.T) {
	long(t)
	for _, method := range slices.DeleteFunc(core.Methods(), func(m core.Method) bool { return m == core.BE }) {
		p, s := square(15), budgeted(method, 130)
		if method == core.Auto || method == core.Exact {
			p, s.Iterations = square(40), 12
		}
		first, second := solve(t, p, s), solve(t, p, s)
		s.Seed++
		if other := solve(t, p, s); !first.Board.Equal(second.Board) || first.States != second.States || first.Board.Equal(other.Board) {
			t.Errorf("%s gave %d and %d live with one seed, and %d with another", method, first.Live, second.Live, other.Live)
		}
	}
}

func TestLargeBoardsGetADenseStillLifeAndAValidBound(t *testing.T) {
	long(t)
	for _, symmetry := range life.Symmetries() {
		p := square(41)
		optimum, _ := p.Published()
		p.Symmetry = symmetry
		if r := solve(t, p, budgeted(core.Auto, 90)); r.Live < optimum*97/100 || *r.Bound < r.Live || symmetry == life.NoSymmetry && *r.Bound < optimum {
			t.Errorf("%s: %d live under the bound %d; the published optimum is %d", symmetry, r.Live, *r.Bound, optimum)
		}
	}
}

// The dives at 48 and 64 start from the relaxed diagram, and those at 118 and 200 from roots.
func TestLargeSquaresAreProvedOrComeWithinAFifthOfAPercent(t *testing.T) {
	long(t)
	s := budgeted(core.Auto, 100)
	s.Target = core.TargetNone
	for n, short := range map[int]int{48: 0, 64: 0, 118: 0, 200: 40} {
		optimum, _ := life.PublishedOptimum(n, n)
		if r := solve(t, square(n), s); r.Live < optimum-short || *r.Bound < optimum || *r.Bound > optimum+min(short, 1) {
			t.Errorf("%d: %d live under the bound %d; the published optimum is %d", n, r.Live, *r.Bound, optimum)
		}
	}
}

// Each of these is easy for one strategy, which another used to keep waiting.
func TestWhatOneStrategyFindsEasyIsProvedAtOnce(t *testing.T) {
	long(t)
	dot := ruled(t, core.Problem{Width: 13, Height: 13, Goal: core.Fewest, Pins: life.NewPins(13, 13)}, "B1/S012")
	dot.Pins.Set(6, 6, life.Live)
	for live, p := range map[int]core.Problem{-1: dot, 4: chain(90, 41), 166: {Width: 54, Height: 6, Symmetry: life.Rotate180}} {
		t.Run(name(core.Auto, p), func(t *testing.T) {
			const fewStates = 20e6
			r := solve(t, p, budgeted(core.Auto, 2000))
			if r.Ending != core.EndProof || r.Live != max(live, 0) || (r.Status == core.Infeasible) != (live < 0) || r.States > fewStates {
				t.Errorf("%s with %d live, ended by %s after %d states", r.Status, r.Live, r.Ending, r.States)
			}
		})
	}
}

func TestLocalTroubleIsPointedOut(t *testing.T) {
	crowded := pinned(t, "?????", "?OOO?", "?OO??", "?????")
	lopsided := pinned(t, "O??.", "????")
	lopsided.Symmetry = life.Mirror
	for _, c := range []struct {
		problem core.Problem
		cell    image.Point
	}{{crowded, image.Pt(2, 1)}, {lopsided, image.Pt(3, 0)}} {
		if r := prove(t, core.Auto, c.problem, -1); !slices.Contains(r.Trouble, c.cell) {
			t.Errorf("%q: the trouble is at %v, not %v", c.problem.Pins.Rows(), c.cell, r.Trouble)
		}
	}
}

func TestASearchStartsFromTheGivenBoard(t *testing.T) {
	long(t)
	p := square(14)
	p.Start = prove(t, core.Exact, p, 104).Board
	for _, method := range []core.Method{core.Auto, core.Tabu, core.MABE} {
		if r := solve(t, p, budgeted(method, 1)); r.Live != 104 {
			t.Errorf("%s fell back to %d", method, r.Live)
		}
	}
}

func TestBadInputIsRefusedByName(t *testing.T) {
	for want, change := range map[string]func(*core.Problem, *core.Settings){
		"size: each side":                     func(p *core.Problem, _ *core.Settings) { p.Width = -3 },
		"rotate90 needs a square":             func(p *core.Problem, _ *core.Settings) { p.Width, p.Symmetry = 9, life.Rotate90 },
		"pins: the grid is 2x2":               func(p *core.Problem, _ *core.Settings) { p.Pins = life.NewPins(2, 2) },
		"does not support the symmetry":       func(p *core.Problem, _ *core.Settings) { p.Symmetry = life.Mirror },
		"the fewest cells; use auto or exact": func(p *core.Problem, _ *core.Settings) { p.Goal = core.Fewest },
		"crossover: must be a probabilit":     func(_ *core.Problem, s *core.Settings) { s.Crossover = 2 },
		`"anneal" is not one of`:              func(_ *core.Problem, s *core.Settings) { s.Method = "anneal" },
		"auto needs at least 16MiB":           func(_ *core.Problem, s *core.Settings) { s.Method, s.Memory = core.Auto, 1000 },
		"be would need about":                 func(_ *core.Problem, s *core.Settings) { s.Method = core.BE },
	} {
		p, s := square(20), core.Defaults(core.MABE)
		change(&p, &s)
		_, err := core.Solve(t.Context(), p, s, nil)
		if _, ok := errors.AsType[*core.InputError](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// BenchmarkChildren is the speed of mabe on one core, with the paper's settings.
func BenchmarkChildren(b *testing.B) {
	s := core.PaperSettings(budgeted(core.MABE, 10_000))
	s.Target = core.TargetNone
	for b.Loop() {
		if _, err := core.Solve(b.Context(), square(20), s, nil); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.N)*float64(s.Iterations)/b.Elapsed().Seconds(), "children/s")
}
