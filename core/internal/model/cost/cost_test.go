package cost

import (
	"testing"

	"stilllife/core/life"
)

func TestWasteAllows259BlocksOfWhich170AreFree(t *testing.T) {
	counts := map[uint8]int{}
	for _, price := range NewWaste(life.Rule{}, MostWaste).Costs {
		counts[price]++
	}
	if allowed := counts[0] + counts[1] + counts[2]; allowed != 259 || counts[0] != 170 || counts[Forbidden] != Blocks-allowed {
		t.Errorf("got %v", counts)
	}
}
