package model

import (
	"strings"
	"testing"

	"stilllife/core/life"
)

func board(t *testing.T, rows ...string) life.Board {
	t.Helper()
	b, err := life.ParseBoard(rows...)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestTheCheckNamesTheBrokenConstraint(t *testing.T) {
	pins, _ := life.ParsePins("????", "????", "????", "???.")
	p := Problem{Width: 4, Height: 4, Symmetry: life.Mirror, Pins: pins}
	for broken, rows := range map[string][]string{
		"":             {".OO.", ".OO.", "....", "...."},
		"the size":     {"OO", "OO"},
		"the rule":     {".OO.", "....", "....", "...."},
		"the pins":     {"....", "....", "..OO", "..OO"},
		"the symmetry": {"OO..", "OO..", "....", "...."},
	} {
		t.Run(broken, func(t *testing.T) {
			v, run := p.Check(board(t, rows...)), NewRun(p, Limits{}, nil)
			if v.Broken != broken || (len(v.Cells) == 0) != (broken == "") {
				t.Errorf("got %+v", v)
			}
			if run.Offer(board(t, rows...)) != v.Accepted() || run.State().Incumbent.IsZero() == v.Accepted() {
				t.Error("the run should keep the board exactly if it is accepted")
			}
		})
	}
}

func TestAContradictionEndsTheRunAndWithdrawsItsProofs(t *testing.T) {
	offer := func(r *Run) { r.Offer(board(t, "OO", "OO")) }
	for name, c := range map[string]struct {
		fewest bool
		steps  []func(*Run)
		want   string
	}{
		"a board beats a bound":    {false, []func(*Run){func(r *Run) { r.Bound(3) }, offer}, "beats the bound of 3"},
		"a bound passes a board":   {true, []func(*Run){offer, func(r *Run) { r.Bound(5) }}, "beats the bound of 5"},
		"a board follows a denial": {false, []func(*Run){func(r *Run) { r.Refute(nil) }, offer}, "there is none"},
		"a denial follows a board": {false, []func(*Run){offer, func(r *Run) { r.Refute(nil) }}, "there is none"},
	} {
		t.Run(name, func(t *testing.T) {
			run := NewRun(Problem{Width: 2, Height: 2, Fewest: c.fewest}, Limits{}, nil)
			for _, step := range c.steps {
				step(run)
			}
			run.Bound(4)
			s := run.State()
			if s.Contradiction == nil || !strings.Contains(s.Contradiction.Error(), c.want) || run.Alive() || s.Bound != nil || s.Infeasible || s.Live != 4 {
				t.Errorf("got %+v", s)
			}
		})
	}
}
