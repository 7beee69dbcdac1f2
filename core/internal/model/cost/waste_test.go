package cost

import (
	"math"
	"testing"

	"stilllife/core/life"
)

func TestTheProgrammeGivesTheKnownDensities(t *testing.T) {
	for name, want := range map[string]float64{"Life": 0.5, "HighLife": 0.5, "B36/S236": 0.8, "Maze": 12.0 / 17, "Day & Night": 1, "B1/S": 0} {
		rule, _ := life.ParseRule(name)
		w := NewWaste(rule, MostWaste)
		if got := float64(w.Allowance) / float64(w.Worth); math.Abs(Density(rule)-want) > 1e-5 || got < want-1e-9 || got > want+0.03 {
			t.Errorf("%s: the density is %f, and %d/%d in whole numbers; want %f", name, Density(rule), w.Allowance, w.Worth, want)
		}
	}
}
