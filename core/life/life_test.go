package life_test

import (
	"encoding/json"
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"stilllife/core/internal/testkit/reference"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func board(t *testing.T, rows ...string) life.Board {
	t.Helper()
	b, err := life.ParseBoard(rows...)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestStillAgreesWithTheVerifierOnEveryFourByFour(t *testing.T) {
	for cells := range 1 << 16 {
		b := life.NewBoard(4, 4)
		for i := range 16 {
			b.Set(i%4, i/4, cells>>i&1 == 1)
		}
		if want := verify.Still(b.Rows()) == nil; b.Still() != want {
			t.Fatalf("Still() = %v for %v", !want, b.Rows())
		}
	}
}

func TestBirthsInTheFrameAreViolations(t *testing.T) {
	got := board(t, "OOOO", "O..O", ".OO.").Violations()
	if want := []image.Point{{1, -1}, {2, -1}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStepTurnsABlinker(t *testing.T) {
	if got := board(t, "...", "OOO", "...").Step(); !got.Equal(board(t, ".O.", ".O.", ".O.")) {
		t.Errorf("got %v", got.Rows())
	}
}

func TestOrientations(t *testing.T) {
	b := board(t, "OO.", "...")
	if got := b.Orient(life.TurnRight); !got.Equal(board(t, ".O", ".O", "..")) {
		t.Errorf("turned right: %v", got.Rows())
	}
	for _, o := range life.Full.Group() {
		if !b.Orient(o).Orient(o.Inverse()).Equal(b) {
			t.Errorf("the inverse of %d does not undo it", o)
		}
	}
}

func TestBoardsDrawnByOrbitsAreSymmetric(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, symmetry := range life.Symmetries() {
		b := life.NewBoard(9, 9)
		for range 12 {
			for _, p := range symmetry.Orbit(image.Pt(rng.IntN(9), rng.IntN(9)), b.Rect().Max) {
				b.Set(p.X, p.Y, true)
			}
		}
		if err := verify.Symmetric(b.Rows(), string(symmetry)); err != nil || !symmetry.Holds(b) {
			t.Errorf("%s: Holds = %v, verifier: %v", symmetry, symmetry.Holds(b), err)
		}
		b.Set(1, 0, !b.At(1, 0))
		if symmetry != life.NoSymmetry && symmetry.Holds(b) {
			t.Errorf("%s holds after one cell was flipped", symmetry)
		}
	}
}

func TestPinsImposeAndSurviveJSON(t *testing.T) {
	var pins life.Pins
	if err := json.Unmarshal([]byte(`["O?","?."]`), &pins); err != nil {
		t.Fatal(err)
	}
	if got := pins.Impose(board(t, ".O", "OO")); !got.Equal(board(t, "OO", "O.")) {
		t.Errorf("imposed: %v", got.Rows())
	}
	if text, _ := json.Marshal(pins); string(text) != `["O?","?."]` {
		t.Errorf("marshalled: %s", text)
	}
	if _, err := life.ParsePins("O?", "?"); err == nil {
		t.Error("ragged rows were accepted")
	}
}

func TestPublishedOptima(t *testing.T) {
	for n, want := range map[int]int{20: 210, 24: 301, 26: 352, 38: 743, 100: 5061, 200: 20124} {
		if got, _ := life.PublishedOptimum(n, n); got != want {
			t.Errorf("n = %d: got %d, want %d", n, got, want)
		}
	}
	if _, ok := life.PublishedOptimum(4, 5); ok {
		t.Error("a rectangle has a published optimum")
	}
	for _, row := range reference.Optima("squares") {
		if got, _ := life.PublishedOptimum(row.Int("n"), row.Int("n")); got != row.Int("live") {
			t.Errorf("%v: got %d", row, got)
		}
	}
}
