package render

import (
	"math"
	"strconv"

	"stilllife/core"
)

// A matchRange is the errors of pictures that are on show. Each includes the one before.
type matchRange int

const (
	noMatch matchRange = iota
	usualMatch
	anyMatch
)

// usualError is less than a picture has unless it is nearly blank.
const usualError = 0.014

func (c Curve) isPicture() bool { return c.Record.Problem.Goal.Shaded() }

func matchError(s core.Sample) float64 {
	if s.Error == nil {
		return math.NaN()
	}
	return *s.Error
}

func fitMatch(curves []Curve) (r matchRange) {
	for _, c := range curves {
		if e := c.Record.Result.Error; e != nil && *e < usualError {
			return anyMatch
		} else if e != nil {
			r = usualMatch
		}
	}
	return r
}

// axis magnifies the low errors, where a run spends its time.
func (r matchRange) axis() axis {
	low := usualError
	if r == anyMatch {
		low = 0
	}
	a := axis{title: "Error (the lowest magnified)", min: low, max: 0.5, warp: func(e float64) float64 { return math.Log(e - low + 0.003) }}
	for _, e := range []float64{0.02, 0.05, 0.2, 0.03, 0.016, 0.1, 0.018, 0.025, 0.4, 0.01, 0.005, 0.002, 0} {
		a.mark(e, strconv.FormatFloat(e, 'f', -1, 64))
	}
	return a
}
