package cli

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"stilllife/core/export"
	"stilllife/core/render"
	"stilllife/core/safefile"
	"stilllife/core/study"
)

func (p Program) reportCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "report DIR...", Short: "Sum up a study; several folders of its shards are merged", Args: cobra.MinimumNArgs(1)}
	cmd.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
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
