package study

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"stilllife/core"
	"stilllife/core/render"
	"stilllife/core/study/internal/tuner"
)

// A TuningReport is what a tuning has found so far. Its JSON is that of the tune command.
// Its settings have the value of each free parameter, by that parameter's name.
type TuningReport struct {
	Version int         `json:"version"`
	Method  core.Method `json:"method"`
	// Settings are those to use: a leader that a final has confirmed, or else the Start. Improved says which.
	Settings map[string]string `json:"settings"`
	Improved bool              `json:"improved"`
	Start    map[string]string `json:"start"`
	// Leader is the search's present favourite, which may be no better than the Start. It is nil at first.
	Leader map[string]string `json:"leader"`
	// Matter names the parameters that the results seem to depend on, the clearest first.
	Matter []string `json:"matter"`

	Done     int  `json:"done"`
	Total    int  `json:"total"`
	Finished bool `json:"finished"`
	// Final is the comparison that the verdict rests on, or nil. Its first group has the Start. FinalDir is its folder.
	Final    *Report `json:"final"`
	FinalDir string  `json:"final_dir,omitempty"`

	// Runs are those that have played a part in the choice, in the order of the points of the Plots.
	Runs []core.Record `json:"-"`

	plan TuningPlan
	free space
}

// Report sums up the runs finished so far.
func (t *Tuning) Report() TuningReport {
	t.mu.Lock()
	now := t.progress
	t.mu.Unlock()
	start := t.free.valuesIn(t.plan.Settings)
	r := TuningReport{
		Version: 1, Method: t.plan.Settings.Method, Settings: start, Start: start, Leader: now.leader, Matter: t.mattering(now.influence),
		Total: t.plan.Runs, Finished: now.finished, plan: t.plan, free: t.free,
	}
	for _, s := range now.searched {
		for _, g := range s.groups() {
			r.Runs = append(r.Runs, g.Records...)
		}
	}
	r.Done = len(r.Runs)
	for stage, s := range now.finals {
		final := s.Report()
		if r.Done += final.Finished; final.Finished == final.Total {
			r.judge(final, s.dir, stage)
		}
	}
	return r
}

// judge takes a final's verdict, unless that would give up the winner of an earlier one. Each further final has to
// pass a test that is twice as strict, so that going on again and again never raises the chance of a false "Better" above 5%.
func (r *TuningReport) judge(final Report, dir string, earlierFinals int) {
	test, leader := final.Tests[0], final.Groups[1].Values
	better := test.A12 < 0.5 && test.P < significance/math.Exp2(float64(earlierFinals)) && !maps.Equal(leader, r.Start)
	if better {
		r.Settings, r.Improved = leader, true
	}
	if better || !r.Improved {
		r.Final, r.FinalDir = &final, dir
	}
}

func (t *Tuning) mattering(influence []float64) []string {
	names, strength := []string{}, map[string]float64{}
	for i, value := range influence {
		if value > tuner.Telling {
			names, strength[t.free[i].Name] = append(names, t.free[i].Name), value
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(strength[b], strength[a]) })
	return names
}

// Tuned returns the plan's settings with the report's.
func (r TuningReport) Tuned() core.Settings {
	s := r.plan.Settings
	for _, d := range r.free {
		_ = d.Set(&s, r.Settings[d.Name]) // It has been run.
	}
	return s
}

// Verdict says what the final has shown. It is empty until there has been one.
func (r TuningReport) Verdict() string {
	if r.Final == nil {
		return ""
	}
	start, leader := r.Final.Groups[0], r.Final.Groups[1]
	unit := " cells"
	if start.goal().Shaded() {
		unit = "% off"
	}
	average := func(g Group, unit string) string {
		if g.Unstable == g.Runs {
			return "no still life"
		}
		return fmt.Sprintf("%.1f%s", mean(g.outcomes()), unit)
	}
	means := average(leader, unit) + " against " + average(start, "")
	evidence := fmt.Sprintf("On %d fresh seeds each, %s of its runs were stable, against %s of yours.", start.Runs, percent(1-leader.UnstableShare), percent(1-start.UnstableShare))
	if r.Final.Crowded && r.Final.Plan.Settings.Time > 0 {
		evidence += " " + r.Final.Warning()
	}
	switch {
	case r.Improved:
		return fmt.Sprintf("Better: %s. %s", means, strings.Replace(evidence, "its runs", "the tuned runs", 1))
	case start.Hits == start.Runs:
		return "Nothing clearly better than your settings, which reach the target in every run. To tell settings apart, give each run less."
	}
	return fmt.Sprintf("Nothing clearly better than your settings. The leader had %s. %s", means, evidence)
}

// Influence says which parameters seem to matter and which do not, in some words.
func (r TuningReport) Influence(words core.Vocabulary) string {
	name := func(parameter string) string { return strings.TrimSpace(words.Setting(parameter, "")) }
	var matter, others []string
	for _, parameter := range r.Matter {
		matter = append(matter, name(parameter))
	}
	for _, d := range r.free {
		if !slices.Contains(r.Matter, d.Name) {
			others = append(others, name(d.Name))
		}
	}
	sentence := english.WordSeries(matter, "and") + english.PluralWord(len(matter), " seems", " seem") + " to matter"
	switch {
	case r.Leader == nil:
		return "It is too early to say which parameters matter."
	case matter == nil:
		return "No parameter shows a clear effect."
	case others == nil:
		return sentence + "."
	}
	return sentence + "; no clear effect shows for " + english.WordSeries(others, "or") + "."
}

// Plots has a small chart for each free parameter, in which each of the Runs is a point.
func (r TuningReport) Plots(theme render.Theme) render.Chart {
	var scatters []render.Scatter
	for _, d := range r.free {
		s := render.Scatter{Title: d.Label, Least: d.scale.Min, Most: d.scale.Max, Log: d.scale.Log, Choices: d.choices, Present: d.numberOf(r.Start[d.Name]), Leading: math.NaN()}
		if r.Leader != nil {
			s.Leading = d.numberOf(r.Leader[d.Name])
		}
		for _, run := range r.Runs {
			s.Values = append(s.Values, d.numberOf(d.Get(run.Settings)))
		}
		scatters = append(scatters, s)
	}
	var outcomes []float64
	for _, run := range r.Runs {
		outcome, stable := Outcome(run)
		if !stable {
			outcome = math.NaN()
		}
		outcomes = append(outcomes, outcome)
	}
	return render.Scatters(scatters, outcomes, outcomeName(r.plan.Problem.Goal), theme)
}

// Text is the report for a terminal.
func (r TuningReport) Text() string {
	rows, flags := [][]string{{"Parameter", "Start", "Leader"}}, "--method "+string(r.Method)
	for _, d := range r.free {
		rows, flags = append(rows, []string{d.Name, r.Start[d.Name], cmp.Or(r.Leader[d.Name], "–")}), flags+" --"+d.Name+" "+r.Settings[d.Name]
	}
	verdict := r.Verdict()
	if !r.Finished {
		verdict = strings.TrimSpace(fmt.Sprintf("%d of %d runs are done, so the leader is not confirmed. %s", r.Done, r.Total, verdict))
	}
	paragraphs := []string{verdict, aligned(rows), r.Influence(core.FlagWords), "Settings to use: " + flags}
	return strings.Join(paragraphs, "\n\n") + "\n"
}
