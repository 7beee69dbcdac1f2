package diagram

import (
	"testing"

	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
)

func TestItAloneProvesWhatTheOracleFinds(t *testing.T) {
	const cases = 80
	proved := trial.Each(t, oracle.Kind{MinSide: 2, MaxSide: 24}, cases, func(task *model.Task) {
		trial.Drive(task, NewSearch(task, task.Run.NewMeter(64<<20)), 1e4)
	})
	if proved != cases {
		t.Errorf("it proves %d of %d", proved, cases)
	}
}

func TestTooLittleMemoryOnlyWeakensItsBound(t *testing.T) {
	const cases = 50
	for name, memory := range map[string]int{"a few cells": 20_000, "a few levels": 200_000} {
		t.Run(name, func(t *testing.T) {
			proved := trial.Each(t, oracle.Kind{MinSide: 5, MaxSide: 20}, cases, func(task *model.Task) {
				trial.Drive(task, NewSearch(task, task.Run.NewMeter(memory)), 1e4)
			})
			if proved == cases {
				t.Error("the memory has never run out")
			}
		})
	}
}

func TestAStateHasPlacesPastItsFirstWord(t *testing.T) {
	var s state
	for place := range places {
		if s.firstFree() != place || s.at(uint8(place)) != 0 {
			t.Fatalf("the place %d is not the first free one of %x", place, s)
		}
		s = s.with(uint8(place))
	}
	if freed := s.without(state{}.with(100)); s.firstFree() != places || freed.firstFree() != 100 || freed.at(36) != 1 {
		t.Errorf("got %x, and %x without one", s, freed)
	}
}
