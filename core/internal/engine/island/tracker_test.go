package island

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/verify"
	"stilllife/core/life"
)

func newMeter() *model.Meter {
	return model.NewRun(model.Problem{}, model.Limits{}, nil).NewMeter(1 << 20)
}

func TestItAgreesWithTheVerifierInAnyOrderOfCells(t *testing.T) {
	rng, joined := rand.New(rand.NewPCG(1, 1)), 0
	const boards = 3000
	for range boards {
		board := life.NewBoard(1+rng.IntN(6), 1+rng.IntN(6))
		cells := slices.Collect(grid.Points(board.Rect()))
		for _, cell := range cells {
			board.Set(cell.X, cell.Y, rng.IntN(5) < 2)
		}
		rng.Shuffle(len(cells), func(a, b int) { cells[a], cells[b] = cells[b], cells[a] })
		variables := slices.Collect(slices.Chunk(cells[rng.IntN(len(cells)+1):], 1+rng.IntN(2)))
		tracker, labels := New(newMeter(), board, variables, WholeBoard), Start
		for _, variable := range variables {
			value := rng.IntN(2)
			for _, cell := range variable {
				board.Set(cell.X, cell.Y, value == 1)
			}
			if labels != Broken {
				labels = tracker.Follow(labels, value)
				tracker.Advance()
			}
		}
		got := labels != Broken && tracker.Joined(labels)
		if got != (verify.OnePiece(board.Rows()) == nil) {
			t.Fatalf("%q is in one piece: %t; the variables are %v", board.Rows(), got, variables)
		}
		if got {
			joined++
		}
	}
	if joined < boards/10 || joined > boards*9/10 {
		t.Errorf("%d of %d boards are in one piece, which tests one side too little", joined, boards)
	}
}

func TestAWindowNeedNotReachIslandsThatItDoesNotTouch(t *testing.T) {
	board, _ := life.ParseBoard("O.O..O")
	for scope, want := range map[Scope]bool{WholeBoard: false, Touched: true} {
		if got := New(newMeter(), board, [][]image.Point{{{1, 0}}}, scope).Follow(Start, 1) != Broken; got != want {
			t.Errorf("scope %d lets the bridge through: %t", scope, got)
		}
	}
}
