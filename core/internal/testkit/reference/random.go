package reference

import (
	"math/rand/v2"

	"stilllife/core/life"
)

// RandomPins sets so many at random, of which some may fall on one cell.
func RandomPins(rng *rand.Rand, width, height, count int) life.Pins {
	pins := life.NewPins(width, height)
	for range count {
		pins.Set(rng.IntN(width), rng.IntN(height), life.PinTo(rng.IntN(2) == 0))
	}
	return pins
}
