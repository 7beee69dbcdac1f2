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
	for _, preset := range life.Presets() {
		fast, slow := New(board, preset.Rule, generations), board.Crop(board.Rect().Inset(-generations))
		for range generations {
			fast.Step()
			slow = preset.Rule.Step(slow)
		}
		if !fast.Board().Equal(slow.Centred(150, 20)) {
			t.Errorf("the boards differ in %s", preset.Name)
		}
	}
}
