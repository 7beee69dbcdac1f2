package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/internal/option"
	"stilllife/core/render"
	"stilllife/core/study"
)

// tuneFlags describe a tuning, beside the flags of the problem and of the parameters.
type tuneFlags struct {
	problem              problemFlags
	figure               figureFlags
	method, dir          string
	free, ranges, charts []string
	runs                 int
	asJSON               bool
}

// usualRunWork takes about half a second. It is a fixed number, so that the same command is the same tuning on any machine.
const usualRunWork = 15_000_000

func (p Program) tuneCommand() *cobra.Command {
	var f tuneFlags
	cmd := &cobra.Command{
		Use: "tune", Short: "Search for better parameters, and confirm them on fresh seeds; the same command resumes",
		Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Example: "  stilllife tune --size 20 --method ma --out tuned\n" +
			"  stilllife tune --size 36 --method mabe --work 40M --free population,parents --range population=4-60 --out tuned --chart plots.pdf",
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	f.problem.addTo(flags)
	flags.StringVar(&f.problem.saved, "problem", "", savedProblemHelp)
	group(flags, problemHeading)
	tunable := slices.DeleteFunc(core.Methods(), func(m core.Method) bool { return study.FullRanges(m) == nil })
	flags.StringVar(&f.dir, "out", "", "The folder that keeps the tuning")
	flags.StringVar(&f.method, "method", string(core.MABE), option.Join(tunable, ", "))
	offer(flags, "method", tunable)
	flags.IntVar(&f.runs, "runs", study.UsualTuningRuns, "All the runs, the final comparison included; raise it to go on")
	flags.StringArrayVar(&f.free, "free", nil, "The parameters to tune, as in population,tenure (default all of the method's); repeatable")
	flags.StringArrayVar(&f.ranges, "range", nil, "Narrow one, as in population=10-200 or domain=rows,all; repeatable")
	flags.BoolVar(&f.asJSON, "json", false, "Print the result as JSON")
	flags.StringArrayVar(&f.charts, "chart", nil, "Write the plots of the runs as .png, .svg or .pdf; repeatable")
	flags.String("font", "", "A font file for a word")
	group(flags, "The tuning")
	f.figure.addTo(flags)
	addPictureFlags(flags)
	addParameterFlags(flags, []core.Method{core.MABE}, map[string]string{
		"work": "here: of each run; default 15M", "time": "here: of each run; default none", "iterations": "not for a tuning",
		"threads": "here: runs at once, at most one a core; default 0",
	})
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		plan, err := p.tuningPlanOf(f, flags)
		if err == nil {
			err = cmp.Or(plan.ValidateIn(core.FlagWords), f.figure.check(f.charts))
		}
		if err != nil {
			return err
		}
		if f.dir == "" {
			return badInput(errors.New("--out must name the folder that keeps the tuning"))
		}
		tuning, err := study.BeginTuning(f.dir, plan)
		if err != nil {
			return badInput(err)
		}
		return p.runTuning(cmd.Context(), tuning, study.Capacity{Runs: plan.Settings.Threads}.Here(), f)
	}
	return cmd
}

func (p Program) tuningPlanOf(f tuneFlags, flags *pflag.FlagSet) (plan study.TuningPlan, err error) {
	plan = study.TuningPlan{Settings: core.Defaults(core.Method(strings.ToLower(f.method))), Runs: f.runs}
	if !flags.Changed("time") {
		plan.Settings.Work = usualRunWork
	}
	if plan.Problem, err = p.anyProblem(f.problem, flags); err != nil {
		return plan, err
	}
	if err = p.applyParameterFlags(flags, &plan.Settings, plan.Settings.Method); err != nil {
		return plan, err
	}
	plan.Ranges, err = rangesOf(f, plan.Settings.Method)
	return plan, badInput(err)
}

// rangeSeparator parts the two ends of a range, or its choices.
var rangeSeparator = regexp.MustCompile(`\.\.|[-:,]`)

// rangesOf leaves it to the plan to refuse a name or a value. A parameter with a --range is free, whatever --free says.
func rangesOf(f tuneFlags, method core.Method) ([]study.Axis, error) {
	full := study.FullRanges(method)
	ranges, free := full, study.SplitList(strings.Join(f.free, ","))
	if free != nil {
		ranges = slices.DeleteFunc(slices.Clone(full), func(a study.Axis) bool { return !slices.Contains(free, a.Name) })
	}
	for _, name := range free {
		if !slices.ContainsFunc(full, func(a study.Axis) bool { return a.Name == name }) {
			ranges = append(ranges, study.Axis{Name: name})
		}
	}
	for _, flag := range f.ranges {
		name, values, found := strings.Cut(flag, "=")
		if !found {
			return nil, fmt.Errorf("range: give a parameter and its ends, as in population=10-200, not %q", flag)
		}
		axis := study.Axis{Name: strings.TrimSpace(name), Values: rangeSeparator.Split(values, -1)}
		if i := slices.IndexFunc(ranges, func(a study.Axis) bool { return a.Name == axis.Name }); i >= 0 {
			ranges[i] = axis
		} else {
			ranges = append(ranges, axis)
		}
	}
	return ranges, nil
}

func (p Program) runTuning(ctx context.Context, tuning *study.Tuning, capacity study.Capacity, f tuneFlags) error {
	defer keepWithin(capacity.Memory)()
	b := p.newBar()
	err := tuning.Run(ctx, capacity, b.showRuns)
	b.clear()
	report := tuning.Report()
	if !report.Finished {
		p.notef("%d of %d runs are saved in %s; the same command resumes", report.Done, report.Total, f.dir)
	}
	if err != nil {
		return err
	}
	var failures []error
	for _, path := range f.charts {
		if report.Finished { // An unfinished chart does not replace one that is there.
			failures = append(failures, f.figure.write(path, report.Plots(render.Theme{})))
		}
	}
	return errors.Join(append(failures, show(p, f.asJSON, report, report.Text()))...)
}
