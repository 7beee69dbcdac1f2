package pattern

import (
	"image"
	"strconv"
	"strings"

	"stilllife/core/life"
	"stilllife/core/pattern/internal/guess"
)

// A model is a SAT solver's answer to a claim of ours, whose first variables are the cells, row by row.

func readModel(lines []line, size image.Point) (Pattern, error) {
	values, err := valuesOf(lines)
	switch {
	case err != nil:
		return Pattern{}, err
	case size.X < 1 || size.Y < 1 || size.X > MaxSide || size.Y > MaxSide:
		return Pattern{}, &SyntaxError{0, "this is a SAT solver's model, which does not say how large its board is; give the size of the claim with --size"}
	}
	pins := life.NewPins(size.X, size.Y)
	for i := range size.X * size.Y {
		live, given := values[i+1]
		if !given {
			return Pattern{}, &SyntaxError{0, "the model has no variable " + strconv.Itoa(i+1) + ", so it answers no claim of this size"}
		}
		pins.Set(i%size.X, i/size.X, map[bool]life.Pin{true: life.Live, false: life.Dead}[live])
	}
	p := Pattern{Format: Model}
	p.setPins(pins)
	return p, nil
}

// valuesOf are those of the variables, by their numbers.
func valuesOf(lines []line) (map[int]bool, error) {
	values, ended := map[int]bool{}, false
	for _, l := range lines {
		if guess.SATVerdict.MatchString(l.Text) && strings.Contains(l.Text, "UNSAT") {
			return nil, errorAt(l, "the SAT solver has refuted the claim, so there is no pattern")
		}
		if !l.Values() {
			continue
		}
		for field := range strings.FieldsSeq(strings.TrimPrefix(l.Text, "v")) {
			literal, err := parseNumber(l, field)
			if _, twice := values[max(literal, -literal)]; err == nil && (ended || twice) {
				err = errorAt(l, "a second model starts here; keep only one")
			}
			if err != nil {
				return nil, err
			}
			values[max(literal, -literal)], ended = literal > 0, literal == 0
		}
	}
	switch {
	case len(values) == 0:
		return nil, &SyntaxError{0, "the SAT solver has printed no model"}
	case !ended:
		return nil, &SyntaxError{0, "the SAT solver's model does not end in 0, so it may have been cut short"}
	}
	return values, nil
}
