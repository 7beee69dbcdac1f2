package core

import (
	"strings"
	"testing"

	"stilllife/core/life"
)

func TestAFaultySolverGivesAnInternalErrorAndNoProof(t *testing.T) {
	block, _ := life.ParseBoard("OO", "OO")
	for want, solve := range map[string]func(job){
		"beats the bound of 3": func(j job) { j.run.Bound(3); j.run.Offer(block) },
		"there is none":        func(j job) { j.run.Offer(block); j.run.Refute(nil) },
		"for no reason":        func(j job) { j.run.Offer(block) },
	} {
		t.Run(want, func(t *testing.T) {
			sound := methodSpecs[1]
			defer func() { methodSpecs[1] = sound }()
			methodSpecs[1].solve = solve
			s := Defaults(sound.name)
			s.Seed = 77
			r, err := Solve(t.Context(), Problem{Width: 2, Height: 2}, s, nil)
			if r.Status != Stable || r.Ending != EndError || r.Bound != nil || !r.Board.Equal(block) {
				t.Errorf("got %+v", r)
			}
			for _, words := range []string{"internal error", want, "stilllife solve --size 2", "--method exact", "--seed 77"} {
				if err == nil || !strings.Contains(err.Error(), words) {
					t.Errorf("%q is missing from: %v", words, err)
				}
			}
		})
	}
}

func TestOnlyASolverThatGivesUpEndsForMemory(t *testing.T) {
	sound := methodSpecs[1]
	defer func() { methodSpecs[1] = sound }()
	methodSpecs[1].solve = func(j job) { j.run.GiveUp() }
	if r, err := Solve(t.Context(), Problem{Width: 2, Height: 2}, Defaults(sound.name), nil); err != nil || r.Ending != EndMemory {
		t.Errorf("ended by %s: %v", r.Ending, err)
	}
}
