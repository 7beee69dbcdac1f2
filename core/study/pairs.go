package study

import (
	"fmt"
)

// Test is a two-sided Wilcoxon rank-sum test on the runs of two groups, in which
// those that found no still life rank below all others.
type Test struct {
	Size   int     `json:"size"`
	Height int     `json:"height"`
	A      string  `json:"a"`
	B      string  `json:"b"`
	U      float64 `json:"u"` // pairs of runs in which A's is the better, a tie as a half
	P      float64 `json:"p"`
	Better string  `json:"better,omitempty"` // A or B, if PHolm is under 0.05

	// PHolm is P, corrected by Holm's method for the number of tests at this size.
	PHolm float64 `json:"p_holm"`
	// A12 is Vargha and Delaney's effect size: the chance that a run of A is better than a run of B, a tie as a half.
	A12 float64 `json:"a12"`
	// UnequalBudgets says that the two groups were not allowed the same effort.
	UnequalBudgets bool `json:"unequal_budgets"`
}

const significance = 0.05

// TestNote describes the uncorrected P of a Test.
//
// Deprecated: the verdicts rest on PHolm, and a report's Text and HTML explain that.
const TestNote = "Two-sided Wilcoxon rank-sum tests at the 5% level, not corrected for their number. A run that found no still life counts as the empty board."

// testsNote explains the verdicts.
const testsNote = "Two-sided Wilcoxon rank-sum tests at the 5% level, corrected for their number at each size by Holm's method. " +
	"A12 is the chance that a run of one group beats a run of the other, a tie as a half. A run that found no still life ranks below all that did."

// testAll tests each pair of the groups of one size.
func testAll(groups []Group) (tests []Test) {
	scores := make([][]float64, len(groups))
	for i, g := range groups {
		scores[i] = g.scores()
	}
	var ps []float64
	for i, a := range groups {
		for j := i + 1; j < len(groups); j++ {
			b := groups[j]
			t := Test{Size: a.Size, Height: a.Height, A: a.Label, B: b.Label, UnequalBudgets: compareBudgets(a, b).differ}
			t.U, t.P = rankSum(scores[i], scores[j])
			t.A12 = t.U / float64(a.Runs*b.Runs)
			tests, ps = append(tests, t), append(ps, t.P)
		}
	}
	for i, corrected := range holm(ps) {
		t := &tests[i]
		switch t.PHolm = corrected; {
		case t.PHolm >= significance:
		case t.A12 > 0.5:
			t.Better = t.A
		default:
			t.Better = t.B
		}
	}
	return tests
}

// testOf returns the test of two different groups of one size, with the first as A.
func (r Report) testOf(a, b Group) Test {
	for _, t := range r.Tests {
		switch {
		case t.Size != a.Size || t.Height != a.Height:
		case t.A == a.Label && t.B == b.Label:
			return t
		case t.A == b.Label && t.B == a.Label:
			t.A, t.B, t.U, t.A12 = t.B, t.A, float64(a.Runs*b.Runs)-t.U, 1-t.A12
			return t
		}
	}
	return testAll([]Group{a, b})[0] // The caller has changed the report's groups.
}

// Verdict states the test in plain words.
func (t Test) Verdict() string {
	better, worse, effect := t.A, t.B, t.A12
	if t.Better == t.B {
		better, worse, effect = t.B, t.A, 1-t.A12
	}
	figures := fmt.Sprintf("(%s, A12 = %.2f)", t.pValue(), effect)
	switch {
	case t.Better == "":
		return fmt.Sprintf("no clear difference between %s and %s %s", t.A, t.B, figures)
	case t.UnequalBudgets:
		return fmt.Sprintf("%s ends ahead of %s %s, but their budgets differ", better, worse, figures)
	}
	return fmt.Sprintf("%s does better than %s %s", better, worse, figures)
}

func (t Test) pValue() string {
	if t.PHolm < 0.0001 {
		return "corrected p < 0.0001"
	}
	return fmt.Sprintf("corrected p = %.2g", t.PHolm)
}
