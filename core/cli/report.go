package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/safefile"
	"stilllife/core/study"
)

// reportFlags are the files that a report is to write, and what its charts show.
type reportFlags struct {
	files, charts, traces, tables []string
	kind, size, target            string
	figure                        figureFlags
}

func (p Program) reportCommand() *cobra.Command {
	var f reportFlags
	cmd := &cobra.Command{
		Use: "report DIR...", Short: "Sum up a study; several folders of its shards are merged", Args: cobra.MinimumNArgs(1),
		Example: "  stilllife report results -o report.html -o runs.csv --trace improvements.csv\n" +
			"  stilllife report results --chart reached.pdf --chart-kind target --target 204 --chart-width 85mm",
	}
	cmd.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	flags := cmd.Flags()
	flags.SortFlags = false
	asJSON := flags.Bool("json", false, "Print the report as JSON")
	flags.StringArrayVarP(&f.files, "output", "o", nil, "Write the report as .html, each run as .csv, or the main chart as .png, .svg or .pdf; repeatable")
	flags.StringArrayVar(&f.tables, "table", nil, "Write a row for each group to a .csv; repeatable")
	flags.StringArrayVar(&f.traces, "trace", nil, traceHelp)
	group(flags, "The report")
	flags.StringArrayVar(&f.charts, "chart", nil, "Write a chart as .png, .svg or .pdf; repeatable")
	flags.StringVar(&f.kind, "chart-kind", string(study.ConvergenceChart), "What --chart shows: convergence, target, pairs, boxes, sweep (of one parameter) or heat (of two)")
	offer(flags, "chart-kind", []study.ChartKind{study.ConvergenceChart, study.TargetChart, study.PairsChart, study.BoxesChart, study.SweepChart, study.HeatChart})
	flags.StringVar(&f.size, "size", "", "The size that a chart shows (default the study's last)")
	flags.StringVar(&f.target, "target", "", "The live cells of the chart of a target, or published (default the median result)")
	f.figure.addTo(flags)
	cmd.RunE = func(_ *cobra.Command, dirs []string) error {
		s, err := study.Open(dirs[0], dirs[1:]...)
		if err != nil {
			return err
		}
		if f.target != "" && !flags.Changed("chart-kind") {
			f.kind = string(study.TargetChart)
		}
		report := s.Report()
		if err := f.write(report); err != nil {
			return err
		}
		return show(p, *asJSON, report, report.Text())
	}
	return cmd
}

func isChart(path string) bool {
	_, err := export.ChartEncoder(path)
	return err == nil
}

func (f reportFlags) write(report study.Report) error {
	request, err := f.request(report)
	if err = cmp.Or(badInput(err), f.check()); err != nil {
		return err
	}
	var failures []error
	for _, path := range f.charts {
		failures = append(failures, f.figure.write(path, report.Chart(request, render.Theme{})))
	}
	request.Kind = ""
	for _, path := range f.files {
		if isChart(path) {
			failures = append(failures, f.figure.write(path, report.Chart(request, render.Theme{})))
		} else {
			failures = append(failures, report.Write(path))
		}
	}
	for _, path := range f.traces {
		failures = append(failures, export.Trace(path, report.Curves()))
	}
	for _, path := range f.tables {
		failures = append(failures, report.WriteTable(path))
	}
	return errors.Join(failures...)
}

func (f reportFlags) check() error {
	for _, path := range slices.Concat(f.files, f.tables) {
		if err := safefile.Check(path); err != nil {
			return badInput(err)
		}
	}
	charts := slices.Concat(f.charts, slices.DeleteFunc(slices.Clone(f.files), func(path string) bool { return !isChart(path) }))
	return cmp.Or(f.figure.check(charts), checkTraces(f.traces))
}

func (f reportFlags) request(report study.Report) (study.ChartRequest, error) {
	plan := report.Plan
	request := study.ChartRequest{Kind: study.ChartKind(strings.ToLower(f.kind)), Size: plan.Sizes[len(plan.Sizes)-1], AgainstWork: f.figure.againstWork(plan.Settings)}
	if err := oneOf("chart-kind", f.kind, plan.ChartKinds()); err != nil && f.charts != nil {
		return request, fmt.Errorf("%w, which are the charts of this study", err)
	}
	if request.AgainstWork && !report.HasWork() {
		return request, errors.New("against: an earlier release has made some of these runs, and did not note their work")
	}
	if i := slices.IndexFunc(plan.Sizes, func(s study.Size) bool { return s.String() == f.size }); i >= 0 {
		request.Size = plan.Sizes[i]
	} else if f.size != "" {
		return request, fmt.Errorf("size: the study has %s, not %q", study.FormatSizes(plan.Sizes), f.size)
	}
	if f.target == "" {
		return request, nil
	}
	problem, _, _ := plan.Setup(request.Size, plan.Variants()[0]) // The plan is valid.
	live, ok := core.Target(strings.ToLower(f.target)).Live(problem)
	if !ok || live < 0 {
		return request, fmt.Errorf("target: must be a number of live cells, or published if this size has such an optimum, not %q", f.target)
	}
	request.Target = &live
	return request, nil
}
