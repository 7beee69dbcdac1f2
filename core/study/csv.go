package study

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"stilllife/core"
	"stilllife/core/internal/spreadsheet"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

// CSV has a row for each run, and a column for each varied parameter. Its run numbers are those of the Curves.
func (r Report) CSV() ([]byte, error) {
	varied := r.variedNames()
	rows := [][]string{slices.Concat([]string{
		"width", "height", "method", "parameter", "value", "seed", "status", "live", "violations",
		"distance", "hit", "seconds", "seconds_to_best", "iterations", "rule", "connected", "run", "group", "work",
	}, columnsOf(varied), []string{"command"})}
	for _, g := range r.Groups {
		for _, run := range g.Records {
			res, live, distance := run.Result, "", ""
			if res.Status.StillLife() {
				live = strconv.Itoa(res.Live)
			}
			if value, ok := run.Distance(); ok {
				distance = spreadsheet.Optional(&value)
			}
			rows = append(rows, slices.Concat([]string{
				strconv.Itoa(g.Size), strconv.Itoa(g.Height), string(g.Method), r.Plan.variantOf(g).Vary, spreadsheet.Inert(g.Value),
				strconv.FormatUint(run.Settings.Seed, 10), string(res.Status), live, strconv.Itoa(res.Violations), distance,
				strconv.FormatBool(res.Status.StillLife() && hit(run)), spreadsheet.Seconds(res.Elapsed), spreadsheet.Seconds(res.FoundAt),
				strconv.FormatInt(res.Iterations, 10), run.Problem.Rule.String(), strconv.FormatBool(run.Problem.Connected),
				strconv.Itoa(len(rows)), spreadsheet.Inert(g.Label), strconv.FormatInt(res.States, 10),
			}, g.valuesFor(varied), []string{r.commandOf(run)}))
		}
	}
	return spreadsheet.CSV(rows)
}

// WriteTable saves a CSV with a row for each group: the Table as plain numbers, with the quartiles of the stable runs.
func (r Report) WriteTable(path string) error {
	if !strings.EqualFold(filepath.Ext(path), ".csv") {
		return refusal(path, "a table is written as .csv")
	}
	varied := r.variedNames()
	rows := [][]string{slices.Concat([]string{"width", "height", "method", "group"}, columnsOf(varied), []string{
		"runs", "unstable_share", "best", "mean", "lower_quartile", "median", "upper_quartile", "mean_distance", "hits", "seconds_to_target", "rank",
	})}
	for _, g := range r.Groups {
		row := slices.Concat([]string{strconv.Itoa(g.Size), strconv.Itoa(g.Height), string(g.Method), spreadsheet.Inert(g.Label)},
			g.valuesFor(varied), []string{strconv.Itoa(g.Runs), spreadsheet.Optional(&g.UnstableShare)})
		quartile := func(i int) func([]float64) float64 {
			return func(values []float64) float64 { return quartiles(values)[i] }
		}
		for _, statistic := range []func([]float64) float64{g.best, mean, quartile(0), quartile(1), quartile(2)} {
			row = append(row, spreadsheet.Optional(summarise(g.outcomes(), statistic)))
		}
		rows = append(rows, append(row, spreadsheet.Optional(g.MeanDistance), strconv.Itoa(g.Hits), spreadsheet.Optional(g.SecondsToTarget), r.rankOf(g)))
	}
	data, err := spreadsheet.CSV(rows)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}

// variedNames lists the parameters that any group sets, in the order of the form.
func (r Report) variedNames() (names []string) {
	for _, p := range core.Parameters() {
		if slices.ContainsFunc(r.Groups, func(g Group) bool { return g.Values[p.Name] != "" }) {
			names = append(names, p.Name)
		}
	}
	return names
}

// columnsOf names the columns of some parameters. A limit is told apart from the column of what a run has spent.
func columnsOf(parameters []string) (columns []string) {
	for _, name := range parameters {
		if name == "work" || name == "iterations" || name == "time" {
			name += "_limit"
		}
		columns = append(columns, name)
	}
	return columns
}

func (g Group) valuesFor(parameters []string) (values []string) {
	for _, name := range parameters {
		values = append(values, spreadsheet.Inert(g.Values[name]))
	}
	return values
}

// commandOf repeats a run. Time does not repeat, so a run that time has ended is given the work that it did instead.
// One state more lets it finish the step that it had paid for.
func (r Report) commandOf(run core.Record) string {
	if run.Result.Ending != core.EndTime {
		run.Settings.Time = 0
	} else if run.Result.States > 0 {
		run.Settings.Time, run.Settings.Work = 0, run.Result.States+1
	}
	if r.Plan.Problem != nil {
		return "stilllife solve --problem " + PlanFile + " " + run.Settings.Flags()
	}
	return run.Command()
}

// Curves lists every run under the label of its group, as export.Trace takes them.
func (r Report) Curves() (curves []render.Curve) {
	for _, g := range r.Groups {
		for _, record := range g.Records {
			curves = append(curves, render.Curve{Label: g.Label, Record: record})
		}
	}
	return curves
}
