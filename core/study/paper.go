package study

import (
	"fmt"
	"math"
	"slices"

	"stilllife/core"
)

// followsPaper reports whether every run has the paper's problem and settings, in either reading of its recombination.
func (p Plan) followsPaper() bool {
	papers := core.PaperSettings(p.Settings)
	if p.Settings.Domain == core.DomainRows {
		papers.Domain = core.DomainRows
	}
	return p.Settings == papers && p.Vary == "" && p.Candidates == nil && p.Problem == nil && p.Rule.IsLife() && !p.Connected
}

// papersFigure is what the text of the paper's section 4 says of a group, or "" if it says nothing.
// Its charts have more, but no numbers.
func papersFigure(g Group) string {
	switch n := g.Size; {
	case n != g.Height || n < 12 || n > 20:
		return ""
	case g.Method == core.EA:
		return "mostly unstable"
	case n == 12 && slices.Contains(PaperPlan().Methods, g.Method):
		return "mostly optimal"
	case g.Method == core.MA && n < 15:
		return "0.73–5.29%, best optimal"
	case g.Method == core.MA:
		return "0.73–5.29%"
	case g.Method != core.MABE:
		return ""
	case n < 17 || n == 19:
		return "best optimal"
	case n == 20:
		return "2.39%, best within 1.58%"
	}
	return "best within 1.58%"
}

// papersFigures has one for each group. It is nil unless the plan follows the paper, and that has a figure for some.
func (r Report) papersFigures() (figures []string) {
	for _, g := range r.Groups {
		figures = append(figures, papersFigure(g))
	}
	if !r.Plan.followsPaper() || !slices.ContainsFunc(figures, func(figure string) bool { return figure != "" }) {
		return nil
	}
	return figures
}

// Headline answers the paper's main question in a sentence: whether MABE has beaten the plain memetic algorithm,
// at the last size that has both, and by how much. It is "" unless the study has the paper's settings.
func (r Report) Headline() string {
	if !r.Plan.followsPaper() {
		return ""
	}
	for _, mabe := range slices.Backward(r.Groups) {
		at := slices.IndexFunc(r.Groups, func(g Group) bool { return g.Method == core.MA && g.size() == mabe.size() })
		if mabe.Method == core.MABE && at >= 0 && mabe.MeanDistance != nil && r.Groups[at].MeanDistance != nil {
			return headline(mabe, r.Groups[at], r.testOf(mabe, r.Groups[at]), r.Finished < r.Total)
		}
	}
	return ""
}

func headline(mabe, ma Group, test Test, unfinished bool) string {
	const rival = "the plain memetic algorithm"
	lead := math.Abs(*mabe.MeanLive - *ma.MeanLive)
	outcome := "did not differ clearly from " + rival
	switch test.Better {
	case mabe.Label:
		outcome = fmt.Sprintf("beat %s by %.1f cells on average", rival, lead)
	case ma.Label:
		outcome = fmt.Sprintf("lost to %s by %.1f cells on average", rival, lead)
	}
	if test.UnequalBudgets {
		outcome += ", on another budget"
	}
	opening := "At size"
	if unfinished {
		opening = "So far, at size"
	}
	return fmt.Sprintf("%s %s, MABE %s: it ended %.2f%% from the optimum, against %.2f%% (%s).",
		opening, mabe.size(), outcome, *mabe.MeanDistance, *ma.MeanDistance, test.pValue())
}
