package diagram

import (
	"image"
	"math/bits"
	"slices"
	"testing"

	"stilllife/core/internal/grid"
	"stilllife/core/internal/model"
	"stilllife/core/internal/testkit/oracle"
	"stilllife/core/internal/testkit/trial"
	"stilllife/core/life"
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

// No case of the oracle is large enough to fork by itself. Most have an even optimum, so the cutoffs start both odd and even.
func TestBranchesThatRaiseTheCutoffOneByOneProveWhatTheOracleFinds(t *testing.T) {
	const cases = 30
	for first := range 2 {
		proved := trial.Each(t, oracle.Kind{MinSide: 4, MaxSide: 12, FewestOnly: true}, cases, func(task *model.Task) {
			s := NewSearch(task, task.Run.NewMeter(64<<20))
			s.forked, s.lowerBound = true, min(first, task.PinsOnly.Population())
			trial.Drive(task, s, 1e4)
		})
		if proved != cases {
			t.Errorf("it proves %d of %d", proved, cases)
		}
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

func TestBridgesNeverCutOffTheFewestCellsInOnePiece(t *testing.T) {
	trial.Each(t, oracle.Kind{MinSide: 4, MaxSide: 14, Connected: true, FewestOnly: true}, 150, func(task *model.Task) {
		trial.Drive(task, NewSearch(task, task.Run.NewMeter(64<<20)), 1e4)
	})
}

// plainBridges tries every set of the cells that are neither the level's own nor pinned dead, the smallest first.
func plainBridges(own life.Board, spare []image.Point, pins []image.Point) int {
	least := len(spare) + 1
	for set := range uint(1) << len(spare) {
		board := own.Clone()
		for i, cell := range spare {
			board.Set(cell.X, cell.Y, set>>i&1 == 1)
		}
		if bits.OnesCount(set) < least && slices.ContainsFunc(grid.Islands(board.Rect(), board.At), func(island []image.Point) bool {
			return !slices.ContainsFunc(pins, func(pin image.Point) bool { return !slices.Contains(island, pin) })
		}) {
			least = bits.OnesCount(set)
		}
	}
	return least % (len(spare) + 1)
}

func TestBridgesAreTheShortestTree(t *testing.T) {
	rng, longest := trial.Rand(), 0
	for range 200 {
		task := trial.NewTask(t, model.Problem{Width: 7, Height: 3, Fewest: true})
		cells := slices.Collect(grid.Points(task.Rect))
		rng.Shuffle(len(cells), func(a, b int) { cells[a], cells[b] = cells[b], cells[a] })
		pins, own, l := cells[:2+rng.IntN(4)], life.NewBoard(7, 3), &level{}
		for i, cell := range cells[:11] {
			switch {
			case i < len(pins):
				task.PinsOnly.Set(cell.X, cell.Y, true)
			case i == len(pins):
				l.steps = append(l.steps, step{variable: variable{cell: cell}})
			default:
				task.Pins.Set(cell.X, cell.Y, life.Dead)
			}
			own.Set(cell.X, cell.Y, i <= len(pins))
		}
		got, want := NewSearch(task, task.Run.NewMeter(1<<20)).bridges(l), plainBridges(own, cells[11:], pins)
		if longest = max(longest, want); got != want {
			t.Fatalf("%d cells join %q past the pins %q; want %d", got, own.Rows(), task.Pins.Rows(), want)
		}
	}
	if longest < 4 {
		t.Errorf("the longest tree has only %d cells", longest)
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
