package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/internal/option"
	"stilllife/core/render"
	"stilllife/core/safefile"
	"stilllife/core/study"
)

// planFlags describe a study, beside the flags of the parameters.
type planFlags struct {
	preset, sizes, methods, vary string
	runs                         int
	timeStep                     time.Duration
}

func (p Program) studyCommand() *cobra.Command {
	var (
		f          planFlags
		shard, dir string
	)
	cmd := &cobra.Command{
		Use: "study", Short: "Compare methods over repeated runs; the same command resumes", Args: cobra.NoArgs,
		Example: "  stilllife study --sizes 12-20 --methods ma,mabe --runs 20 --time 10s --out results\n" +
			"  stilllife study --sizes 20 --methods mabe --vary parents=2,4,8 --iterations 20000 --shard 1/4 --out parents",
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&dir, "out", "", "The `folder` that keeps the study")
	flags.StringVar(&f.preset, "preset", "", "Start from paper (its full protocol) or quick (two minutes on two cores)")
	flags.StringVar(&f.sizes, "sizes", "", "As in 12-20 or 12,16,30x20")
	flags.StringVar(&f.methods, "methods", "", "Some of "+option.Join(core.Methods(), ","))
	flags.StringVar(&f.vary, "vary", "", "A parameter and its values, as in parents=2,4,8")
	flags.IntVar(&f.runs, "runs", study.DefaultPlan().Runs, "Runs of each method and value at each size")
	flags.DurationVar(&f.timeStep, "time-step", 0, "Time added to a run for each size above the smallest")
	flags.StringVar(&shard, "shard", "1/1", "Do only part `I/N` of the runs, I from 1")
	addParameterFlags(flags, []core.Method{study.DefaultPlan().Settings.Method}, map[string]string{"threads": "here: runs at once, each on one core; default 0"})

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		plan, err := p.planOf(f, flags)
		if err != nil {
			return err
		}
		part, err := study.ParseShard(shard)
		if err != nil {
			return err
		}
		if err := plan.Validate(); err != nil {
			return err
		}
		if dir == "" {
			return badInput(errors.New("--out must name the folder that keeps the study"))
		}
		s, err := study.Begin(dir, plan)
		if err != nil {
			return badInput(err)
		}
		b := p.newBar()
		var last study.Progress
		err = s.Run(cmd.Context(), part, plan.Settings.Threads, func(progress study.Progress) {
			last = progress
			b.show(float64(last.Done)/float64(max(last.Total, 1)), fmt.Sprintf("%d of %d runs · about %s left", last.Done, last.Total, core.FormatDuration(last.Left)))
		})
		b.clear()
		if last.Done < last.Total {
			p.notef("%d of %d runs are saved in %s; the same command resumes", last.Done, last.Total, dir)
		}
		if err != nil {
			return err
		}
		_, err = fmt.Fprint(p.Stdout, s.Report().Text())
		return err
	}
	return cmd
}

func (p Program) planOf(f planFlags, flags *pflag.FlagSet) (plan study.Plan, err error) {
	preset, ok := map[string]func() study.Plan{"": study.DefaultPlan, "paper": study.PaperPlan, "quick": study.QuickPlan}[f.preset]
	if !ok {
		return plan, badInput(fmt.Errorf("preset: %q is not one of paper, quick", f.preset))
	}
	plan = preset()
	if flags.Changed("sizes") {
		if plan.Sizes, err = study.ParseSizes(f.sizes); err != nil {
			return plan, err
		}
	}
	if flags.Changed("methods") {
		plan.Methods = nil
		for _, name := range study.SplitList(f.methods) {
			plan.Methods = append(plan.Methods, core.Method(name))
		}
	}
	if flags.Changed("runs") {
		plan.Runs = f.runs
	}
	if flags.Changed("time-step") {
		plan.TimeStep = f.timeStep
	}
	name, values, _ := strings.Cut(f.vary, "=")
	plan.Vary, plan.Values = strings.TrimSpace(name), study.SplitList(values)
	if plan.Vary == "iterations" && !flags.Changed("time") {
		plan.Settings.Time = 0
	}
	if plan.Methods == nil {
		return plan, plan.Validate()
	}
	err = p.applyParameterFlags(flags, &plan.Settings, plan.Methods...)
	return plan, err
}

func (p Program) reportCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "report DIR...", Short: "Sum up a study; several folders of its shards are merged", Args: cobra.MinimumNArgs(1)}
	flags := cmd.Flags()
	asJSON := flags.Bool("json", false, "Print the report as JSON")
	files := flags.StringArrayP("output", "o", nil, "Write a `file`: .html, .csv, or the box plot as .png or .svg; repeatable")
	charts := flags.StringArray("chart", nil, "Write the median convergence to a .png or .svg `file`; repeatable")
	size := flags.String("size", "", "The size that --chart shows (default the study's last)")
	cmd.RunE = func(_ *cobra.Command, dirs []string) error {
		s, err := study.Open(dirs[0], dirs[1:]...)
		if err != nil {
			return err
		}
		report := s.Report()
		for _, path := range *files {
			if err := safefile.Check(path); err != nil {
				return badInput(err)
			}
			if err := report.Write(path); err != nil {
				return err
			}
		}
		for _, path := range *charts {
			if err := writeConvergence(path, report, *size); err != nil {
				return err
			}
		}
		return show(p, *asJSON, report, report.Text())
	}
	return cmd
}

func writeConvergence(path string, report study.Report, size string) error {
	_, err := export.ChartEncoder(path)
	if err = errors.Join(err, safefile.Check(path)); err != nil {
		return badInput(err)
	}
	for _, candidate := range slices.Backward(report.Plan.Sizes) {
		if size == "" || size == candidate.String() {
			return export.Chart(path, report.Convergence(candidate, render.Theme{}))
		}
	}
	return badInput(fmt.Errorf("size: the study has %s, not %q", study.FormatSizes(report.Plan.Sizes), size))
}
