package trial

import (
	"math"

	"stilllife/core/internal/model"
	"stilllife/core/life"
)

// Shaped pins dead the cells that fail a test.
func Shaped(width, height int, inside func(x, y int) bool) model.Problem {
	p := model.Problem{Width: width, Height: height, Pins: life.NewPins(width, height)}
	for i := range width * height {
		if !inside(i%width, i/width) {
			p.Pins.Set(i%width, i/width, life.Dead)
		}
	}
	return p
}

// Annulus is a disc with a round hole of some radius.
func Annulus(side int, inner float64) model.Problem {
	centre := float64(side-1) / 2
	return Shaped(side, side, func(x, y int) bool {
		radius := math.Hypot(float64(x)-centre, float64(y)-centre)
		return radius >= inner && radius <= float64(side)/2
	})
}
