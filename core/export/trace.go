package export

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"stilllife/core"
	"stilllife/core/internal/spreadsheet"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

// CheckTrace returns an error unless a path names a CSV file.
func CheckTrace(path string) error {
	if !strings.EqualFold(filepath.Ext(path), ".csv") {
		return fmt.Errorf("a trace is written as .csv, not as %s", path)
	}
	return nil
}

// Trace writes a long CSV with a row for each improvement of each run. The runs are
// numbered from 1, and a curve's label names the group that its run belongs to.
func Trace(path string, runs []render.Curve) error {
	if err := CheckTrace(path); err != nil {
		return err
	}
	rows := [][]string{{"run", "method", "work", "seconds", "live", "violations", "score", "group", "width", "height", "seed"}}
	for i, run := range runs {
		r := run.Record
		hasWork := slices.ContainsFunc(r.Result.Trace, func(s core.Sample) bool { return s.Work > 0 })
		for _, sample := range r.Result.Improvements() {
			work, live := "", ""
			if hasWork {
				work = strconv.FormatInt(sample.Work, 10)
			}
			if sample.Live != nil {
				live = strconv.Itoa(*sample.Live)
			}
			rows = append(rows, []string{
				strconv.Itoa(i + 1), string(r.Settings.Method), work, spreadsheet.Seconds(sample.Time), live, strconv.Itoa(sample.Violations),
				strconv.FormatFloat(scoreOf(r.Problem, sample), 'f', -1, 64), spreadsheet.Inert(run.Label),
				strconv.Itoa(r.Problem.Width), strconv.Itoa(r.Problem.Height), strconv.FormatUint(r.Settings.Seed, 10),
			})
		}
	}
	data, err := spreadsheet.CSV(rows)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}

// scoreOf is one number that is never missing and is higher for a better board, as a tool such as IOHanalyzer needs.
func scoreOf(p core.Problem, s core.Sample) float64 {
	switch {
	case s.Live == nil:
		return -float64(s.Violations)
	case s.Error != nil:
		return 1 - *s.Error
	case p.Goal.Minimises():
		return float64(p.Width*p.Height - *s.Live)
	}
	return float64(*s.Live)
}
