package cli

import (
	"context"
	"errors"
	"fmt"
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
	preset, rule, sizes, methods, vary, runMemory string
	runs                                          int
	connected                                     bool
	timeStep                                      time.Duration
}

func (p Program) studyCommand() *cobra.Command {
	var (
		f          planFlags
		shard, dir string
	)
	cmd := &cobra.Command{
		Use: "study", Short: "Compare methods over repeated runs; the same command resumes", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Example: "  stilllife study --sizes 12-20 --methods ma,mabe --runs 20 --time 10s --out results\n" +
			"  stilllife study --sizes 20 --methods mabe --vary parents=2,4,8 --iterations 20000 --shard 1/4 --out parents",
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&dir, "out", "", "The folder that keeps the study")
	flags.StringVar(&f.preset, "preset", "", "Start from paper (its full protocol) or quick (two minutes on two cores)")
	flags.StringVar(&f.sizes, "sizes", "", "As in 12-20 or 12,16,30x20")
	flags.StringVar(&f.rule, "rule", "", ruleHelp+" (default Life)")
	flags.BoolVar(&f.connected, "connected", false, connectedHelp)
	flags.StringVar(&f.methods, "methods", "", "Some of "+option.Join(core.Methods(), ","))
	offer(flags, "preset", []string{"paper", "quick"})
	offer(flags, "methods", core.Methods())
	flags.StringVar(&f.vary, "vary", "", "A parameter and its values, as in parents=2,4,8")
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
		s, err := p.beginStudy(dir, plan, flags)
		if err != nil {
			return badInput(err)
		}
		return p.runStudy(cmd.Context(), s, part, capacity)
	}
	return cmd
}

// beginStudy lets a command that takes its domain from the paper's settings resume a study that it began when those had rows alone.
func (p Program) beginStudy(dir string, plan study.Plan, flags *pflag.FlagSet) (*study.Study, error) {
	begun, err := study.Open(dir)
	if err != nil || begun.Plan().Settings.Domain != core.DomainRows || plan.Settings.Domain != core.DomainColumns {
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
		text := fmt.Sprintf("%d of %d runs · about %s left", last.Done, last.Total, core.FormatDuration(last.Left))
		b.show(float64(last.Done)/float64(max(last.Total, 1)), text)
	})
	b.clear()
	if last.Crowded {
		p.notef("warning: other programs shared the cores, so these runs had less than their time")
	}
	if last.Done < last.Total {
		p.notef("%d of %d runs are saved in %s; the same command resumes", last.Done, last.Total, s.Dir())
	}
	if err != nil {
		return err
	}
	_, err = fmt.Fprint(p.Stdout, s.Report().Text())
	return err
}

func (p Program) planOf(f planFlags, flags *pflag.FlagSet) (plan study.Plan, err error) {
	preset, ok := map[string]func() study.Plan{"": study.DefaultPlan, "paper": study.PaperPlan, "quick": study.QuickPlan}[f.preset]
	if !ok {
		return plan, badInput(fmt.Errorf("preset: %q is not one of paper, quick", f.preset))
	}
	plan = preset()
	plan.Connected = f.connected
	if plan.Rule, err = ruleOr(f.rule, plan.Rule); err != nil {
		return plan, err
	}
	if flags.Changed("sizes") {
		if plan.Sizes, err = study.ParseSizes(f.sizes); err != nil {
			return plan, err
		}
	}
	if flags.Changed("methods") {
		plan.Methods = nil
		for _, name := range study.SplitList(f.methods) {
			plan.Methods = append(plan.Methods, core.Method(strings.ToLower(name)))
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
