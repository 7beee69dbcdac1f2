package study

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"stilllife/core"
	"stilllife/core/study/internal/tuner"
)

// FullRanges frees every parameter that tunes a method, over all that its control offers.
// The Values of such an Axis are the least and the most of a number, or else the choices.
func FullRanges(m core.Method) (ranges []Axis) {
	for _, p := range m.Parameters() {
		switch {
		case p.Limit:
		case p.Choices != nil:
			ranges = append(ranges, Axis{p.Name, p.Choices})
		default:
			ranges = append(ranges, Axis{p.Name, []string{numberText(p.Scale.Min), numberText(p.Scale.Max)}})
		}
	}
	return ranges
}

func numberText(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// A dimension maps the positions from 0 to 1 onto the range of one free parameter.
type dimension struct {
	core.Parameter
	// scale is narrowed to the range. It is zero if the range is some choices.
	scale   core.Scale
	choices []string
}

func newDimension(words core.Vocabulary, method core.Method, r Axis) (dimension, error) {
	p, known := core.ParameterNamed(r.Name)
	refuse := func(reason string) (dimension, error) {
		return dimension{}, refusal("range", strings.TrimSpace(words.Setting(r.Name, ""))+" "+reason)
	}
	if !known || p.Limit || !p.AppliesTo(method) {
		return refuse("is not a parameter that tunes " + words.Method(method))
	}
	var values []string
	for _, text := range r.Values {
		var s core.Settings
		if err, refused := errors.AsType[*core.InputError](p.Set(&s, text)); refused {
			return refuse(err.Reason)
		}
		values = append(values, p.Get(s))
	}
	if p.Choices != nil {
		if len(values) < 2 || repeats(values) {
			return refuse("needs at least two different choices")
		}
		return dimension{Parameter: p, choices: values}, nil
	}
	if len(values) != 2 {
		return refuse("needs a least and a most value")
	}
	d := dimension{Parameter: p, scale: p.Scale}
	d.scale.Min, _ = strconv.ParseFloat(values[0], 64) // The parameter has written both.
	d.scale.Max, _ = strconv.ParseFloat(values[1], 64)
	if d.scale.Min >= d.scale.Max {
		return refuse(fmt.Sprintf("has to run from a lower value to a higher one, not from %s to %s", values[0], values[1]))
	}
	d.scale.Log = d.scale.Log && d.scale.Min > 0
	// A narrow range takes finer steps than the slider's, but a whole number stays whole.
	for d.scale.Max-d.scale.Min < 10*d.scale.Step && d.scale.Step != 1 && d.scale.Step > 0.001 {
		d.scale.Step = math.Pow10(int(math.Ceil(math.Log10(d.scale.Step))) - 1)
	}
	return d, nil
}

func (d dimension) valueAt(position float64) string {
	if d.choices != nil {
		return d.choices[min(int(position*float64(len(d.choices))), len(d.choices)-1)]
	}
	return numberText(d.scale.At(position))
}

// numberOf is where a value lies on a plot: itself, or the index of a choice, which is -1 if the range lacks that.
func (d dimension) numberOf(value string) float64 {
	if d.choices != nil {
		return float64(slices.Index(d.choices, value))
	}
	number, _ := strconv.ParseFloat(value, 64) // The parameter has written it.
	return number
}

// positionOf takes a value outside the range for the nearer end.
func (d dimension) positionOf(value string) float64 {
	if d.choices != nil {
		return (max(d.numberOf(value), 0) + 0.5) / float64(len(d.choices))
	}
	return d.scale.PositionOf(d.numberOf(value))
}

// A space has a dimension for each free parameter. Its settings are given by the names of those.
type space []dimension

func (s space) valuesAt(point tuner.Point) map[string]string {
	values := map[string]string{}
	for i, d := range s {
		values[d.Name] = d.valueAt(point[i])
	}
	return values
}

func (s space) valuesIn(settings core.Settings) map[string]string {
	values := map[string]string{}
	for _, d := range s {
		values[d.Name] = d.Get(settings)
	}
	return values
}

func (s space) pointOf(values map[string]string) (point tuner.Point) {
	for _, d := range s {
		point = append(point, d.positionOf(values[d.Name]))
	}
	return point
}
