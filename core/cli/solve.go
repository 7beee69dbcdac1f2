package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"stilllife/core"
	"stilllife/core/export"
	"stilllife/core/heap"
	"stilllife/core/internal/option"
	"stilllife/core/life"
	"stilllife/core/render"
	"stilllife/core/safefile"
)

func (p Program) solveCommand() *cobra.Command {
	var (
		instance problemFlags
		out      outputs
		method   string
		asJSON   bool
	)
	cmd := &cobra.Command{
		Use: "solve", Short: "Search for a still life", Args: cobra.NoArgs,
		Example: "  stilllife solve --size 20 -o best.png -o best.rle\n  stilllife solve --size 30x20 --method mabe --time 10s --json\n" +
			"  stilllife solve --around drawing.rle --size 16 --goal min\n  stilllife solve --image portrait.jpg --size 500 -o portrait.png",
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	instance.addTo(flags)
	flags.StringVar(&instance.start, "start", "", "Search from the pattern in a `file`, centred on the board")
	flags.StringVar(&method, "method", string(core.Auto), option.Join(core.Methods(), "|"))
	flags.BoolVar(&asJSON, "json", false, "Print the result as JSON")
	flags.StringArrayVarP(&out.boards, "output", "o", nil, "Write a `file`: .png .svg .gif .rle .cells .apg .pins or .json; repeatable")
	flags.StringArrayVar(&out.charts, "chart", nil, "Write the convergence chart to a .png or .svg `file`; repeatable")
	addParameterFlags(flags, core.Methods(), map[string]string{"seed": "default random"})
	addPictureFlags(flags)
	addStyleFlags(flags)

	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		record := core.Record{Settings: core.Defaults(core.Method(method))}
		record.Settings.Seed = core.RandomSeed()
		if record.Problem, err = p.problemOrPicture(instance, flags); err != nil {
			return err
		}
		if err = p.applyParameterFlags(flags, &record.Settings, record.Settings.Method); err != nil {
			return err
		}
		if out.style, err = styleOf(flags); err != nil {
			return err
		}
		if err = core.Validate(record.Problem, record.Settings); err != nil {
			return err
		}
		if err = out.check(record.Problem); err != nil {
			return badInput(err)
		}
		if record.Result, err = p.search(cmd.Context(), record); err != nil {
			return err
		}
		// The files come first, since a closed pipe ends the program.
		return errors.Join(p.write(out, record), show(p, asJSON, newSolution(record), describe(record)))
	}
	return cmd
}

func (p Program) search(ctx context.Context, record core.Record) (core.Result, error) {
	defer keepWithin(record.Settings.Memory)()
	var monitor core.Monitor
	defer p.watch(record, &monitor)()
	return core.Solve(ctx, record.Problem, record.Settings, &monitor)
}

// keepWithin leaves room in memory for the program's own code.
func keepWithin(memory int64) (release func()) { return heap.Allow(max(memory*7/8, 24<<20)) }

// outputs are the files that a search is to write.
type outputs struct {
	boards, charts []string
	style          render.Style
}

func isJSON(path string) bool { return strings.EqualFold(filepath.Ext(path), ".json") }

// check finds, before the search, what would stop a file from being written.
func (o outputs) check(problem core.Problem) error {
	for _, path := range slices.DeleteFunc(slices.Clone(o.boards), isJSON) {
		format, err := export.FormatOf(path)
		if err == nil && format.Picture {
			_, err = render.Picture{Board: life.NewBoard(problem.Width, problem.Height), Style: o.style}.Size()
		}
		if err != nil {
			return err
		}
	}
	for _, path := range o.charts {
		if _, err := export.ChartEncoder(path); err != nil {
			return err
		}
	}
	for _, path := range slices.Concat(o.boards, o.charts) {
		if err := safefile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

// write goes on after a failure, so that one bad path does not cost the result.
func (p Program) write(o outputs, record core.Record) error {
	var failures []error
	for _, path := range o.boards {
		format, _ := export.FormatOf(path)
		switch status := record.Result.Status; {
		case isJSON(path):
			data, err := marshal(newSolution(record))
			if err == nil {
				err = safefile.Write(path, data)
			}
			failures = append(failures, err)
		case record.Result.Board.IsZero(), !status.StillLife() && slices.Contains(format.Extensions, ".apg"):
			p.notef("%s is not written: the result is %s", path, status)
		default:
			failures = append(failures, export.Board(path, export.OfRun(record), o.style))
		}
	}
	for _, path := range o.charts {
		failures = append(failures, export.Chart(path, render.Convergence([]render.Curve{{Record: record}}, render.Theme{})))
	}
	return errors.Join(failures...)
}

// describe is plaintext that check, convert and Golly can read.
func describe(r core.Record) string {
	lines := []string{
		fmt.Sprintf("%dx%d %s: %s", r.Problem.Width, r.Problem.Height, r.Result.Status, r.Headline()),
		r.Verdict(), r.Problem.Conditions(), r.Standing(), fmt.Sprintf("%s, seed %d · %s", r.Settings.Method, r.Settings.Seed, r.Pace()),
	}
	var out strings.Builder
	for _, line := range slices.DeleteFunc(lines, func(line string) bool { return line == "" }) {
		out.WriteString("! " + line + "\n")
	}
	for _, row := range r.Result.Board.Rows() {
		out.WriteString(row + "\n")
	}
	return out.String()
}
