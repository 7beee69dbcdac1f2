package core_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
	"stilllife/core/life"
	"stilllife/core/outline"
)

// A field that is added to Problem fails here until it is a feature, and so refused by default.
func TestEveryFieldOfAProblemIsAFeature(t *testing.T) {
	pins, _ := life.ParsePins("O?", "??")
	examples := map[string]core.Problem{
		"Rule": ruled(t, square(2), "HighLife"), "Symmetry": {Symmetry: life.Mirror}, "Goal": {Goal: core.Fewest},
		"Connected": {Connected: true}, "Outline": {Outline: outline.Of(outline.Disc)}, "Pins": {Pins: pins}, "Start": {Start: life.NewBoard(2, 2)}, "Tone": ripples(2, 2),
	}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[core.Problem]()) {
		if field.Name == "Width" || field.Name == "Height" {
			continue
		}
		t.Run(field.Name, func(t *testing.T) {
			p := examples[field.Name]
			p.Width, p.Height = 2, 2
			if _, refused := errors.AsType[*core.InputError](p.SupportedBy("nobody")); !refused || len(p.Features()) != 1 {
				t.Fatalf("the features are %v", p.Features())
			}
			if _, published := p.Published(); published != slices.Contains([]string{"Start", "Connected"}, field.Name) {
				t.Errorf("the published table applies: %t", published)
			}
		})
	}
}

func TestARecordIsHeldToItsWholeProblem(t *testing.T) {
	corner, _ := life.ParseBoard("OO..", "OO..", "....", "....")
	three := 3
	for want, change := range map[string]func(*core.Record){
		"is unstable":     func(r *core.Record) { r.Problem.Symmetry = life.Mirror },
		"no picture":      func(r *core.Record) { r.Result.Error = new(0.5) },
		"beats its bound": func(r *core.Record) { r.Result.Bound = &three },
	} {
		t.Run(want, func(t *testing.T) {
			r := core.Record{Problem: square(4), Settings: core.Defaults(core.Auto), Result: core.Assess(square(4), corner)}
			if err := r.Validate(); err != nil {
				t.Fatal(err)
			}
			change(&r)
			if err := r.Validate(); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestAStillLifeWithoutTheSymmetryIsNotCalledUnstableInWords(t *testing.T) {
	corner, _ := life.ParseBoard("OO..", "OO..", "....", "....")
	p := core.Problem{Width: 4, Height: 4, Symmetry: life.Mirror}
	if r := (core.Record{Problem: p, Result: core.Assess(p, corner)}); r.Result.Status.StillLife() || !strings.HasPrefix(r.Headline(), "Breaks the symmetry") {
		t.Errorf("%s: %s", r.Result.Status, r.Headline())
	}
}
