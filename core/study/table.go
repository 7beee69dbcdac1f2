package study

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"stilllife/core"
)

// Table is the groups as text for people, under a row of headings. A study
// with the paper's settings has one more column, with that paper's figures.
func (r Report) Table() [][]string {
	rows := [][]string{{"Size", "Method", "Runs", "Best", "Mean", "Unstable", "Distance", "Hits", "To target", "Rank"}}
	for _, g := range r.Groups {
		best, average := orDash("%.0f", g.Best), orDash("%.2f", g.MeanLive)
		if r.Plan.problem(g.size()).Goal.Shaded() {
			best, average = orDash("%.2f%% off", summarise(g.outcomes(), g.best)), orDash("%.2f%% off", summarise(g.outcomes(), mean))
		}
		rows = append(rows, []string{
			g.size().String(), g.Label, strconv.Itoa(g.Runs), best, average, percent(g.UnstableShare), orDash("%.2f%%", g.MeanDistance),
			strconv.Itoa(g.Hits), orDash("%.2f s", g.SecondsToTarget), r.rankOf(g),
		})
	}
	if figures := r.papersFigures(); figures != nil {
		for i, figure := range append([]string{"The paper"}, figures...) {
			rows[i] = append(rows[i], figure)
		}
	}
	return rows
}

// TableNote explains the columns of the Table.
func (Report) TableNote() string {
	return "Best, mean and distance cover the stable runs. Distance is the excess of dead cells over the optimum. " +
		"Hits reached the target, and the time is their median."
}

func (r Report) rankOf(g Group) string {
	switch standing, _ := r.StandingAt(g.size()); {
	case standing.Winner == g.Label:
		return "winner"
	case len(standing.Level) == 1 && standing.Level[0] == g.Label:
		return "ahead"
	case slices.Contains(standing.Level, g.Label):
		return "level"
	}
	return ""
}

// percent never rounds a share that is neither none nor all to 0% or to 100%.
func percent(share float64) string {
	if share > 0 && share < 1 {
		share = min(max(share, 0.01), 0.99)
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

func orDash(format string, value *float64) string {
	if value == nil {
		return "–"
	}
	return fmt.Sprintf(format, *value)
}

// Verdicts states each test in plain words.
func (r Report) Verdicts() (lines []string) {
	for _, t := range r.Tests {
		lines = append(lines, fmt.Sprintf("Size %s: %s.", Size{t.Size, t.Height}, t.Verdict()))
	}
	return lines
}

// Summary is one line on the runs and their budget.
func (r Report) Summary() string {
	text := fmt.Sprintf("%d of %d runs finished, from seed %d", r.Finished, r.Total, r.Plan.Settings.Seed)
	switch p := r.Plan; {
	case p.Problem != nil:
		text += ", on one problem " + strings.Replace(p.Problem.Conditions(), "With", "with", 1)
	case !p.Rule.IsLife():
		text += ", under the rule " + p.Rule.String()
	}
	if r.Plan.Connected && r.Plan.Problem == nil {
		text += ", in one piece"
	}
	if limits := r.Plan.limits(); limits != nil {
		text += "; each has one thread and at most " + strings.Join(limits, " and ")
	}
	return text + "."
}

// limits words those that all the runs share.
func (p Plan) limits() (limits []string) {
	s := p.Settings
	if s.Time > 0 && !p.varies("time") {
		limits = append(limits, s.Time.String())
		if p.TimeStep > 0 {
			limits[0] += fmt.Sprintf(" plus %s a size", p.TimeStep)
		}
	}
	if work, _ := core.ParameterNamed("work"); s.Work > 0 && !p.varies("work") {
		limits = append(limits, work.Get(s)+" states of work")
	}
	if s.Iterations > 0 && !p.varies("iterations") {
		limits = append(limits, fmt.Sprintf("%d iterations", s.Iterations))
	}
	return limits
}

// Title is the plan's Name, or else says in a few words what it compares.
func (p Plan) Title() string {
	var methods, varied []string
	for _, m := range p.Methods {
		methods = append(methods, core.PlainWords.Method(m))
	}
	for _, axis := range p.Axes() {
		varied = append(varied, strings.ToLower(strings.TrimSpace(core.PlainWords.Setting(axis.Name, ""))))
	}
	title := strings.Join(methods, ", ") + " at " + FormatSizes(p.Sizes)
	if varied != nil {
		title += ": " + strings.Join(varied, " × ")
	}
	return cmp.Or(p.Name, title)
}

// matrix has all the pairs of groups at a size, under a row of headings. A cell has the A12 of
// its row against its column, and a star if the corrected test tells them apart. It is nil for fewer than two groups.
func (r Report) matrix(size Size) [][]string {
	groups := r.groupsAt(size)
	if len(groups) < 2 {
		return nil
	}
	rows := [][]string{{"A12 of the row against"}}
	for i, a := range groups {
		rows[0] = append(rows[0], strconv.Itoa(i+1))
		rows = append(rows, []string{fmt.Sprintf("%d: %s", i+1, a.Label)})
		for j, b := range groups {
			cell := "–"
			if i != j {
				cell = r.testOf(a, b).effectWords()
			}
			rows[i+1] = append(rows[i+1], cell)
		}
	}
	return rows
}

func (t Test) effectWords() string {
	if t.Better != "" {
		return fmt.Sprintf("%.2f*", t.A12)
	}
	return fmt.Sprintf("%.2f", t.A12)
}

const matrixNote = "A star marks a pair that the corrected test tells apart."

// Text is the report for a terminal.
func (r Report) Text() string {
	const mostVerdicts = 12 // Beyond that the matrix says it better.
	paragraphs := []string{r.Summary(), r.Warning(), aligned(r.Table()), r.Headline()}
	for _, standing := range r.Standings {
		paragraphs = append(paragraphs, standing.Words(), aligned(r.matrix(Size{standing.Size, standing.Height})))
	}
	if len(r.Tests) <= mostVerdicts {
		paragraphs = append(paragraphs, strings.Join(r.Verdicts(), "\n"))
	}
	if len(r.Tests) > 0 {
		paragraphs = append(paragraphs, testsNote+" "+matrixNote)
	}
	return strings.Join(slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" }), "\n\n") + "\n"
}

func aligned(rows [][]string) string {
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	_ = table.Flush() // into memory
	return strings.TrimSuffix(out.String(), "\n")
}
