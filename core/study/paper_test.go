package study

import (
	"errors"
	"strings"
	"testing"

	"stilllife/core"
)

// reportOf has the live cells of some runs of the MA and of MABE at n = 20, where the optimum is 210.
func reportOf(plan Plan, ma, mabe []int) Report {
	plan.Sizes, plan.Methods, plan.Runs = []Size{{20, 20}}, []core.Method{core.MA, core.MABE}, len(ma)
	return madeUp(plan, ma, mabe)
}

// madeUp reports on runs that have not been made. It takes the live cells of each group's runs, where -1 stands for an unstable board.
func madeUp(plan Plan, groups ...[]int) Report {
	s := &Study{plan: plan, finished: map[slot]core.Record{}}
	for i, key := range plan.groups() {
		for number, live := range groups[i] {
			record := s.record(slot{key, number})
			record.Result.Status, record.Result.Live = core.Stable, live
			if live < 0 {
				record.Result.Status, record.Result.Live = core.Unstable, 399
			}
			s.finished[slot{key, number}] = record
		}
	}
	return s.Report()
}

func TestTheHeadlineSaysWhoWonAndByHowMuch(t *testing.T) {
	low, high := []int{200, 201, 202, 203, 204}, []int{205, 206, 207, 208, 209}
	for want, report := range map[string]Report{
		"At size 20, MABE beat the plain memetic algorithm by 5.0 cells on average: it ended 1.58% from the optimum, against 4.21% (corrected p = 0.0079).": reportOf(PaperPlan(), low, high),
		"MABE lost to the plain memetic algorithm by 5.0 cells": reportOf(PaperPlan(), high, low).Plain(),
		"MABE did not differ clearly":                           reportOf(PaperPlan(), low, low),
	} {
		if got := report.Headline(); !strings.Contains(got, want) || !strings.Contains(report.Text(), got) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestOnlyThePapersSettingsGetItsFigures(t *testing.T) {
	literal, crowded, runs := PaperPlan(), PaperPlan(), []int{204, 205}
	literal.Settings.Domain, crowded.Settings.Population = core.DomainRows, 1000
	for name, c := range map[string]struct {
		plan Plan
		want bool
	}{"paper": {PaperPlan(), true}, "rows alone": {literal, true}, "defaults": {DefaultPlan(), false}, "population": {crowded, false}} {
		report := reportOf(c.plan, runs, runs)
		page, _ := report.HTML()
		for form, text := range map[string]string{"text": report.Text(), "HTML": string(page)} {
			if strings.Contains(text, "2.39%") != c.want || strings.Contains(text, "At size 20, MABE") != c.want {
				t.Errorf("%s, as %s: %s", name, form, text)
			}
		}
	}
}

func TestAPresetTakesUpAStudyThatItBeganWithRowsAlone(t *testing.T) {
	dir, begun := t.TempDir(), QuickPlan()
	begun.Settings.Domain = core.DomainRows
	if _, err := Begin(dir, begun); err != nil {
		t.Fatal(err)
	}
	if s, err := Begin(dir, QuickPlan()); err != nil || s.Plan().Fingerprint() != begun.Fingerprint() {
		t.Errorf("got %+v, %v", s, err)
	}
	other := QuickPlan()
	other.Settings.Seed++
	var refused *core.InputError
	if _, err := Begin(dir, other); !errors.As(err, &refused) || !strings.HasSuffix(refused.Reason, "differs in seed") {
		t.Errorf("another study got %v", err)
	}
}
