package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"stilllife/core"
	"stilllife/core/internal/option"
	"stilllife/core/study"
)

// planFlags describe a study, beside the flags of the parameters.
type planFlags struct {
	preset, rule, name, runMemory string
	sizes, methods, vary          []string
	runs                          int
	connected                     bool
	timeStep                      time.Duration
}

func (p Program) studyCommand() *cobra.Command {
	var (
		f          planFlags
		shard, dir string
	)
	cmd := &cobra.Command{
		Use: "study", Short: "Compare methods over repeated runs; the same command resumes, and a larger one adds runs", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Example: "  stilllife study --sizes 12-20 --methods ma,mabe --runs 20 --work 400M --out results\n" +
			"  stilllife study --sizes 20 --methods ma --vary population=10,30,100 --vary tenure=0.5,1,2 --work 40M --shard 1/4 --out grid",
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&dir, "out", "", "The folder that keeps the study")
	flags.StringVar(&f.preset, "preset", "", "Start from paper (its full protocol) or quick (two minutes on two cores)")
	flags.StringVar(&f.name, "name", "", "A title for the reports")
	flags.StringArrayVar(&f.sizes, "sizes", nil, "As in 12-20 or 12,16,30x20; repeatable")
	flags.StringVar(&f.rule, "rule", "", ruleHelp+" (default Life)")
	flags.BoolVar(&f.connected, "connected", false, connectedHelp)
	flags.StringArrayVar(&f.methods, "methods", nil, "Some of "+option.Join(core.Methods(), ",")+"; repeatable")
	offer(flags, "preset", []string{"paper", "quick"})
	offer(flags, "methods", core.Methods())
	flags.StringArrayVar(&f.vary, "vary", nil, "A parameter and its values, as in parents=2,4,8; repeat it for every combination")
	flags.IntVar(&f.runs, "runs", study.DefaultPlan().Runs, "Runs of each method and value at each size")
	flags.DurationVar(&f.timeStep, "time-step", 0, "Time added to a run for each size above the smallest")
	flags.StringVar(&shard, "shard", "1/1", "Do only part I/N of the runs, I from 1")
	flags.StringVar(&f.runMemory, "run-memory", "", "The limit of each run of auto, exact and be (default: --memory, or else 2GiB)")
	group(flags, "The study")
	addParameterFlags(flags, []core.Method{study.DefaultPlan().Settings.Method}, map[string]string{
		"threads": "here: runs at once, at most one a core; default 0",
		"memory":  "here: for all the runs at once; default half of the machine's",
	})

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		plan, err := p.planOf(f, flags)
		if err != nil {
			return err
		}
		capacity, err := capacityOf(&plan, f, flags)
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
		before, missing := study.ReadPlan(dir)
		s, err := p.beginStudy(dir, plan, flags)
		if err != nil {
			return badInput(err)
		}
		if missing == nil && s.Plan().Total() > before.Total() {
			p.notef("note: the study grows from %d runs to %d, and keeps those that are done", before.Total(), s.Plan().Total())
		}
		return p.runStudy(cmd.Context(), s, part, capacity)
	}
	return cmd
}

// beginStudy lets a command that takes its domain from the paper's settings resume a study that it began when those had rows alone.
func (p Program) beginStudy(dir string, plan study.Plan, flags *pflag.FlagSet) (*study.Study, error) {
	begun, err := study.ReadPlan(dir)
	if err != nil || begun.Settings.Domain != core.DomainRows || plan.Settings.Domain != core.DomainColumns {
		return study.Begin(dir, plan)
	}
	if flags.Changed("domain") {
		return nil, fmt.Errorf("%s: holds a different study: it differs in domain", dir)
	}
	plan.Settings.Domain = core.DomainRows
	s, err := study.Begin(dir, plan)
	if err == nil {
		p.notef("note: this study was begun with --domain rows, and goes on so; the paper's settings now have columns too")
	}
	return s, err
}

