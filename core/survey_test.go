package core_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/internal/grid"
	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func record(t *testing.T, p core.Problem, s core.Settings) core.Record {
	t.Helper()
	return core.Record{Problem: p, Settings: s, Result: solve(t, p, s)}
}

// survey holds each board to the verifier, and to being no copy of another.
func survey(t *testing.T, r core.Record, boards int) core.Survey {
	t.Helper()
	p := r.Problem
	var found core.Survey
	var err error
	inTime(t, func(ctx context.Context) { found, err = r.Survey(ctx, boards) })
	if err != nil {
		t.Fatal(err)
	}
	for i, board := range found.Boards {
		rows := board.Rows()
		if flaw := flaws(p, rows); flaw != nil || verify.Live(rows) != r.Result.Live {
			t.Fatalf("alternative %d has %d live: %v", i, verify.Live(rows), flaw)
		}
		for o := range life.Orientation(8) {
			if slices.ContainsFunc(found.Boards[:i], board.Orient(o).Equal) {
				t.Fatalf("alternative %d is a copy", i)
			}
		}
	}
	return found
}

func TestCountsMatchTheReference(t *testing.T) {
	long(t)
	for _, row := range reference.Optima("counts") {
		if n := row.Int("n"); n <= 10 || n == 14 || n == 16 || n == 20 {
			t.Run(row["n"], func(t *testing.T) {
				if found := survey(t, record(t, square(n), budgeted(core.Exact, 0)), 5); found.Count == nil || found.Count.Int64() != int64(row.Int("boards")) {
					t.Errorf("%v boards, want %s", found.Count, row["boards"])
				}
			})
		}
	}
}

func TestAlternativesAreCompleteOrFoundAmongTies(t *testing.T) {
	long(t)
	if found := survey(t, record(t, square(6), budgeted(core.Exact, 0)), 100); len(found.Boards) != 9 || !found.Complete {
		t.Errorf("the 48 boards of size 6 fall into %d classes, want 9", len(found.Boards))
	}
	if found := survey(t, record(t, square(15), budgeted(core.Tabu, 20)), 1); found.Count != nil {
		t.Error("a board that is not proved got a count")
	}
	r := core.Record{Problem: square(15), Settings: core.Defaults(core.Auto), Result: prove(t, core.Auto, square(15), 119)}
	r.Result.Status = core.Stable
	if found, _ := r.Survey(t.Context(), 3); len(found.Boards) != 3 || found.Complete {
		t.Errorf("%d boards among ties", len(found.Boards))
	}
}

func TestPartsFarApartAreBoundedApart(t *testing.T) {
	long(t)
	p := core.Problem{Width: 70, Height: 70, Goal: core.Fewest, Pins: life.NewPins(70, 70)}
	for i := range 12 {
		p.Pins.Set(8+i%3+i/3%2*50, 8+i/6*50, life.Live)
	}
	prove(t, core.Auto, p, 28)
}

func TestTheFewestCellsAgreeWithEliminationOverRows(t *testing.T) {
	long(t)
	rng := rand.New(rand.NewPCG(7, 7))
	for range 30 {
		p := randomProblem(rng, 9, 12+rng.IntN(12), 16)
		p.Goal = core.Fewest
		truth := solve(t, p, core.Defaults(core.BE))
		if truth.Status == core.Infeasible {
			truth.Live = -1
		}
		proveWithSoundBounds(t, p, truth.Live)
	}
}

func TestSymmetriesGoByTheNamesOfLifeTools(t *testing.T) {
	for name, want := range map[string]string{
		"C1": "none", "c2_1": "rotate180", "C4_1": "rotate90", "D2_+1": "mirror", "D2_x": "diagonal", "D4_+1": "mirror2", "d4_X1": "diagonal2", "D8": "full", "MIRROR": "mirror",
		"C2_4": "two even sides", "D2_+2": "an even width", "D4_+2": "an odd and an even", "C4_2": "nor a name", "C3": "nor a name",
	} {
		if got, err := core.ParseSymmetry(name, 7, 7); string(got) != want && (err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(want, " ")) {
			t.Errorf("%s: %s, %v; want %s", name, got, err, want)
		}
	}
}

// chain leaves free a hook in each corner with a diagonal tail, which can never end, and a block in the middle.
func chain(side, tail int) core.Problem {
	p := square(side)
	p.Pins = life.NewPins(side, side)
	for cell := range grid.Points(p.Pins.Rect()) {
		x, y := min(cell.X, side-1-cell.X), min(cell.Y, side-1-cell.Y)
		if free := x+y <= 1 || x == y+1 && y < tail || min(x, y) == side/2-1; !free {
			p.Pins.Set(cell.X, cell.Y, life.Dead)
		}
	}
	return p
}

func TestACountDoesNotRestOnSaturatedCosts(t *testing.T) {
	p := chain(26, 9)
	p.Symmetry = life.Mirror2
	if found := survey(t, record(t, p, budgeted(core.Auto, 0)), 5); found.Count == nil || found.Count.Int64() != 1 || len(found.Boards) != 1 {
		t.Errorf("the count is %v, with %d boards; want the block alone", found.Count, len(found.Boards))
	}
}
