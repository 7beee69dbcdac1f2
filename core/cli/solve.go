package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/heap"
	"stilllife/core/internal/option"
)

func (p Program) solveCommand() *cobra.Command {
	var (
		instance problemFlags
		out      outputs
		more     surveyFlags
		method   string
		asJSON   bool
	)
	cmd := &cobra.Command{
		Use: "solve", Short: "Search for a still life", Args: hintAtFlags, ValidArgsFunction: cobra.NoFileCompletions,
		Example: "  stilllife solve --size 20 -o best.png -o best.rle\n  stilllife solve --size 30x20 --method mabe --time 10s --json\n" +
			"  stilllife solve --around drawing.rle --size 16 --goal min\n  stilllife solve --outline heart --size 60 --connected --for cutter -o heart.svg\n" +
			"  stilllife solve --image portrait.jpg --size 500 -o portrait.png",
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	instance.addTo(flags)
	flags.StringVar(&instance.start, "start", "", "Search from the pattern in a file, centred on the board")
	flags.StringVar(&instance.saved, "problem", "", savedProblemHelp)
	group(flags, problemHeading)
	flags.StringArrayVarP(&out.boards, "output", "o", nil, "Write a .png .svg .pdf .gif .rle .cells .apg .pins .lh or .json; - prints RLE; repeatable")
	flags.BoolVar(&asJSON, "json", false, "Print the result as JSON")
	more.addTo(flags)
	flags.StringArrayVar(&out.charts, "chart", nil, "Write the convergence chart as .png, .svg or .pdf; repeatable")
	flags.StringArrayVar(&out.traces, "trace", nil, traceHelp)
	flags.BoolVar(&out.force, "force", false, forceHelp)
	group(flags, "The result")
	out.figure.addTo(flags)
	addPictureFlags(flags)
	addStyleFlags(flags)
	flags.StringVar(&method, "method", string(core.Auto), option.Join(core.Methods(), ", "))
	offer(flags, "method", core.Methods())
	addParameterFlags(flags, core.Methods(), map[string]string{"seed": "default random"})

	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		record := core.Record{Settings: core.Defaults(core.Method(strings.ToLower(method)))}
		record.Settings.Seed = core.RandomSeed()
		if record.Problem, err = p.anyProblem(instance, flags); err != nil {
			return err
		}
		if err = p.applyParameterFlags(flags, &record.Settings, record.Settings.Method); err != nil {
			return err
		}
		if out.style, err = p.styleOf(flags, blankOf(record.Problem)); err != nil {
			return err
		}
		if err = core.Validate(record.Problem, record.Settings); err != nil {
			return err
		}
		out.inputs = []string{instance.pins, instance.around, instance.start, instance.saved, instance.shape.outline, fontOf(flags), flags.Lookup("image").Value.String()}
		if err = cmp.Or(more.check(record.Problem), out.check(record.Problem, asJSON)); err != nil {
			return badInput(err)
		}
		// After an internal error the board is still a checked one, and so worth delivering.
		a := answer{surveyFlags: more}
		if record.Result, err = p.search(cmd.Context(), record); err == nil && more.wanted() {
			defer keepWithin(record.Settings.Memory)()
			a.survey, err = record.Survey(cmd.Context(), more.alternatives)
		}
		a.Record, a.kind = record, record.Kind()
		return errors.Join(err, p.deliver(a, out, asJSON))
	}
	return cmd
}

func hintAtFlags(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return fmt.Errorf("solve takes no argument; try --around %[1]s to stabilise a pattern, --pins %[1]s for a grid of pins, "+
		"--start %[1]s to search from it, or --image %[1]s", args[0])
}

// deliver writes the files first, since a closed pipe ends the program.
func (p Program) deliver(a answer, out outputs, asJSON bool) error {
	failure, text := p.write(out, a), a.text()
	if columns := columnsOf(p.Stdout); columns > 0 {
		text = a.terminalText(columns, out.boards != nil)
	}
	if slices.Contains(out.boards, "-") {
		text = ""
		for _, r := range append([]core.Record{a.Record}, a.others()...) {
			format, _ := export.FormatOf(".rle")
			data, err := format.Encode(export.OfRun(r), out.style)
			text += string(data)
			if err != nil {
				p.notef("no RLE is printed: the result is %s", r.Result.Status)
			}
		}
	}
	if advice := a.Advice(); advice != "" {
		p.notef("note: %s", advice)
	}
	if a.count && (a.survey.Count == nil || slices.Contains(out.boards, "-")) {
		p.notef("%s", a.survey.Words(a.Record))
	}
	return errors.Join(failure, show(p, asJSON, a.solution(), text))
}

func (p Program) search(ctx context.Context, record core.Record) (core.Result, error) {
	defer keepWithin(record.Settings.Memory)()
	var monitor core.Monitor
	defer p.watch(record, &monitor)()
	return core.Solve(ctx, record.Problem, record.Settings, &monitor)
}

// keepWithin leaves room in memory for the program's own code.
func keepWithin(memory int64) (release func()) { return heap.Allow(max(memory*7/8, 24<<20)) }
