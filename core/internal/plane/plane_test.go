package plane

import (
	"math/rand/v2"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/life"
)

func TestItPlaysAsTheRuleDoesCellByCell(t *testing.T) {
	const generations = 12
	rng, board := rand.New(rand.NewPCG(1, 1)), life.NewBoard(150, 20)
	for cell := range grid.Points(board.Rect()) {
		board.Set(cell.X, cell.Y, rng.IntN(2) == 0)
	}
	fast, slow := New(board, generations), board.Crop(board.Rect().Inset(-generations))
	for range generations {
		fast.Step()
		slow = slow.Step()
	}
	if !fast.Board().Equal(slow.Centred(150, 20)) {
		t.Error("the boards differ")
	}
}
