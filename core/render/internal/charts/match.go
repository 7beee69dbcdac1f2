package charts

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

// matchError is in percent.
func matchError(s core.Sample) float64 {
	if s.Error == nil {
		return math.NaN()
	}
	return 100 * *s.Error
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
	low := 100 * usualError
	if r == anyMatch {
		low = 0
	}
	a := axis{title: "Shades off by (%)", min: low, max: 50, warp: func(e float64) float64 { return math.Log(e - low + 0.3) }}
	for _, e := range []float64{2, 5, 20, 3, 1.6, 10, 1.8, 2.5, 40, 1, 0.5, 0.2, 0} {
		a.mark(e, strconv.FormatFloat(e, 'f', -1, 64))
	}
	return a
}