// capacityOf takes --threads and --memory, which the plan holds as it would for
// one run, as limits on all the runs together.
func capacityOf(plan *study.Plan, f planFlags, flags *pflag.FlagSet) (study.Capacity, error) {
	capacity := study.Capacity{Runs: plan.Settings.Threads}
	if flags.Changed("memory") {
		capacity.Memory = plan.Settings.Memory
	}
	if !flags.Changed("run-memory") {
		return capacity, nil
	}
	memory, _ := core.ParameterNamed("memory")
	if err := memory.Set(&plan.Settings, f.runMemory); err != nil {
		return capacity, badInput(fmt.Errorf("run-%w", err))
	}
	if capacity.Memory > 0 && plan.Settings.Memory > capacity.Memory {
		return capacity, badInput(errors.New("run-memory: one run cannot have more than --memory, which is for all of them"))
	}
	return capacity, nil
}

func (p Program) runStudy(ctx context.Context, s *study.Study, part study.Shard, asked study.Capacity) error {
	capacity := asked.Here()
	if asked.Runs > capacity.Runs {
		p.notef("note: %d runs go at once, not %d, so that each has a core to itself", capacity.Runs, asked.Runs)
	}
	if runs := s.Plan().AtOnce(capacity); runs < capacity.Runs {
		p.notef("note: the memory holds %d of the largest runs at once; a smaller --run-memory lets more go together", runs)
	}
	defer keepWithin(capacity.Memory)()
	b := p.newBar()
	var last study.Progress
	err := s.RunWithin(ctx, part, capacity, func(progress study.Progress) {
		last = progress
		b.showRuns(progress)
	})
	b.clear()
	report := s.Report()
	if warning := report.Warning(); warning != "" {
		p.notef("warning: %s", strings.ToLower(warning[:1])+warning[1:])
	}
	if last.Done < last.Total {
		p.notef("%d of %d runs are saved in %s; the same command resumes", last.Done, last.Total, s.Dir())
	}
	if err != nil {
		return err
	}
	_, err = fmt.Fprint(p.Stdout, report.Text())
	return err
}

func (p Program) planOf(f planFlags, flags *pflag.FlagSet) (plan study.Plan, err error) {
	preset, ok := map[string]func() study.Plan{"": study.DefaultPlan, "paper": study.PaperPlan, "quick": study.QuickPlan}[f.preset]
	if !ok {
		return plan, badInput(fmt.Errorf("preset: %q is not one of paper, quick", f.preset))
	}
	plan = preset()
	plan.Connected, plan.Name = f.connected, f.name
	if plan.Rule, err = ruleOr(f.rule, plan.Rule); err != nil {
		return plan, err
	}
	if flags.Changed("sizes") {
		if plan.Sizes, err = study.ParseSizes(strings.Join(f.sizes, ",")); err != nil {
			return plan, err
		}
	}
	if flags.Changed("methods") {
		plan.Methods = nil
		for _, name := range study.SplitList(strings.Join(f.methods, ",")) {
			plan.Methods = append(plan.Methods, core.Method(strings.ToLower(name)))
		}
	}
	if flags.Changed("runs") {
		plan.Runs = f.runs
	}
	if flags.Changed("time-step") {
		plan.TimeStep = f.timeStep
	}
	plan = plan.WithAxes(axesOf(f.vary)...)
	if slices.ContainsFunc(plan.Axes(), func(a study.Axis) bool { return a.Name == "iterations" || a.Name == "work" }) && !flags.Changed("time") {
		plan.Settings.Time = 0
	}
	if plan.Methods == nil {
		return plan, plan.Validate()
	}
	err = p.applyParameterFlags(flags, &plan.Settings, plan.Methods...)
	return plan, err
}

// axesOf reads each --vary. The values of a parameter that is given twice are joined.
func axesOf(flags []string) (axes []study.Axis) {
	for _, flag := range flags {
		name, values, _ := strings.Cut(flag, "=")
		axis := study.Axis{Name: strings.TrimSpace(name), Values: study.SplitList(values)}
		if i := slices.IndexFunc(axes, func(a study.Axis) bool { return a.Name == axis.Name }); i >= 0 {
			axes[i].Values = append(axes[i].Values, axis.Values...)
		} else if axis.Name != "" {
			axes = append(axes, axis)
		}
	}
	return axes
}
