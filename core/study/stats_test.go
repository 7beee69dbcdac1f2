package study

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stilllife/core"
)

// planFor compares some populations of the MA at one size.
func planFor(groups, runs int) Plan {
	p := DefaultPlan()
	p.Sizes, p.Methods, p.Runs, p.Vary = []Size{{20, 20}}, []core.Method{core.MA}, runs, "population"
	p.Values = []string{"10", "20", "30", "40", "50", "60"}[:groups]
	return p
}

func TestRankSumAgreesWithSciPy(t *testing.T) {
	times := func(n int, value float64) []float64 { return slices.Repeat([]float64{value}, n) }
	for _, c := range []struct {
		a, b []float64
		u, p float64
	}{
		{slices.Concat(times(18, 68), times(2, 69)), slices.Concat(times(12, 68), times(7, 69), times(1, 70)), 139, 0.02976},
		{[]float64{1, 2, 3, 4, 5}, []float64{6, 7, 8, 9, 10}, 0, 0.007937},
		{times(20, 76), times(20, 76), 200, 1},
	} {
		u, p := rankSum(c.a, c.b)
		if _, reversed := rankSum(c.b, c.a); u != c.u || math.Abs(p/c.p-1) > 2e-4 || math.Abs(p-reversed) > 1e-12 {
			t.Errorf("got U = %v and p = %v, or %v reversed; want %v and %v", u, p, reversed, c.u, c.p)
		}
	}
}

// The values are those of wilcox.test and p.adjust in R 4.5.3, with A12 counted pair by pair. SciPy 1.18.1 gives the same second p.
func TestTestsWithTiesAndUnstableRunsAgreeWithR(t *testing.T) {
	r := madeUp(planFor(4, 10),
		[]int{204, 204, 204, 205, 204, 206, 204, 203, 204, 204}, []int{205, 206, 206, 204, 207, 205, 206, 208, 204, 206},
		[]int{200, 204, -1, -1, 202, 204, 201, -1, 199, 203}, []int{204, 204, 205, 204, 204, 204, 206, 204, 203, 205})
	for i, want := range [][4]float64{
		{16, 0.00732503768, 0.021975113, 0.16}, {90.5, 0.00148972081, 0.00664105411, 0.905}, {46, 0.755485318, 0.755485318, 0.46},
		{98, 0.000289081503, 0.00173448902, 0.98}, {82, 0.0127637587, 0.0255275174, 0.82}, {8.5, 0.00132821082, 0.00664105411, 0.085},
	} {
		test := r.Tests[i]
		for j, got := range []float64{test.U, test.P, test.PHolm, test.A12} {
			if math.Abs(got/want[j]-1) > 1e-7 {
				t.Errorf("got %+v, want %v", test, want)
			}
		}
	}
	if got := r.Standings[0]; got.Winner != "ma population=20" || r.Table()[3][5] != "30%" || r.matrix(Size{20, 20})[2][1] != "0.84*" {
		t.Errorf("got %+v in\n%s", got, r.Text())
	}
}

func TestALeadThatOnlyTheUncorrectedTestSupportsIsNoWin(t *testing.T) {
	usual := []int{200, 201, 202, 203, 204}
	r := madeUp(planFor(4, 5), usual, usual, []int{203, 205, 206, 207, 208}, usual)
	if s := r.Standings[0]; r.Tests[1].P >= significance || s.Winner != "" || len(s.Level) != 4 || s.Level[0] != "ma population=30" || !strings.Contains(s.Words(), "no clear winner") {
		t.Errorf("got %+v in\n%s", s, r.Text())
	}
	if words := madeUp(planFor(4, 2), usual[:2], usual[:2], usual[2:4], usual[:2]).Standings[0].Words(); !strings.Contains(words, "too few") {
		t.Error(words)
	}
}

func TestAnUnstableRunRanksBelowEvenTheEmptyBoard(t *testing.T) {
	empty, unstable, some := make([]int, 6), slices.Repeat([]int{-1}, 6), slices.Repeat([]int{8}, 6)
	fewest := planFor(3, 6)
	fewest.Problem = &core.Problem{Width: 20, Height: 20, Goal: core.Fewest}
	for winner, r := range map[string]Report{"ma population=10": madeUp(fewest, empty, unstable, some), "ma population=30": madeUp(planFor(3, 6), empty, unstable, some)} {
		if r.Tests[0].A12 != 1 || r.Tests[2].A12 != 0 || r.Standings[0].Winner != winner {
			t.Errorf("want %s in\n%s", winner, r.Text())
		}
	}
}

// Of 200 trials at a true rate of 5%, more than 15 succeed in under one case in twenty.
const trials, mostFalseFindings = 200, 15

func TestASettingSeldomBeatsItself(t *testing.T) {
	if testing.Short() {
		t.Skip("it has no threads to race")
	}
	winners := 0
	for seed := range uint64(trials) {
		plan := DefaultPlan()
		plan.Sizes, plan.Methods, plan.Runs, plan.Candidates = []Size{{8, 8}}, []core.Method{core.Tabu}, 10, []Candidate{{Name: "one"}, {Name: "its twin"}}
		plan.Settings.Seed, plan.Settings.Time, plan.Settings.Work = seed, 0, 8000
		s := &Study{plan: plan, finished: map[slot]core.Record{}}
		missing, _ := s.missing(Shard{})
		for _, place := range missing {
			record := s.record(place)
			record.Result, _ = core.Solve(t.Context(), record.Problem, record.Settings, nil)
			s.finished[place] = record
		}
		if s.Report().Standings[0].Winner != "" {
			winners++
		}
	}
	if t.Logf("%d of %d comparisons name a winner", winners, trials); winners > mostFalseFindings {
		t.Fail()
	}
}

func TestManyEqualGroupsSeldomShowAnyDifference(t *testing.T) {
	rng, corrected, uncorrected := rand.New(rand.NewPCG(1, 2)), 0, 0
	for range trials {
		groups := make([][]int, 6)
		for i := range 6 * 12 {
			groups[i%6] = append(groups[i%6], []int{-1, 202, 203, 204, 204, 204, 205, 206}[rng.IntN(8)])
		}
		tests := madeUp(planFor(6, 12), groups...).Tests
		if slices.ContainsFunc(tests, func(t Test) bool { return t.Better != "" }) {
			corrected++
		}
		if slices.ContainsFunc(tests, func(t Test) bool { return t.P < significance }) {
			uncorrected++
		}
	}
	if corrected > mostFalseFindings || uncorrected <= mostFalseFindings {
		t.Errorf("%d of %d studies have a false finding, and %d would without the correction", corrected, trials, uncorrected)
	}
}

func TestALargerBudgetDoesNotMakeAWinner(t *testing.T) {
	plan, low, high := planFor(2, 5), []int{200, 201, 202, 203, 204}, []int{205, 206, 207, 208, 209}
	plan.Vary, plan.Values = "work", []string{"1M", "4M"}
	if s := madeUp(plan, low, high).Standings[0]; s.Winner != "" || !strings.Contains(s.Words(), "ma work=4M has 4 times the limit of ma work=1M") {
		t.Error(s.Words())
	}
	if s := madeUp(plan, high, low).Standings[0]; s.Winner != "ma work=1M" || !s.UnequalBudgets {
		t.Error(s.Words())
	}
}
