package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"stilllife/core/export"
)

func (p Program) cnfCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "cnf", Short: "Print a claim as DIMACS, for a SAT solver to check", Args: cobra.NoArgs,
		Long: "Print DIMACS that is satisfiable exactly if a still life has at least --live cells, or at most for --goal min.\n" +
			"Variables 1 to width x height are the cells, row by row.",
		Example: "  stilllife cnf --size 28 --live 407 | cadical",
	}
	var instance problemFlags
	flags := cmd.Flags()
	flags.SortFlags = false
	live := flags.Int("live", 0, "The number of live cells that is claimed")
	instance.addTo(flags)
	cmd.RunE = func(*cobra.Command, []string) error {
		problem, err := p.problemOf(instance, flags.Changed("size"))
		if err != nil {
			return err
		}
		if !flags.Changed("live") {
			return badInput(errors.New("--live must give the number of live cells that is claimed"))
		}
		return export.Claim{Problem: problem, Live: *live}.WriteCNF(p.Stdout)
	}
	return cmd
}
