package study

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"

	"stilllife/core"
)

// Table is the groups as text for people, under a row of headings. A study
// with the paper's settings has one more column, with that paper's figures.
func (r Report) Table() [][]string {
	rows := [][]string{{"Size", "Method", "Runs", "Unstable", "Best", "Mean", "Distance", "Hits", "Time to target"}}
	for _, g := range r.Groups {
		rows = append(rows, []string{
			g.size().String(), g.Label, strconv.Itoa(g.Runs), strconv.Itoa(g.Unstable),
			orDash("%.0f", g.Best), orDash("%.2f", g.MeanLive), orDash("%.2f%%", g.MeanDistance),
			strconv.Itoa(g.Hits), orDash("%.2f s", g.SecondsToTarget),
		})
	}
	if figures := r.papersFigures(); figures != nil {
		for i, figure := range append([]string{"The paper"}, figures...) {
			rows[i] = append(rows[i], figure)
		}
	}
	return rows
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

// TestNote explains the verdicts.
const TestNote = "Two-sided Wilcoxon rank-sum tests at the 5% level, not corrected for their number. A run that found no still life counts as the empty board."

// Summary is one line on the runs and their budget.
func (r Report) Summary() string {
	var limits []string
	if s := r.Plan.Settings; s.Time > 0 && r.Plan.Vary != "time" {
		limits = append(limits, s.Time.String())
		if r.Plan.TimeStep > 0 {
			limits[0] += fmt.Sprintf(" plus %s a size", r.Plan.TimeStep)
		}
	}
	if s := r.Plan.Settings; s.Iterations > 0 && r.Plan.Vary != "iterations" {
		limits = append(limits, fmt.Sprintf("%d iterations", s.Iterations))
	}
	text := fmt.Sprintf("%d of %d runs finished, from seed %d", r.Finished, r.Total, r.Plan.Settings.Seed)
	if !r.Plan.Rule.IsLife() {
		text += ", under the rule " + r.Plan.Rule.String()
	}
	if r.Plan.Connected {
		text += ", in one piece"
	}
	if limits != nil {
		text += "; each has one thread and at most " + strings.Join(limits, " and ")
	}
	return text + "."
}

// Text is the report for a terminal.
func (r Report) Text() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n\n", r.Summary())
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for _, row := range r.Table() {
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	_ = table.Flush() // into memory
	if headline := r.Headline(); headline != "" {
		fmt.Fprintf(&out, "\n%s\n", headline)
	}
	if len(r.Tests) > 0 {
		fmt.Fprintf(&out, "\n%s\n\n%s\n", strings.Join(r.Verdicts(), "\n"), TestNote)
	}
	return out.String()
}

// CSV has a row for each run.
func (r Report) CSV() ([]byte, error) {
	rows := [][]string{{
		"width", "height", "method", "parameter", "value", "seed", "status", "live", "violations",
		"distance", "hit", "seconds", "seconds_to_best", "iterations", "rule", "connected",
	}}
	seconds := func(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'f', 6, 64) }
	for _, g := range r.Groups {
		parameter := r.Plan.Vary
		if g.Value == "" {
			parameter = ""
		}
		for _, run := range g.Records {
			res := run.Result
			rows = append(rows, []string{
				strconv.Itoa(g.Size), strconv.Itoa(g.Height), string(g.Method), parameter, inert(g.Value), strconv.FormatUint(run.Settings.Seed, 10),
				string(res.Status), strconv.Itoa(res.Live), strconv.Itoa(res.Violations), distanceText(run),
				strconv.FormatBool(res.Status.StillLife() && hit(run)), seconds(res.Elapsed), seconds(res.FoundAt), strconv.FormatInt(res.Iterations, 10),
				r.Plan.Rule.String(), strconv.FormatBool(r.Plan.Connected),
			})
		}
	}
	var out bytes.Buffer
	err := csv.NewWriter(&out).WriteAll(rows)
	return out.Bytes(), err
}

func distanceText(run core.Record) string {
	if distance, ok := run.Distance(); ok {
		return strconv.FormatFloat(distance, 'f', 4, 64)
	}
	return ""
}

// inert stops a spreadsheet from taking a user's text for a formula.
func inert(text string) string {
	if strings.IndexAny(text, "=+-@\t\r") == 0 {
		return "'" + text
	}
	return text
}
